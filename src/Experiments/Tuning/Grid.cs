namespace Satchel.Experiments;

/// <summary>The end of a phase, and its tolerance, as places in a <see cref="Grid"/>.</summary>
internal readonly record struct Corner(int Time, int Tolerance);

/// <summary>The round times and tolerances from which a tuned schedule is made: ten to each power of ten.</summary>
internal sealed class Grid
{
    private const double ShortestPhase = 0.001;

    /// <summary>The first phase is no shorter than the horizon over this.</summary>
    private const double TimeRange = 2000;

    private static readonly decimal[] Multiples = [1, 1.2m, 1.5m, 2, 2.5m, 3, 4, 5, 6, 8];

    /// <param name="horizon">The longest that a schedule may take.</param>
    public Grid(double horizon)
    {
        horizon = Math.Max(ShortestPhase, Math.Round(horizon, 3));
        Times = [.. Round(Math.Max(ShortestPhase, horizon / TimeRange), 0.95 * horizon), horizon];
    }

    /// <summary>Rising; the last is the horizon.</summary>
    public double[] Times { get; }

    /// <summary>Rising, from 0.</summary>
    public double[] Tolerances { get; } = [0, .. Round(1e-6, 0.5)];

    public SsitSchedule ScheduleOf(Corner[] corners) => new(corners.Select((corner, phase) =>
    {
        double seconds = Times[corner.Time] - (phase == 0 ? 0 : Times[corners[phase - 1].Time]);
        return new SsitPhase(Tolerances[corner.Tolerance], TimeSpan.FromTicks((long)Math.Round(seconds * TimeSpan.TicksPerSecond)));
    }));

    private static IEnumerable<double> Round(double least, double most) =>
        from power in Enumerable.Range(-6, 15)
        from multiple in Multiples
        let value = (double)(multiple * (decimal)Math.Pow(10, power))
        where value >= least && value <= most
        select value;
}
