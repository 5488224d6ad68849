namespace Satchel.Heuristics;

/// <summary>
/// The greedy solution in linear time (Balas and Zemel 1980): a quicksort that only goes on with the part that holds the break item,
/// the first that does not fit. The other parts stay unsorted until a core reaches them (Pisinger 1995, section 4.3).
/// </summary>
internal sealed class BreakSplit : IDisposable
{
    private Candidate[] items;

    /// <summary>Takes over an array from <see cref="Scratch"/>.</summary>
    public BreakSplit(Candidate[] items, int count, long capacity)
        : this(items, (0, count, count, false), capacity, Fit64(items.AsSpan(0, count)))
    {
    }

    private BreakSplit(Candidate[] items, (int Above, int Between, int Count, bool IsLevel) parts, long capacity, bool productsFit64)
    {
        (this.items, Count, ProductsFit64, Residual) = (items, parts.Count, productsFit64, capacity);
        Inside = new(items, outward: -1, productsFit64);
        Outside = new(items, outward: 1, productsFit64);
        FindBreak(parts.Above, parts.Between, parts.IsLevel);
        Slope = Break < Count ? items[Break].Slope : Slope.Flat;
    }

    public int Count { get; }

    /// <summary>Those before <see cref="Break"/> are the break solution; none after it is more efficient than any before.</summary>
    public Span<Candidate> Items => items.AsSpan(0, Count);

    /// <summary>The number of items in the break solution; <see cref="Count"/> when all fit.</summary>
    public int Break { get; private set; }

    /// <summary>The profit of the break solution.</summary>
    public long Profit { get; private set; }

    /// <summary>The room that the break solution leaves.</summary>
    public long Residual { get; private set; }

    /// <summary>The efficiency of the break item.</summary>
    public Slope Slope { get; }

    /// <summary>The items of the break solution, least efficient first.</summary>
    public LazyOrder Inside { get; }

    /// <summary>The other items, most efficient first.</summary>
    public LazyOrder Outside { get; }

    /// <summary>Whether any profit times any weight is below 2^62.</summary>
    public bool ProductsFit64 { get; }

    /// <summary>The value of the LP relaxation, rounded down.</summary>
    public long DantzigBound => Profit + Slope.Times(Residual);

    /// <summary>
    /// Splits the items, each profit less a charge. Those that have no profit left are not among its <see cref="Items"/>.
    /// </summary>
    public static BreakSplit Of(ReadOnlySpan<long> profits, ReadOnlySpan<long> weights, long capacity, long multiplier = 0)
    {
        Candidate[] items = Scratch.Rent<Candidate>(profits.Length + 1);
        var weight = Totals.Of(weights);
        bool fit64 = Math.BigMul(Math.Max(Totals.Of(profits).Max - multiplier, multiplier), weight.Max) < Column.MaxTotal;
        if (fit64 && profits.Length >= SamplePartition.FewestItems)
            return new(items, SamplePartition.Split(profits, weights, multiplier, (double)capacity / weight.Sum, items), capacity, fit64);

        int count = 0;
        for (int item = 0; item < profits.Length; item++)
        {
            items[count] = new(profits[item] - multiplier, weights[item], item);
            count += profits[item] > multiplier ? 1 : 0;
        }

        return new(items, (0, count, count, false), capacity, fit64);
    }

    /// <summary>
    /// How much surplus at the break slope a solution can give up and still reach the target. Flipping an item gives up the size of
    /// its surplus, so one whose surplus is larger keeps its greedy value (Dembo and Hammer 1980).
    /// </summary>
    public Int128 Allowance(long target) => Slope.Surplus(Profit - target, -Residual);

    /// <summary>The break solution with the given items flipped. It reads <see cref="Candidate.Index"/> as the item's position.</summary>
    /// <param name="flips">The positions to flip.</param>
    /// <param name="positions">The number of positions, where some have no candidate.</param>
    public Selection Flipped(ReadOnlySpan<int> flips, int? positions = null)
    {
        bool[] taken = Scratch.Rent<bool>(positions ?? Count);
        taken.AsSpan(0, positions ?? Count).Clear();
        foreach (ref readonly Candidate item in Items[..Break])
            taken[item.Index] = true;
        foreach (int item in flips)
            taken[item] = !taken[item];
        var selection = Selection.FromFlags(taken.AsSpan(0, positions ?? Count));
        Scratch.Return(ref taken);
        return selection;
    }

    public void Dispose()
    {
        Inside.Dispose();
        Outside.Dispose();
        Scratch.Return(ref items);
    }

    private static bool Fit64(ReadOnlySpan<Candidate> items)
    {
        long profitBits = 0, weightBits = 0;
        foreach (ref readonly Candidate item in items)
            (profitBits, weightBits) = (profitBits | item.Profit, weightBits | item.Weight);
        return Math.BigMul(profitBits, weightBits) < Column.MaxTotal;
    }

    /// <summary>
    /// Narrows down a range of three parts, of which the middle one runs from start to end, until it finds the break item.
    /// </summary>
    private void FindBreak(int start, int end, bool isLevel)
    {
        for (int low = 0, high = Count; ;)
        {
            if (!TryTake(low, start, isSorted: false))
            {
                Outside.Push(end, high, isSorted: false);
                Outside.Push(start, end, isLevel);
                high = start;
            }
            else if (end == high || !TryTake(start, end, isLevel))
            {
                Outside.Push(end, high, isSorted: false);
                (low, high) = (start, end);
                if (isLevel)
                {
                    TakeWhileFitting(low, high);
                    return;
                }
            }
            else
            {
                low = end;
            }

            if (high - low <= Partition.ShortRange)
            {
                Partition.Sort(items.AsSpan(low..high));
                TakeWhileFitting(low, high);
                return;
            }

            (start, end, _) = Partition.AroundPivot(items.AsSpan(low..high), ProductsFit64);
            (start, end, isLevel) = (low + start, low + end, true);
        }
    }

    private bool TryTake(int start, int end, bool isSorted)
    {
        (long profit, long weight) = (0, 0);
        foreach (ref readonly Candidate item in items.AsSpan(start..end))
            (profit, weight) = (profit + item.Profit, weight + item.Weight);
        if (weight > Residual)
            return false;
        (Profit, Residual) = (Profit + profit, Residual - weight);
        Inside.Push(start, end, isSorted);
        return true;
    }

    private void TakeWhileFitting(int start, int end)
    {
        (int next, long profit, long room) = (start, Profit, Residual);
        for (; next < end && items[next].Weight <= room; next++)
            (profit, room) = (profit + items[next].Profit, room - items[next].Weight);
        (Break, Profit, Residual) = (next, profit, room);
        Inside.Push(start, next, isSorted: true);
        Outside.Push(next, end, isSorted: true);
    }
}
