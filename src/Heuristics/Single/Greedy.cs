namespace Satchel.Heuristics.Single;

/// <summary>
/// The break solution and its two improvements (Pisinger 1995, section 5.2): forward adds the most profitable item that still fits, and
/// backward adds the break item and removes the least profitable item that makes room for it. Linear time; the bound is Dantzig's.
/// Unlike the source, it also tries the break item alone, which guarantees half the optimum.
/// </summary>
internal static class Greedy
{
    public static void Solve(SingleInstance instance, Search search)
    {
        using BreakSplit split = instance.Split();
        Solve(split, search);
    }

    public static void Solve(BreakSplit split, Search search)
    {
        search.OfferBound(split.DantzigBound);
        Span<Candidate> inside = split.Items[..split.Break];
        Span<Candidate> outside = split.Items[split.Break..];
        if (MostProfitableThatFits(outside, split.Residual) is { } added)
            Offer(split, search, added.Profit, [added.Index]);
        else
            Offer(split, search, 0, []);
        if (outside.IsEmpty)
            return;

        Candidate breakItem = outside[0];
        if (LeastProfitableThatFrees(inside, breakItem.Weight - split.Residual) is { } removed)
            Offer(split, search, breakItem.Profit - removed.Profit, [breakItem.Index, removed.Index]);
        search.Offer(breakItem.Profit, new([breakItem.Index]));
    }

    private static Candidate? MostProfitableThatFits(Span<Candidate> items, long room)
    {
        Candidate best = default;
        foreach (ref readonly Candidate item in items)
        {
            if (item.Profit > best.Profit && item.Weight <= room)
                best = item;
        }

        return best.Profit > 0 ? best : null;
    }

    private static Candidate? LeastProfitableThatFrees(Span<Candidate> items, long weight)
    {
        Candidate? best = null;
        foreach (ref readonly Candidate item in items)
        {
            if (item.Weight >= weight && (best is null || item.Profit < best.Value.Profit))
                best = item;
        }

        return best;
    }

    private static void Offer(BreakSplit split, Search search, long gain, ReadOnlySpan<int> flips)
    {
        if (split.Profit + gain > search.BestValue)
            search.Offer(split.Profit + gain, split.Flipped(flips));
    }
}
