namespace Satchel;

/// <summary>The discounted knapsack problem: one knapsack, and at most one of each three items.</summary>
/// <remarks>
/// Group g has items 3g to 3g + 2. By convention the third is the first two together at a lower weight,
/// but nothing here depends on that.
/// </remarks>
public sealed class DiscountedKnapsackProblem : Problem
{
    /// <summary>Makes the problem from a copy of the items, three to a group.</summary>
    /// <exception cref="InvalidInputException">The last group is not whole, or a total is beyond 2^62.</exception>
    public DiscountedKnapsackProblem(IEnumerable<Item> items, decimal capacity)
        : this(ItemTable.Of(items), capacity)
    {
    }

    internal DiscountedKnapsackProblem(ItemTable items, decimal capacity)
        : base(items, [new(capacity)], Triples(items.Count))
    {
    }

    /// <inheritdoc/>
    public override ProblemKind Kind => ProblemKind.Dkp;

    /// <summary>The most that the items taken may weigh together.</summary>
    public decimal Capacity => Knapsacks[0].Capacity;

    internal override Problem WithCapacities(Func<int, int, decimal> capacity) => new DiscountedKnapsackProblem(Table, capacity(0, 0));

    private static GroupTable Triples(int items) => items % 3 == 0
        ? new([.. Enumerable.Range(0, (items / 3) + 1).Select(group => 3 * group)], new bool[items / 3])
        : throw new InvalidInputException($"A discounted knapsack has three items in each group, but {items} is not a multiple of 3.");
}
