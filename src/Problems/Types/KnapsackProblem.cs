namespace Satchel;

/// <summary>The 0-1 knapsack problem: one knapsack, and each item is taken or left.</summary>
public sealed class KnapsackProblem : Problem
{
    /// <summary>Makes the problem from a copy of the items.</summary>
    /// <exception cref="InvalidInputException">A total is beyond 2^62.</exception>
    public KnapsackProblem(IEnumerable<Item> items, decimal capacity)
        : this(ItemTable.Of(items), capacity)
    {
    }

    /// <summary>Makes the problem from a copy of whole numbers, which is the quickest way.</summary>
    /// <exception cref="InvalidInputException">The lengths differ, or a total is beyond 2^62.</exception>
    public KnapsackProblem(ReadOnlySpan<long> profits, ReadOnlySpan<long> weights, long capacity)
        : this(ItemTable.Of(profits, weights), capacity)
    {
    }

    internal KnapsackProblem(ItemTable items, decimal capacity)
        : base(items, [new(capacity)])
    {
    }

    /// <inheritdoc/>
    public override ProblemKind Kind => ProblemKind.Kp;

    /// <summary>The most that the items taken may weigh together.</summary>
    public decimal Capacity => Knapsacks[0].Capacity;

    internal override Problem WithCapacities(Func<int, int, decimal> capacity) => new KnapsackProblem(Table, capacity(0, 0));
}
