using static Satchel.Heuristics.Multiple.MultipleInstance;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Large-neighbourhood search, for problems with too many knapsacks to improve as a whole: a few knapsacks are emptied and solved again
/// with their own items and some that are left out. It goes on while that pays.
/// </summary>
internal static class NeighbourhoodSearch
{
    private const int Knapsacks = 12;
    private const int FewestKnapsacks = 120;
    private const long WorkForEach = 3_000_000;

    public static void Improve(MultipleInstance instance, Search search, Action<MultipleInstance, Search> close)
    {
        if (instance.KnapsackCount < FewestKnapsacks || instance.Count > 40L * instance.KnapsackCount)
            return;
        using var split = BreakSplit.Of(instance.Profits, instance.Weights, instance.TotalCapacity);
        double price = (double)split.Slope.Profit / split.Slope.Weight;
        search.InParallel(Math.Min(search.Options.ThreadCount, instance.KnapsackCount / 50), (own, worker) =>
        {
            var random = new Random(HashSeed(search.Options.Seed, worker));
            for (int failures = 0; failures < instance.KnapsackCount / 4 && !own.ShouldStop();)
                failures = TryOnce(instance, own, close, price, random) ? failures / 2 : failures + 1;
        });
    }

    private static int HashSeed(int seed, int worker) => (int)(((31L * seed) + worker) % int.MaxValue);

    private static bool TryOnce(
        MultipleInstance instance, Search search, Action<MultipleInstance, Search> close, double price, Random random)
    {
        int[] before = instance.AssignmentOf(search.Best);
        long[] rooms = [.. instance.Capacities];
        foreach (Pick pick in search.Best)
            rooms[pick.Knapsack] -= instance.Weights[pick.Item];

        // Knapsacks with room, and items that nearly pay at the LP's price, are the likeliest to be drawn.
        HashSet<int> knapsacks = [.. Enumerable.Range(0, rooms.Length)
            .OrderByDescending(knapsack => Math.Log(random.NextDouble()) / (rooms[knapsack] + 0.3)).Take(Knapsacks)];
        double spread = 0.05 * instance.Profits.Average();
        int[] own = [.. Enumerable.Range(0, instance.Count).Where(item => knapsacks.Contains(before[item]))];
        int[] items = [.. own, .. Enumerable.Range(0, instance.Count).Where(item => before[item] == Out)
            .OrderBy(item => (price * instance.Weights[item]) - instance.Profits[item] + (spread * random.NextDouble()))
                .Take(3 * Knapsacks)];

        NormalForm part = instance.Part(before, items, [.. knapsacks]);
        Search nested = search.Nested(WorkForEach);
        nested.CutOff(own.Sum(item => instance.Profits[item]));
        if (part.Instance.Count > 0)
            MultipleEngine.Solve((MultipleInstance)part.Instance, nested, close);
        if (part.Offset + nested.BestValue <= instance.ProfitOf(Selection.FromAssignment(before)))
            return false;
        instance.Offer(search, Graft(instance, before, instance.AssignmentOf(part.Restore!(nested.Best)), knapsacks, search));
        return true;
    }

    /// <summary>
    /// Another worker may have improved the packing meanwhile. Where it touched none of the same things, both gains are kept.
    /// </summary>
    private static int[] Graft(MultipleInstance instance, int[] before, int[] after, HashSet<int> knapsacks, Search search)
    {
        int[] now = instance.AssignmentOf(search.Best);
        for (int item = 0; item < now.Length; item++)
        {
            if (now[item] != before[item] && (after[item] != before[item] || knapsacks.Contains(now[item])))
                return after;
            now[item] = after[item] != before[item] ? after[item] : now[item];
        }

        return now;
    }
}
