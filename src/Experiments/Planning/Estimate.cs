namespace Satchel.Experiments;

/// <summary>One solver's part of an experiment.</summary>
/// <param name="Solver">The profile's name for it.</param>
/// <param name="Runs">How many runs it has.</param>
/// <param name="SecondsEach">The longest that one may take; null if nothing limits it.</param>
internal sealed record SolverEstimate(string Solver, long Runs, double? SecondsEach);

/// <summary>The size of an experiment, for a dry run.</summary>
internal sealed record Estimate(string Name, long Instances, int Repetitions, IReadOnlyList<SolverEstimate> Solvers)
{
    public long Runs => Solvers.Sum(solver => solver.Runs);

    /// <summary>The time of all runs, one after another, if each reaches its limit; null if some have none.</summary>
    public double? WorstSeconds => Solvers.Aggregate((double?)0, (sum, solver) => sum + (solver.Runs * solver.SecondsEach));

    /// <summary>Checks what a plan checks, but generates only the first instance of each entry, so it is quick.</summary>
    public static Estimate Load(string path, Action<string> warn, IReadOnlyList<string>? overrides = null)
    {
        Planner planner = new(path, warn, overrides);
        long instances = planner.CountInstances();
        long each = instances * planner.Profile.Repetitions;
        return new(
            planner.Profile.Name,
            instances,
            planner.Profile.Repetitions,
            [.. planner.Solvers.Select(it => new SolverEstimate(it.Label, each, Quantities.WorstCase(it.Options)?.TotalSeconds))]);
    }
}
