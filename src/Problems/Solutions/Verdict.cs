namespace Satchel;

/// <summary>What the checker found when it held a selection against a problem, or values against a model.</summary>
public sealed class Verdict
{
    internal Verdict(decimal objective, IReadOnlyList<decimal> loads, IReadOnlyList<string> violations)
    {
        Objective = objective;
        Loads = loads;
        Violations = violations;
    }

    /// <summary>Whether the selection is a solution.</summary>
    public bool IsFeasible => Violations.Count == 0;

    /// <summary>The total profit or cost, in the input's own numbers.</summary>
    public decimal Objective { get; }

    /// <summary>The weight in each knapsack; for one with a quantity, in all its copies together.</summary>
    public IReadOnlyList<decimal> Loads { get; }

    /// <summary>For each of a <see cref="GeneralKnapsackProblem"/>'s further resources, how much of it each knapsack holds.</summary>
    public IReadOnlyList<IReadOnlyList<decimal>> ResourceLoads { get; internal init; } = [];

    /// <summary>A sentence for each thing that is wrong.</summary>
    public IReadOnlyList<string> Violations { get; }

    /// <summary>Adds a violation if the claimed objective is further from the true one than the relative tolerance.</summary>
    internal Verdict WithClaim(decimal? claim, decimal tolerance)
    {
        // Halves are compared, because the difference of two decimals can overflow.
        if (claim is not { } claimed || Math.Abs((claimed / 2) - (Objective / 2)) <= tolerance * Math.Max(1, Math.Abs(Objective)) / 2)
            return this;
        string violation = FormattableString.Invariant(
            $"The plan claims an objective of {Decimals.Trim(claimed)}, but it is {Decimals.Trim(Objective)}.");
        return new(Objective, Loads, [.. Violations, violation]) { ResourceLoads = ResourceLoads };
    }
}
