namespace Satchel;

/// <summary>A plan to stay near, held against a problem that may have changed since.</summary>
internal sealed class EarlierPlan
{
    /// <summary>A plan of more knapsacks than this is not searched one knapsack at a time.</summary>
    private const long MostListed = 1_000_000;

    /// <exception cref="InvalidInputException">The plan names an item that the problem does not have, or is no plan at all.</exception>
    public EarlierPlan(GeneralKnapsackProblem problem, Selection plan)
    {
        Problem = problem;
        Plan = plan;
        Totals = new long[problem.Table.Count];
        foreach (Pick pick in plan)
        {
            if ((uint)pick.Item >= Totals.Length)
                throw new InvalidInputException($"The earlier plan takes item {pick.Item}, but the {Totals.Length} items count from 0.");
            if (pick is { Count: < 0 } or { Copy: < 0 } or { Repeat: < 1 } || pick.Total + Totals[pick.Item] > Column.MaxTotal)
                throw new InvalidInputException($"The earlier plan has a number out of range, in {pick}.");
            Totals[pick.Item] += (long)pick.Total;
        }

        Standing = new(plan.Where(pick => pick.Count > 0 && pick.Copy < SupplyOf(pick.Knapsack))
            .Select(pick => pick with { Repeat = Math.Min(pick.Repeat, SupplyOf(pick.Knapsack) - pick.Copy) }));
        Used = CopiesUsedBy(Standing);

        long SupplyOf(int knapsack) => (uint)knapsack < problem.Knapsacks.Count ? problem.Knapsacks[knapsack].Supply : 0;
    }

    public GeneralKnapsackProblem Problem { get; }

    /// <summary>The plan as it was given.</summary>
    public Selection Plan { get; }

    /// <summary>Its picks in the knapsacks that still exist.</summary>
    public Selection Standing { get; }

    /// <summary>The copies of each item that it takes, in whatever knapsack.</summary>
    public long[] Totals { get; }

    /// <summary>For each kind of knapsack, how many of those that still exist it uses.</summary>
    public long[] Used { get; }

    /// <summary>Whether it has so few knapsacks that a <see cref="NumberedFleet"/> can list them.</summary>
    public bool CanBeListed => Used.Sum(copies => (decimal)copies) <= MostListed;

    /// <summary>As <see cref="KnapsackClasses.Of"/>.</summary>
    public int[][] Classes => field ??= KnapsackClasses.Of(Problem);

    public decimal ChangesTo(Selection later) => Changes.Count(Plan, later);

    public long[] CopiesUsedBy(Selection plan)
    {
        long[] used = new long[Problem.Knapsacks.Count];
        foreach (LoadPattern pattern in plan.Patterns)
            used[pattern.Knapsack] += pattern.Repeat;
        return used;
    }
}
