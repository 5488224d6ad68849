namespace Satchel.Experiments;

/// <summary>How <see cref="Experiment.Run"/> carries out a profile.</summary>
public sealed record ExperimentOptions
{
    /// <summary>Changes to the profile, each as KEY=VALUE, such as <c>timeLimit=60</c>.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>
    /// The <c>satchel</c> command of this same version, whose worker processes then make the runs, side by side and safe from each other's
    /// crashes and hangs. Null makes them one by one in this process, where a debugger can follow them.
    /// </summary>
    public string? Tool { get; init; }

    /// <summary>Whether to solve again the runs that are stored as failed.</summary>
    public bool RetryFailed { get; init; }

    /// <summary>Told of each run once it is stored, on any thread.</summary>
    public IProgress<ExperimentRun>? Progress { get; init; }

    /// <summary>Told of what is odd but no error, such as a known optimum that fits no instance.</summary>
    public Action<string>? OnWarning { get; init; }
}
