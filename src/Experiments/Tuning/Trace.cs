namespace Satchel.Experiments;

/// <summary>What a schedule would have made of a run, or the means of that over many.</summary>
internal readonly record struct Replay(double Seconds, double Gap)
{
    public static Replay operator +(Replay one, Replay other) => new(one.Seconds + other.Seconds, one.Gap + other.Gap);

    public static Replay operator -(Replay one, Replay other) => new(one.Seconds - other.Seconds, one.Gap - other.Gap);

    public static Replay operator *(double factor, Replay replay) => new(factor * replay.Seconds, factor * replay.Gap);
}

/// <summary>
/// A recorded run, to be replayed under other schedules. Where a limit or a tolerance cut the record short, the run is taken to find
/// nothing more, so that a replay errs towards more time and a wider gap.
/// </summary>
/// <param name="curve">Its gap over time.</param>
/// <param name="recorded">The length of the record.</param>
/// <param name="endsByItself">Whether the solver ended there, in a proof or for want of more to try, and would under any schedule.</param>
internal sealed class Trace(GapCurve curve, double recorded, bool endsByItself)
{
    public GapCurve Curve => curve;

    /// <summary>The time at which it ends under any schedule.</summary>
    public double End => endsByItself ? recorded : double.PositiveInfinity;

    public double Recorded => recorded;

    /// <summary>When it would stop under a single tolerance; infinite for never.</summary>
    public double StopAt(double tolerance) => Math.Min(curve.TimeTo(tolerance) ?? End, End);

    public Replay Under(SsitSchedule schedule)
    {
        double start = 0;
        foreach (SsitPhase phase in schedule.Phases)
        {
            double stop = Math.Max(start, StopAt(phase.Tolerance));
            start += phase.Duration.TotalSeconds;
            if (stop <= start)
                return new(stop, curve.At(stop));
        }

        return new(start, curve.At(start));
    }

    /// <summary>Whether a replay goes on well past the record, and so rests on a guess.</summary>
    public bool IsOutlastedBy(Replay replay) => !endsByItself && replay.Seconds > 1.05 * recorded;
}
