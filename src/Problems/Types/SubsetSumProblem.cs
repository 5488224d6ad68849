namespace Satchel;

/// <summary>The subset-sum problem: fill one knapsack as full as possible. Each item's profit is its weight.</summary>
public sealed class SubsetSumProblem : Problem
{
    /// <summary>Makes the problem from a copy of the weights.</summary>
    /// <exception cref="InvalidInputException">Their total is beyond 2^62.</exception>
    public SubsetSumProblem(IEnumerable<decimal> weights, decimal capacity)
        : this(ItemTable.Of((weights ?? throw new ArgumentNullException(nameof(weights))).Select(weight => new Item(0, weight))), capacity)
    {
    }

    /// <summary>Takes the weights and names of the table; its profits are ignored.</summary>
    internal SubsetSumProblem(ItemTable items, decimal capacity)
        : base(items.WorthTheirWeight(), [new(capacity)])
    {
    }

    /// <inheritdoc/>
    public override ProblemKind Kind => ProblemKind.Ssp;

    /// <summary>The most that the items taken may weigh together.</summary>
    public decimal Capacity => Knapsacks[0].Capacity;

    internal override Problem WithCapacities(Func<int, int, decimal> capacity) => new SubsetSumProblem(Table, capacity(0, 0));
}
