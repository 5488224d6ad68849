namespace Satchel.Heuristics.Multiple;

/// <summary>Cuts each capacity to the most that items can fill (Pisinger 1995, section 11.4).</summary>
internal static class CapacityTightening
{
    private const long MostBitsetWork = 20_000_000;
    private const long WorkForEachKnapsack = 100_000;

    public static MultipleInstance Apply(MultipleInstance instance, Search search)
    {
        long[] capacities = instance.Capacities[^1] / 64 <= MostBitsetWork / instance.Count
            && instance.Capacities[^1] / 8 < search.MemoryBudget
            ? ByBitset(instance)
            : OneByOne(instance, search);
        return new(instance.Profits, instance.Weights, capacities);
    }

    /// <summary>One set of all sums serves every knapsack.</summary>
    private static long[] ByBitset(MultipleInstance instance)
    {
        ulong[] sums = new ulong[(instance.Capacities[^1] / 64) + 1];
        sums[0] = 1;
        foreach (long weight in instance.Weights)
        {
            (int words, int bits) = ((int)(weight / 64), (int)(weight % 64));
            for (int word = sums.Length - 1; word >= words; word--)
                sums[word] |= (sums[word - words] << bits) | (word > words && bits > 0 ? sums[word - words - 1] >> (64 - bits) : 0);
        }

        return Array.ConvertAll(instance.Capacities, capacity =>
        {
            long word = capacity / 64;
            ulong reached = sums[word] & (ulong.MaxValue >> (63 - (int)(capacity % 64)));
            while (reached == 0)
                reached = sums[--word];
            return (64 * word) + (long)ulong.Log2(reached);
        });
    }

    /// <summary>A search that is cut short still has a bound. So has a larger knapsack, which keeps the capacities in order.</summary>
    private static long[] OneByOne(MultipleInstance instance, Search search)
    {
        int[] all = [.. Enumerable.Range(0, instance.Count)];
        long[] capacities = [.. instance.Capacities];
        long work = search.Work + (20 * MostBitsetWork), above = long.MaxValue;
        for (int knapsack = capacities.Length - 1; knapsack >= 0; above = capacities[knapsack--])
        {
            if (capacities[knapsack] < above && search.Work < work && !search.ShouldStop())
            {
                search.AddWork(10L * all.Length);
                capacities[knapsack] = SingleSubproblem.Best(
                    instance.Weights, instance.Weights, all, capacities[knapsack], search.Nested(WorkForEachKnapsack)).Bound;
            }

            capacities[knapsack] = Math.Min(capacities[knapsack], above);
        }

        return capacities;
    }
}
