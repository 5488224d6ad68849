using static Satchel.Heuristics.Multiple.MultipleInstance;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Large-neighbourhood search, for problems with too many knapsacks to improve as a whole. A few knapsacks are emptied, and the
/// <see cref="MultipleEngine"/> packs them again from their own items and some unpacked ones. Each such subproblem has a work limit, and
/// the search ends when failures have become common. It gives no bound.
/// </summary>
internal sealed class NeighbourhoodSearch
{
    private readonly MultipleInstance instance;
    private readonly Search search;
    private readonly Action<MultipleInstance, Search> close;
    private readonly MultipleTuning tuning;
    private readonly Random random;

    private NeighbourhoodSearch(
        MultipleInstance instance, Search search, Action<MultipleInstance, Search> close, MultipleTuning tuning, int thread)
    {
        this.instance = instance;
        this.search = search;
        this.close = close;
        this.tuning = tuning;
        random = new((int)(((31L * search.Options.Seed) + thread) % int.MaxValue));
    }

    /// <summary>Improves the search's best packing. The closing method is that of the subproblems.</summary>
    public static void Improve(MultipleInstance instance, Search search, Action<MultipleInstance, Search> close, MultipleTuning tuning)
    {
        if (instance.KnapsackCount < tuning.NeighbourhoodFewestKnapsacks
            || instance.Count > tuning.NeighbourhoodMostItemsPerKnapsack * instance.KnapsackCount)
            return;

        using var split = BreakSplit.Of(instance.Profits, instance.Weights, instance.TotalCapacity);
        double weightPrice = (double)split.Slope.Profit / split.Slope.Weight;
        int threads = Math.Min(search.Options.ThreadCount, instance.KnapsackCount / tuning.NeighbourhoodKnapsacksPerThread);
        search.InParallel(threads, (own, thread) => new NeighbourhoodSearch(instance, own, close, tuning, thread).Run(weightPrice));
    }

    private void Run(double weightPrice)
    {
        int mostFailures = instance.KnapsackCount / tuning.NeighbourhoodKnapsacksPerFailure;
        int failures = 0;
        while (failures < mostFailures && !search.ShouldStop())
        {
            bool hasImproved = TryNeighbourhood(weightPrice);
            failures = hasImproved ? failures / 2 : failures + 1;
        }
    }

    private bool TryNeighbourhood(double weightPrice)
    {
        int[] before = instance.AssignmentOf(search.Best);
        HashSet<int> knapsacks = DrawKnapsacks();
        int[] packed = [.. Enumerable.Range(0, instance.Count).Where(item => knapsacks.Contains(before[item]))];
        int[] unpacked = DrawUnpackedItems(before, weightPrice);

        NormalForm part = instance.Part(before, [.. packed, .. unpacked], [.. knapsacks]);
        Search nested = search.Nested(tuning.NeighbourhoodWork);
        nested.CutOff(packed.Sum(item => instance.Profits[item]));
        if (part.Instance.Count > 0)
            MultipleEngine.Solve((MultipleInstance)part.Instance, nested, close, tuning);
        if (part.Offset + nested.BestValue <= instance.ProfitOf(Selection.FromAssignment(before)))
            return false;

        int[] after = instance.AssignmentOf(part.Restore!(nested.Best));
        instance.Offer(search, MergeWithBest(before, after, knapsacks));
        return true;
    }

    /// <summary>A weighted sample without replacement, in which knapsacks with more room are likelier.</summary>
    private HashSet<int> DrawKnapsacks()
    {
        long[] rooms = [.. instance.Capacities];
        foreach (Pick pick in search.Best)
            rooms[pick.Knapsack] -= instance.Weights[pick.Item];

        return [.. Enumerable.Range(0, rooms.Length)
            .OrderByDescending(knapsack => Math.Log(random.NextDouble()) / (rooms[knapsack] + tuning.NeighbourhoodBaseRoom))
            .Take(tuning.NeighbourhoodKnapsacks)];
    }

    /// <summary>The unpacked items of the least reduced cost at the LP's price for weight, after some noise is added.</summary>
    private int[] DrawUnpackedItems(int[] knapsackOf, double weightPrice)
    {
        double noise = tuning.NeighbourhoodNoise * instance.Profits.Average();
        return [.. Enumerable.Range(0, instance.Count)
            .Where(item => knapsackOf[item] == Out)
            .OrderBy(item => (weightPrice * instance.Weights[item]) - instance.Profits[item] + (noise * random.NextDouble()))
            .Take(tuning.NeighbourhoodUnpackedItems)];
    }

    /// <summary>
    /// Another thread may have improved the best packing meanwhile. If it moved none of the same items and put nothing into these
    /// knapsacks, both changes fit together and both are kept. Otherwise the result is this thread's packing.
    /// </summary>
    private int[] MergeWithBest(int[] before, int[] after, HashSet<int> knapsacks)
    {
        int[] merged = instance.AssignmentOf(search.Best);
        for (int item = 0; item < merged.Length; item++)
        {
            bool movedHere = after[item] != before[item];
            bool movedElsewhere = merged[item] != before[item];
            if (movedElsewhere && (movedHere || knapsacks.Contains(merged[item])))
                return after;
            if (movedHere)
                merged[item] = after[item];
        }

        return merged;
    }
}
