using System.Numerics;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// The fast heuristic for several knapsacks: first fit, from the smallest knapsack. It takes the items once by efficiency, and once with
/// those that the LP would take sorted from the heaviest. O(n log n) time. The bound is Dantzig's, on the sum of the capacities.
/// Stopped in a long sort, it packs the items as they stand, with those that the LP would take ahead of the others.
/// </summary>
internal static class MultipleGreedy
{
    public static void Solve(MultipleInstance instance, Search search)
    {
        using var split = BreakSplit.Of(instance.Profits, instance.Weights, instance.TotalCapacity);
        search.OfferBound(split.DantzigBound);
        Span<Candidate> items = split.Items;
        bool isSorted = Partition.TrySort(items, split.ProductsFit64, search);
        FirstFit(instance, items, search);
        if (isSorted && TrySortHeaviestFirst(items[..split.Break], search))
            FirstFit(instance, items, search);
    }

    /// <summary>Sorts by efficiency after making each item's efficiency its weight. The candidates' profits are lost.</summary>
    private static bool TrySortHeaviestFirst(Span<Candidate> items, Search search)
    {
        foreach (ref Candidate item in items)
            item = new(item.Weight, 1, item.Index);
        bool isSorted = Partition.TrySort(items, productsFit64: true, search);
        foreach (ref Candidate item in items)
            item = new(0, item.Profit, item.Index);
        return isSorted;
    }

    /// <summary>The rooms are the leaves of a tree in which each node holds the most room below it.</summary>
    private static void FirstFit(MultipleInstance instance, ReadOnlySpan<Candidate> items, Search search)
    {
        int[] knapsackOf = instance.EmptyAssignment();
        int leaves = (int)BitOperations.RoundUpToPowerOf2((uint)instance.KnapsackCount);
        long[] rooms = new long[2 * leaves];
        instance.Capacities.CopyTo(rooms, leaves);
        for (int node = leaves - 1; node > 0; node--)
            rooms[node] = Math.Max(rooms[2 * node], rooms[(2 * node) + 1]);
        foreach (Candidate item in items)
        {
            if (item.Weight > rooms[1])
                continue;
            int node = 1;
            while (node < leaves)
                node = (2 * node) + (rooms[2 * node] < item.Weight ? 1 : 0);
            knapsackOf[item.Index] = node - leaves;
            rooms[node] -= item.Weight;
            for (node /= 2; node > 0; node /= 2)
                rooms[node] = Math.Max(rooms[2 * node], rooms[(2 * node) + 1]);
        }

        instance.Offer(search, knapsackOf);
    }
}
