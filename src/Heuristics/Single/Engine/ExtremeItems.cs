namespace Satchel.Heuristics.Single;

/// <summary>The lightest and the most profitable items, each found in linear time as the break solution of a simpler problem.</summary>
internal static class ExtremeItems
{
    /// <summary>As many items as can fit together.</summary>
    public static BreakSplit Lightest(SingleInstance instance)
    {
        long[] ones = Ones(instance.Count);
        var lightest = BreakSplit.Of(ones.AsSpan(0, instance.Count), instance.Weights, instance.Capacity);
        Scratch.Return(ref ones);
        return lightest;
    }

    /// <summary>That many of the most profitable items. They are offered to the search if they fit.</summary>
    public static BreakSplit MostProfitable(SingleInstance instance, int count, Search search)
    {
        long[] ones = Ones(instance.Count);
        var mostProfitable = BreakSplit.Of(instance.Profits, ones.AsSpan(0, instance.Count), count);
        Scratch.Return(ref ones);
        long weight = 0;
        foreach (ref readonly Candidate item in mostProfitable.Items[..mostProfitable.Break])
            weight += instance.Weights[item.Index];
        if (weight <= instance.Capacity && mostProfitable.Profit >= search.Target)
            search.Offer(mostProfitable.Profit, mostProfitable.Flipped([]));
        return mostProfitable;
    }

    /// <summary>The least profit among the most profitable items.</summary>
    public static long LeastProfit(BreakSplit mostProfitable)
    {
        long least = long.MaxValue;
        foreach (ref readonly Candidate item in mostProfitable.Items[..mostProfitable.Break])
            least = Math.Min(least, item.Profit);
        return least;
    }

    /// <summary>Where a solution needs as many items as can fit, an item is out if it does not fit with the lightest others.</summary>
    public static void FixTooHeavy(BreakSplit lightest, ItemStatus[] statuses)
    {
        long heaviest = 0;
        foreach (ref readonly Candidate item in lightest.Items[..lightest.Break])
            heaviest = Math.Max(heaviest, item.Weight);
        foreach (ref readonly Candidate item in lightest.Items[lightest.Break..])
        {
            if (item.Weight - heaviest > lightest.Residual && statuses[item.Index] == ItemStatus.Open)
                statuses[item.Index] = ItemStatus.Out;
        }
    }

    private static long[] Ones(int count)
    {
        long[] ones = Scratch.Rent<long>(count);
        ones.AsSpan(0, count).Fill(1);
        return ones;
    }
}
