namespace Satchel.Heuristics.Multiple;

/// <summary>
/// The instance reduction of Dell'Amico, Delorme, Iori and Martello (2019). The k smallest knapsacks can hold only the items that fit in
/// the largest of them. If all those items can be packed there, some optimum does so: that takes nothing else's place, and frees room in
/// the other knapsacks. It costs a sort, and a <see cref="SurrogateSplit"/> for each of the few values of k that it tries.
/// </summary>
internal static class SmallKnapsacks
{
    /// <summary>The problem without those knapsacks and items; null if no such packing was found.</summary>
    public static NormalForm? TryFix(MultipleInstance instance, Search search, MultipleTuning tuning)
    {
        int[] byWeight = [.. Enumerable.Range(0, instance.Count)];
        Array.Sort(instance.Weights.ToArray(), byWeight);

        List<(int Knapsacks, int Items)> prefixes = PrefixesWithRoom(instance, byWeight);
        IEnumerable<(int, int)> longest = prefixes.TakeLast(tuning.SmallKnapsackTries).Reverse();
        IEnumerable<(int, int)> shortest = prefixes.Take(tuning.SmallKnapsackTries).Reverse();
        foreach ((int knapsacks, int items) in longest.Union(shortest))
        {
            int[] knapsackOf = instance.EmptyAssignment();
            int[] heaviestFirst = [.. byWeight.Take(items).Reverse()];
            long[] rooms = [.. instance.Capacities.Take(knapsacks)];
            if (!search.ShouldStop() && SurrogateSplit.Split(instance.Weights, heaviestFirst, rooms, knapsackOf, search, tuning) == 0)
                return instance.Part(knapsackOf, byWeight[items..], [.. Enumerable.Range(0, instance.KnapsackCount).Skip(knapsacks)]);
        }

        return null;
    }

    /// <summary>
    /// Each number of smallest knapsacks whose total capacity covers the items that fit in them, with those items' count.
    /// </summary>
    private static List<(int Knapsacks, int Items)> PrefixesWithRoom(MultipleInstance instance, int[] byWeight)
    {
        List<(int Knapsacks, int Items)> prefixes = [];
        Int128 slack = 0;
        int fitting = 0;
        for (int knapsack = 0; knapsack < instance.KnapsackCount; knapsack++)
        {
            slack += instance.Capacities[knapsack];
            while (fitting < byWeight.Length && instance.Weights[byWeight[fitting]] <= instance.Capacities[knapsack])
            {
                slack -= instance.Weights[byWeight[fitting]];
                fitting++;
            }

            if (slack >= 0)
                prefixes.Add((knapsack + 1, fitting));
        }

        return prefixes;
    }
}
