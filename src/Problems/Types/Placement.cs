namespace Satchel;

/// <summary>An item's numbers in one knapsack, in place of its own. Those that are left out stay as they are.</summary>
/// <param name="Item">The position in <see cref="Problem.Items"/>, from 0.</param>
/// <param name="Knapsack">The position in <see cref="Problem.Knapsacks"/>, from 0.</param>
public readonly record struct Placement(int Item, int Knapsack)
{
    /// <summary>Its profit there, which under <see cref="Goal.Minimize"/> is its cost.</summary>
    public decimal? Profit { get; init; }

    /// <summary>Its weight there.</summary>
    public decimal? Weight { get; init; }

    /// <summary>What it uses there of each of <see cref="GeneralKnapsackProblem.Resources"/>, in their order.</summary>
    public IReadOnlyList<decimal>? Usage { get; init; }
}
