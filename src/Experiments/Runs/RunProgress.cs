namespace Satchel.Experiments;

/// <summary>Counts the runs of one command, and estimates the time left from each solver's mean so far. Safe on many threads.</summary>
internal sealed class RunProgress(IReadOnlyList<PlannedRun> runs, CoreAllocation allocation)
{
    private readonly Lock gate = new();

    private readonly Dictionary<string, Tally> solvers =
        runs.GroupBy(run => run.Solver).ToDictionary(solver => solver.Key, solver => new Tally(solver.First(), solver.Count()));

    public int Done { get; private set; }

    public int Failed { get; private set; }

    /// <summary>A solver that has finished no run counts with its time limit; null if it has none.</summary>
    public double? SecondsLeft
    {
        get
        {
            lock (gate)
            {
                return solvers.Values.Aggregate((double?)0, (sum, solver) => sum
                    + ((solver.Done > 0 ? solver.Seconds / solver.Done : solver.First.WorstCase?.TotalSeconds)
                        * (solver.Count - solver.Done) / Math.Clamp(runs.Count - Done, 1, allocation.AtOnce(solver.First))));
            }
        }
    }

    public void Add(PlannedRun run, RunOutcome outcome, TimeSpan elapsed)
    {
        lock (gate)
        {
            Tally solver = solvers[run.Solver];
            solvers[run.Solver] = solver with { Done = solver.Done + 1, Seconds = solver.Seconds + elapsed.TotalSeconds };
            Done++;
            Failed += outcome.IsFailed ? 1 : 0;
        }
    }

    private sealed record Tally(PlannedRun First, int Count, int Done = 0, double Seconds = 0);
}
