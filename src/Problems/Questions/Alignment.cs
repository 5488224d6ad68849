namespace Satchel;

/// <summary>
/// Renumbers a plan's equal knapsacks after an earlier plan. The pairs of a load and an earlier load that share most copies are matched
/// first. That is a greedy matching: it is the best one where each load is mostly one earlier load, and no bound rests on it.
/// </summary>
internal static class Alignment
{
    /// <summary>The most pairs of picks that are compared in a class of knapsacks.</summary>
    private const int MostPairs = 2_000_000;

    /// <summary>The same loads with no more changes. Neighbouring copies that hold the same become one run.</summary>
    public static Selection Of(Selection plan, EarlierPlan earlier)
    {
        if (earlier.Problem.Knapsacks is [{ Supply: 1 }])
            return plan;
        ILookup<int, LoadPattern> loads = plan.Patterns.ToLookup(pattern => pattern.Knapsack);
        ILookup<int, LoadPattern> former = earlier.Standing.Patterns.ToLookup(pattern => pattern.Knapsack);
        List<Pick> picks = [];
        foreach (int[] kinds in earlier.Classes)
        {
            LoadPattern[] before = [.. kinds.SelectMany(kind => former[kind])];
            IEnumerable<KnapsackRange> unused = kinds.SelectMany(kind => Gaps(kind, earlier.Problem.Knapsacks[kind].Supply, former[kind]));
            Match([.. kinds.SelectMany(kind => loads[kind])], before, unused, picks);
        }

        var aligned = new Selection(picks);
        return InRuns(earlier.ChangesTo(aligned) <= earlier.ChangesTo(plan) ? aligned : plan);
    }

    private static void Match(LoadPattern[] loads, LoadPattern[] before, IEnumerable<KnapsackRange> unused, List<Pick> picks)
    {
        KnapsackRange[] free = [.. before.Select(load => new KnapsackRange(load.Knapsack, load.Copy, load.Repeat)), .. unused];
        long[] left = Array.ConvertAll(loads, load => load.Repeat);
        foreach (((int load, int range), _) in Overlaps(loads, before).OrderByDescending(pair => pair.Value))
            Place(load, range);
        int next = 0;
        for (int load = 0; load < loads.Length; load++)
        {
            while (left[load] > 0)
            {
                Place(load, next);
                next += free[next].Repeat == 0 ? 1 : 0;
            }
        }

        void Place(int load, int range)
        {
            (int kind, long copy, long room) = free[range];
            long repeat = Math.Min(left[load], room);
            if (repeat == 0)
                return;
            picks.AddRange(loads[load].Picks.Select(pick => pick with { Knapsack = kind, Copy = copy, Repeat = repeat }));
            free[range] = new(kind, copy + repeat, room - repeat);
            left[load] -= repeat;
        }
    }

    /// <summary>The copies that a load and an earlier load have in common, for the pairs that have any.</summary>
    private static IEnumerable<KeyValuePair<(int Load, int Before), long>> Overlaps(LoadPattern[] loads, LoadPattern[] before) =>
        Lines(loads).Join(Lines(before), line => line.Item, line => line.Item, (now, then) => (Now: now, Then: then))
            .Take(MostPairs)
            .AggregateBy(pair => (pair.Now.Load, pair.Then.Load), 0L, (sum, pair) => sum + Math.Min(pair.Now.Count, pair.Then.Count));

    private static IEnumerable<(int Load, int Item, long Count)> Lines(LoadPattern[] loads) =>
        loads.SelectMany((load, index) => load.Picks.Select(pick => (index, pick.Item, pick.Count)));

    /// <summary>The copies of a kind that hold none of these loads, which come by copy.</summary>
    private static IEnumerable<KnapsackRange> Gaps(int kind, long supply, IEnumerable<LoadPattern> loads)
    {
        long next = 0;
        foreach (LoadPattern load in loads)
        {
            yield return new(kind, next, load.Copy - next);
            next = load.Copy + load.Repeat;
        }

        yield return new(kind, next, supply - next);
    }

    private static Selection InRuns(Selection plan)
    {
        List<(LoadPattern Load, long Repeat)> runs = [];
        foreach (LoadPattern load in plan.Patterns)
        {
            if (runs is [.., var (last, repeat)] && last.Knapsack == load.Knapsack && last.Copy + repeat == load.Copy
                && ContentsOf(last).SequenceEqual(ContentsOf(load)))
                runs[^1] = (last, repeat + load.Repeat);
            else
                runs.Add((load, load.Repeat));
        }

        return new(runs.SelectMany(run => run.Load.Picks.Select(pick => pick with { Repeat = run.Repeat })));

        static IEnumerable<(int, long)> ContentsOf(LoadPattern load) => load.Picks.Select(pick => (pick.Item, pick.Count));
    }
}
