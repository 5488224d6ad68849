namespace Satchel.Heuristics.Bounded;

/// <summary>
/// The reduction PMIN (Pisinger 1995, chapter 9), and then <see cref="Bouknap"/>. An item is dominated when copies of one other weigh no
/// more and are worth no less. The most efficient item removes what it can; the rest are sorted by weight, and each is tested against
/// the heaviest survivor of each quotient of weights. That takes O(n log n + n min(m, D)) time for m survivors and quotients up to D.
/// </summary>
internal static class DominanceBouknap
{
    private const int RememberedQuotients = 100;

    public static void Solve(BoundedInstance instance, Search search)
    {
        if (Undominated(instance, search) is not { } kept)
            return;
        search.Record("dominatedShare", (double)(instance.Count - kept.Length) / instance.Count);
        var reduced = new BoundedInstance(Kept(instance.Profits), Kept(instance.Weights), Kept(instance.Stock), instance.Capacity);
        Bouknap.Solve(reduced, search.Within(new(reduced, 0, Restore)));

        long[] Kept(long[] values) => Array.ConvertAll(kept, item => values[item]);

        Selection Restore(Selection solution)
        {
            long[] counts = new long[instance.Count];
            foreach (Pick pick in solution)
                counts[kept[pick.Item]] = pick.Count;
            return Selection.FromCounts(counts);
        }
    }

    /// <summary>Null when the search was stopped.</summary>
    private static int[]? Undominated(BoundedInstance instance, Search search)
    {
        long[] profits = instance.Profits;
        long[] weights = instance.Weights;

        // Negative weights give the normal form items whose stock can run out. Those cannot stand in for others.
        List<int> limited = [];
        List<int> ample = [];
        for (int item = 0; item < instance.Count; item++)
            (instance.Stock[item] < instance.Capacity / weights[item] ? limited : ample).Add(item);
        if (ample.Count == 0)
            return [.. limited];

        int best = ample.Aggregate((leader, item) => IsBetter(item, leader) ? item : leader);
        int[] items = [.. ample.Where(item => item == best || weights[item] / weights[best] * profits[best] < profits[item])];
        if (!StoppableSort.TrySort<int>(items, search, (item, other) => weights[item].CompareTo(weights[other])))
            return null;
        return WithoutMultiples(instance, WithRisingProfits(instance, items), search) is { } survivors ? [.. survivors, .. limited] : null;

        bool IsBetter(int item, int other)
        {
            Int128 surplus = new Slope(profits[other], weights[other]).Surplus(profits[item], weights[item]);
            return surplus > 0 || (surplus == 0 && weights[item] < weights[other]);
        }
    }

    /// <summary>Algorithm PREP: of items in order of weight, those that no single copy dominates.</summary>
    private static List<int> WithRisingProfits(BoundedInstance instance, int[] items)
    {
        List<int> kept = [items[0]];
        foreach (int item in items)
        {
            if (instance.Profits[item] <= instance.Profits[kept[^1]])
                continue;
            if (instance.Weights[item] == instance.Weights[kept[^1]])
                kept[^1] = item;
            else
                kept.Add(item);
        }

        return kept;
    }

    /// <summary>Algorithm MIN: of items that rise in weight and profit, those that no multiple dominates.</summary>
    private static List<int>? WithoutMultiples(BoundedInstance instance, List<int> items, Search search)
    {
        List<int> kept = [];
        int[] heaviestOf = new int[RememberedQuotients + 1];
        foreach (int item in items)
        {
            if (search.ShouldStop())
                return null;
            if (!IsDominated(item))
                kept.Add(item);
        }

        return kept;

        bool IsDominated(int item)
        {
            for (int other = 0; other < kept.Count; other++)
            {
                long quotient = instance.Weights[item] / instance.Weights[kept[other]];
                if (quotient == 1)
                    return false;
                if (quotient <= RememberedQuotients)
                {
                    other = Math.Max(other, heaviestOf[quotient]);
                    heaviestOf[quotient] = other;
                }

                if (quotient * instance.Profits[kept[other]] >= instance.Profits[item])
                    return true;
            }

            return false;
        }
    }
}
