namespace Satchel.Experiments;

/// <summary>One solver's part of an experiment.</summary>
/// <param name="Solver">The profile's name for it.</param>
/// <param name="Runs">How many runs it has.</param>
/// <param name="SecondsEach">The longest that one may take; null if nothing limits it.</param>
internal sealed record SolverEstimate(string Solver, long Runs, double? SecondsEach);

/// <summary>The size of an experiment, for a dry run. Its repetitions are the most that a solver has, seeds included.</summary>
internal sealed record Estimate(string Name, long Instances, long Repetitions, IReadOnlyList<SolverEstimate> Solvers)
{
    public long Runs => Solvers.Sum(solver => solver.Runs);

    /// <summary>The time of all runs, one after another, if each reaches its limit; null if some have none.</summary>
    public double? WorstSeconds => Solvers.Aggregate((double?)0, (sum, solver) => sum + (solver.Runs * solver.SecondsEach));

    /// <summary>
    /// Checks what a plan checks, but generates only the first instance of each entry, so it is quick. It also tries each MIP solver.
    /// </summary>
    public static Estimate Load(string path, Action<string> warn, IReadOnlyList<string>? overrides = null)
    {
        Planner planner = new(path, warn, overrides);
        BackendProbe.Require(path, planner.Solvers.Select(solver => (solver.Label, solver.Options)));
        (long instances, Dictionary<PlannedSolver, long> bySolver) = planner.CountInstances();
        return new(planner.Profile.Name, instances, planner.Solvers.Max(solver => solver.RunsEach), [.. planner.Solvers.Select(Of)]);

        SolverEstimate Of(PlannedSolver solver) =>
            new(solver.Label, bySolver[solver] * solver.RunsEach, Quantities.WorstCase(solver.Options)?.TotalSeconds);
    }
}
