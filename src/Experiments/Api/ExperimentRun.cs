namespace Satchel.Experiments;

/// <summary>One finished run of an experiment. Its solution and history are in its record.</summary>
public sealed class ExperimentRun
{
    internal ExperimentRun(InstanceInfo instance, string solver, int seed, int repetition, RunOutcome outcome)
    {
        Instance = instance.Name;
        Class = instance.Class;
        Solver = solver;
        Seed = seed;
        Repetition = repetition;
        Status = outcome.IsFailed ? SolveStatus.Unknown : Codes.Parse<SolveStatus>(outcome.Status, "status");
        Objective = outcome.Objective;
        Bound = outcome.Bound;
        Gap = outcome.Gap;
        Elapsed = TimeSpan.FromSeconds(outcome.Seconds);
        Error = outcome.Error;
    }

    /// <summary>The instance's name.</summary>
    public string Instance { get; }

    /// <summary>The class under which the report counts that instance.</summary>
    public string Class { get; }

    /// <summary>The profile's name for the solver.</summary>
    public string Solver { get; }

    /// <summary>The solver's seed.</summary>
    public int Seed { get; }

    /// <summary>Counted from 1, for each seed.</summary>
    public int Repetition { get; }

    /// <summary>As <see cref="Result.Status"/>; unknown for a run that failed.</summary>
    public SolveStatus Status { get; }

    /// <summary>The worth of its checked solution; null if it has none.</summary>
    public decimal? Objective { get; }

    /// <summary>Its bound; null if it has none.</summary>
    public decimal? Bound { get; }

    /// <summary>As <see cref="Result.Gap"/>.</summary>
    public double? Gap { get; }

    /// <summary>The time of the solve.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>Why the run failed; null if it did not.</summary>
    public string? Error { get; }
}
