namespace Satchel.Heuristics.Rules;

/// <summary>
/// Chooses which knapsacks to pay for, by trial. The engine packs the fleet of the LP, and then the fleets with one knapsack more or fewer
/// than the best solution uses, each from that solution. When none of them is better, the work for each doubles.
/// </summary>
/// <param name="problem">What to solve.</param>
/// <param name="incumbent">Gets the solutions.</param>
/// <param name="method">Says whether to search, or only to make a start.</param>
/// <param name="most">The most copies of each knapsack.</param>
internal sealed class Hiring(Problem problem, Incumbent incumbent, RuleMethod method, long[] most)
{
    /// <summary>With many kinds of knapsack, a round tries only so many fleets, and the next round goes on from there.</summary>
    private const int MostNeighbours = 8;

    private readonly RuleTuning tuning = method.Tuning;
    private int nextChange;
    private long done;

    /// <param name="opened">The copies of each knapsack that the LP opens; null for one that is always open.</param>
    /// <param name="mostWork">About the most work.</param>
    public void Search(double?[] opened, long mostWork)
    {
        long work = tuning.FirstTurnPerPiece * Math.Min(problem.Table.Count, 10_000);
        long[] fleet = [.. opened.Select((copies, kind) => Math.Clamp((long)Math.Ceiling(copies - 1e-6 ?? most[kind]), 0, most[kind]))];
        Try(fleet, work);

        // What must be packed may need more than the LP's share of each knapsack.
        for (long more = 1; incumbent.Selection is null && !fleet.SequenceEqual(most) && !incumbent.ShouldStop(); more *= 2)
        {
            fleet = [.. fleet.Select((copies, kind) => Math.Min(most[kind], copies + more))];
            Try(fleet, work);
        }

        int[] paid = [.. Enumerable.Range(0, most.Length).Where(kind => opened[kind] is not null)];
        double patience = (double)tuning.PatiencePerPair * problem.Table.Count * fleet.Sum();
        while (method.SearchesLocally && (done < patience || method.Persists) && done < mostWork && !incumbent.ShouldStop())
        {
            if (incumbent.Selection is not null && Round(paid, work))
                patience = Math.Max(patience, (double)tuning.PatienceFactor * done);
            else
                work = Arithmetic.CappedSum(work, work);
            if (incumbent.Selection is null)
                return;
        }
    }

    /// <summary>Returns whether another fleet than the best solution's gave a better one.</summary>
    private bool Round(int[] paid, long work)
    {
        Try(FleetInUse(paid), 2 * Math.Min(work, Column.MaxTotal / 2));
        decimal? before = incumbent.Best.Objective;
        for (int tried = 0; tried < Math.Min(2 * paid.Length, MostNeighbours) && !incumbent.ShouldStop(); tried++)
        {
            nextChange = (nextChange + 1) % (2 * paid.Length);
            int kind = paid[nextChange / 2];
            long[] fleet = FleetInUse(paid);
            fleet[kind] += nextChange % 2 == 0 ? 1 : -1;
            if (fleet[kind] >= 0 && fleet[kind] <= most[kind])
                Try(fleet, work / 2);
        }

        return incumbent.Best.Objective != before;
    }

    private long[] FleetInUse(int[] paid)
    {
        long[] fleet = [.. most];
        Array.ForEach(paid, kind => fleet[kind] = 0);
        foreach (LoadPattern pattern in incumbent.Selection!.Patterns)
            fleet[pattern.Knapsack] = Math.Min(most[pattern.Knapsack], fleet[pattern.Knapsack] + pattern.Repeat);
        return fleet;
    }

    private void Try(long[] fleet, long work)
    {
        RuleMethod locally = new() { SearchesLocally = method.SearchesLocally, Persists = true, Tuning = tuning };
        new RuleRun(problem, incumbent, tuning, fleet).Search(locally, work);
        done = Arithmetic.CappedSum(done, work + 1);
    }
}
