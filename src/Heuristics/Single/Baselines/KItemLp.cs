namespace Satchel.Heuristics.Single;

/// <summary>
/// The bound on solutions of exactly k items (Wang, Zhang and Li 2022, equations 5 to 8). At any price for weight, none is worth more
/// than the capacity at that price and the k largest surpluses. Each set of k items is a line in the price; the next price is where a
/// set that fits crosses one that does not, in linear time for each. Unlike the source's line search and <see cref="CardinalityLp"/>'s
/// whole multipliers, the price is an exact fraction, so the bound is the least there is.
/// </summary>
internal sealed class KItemLp
{
    private const int PlacesBetweenChecks = 1 << 16;

    private readonly Ranked[] items;
    private readonly long capacity;

    private KItemLp(SingleInstance instance, int count)
    {
        items = new Ranked[instance.Count];
        capacity = instance.Capacity;
        Count = count;
        for (int item = 0; item < items.Length; item++)
            items[item] = new(0, 0, new(instance.Profits[item], instance.Weights[item], item));
    }

    public int Count { get; }

    /// <summary>The profit of the first <see cref="Count"/> items.</summary>
    public long Profit { get; private set; }

    /// <summary>The room that they leave.</summary>
    public long Residual { get; private set; }

    public Slope Price { get; private set; }

    public long Bound => Profit + Price.Times(Residual);

    /// <summary>The item at a place in the order of falling surplus. Only the split at <see cref="Count"/> holds before a sort.</summary>
    public Candidate this[int place] => items[place].Item;

    /// <summary>Null when no such number of items fits, or when the search stops.</summary>
    public static KItemLp? Solve(SingleInstance instance, int count, Search? search = null)
    {
        if (count < 1 || count > instance.Count || search?.ShouldStop() == true)
            return null;
        var lp = new KItemLp(instance, count);
        if (lp.Rank(Slope.Vertical, search) is not { Residual: >= 0 } light || lp.Rank(Slope.Flat, search) is not { } heavy)
            return null;
        if (heavy.Residual >= 0)
            return lp;
        while (lp.Rank(new(heavy.Profit - light.Profit, light.Residual - heavy.Residual), search) is { } next)
        {
            // Nothing lies above the crossing, so it is the minimum. Ties go to the lighter item, so the set just found fits.
            if (lp.Price.Surplus(next.Profit - light.Profit, light.Residual - next.Residual) == 0)
                return lp;
            if (next.Residual >= 0)
                light = next;
            else
                heavy = next;
        }

        return null;
    }

    /// <summary>
    /// Of the items that tie at the split, takes the heaviest run in order of weight that fits. The bound stays. False when stopped.
    /// </summary>
    public bool TryFillWithTies(Search search)
    {
        if (Price.Profit == 0)
            return true;
        Int128 surplus = items.Take(Count).Min(ranked => ranked.Surplus);
        int[] places = [.. Enumerable.Range(0, items.Length).Where(place => items[place].Surplus == surplus)];
        if (search.ShouldStop())
            return false;
        Ranked[] tied = Array.ConvertAll(places, place => items[place]);
        if (!StoppableSort.TrySort<Ranked>(tied, search))
            return false;
        int inside = places.Count(place => place < Count);
        int skipped = 0;
        for (; skipped + inside < tied.Length && tied[skipped + inside].Item.Weight - tied[skipped].Item.Weight <= Residual; skipped++)
        {
            Candidate leaving = tied[skipped].Item;
            Candidate entering = tied[skipped + inside].Item;
            Profit = Profit + entering.Profit - leaving.Profit;
            Residual = Residual - entering.Weight + leaving.Weight;
        }

        // Without their order of weight, the ties next to the split offer exchanges of all sizes.
        for (int index = 0; index < places.Length; index++)
            items[places[index]] = tied[(index + skipped) % tied.Length] with { TieBreak = 0 };
        return true;
    }

    /// <summary>Puts that many places on each side of the split in order. False when stopped.</summary>
    public bool TrySortAroundSplit(int places, Search search)
    {
        int start = Math.Max(0, Count - places);
        int end = Math.Min(items.Length, Count + places);
        if (!TryMoveAhead(items.AsSpan(..Count), start, search) || !TryMoveAhead(items.AsSpan(Count..), end - Count, search))
            return false;
        items.AsSpan(start..Count).Sort();
        items.AsSpan(Count..end).Sort();
        return true;
    }

    /// <summary>Whether the target can be reached with that item flipped, which costs its surplus's distance from the split.</summary>
    public bool MayFlip(int place, long target) =>
        Int128.Abs(items[place].Surplus - items[Count - 1].Surplus) <= Price.Surplus(Profit - target, -Residual);

    /// <summary>Quickselect: brings that many of the first in order to the front. False when stopped.</summary>
    private static bool TryMoveAhead(Span<Ranked> items, int count, Search? search)
    {
        ulong draw = 1;
        while (count > 0 && count < items.Length)
        {
            draw = unchecked((draw * 6364136223846793005) + 1442695040888963407);
            Ranked pivot = items[(int)((draw >> 33) % (uint)items.Length)];
            int ahead = 0;
            for (int place = 0; place < items.Length; place++)
            {
                if (place % PlacesBetweenChecks == PlacesBetweenChecks - 1 && search?.ShouldStop() == true)
                    return false;
                if (items[place].CompareTo(pivot) <= 0)
                {
                    (items[ahead], items[place]) = (items[place], items[ahead]);
                    ahead++;
                }
            }

            if (ahead > count)
            {
                items = items[..ahead];
            }
            else
            {
                items = items[ahead..];
                count -= ahead;
            }
        }

        return true;
    }

    /// <summary>Brings the items of the largest surplus at that price to the front. Null when stopped.</summary>
    private (long Profit, long Residual)? Rank(Slope price, Search? search)
    {
        if (search?.ShouldStop() == true)
            return null;
        foreach (ref Ranked ranked in items.AsSpan())
            ranked = new(price.Surplus(ranked.Item.Profit, ranked.Item.Weight), ranked.Item.Weight, ranked.Item);
        if (!TryMoveAhead(items, Count, search))
            return null;
        Price = price;
        Profit = 0;
        Residual = capacity;
        foreach (ref readonly Ranked ranked in items.AsSpan(..Count))
        {
            Profit += ranked.Item.Profit;
            Residual -= ranked.Item.Weight;
        }

        return (Profit, Residual);
    }

    private readonly record struct Ranked(Int128 Surplus, long TieBreak, Candidate Item) : IComparable<Ranked>
    {
        public int CompareTo(Ranked other) => Surplus != other.Surplus
            ? other.Surplus.CompareTo(Surplus)
            : (TieBreak, Item.Index).CompareTo((other.TieBreak, other.Item.Index));
    }
}
