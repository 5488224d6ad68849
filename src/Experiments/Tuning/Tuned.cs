using Satchel.Experiments.Statistics;

namespace Satchel.Experiments;

/// <summary>A schedule's mean time and gap over the instances, with their intervals.</summary>
internal sealed record Performance(string Name, SsitSchedule Schedule, Interval Seconds, Interval Gap);

/// <summary>What tuning found for one solver: a schedule, or the reason why its runs cannot tell one.</summary>
internal sealed record Tuned(string Solver, int Instances, int Runs)
{
    /// <summary>Why there is no schedule; null when there is one.</summary>
    public string? Refusal { get; init; }

    public Aim? Aim { get; init; }

    /// <summary>
    /// The tuned schedule with its held-out figures, and then the schedules that it is set beside; empty after a <see cref="Refusal"/>.
    /// </summary>
    public IReadOnlyList<Performance> Schedules { get; init; } = [];

    /// <summary>The held-out means of the best schedules, from the quickest to the tightest.</summary>
    public IReadOnlyList<Replay> Frontier { get; init; } = [];

    /// <summary>The means of each single tolerance with the whole horizon.</summary>
    public IReadOnlyList<Replay> SingleTolerances { get; init; } = [];

    /// <summary>How it stands to <c>ssit1</c>, in a sentence.</summary>
    public string Verdict { get; init; } = "";

    public IReadOnlyList<string> Caveats { get; init; } = [];
}
