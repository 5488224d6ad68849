namespace Satchel;

/// <summary>The bounded knapsack problem: one knapsack, and a limited quantity of each item.</summary>
/// <remarks>The limit of 2^62 on totals counts every copy of an item that exists and could fit.</remarks>
public sealed class BoundedKnapsackProblem : Problem
{
    private readonly long[] quantities;

    /// <summary>Makes the problem from a copy of the items, and the quantity of each in the same order.</summary>
    /// <exception cref="InvalidInputException">The lengths differ, a quantity is negative, or a total is beyond 2^62.</exception>
    public BoundedKnapsackProblem(IEnumerable<Item> items, IEnumerable<long> quantities, decimal capacity)
        : this(ItemTable.Of(items), [.. quantities ?? throw new ArgumentNullException(nameof(quantities))], capacity)
    {
    }

    internal BoundedKnapsackProblem(ItemTable items, long[] quantities, decimal capacity)
        : this(items, quantities, Copies.ThatFit(items, Copies.Checked(items, quantities), capacity), capacity)
    {
    }

    private BoundedKnapsackProblem(ItemTable items, long[] quantities, long[] stock, decimal capacity)
        : base(items.Holding(stock), [new(capacity)])
    {
        this.quantities = quantities;
        Stock = stock;
    }

    /// <inheritdoc/>
    public override ProblemKind Kind => ProblemKind.Bkp;

    /// <summary>The most that the items taken may weigh together.</summary>
    public decimal Capacity => Knapsacks[0].Capacity;

    /// <summary>How many copies of each item exist.</summary>
    public IReadOnlyList<long> Quantities => field ??= quantities.AsReadOnly();

    internal override long[] Stock { get; }

    internal override long Available(int item) => quantities[item];

    internal override Problem WithCapacities(Func<int, int, decimal> capacity) =>
        new BoundedKnapsackProblem(Table, quantities, capacity(0, 0));
}
