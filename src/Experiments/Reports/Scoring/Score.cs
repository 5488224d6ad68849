namespace Satchel.Experiments;

/// <summary>How a solver did on one run, one instance or many. The figures are means, in which each part weighs the same.</summary>
internal sealed record Score(
    ReportedSolver Solver, double Seconds, double Gap, double WorstGap, double Distance, double Integral, double? Objective)
{
    public int Runs { get; init; } = 1;

    public int Proved { get; init; }

    public int Failed { get; init; }

    public int TimedOut { get; init; }

    /// <summary>The time that ranks it: over instances, the shifted geometric mean.</summary>
    public double TypicalSeconds { get; init; } = Seconds;

    /// <summary>The runs whose own gap came within the common target.</summary>
    public int Reached { get; init; }

    /// <summary>The time that this took. A run that never got there counts as long as the instance's longest was allowed.</summary>
    public double ToTarget { get; init; }

    /// <summary>The same, as <see cref="TypicalSeconds"/> is to <see cref="Seconds"/>.</summary>
    public double TypicalToTarget { get; init; }

    /// <summary>
    /// What it is the mean of: instances if there are several, or else seeds, or else runs. Empty for a single run.
    /// </summary>
    public IReadOnlyList<Score> Parts { get; init; } = [];

    /// <summary>Whether its parts are several instances.</summary>
    public bool SpansInstances { get; init; }

    public double ProvedShare => (double)Proved / Runs;

    public double ReachedShare => (double)Reached / Runs;

    public static Score Of(ReportedSolver solver, IReadOnlyList<Score> parts) => parts is [{ } only] ? only : Mean(solver, parts);

    private static Score Mean(ReportedSolver solver, IReadOnlyList<Score> parts) => new(
        solver,
        parts.Average(part => part.Seconds),
        parts.Average(part => part.Gap),
        parts.Max(part => part.WorstGap),
        parts.Average(part => part.Distance),
        parts.Average(part => part.Integral),
        parts.Any(part => part.Objective is null) ? null : parts.Average(part => part.Objective))
    {
        Runs = parts.Sum(part => part.Runs),
        Proved = parts.Sum(part => part.Proved),
        Failed = parts.Sum(part => part.Failed),
        TimedOut = parts.Sum(part => part.TimedOut),
        Reached = parts.Sum(part => part.Reached),
        ToTarget = parts.Average(part => part.ToTarget),
        TypicalToTarget = parts.Average(part => part.ToTarget),
        Parts = parts,
    };

    public static Score OverInstances(ReportedSolver solver, IReadOnlyList<Score> parts, double shift) => Of(solver, parts) with
    {
        TypicalSeconds = FromLog(parts.Average(part => ToLog(part.Seconds, shift)), shift),
        TypicalToTarget = FromLog(parts.Average(part => ToLog(part.ToTarget, shift)), shift),
        SpansInstances = parts.Count > 1,
    };

    public static double ToLog(double seconds, double shift) => Math.Log(Positive(seconds) + shift);

    public static double FromLog(double logarithm, double shift) => Math.Max(0, Math.Exp(logarithm) - shift);

    /// <summary>A time that ratios and logarithms can use.</summary>
    public static double Positive(double seconds) => Math.Max(seconds, 1e-7);
}
