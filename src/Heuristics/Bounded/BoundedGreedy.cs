namespace Satchel.Heuristics.Bounded;

/// <summary>The break solution, and then as many copies of each other item as still fit. Linear time; the bound is Dantzig's.</summary>
internal static class BoundedGreedy
{
    public static void Solve(BoundedInstance instance, Search search)
    {
        using BreakSplit split = instance.Split();
        search.OfferBound(split.DantzigBound);
        long[] counts = BreakCounts(instance, split);
        long profit = split.Profit;
        long room = split.Residual;
        foreach (ref readonly Candidate lot in split.Items[split.Break..])
        {
            long weight = instance.Weights[lot.Index];
            long copies = weight <= room ? Math.Min(instance.Stock[lot.Index], room / weight) : 0;
            counts[lot.Index] = copies;
            profit += copies * instance.Profits[lot.Index];
            room -= copies * weight;
        }

        search.Offer(profit, Selection.FromCounts(counts));
    }

    /// <summary>The whole stock of each item before the break item, and none of the others.</summary>
    public static long[] BreakCounts(BoundedInstance instance, BreakSplit split)
    {
        long[] counts = new long[instance.Count];
        foreach (ref readonly Candidate lot in split.Items[..split.Break])
            counts[lot.Index] = instance.Stock[lot.Index];
        return counts;
    }
}
