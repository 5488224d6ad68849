namespace Satchel;

/// <summary>The unbounded knapsack problem: one knapsack, and as many copies of each item as fit.</summary>
/// <remarks>The limit of 2^62 on totals counts every copy of an item that could fit.</remarks>
public sealed class UnboundedKnapsackProblem : Problem
{
    /// <summary>Makes the problem from a copy of the items.</summary>
    /// <exception cref="InvalidInputException">A total is beyond 2^62.</exception>
    public UnboundedKnapsackProblem(IEnumerable<Item> items, decimal capacity)
        : this(ItemTable.Of(items), capacity)
    {
    }

    internal UnboundedKnapsackProblem(ItemTable items, decimal capacity)
        : this(items, Copies.GainWithoutEnd(items, capacity), capacity)
    {
    }

    private UnboundedKnapsackProblem(ItemTable items, bool isUnbounded, decimal capacity)
        : this(items, isUnbounded ? new long[items.Count] : Copies.ThatSuffice(items, capacity), capacity) => HasNoOptimum = isUnbounded;

    private UnboundedKnapsackProblem(ItemTable items, long[] stock, decimal capacity)
        : base(items.Holding(stock), [new(capacity)]) => Stock = stock;

    /// <inheritdoc/>
    public override ProblemKind Kind => ProblemKind.Ukp;

    /// <summary>The most that the items taken may weigh together.</summary>
    public decimal Capacity => Knapsacks[0].Capacity;

    internal override long[] Stock { get; }

    internal override bool HasNoOptimum { get; }

    internal override bool StockHoldsAllSolutions => AllWeightsArePositive == true;

    private bool? AllWeightsArePositive => field ??= Items.All(item => item.Weight > 0);

    internal override long Available(int item) => long.MaxValue;

    internal override Problem WithCapacities(Func<int, int, decimal> capacity) => new UnboundedKnapsackProblem(Table, capacity(0, 0));
}
