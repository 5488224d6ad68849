namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Cuts each capacity to the largest sum of weights that fits in it (Pisinger 1995, section 11.4). Every load is such a sum, so no
/// packing is lost. Small capacities share one bitset, in O(nc / 64) time. Large ones get a subset sum each, under a work limit.
/// </summary>
internal static class CapacityTightening
{
    /// <summary>The work that is counted for copying an item into a subproblem.</summary>
    private const long WorkPerItem = 10;

    public static MultipleInstance Apply(MultipleInstance instance, Search search) => Apply(instance, search, MultipleTuning.Default);

    public static MultipleInstance Apply(MultipleInstance instance, Search search, MultipleTuning tuning)
    {
        long largest = instance.Capacities[^1];
        bool suitsBitset = largest / 64 <= tuning.TighteningBitsetWork / instance.Count && largest / 8 < search.MemoryBudget;
        long[] capacities = suitsBitset ? ByBitset(instance) : BySubsetSums(instance, search, tuning);
        return new(instance.Profits, instance.Weights, capacities);
    }

    /// <summary>Bit s of the set tells whether some items weigh exactly s.</summary>
    private static long[] ByBitset(MultipleInstance instance)
    {
        ulong[] sums = new ulong[(instance.Capacities[^1] / 64) + 1];
        sums[0] = 1;
        foreach (long weight in instance.Weights)
        {
            int words = (int)(weight / 64);
            int bits = (int)(weight % 64);
            for (int word = sums.Length - 1; word >= words; word--)
            {
                ulong carried = word > words && bits > 0 ? sums[word - words - 1] >> (64 - bits) : 0;
                sums[word] |= (sums[word - words] << bits) | carried;
            }
        }

        return Array.ConvertAll(instance.Capacities, capacity => LargestSumUpTo(sums, capacity));
    }

    private static long LargestSumUpTo(ulong[] sums, long capacity)
    {
        long word = capacity / 64;
        ulong reached = sums[word] & (ulong.MaxValue >> (63 - (int)(capacity % 64)));
        while (reached == 0)
        {
            word--;
            reached = sums[word];
        }

        return (64 * word) + (long)ulong.Log2(reached);
    }

    /// <summary>
    /// Uses each subset sum's bound, which is valid even if the work runs out. A load of one knapsack fits in the next larger one too,
    /// so that one's tightened capacity is also a bound, and the capacities stay in order.
    /// </summary>
    private static long[] BySubsetSums(MultipleInstance instance, Search search, MultipleTuning tuning)
    {
        int[] all = [.. Enumerable.Range(0, instance.Count)];
        long[] capacities = [.. instance.Capacities];
        long workLimit = search.Work + tuning.TighteningWork;
        long nextLarger = long.MaxValue;
        for (int knapsack = capacities.Length - 1; knapsack >= 0; knapsack--)
        {
            if (capacities[knapsack] < nextLarger && search.Work < workLimit && !search.ShouldStop())
            {
                search.AddWork(WorkPerItem * all.Length);
                Search nested = search.Nested(tuning.TighteningWorkPerKnapsack);
                capacities[knapsack] = SingleSubproblem.Best(instance.Weights, instance.Weights, all, capacities[knapsack], nested).Bound;
            }

            capacities[knapsack] = Math.Min(capacities[knapsack], nextLarger);
            nextLarger = capacities[knapsack];
        }

        return capacities;
    }
}
