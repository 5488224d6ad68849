using Satchel.Heuristics.Rules;

namespace Satchel.Questions;

/// <summary>
/// Searches natively near an earlier plan, in turns of doubling work. A local search opens and closes knapsacks badly, so each turn tries
/// a few fleets: that of a good plan, that of the earlier plan, and both together. While nothing is found, the last of them grows.
/// </summary>
/// <param name="earlier">The earlier plan, with the problem.</param>
/// <param name="guide">A good plan, aligned with the earlier one; null if none is known.</param>
internal sealed class NearbyPlans(EarlierPlan earlier, Selection? guide)
{
    private const long FirstWorkPerItem = 10_000;
    private const long MostFirstWork = 40_000_000;

    /// <summary>About ten seconds' work, however large the problem.</summary>
    private const double MostPatience = 2e9;

    private readonly GeneralKnapsackProblem problem = earlier.Problem;
    private readonly Dictionary<long[], NearbyRun?> runs = new(new ArrayComparer<long>());
    private long spareCopies;

    /// <summary>Searches until it has long found nothing, or the incumbent says to stop.</summary>
    /// <param name="wanted">What would be better than the plan in hand: its most changes, and its worst objective.</param>
    /// <param name="wantsFewestChanges">Whether fewer changes are better, or else a better objective.</param>
    /// <param name="offer">Checks a plan, and returns whether it was better.</param>
    /// <param name="incumbent">Says when to stop.</param>
    /// <param name="patience">The multiple of the usual work for which it may find nothing.</param>
    public void Search(
        Func<(decimal MostChanges, decimal? Floor)> wanted, bool wantsFewestChanges, Func<Selection, bool> offer, Incumbent incumbent,
        double patience = 1)
    {
        RuleTuning tuning = RuleTuning.Default;
        double pairs = problem.Table.Count * Math.Max(1, earlier.Used.Sum(copies => (double)copies));
        double mostWork = patience * Math.Min(MostPatience, tuning.PatiencePerPair * pairs);
        double done = 0;
        bool hasFound = false;
        for (long work = Math.Min(FirstWorkPerItem * (1L + problem.Table.Count), MostFirstWork); done <= mostWork; work *= 2)
        {
            foreach (long[] copies in Fleets())
            {
                if (incumbent.ShouldStop())
                    return;
                (decimal mostChanges, decimal? floor) = wanted();
                Selection? plan = RunIn(copies, incumbent)?.Find(mostChanges, floor, wantsFewestChanges, work, incumbent);
                done += work;
                if (plan is null || !offer(plan))
                    continue;
                hasFound = true;
                mostWork = Math.Max(mostWork, patience * tuning.PatienceFactor * done);
            }

            if (work > long.MaxValue / 4)
                return;
            spareCopies = hasFound ? spareCopies : Math.Min((2 * spareCopies) + 1, problem.Table.Count);
        }
    }

    private NearbyRun? RunIn(long[] copies, Incumbent incumbent)
    {
        if (!runs.ContainsKey(copies))
            runs[copies] = NearbyRun.In(copies, earlier, incumbent);
        return runs[copies];
    }

    private IEnumerable<long[]> Fleets()
    {
        long[] guided = guide is null ? earlier.Used : earlier.CopiesUsedBy(guide);
        long[] both = [.. guided.Zip(earlier.Used, Math.Max)];
        long[][] fleets = [Open(guided, 0), Open(earlier.Used, 0), Open(both, spareCopies)];
        return fleets.Distinct(new ArrayComparer<long>());
    }

    /// <summary>The copies that are used and so many more, within the supply. A knapsack that costs nothing always has one more.</summary>
    private long[] Open(long[] used, long more) => [.. problem.Knapsacks.Select((knapsack, kind) =>
        used[kind] + Math.Min(knapsack.Supply - used[kind], knapsack.Cost == 0 ? Math.Max(1, more) : more))];
}
