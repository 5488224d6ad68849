using Satchel.Experiments.Statistics;

namespace Satchel.Experiments;

/// <summary>
/// How one solver differs from another on the same instances, with intervals. Over several instances these are paired by instance, so
/// they take in the chance of both the instances and the seeds. On one instance they come from its seeds, or with one seed its repetitions.
/// </summary>
internal sealed class Contrast(Score one, Score other, ReportSettings settings)
{
    /// <summary>Times within this factor are a tie, however many runs agree.</summary>
    private const double TieFactor = 1.05;

    /// <summary>By how much the first is closer to the best known value.</summary>
    public Interval Closer => Gain(score => -score.Distance);

    /// <summary>By how much its gap is smaller.</summary>
    public Interval Tighter => Gain(score => -score.Gap);

    /// <summary>The logarithm of how many times as fast it is: to the target where one was asked for, and otherwise to its end.</summary>
    public Interval Faster
    {
        get
        {
            double typical = Score.Positive(TypicalTime(one, settings));
            double typicalOfOther = Score.Positive(TypicalTime(other, settings));
            Interval spread = Gain(score => -Influence(score, typical), score => -Influence(score, typicalOfOther));
            return spread with { Estimate = Math.Log(typicalOfOther / typical) };
        }
    }

    /// <summary>For each criterion of the ranking, in its order: 1 if the first is clearly better, -1 if clearly worse, else 0.</summary>
    public int[] Signs => field ??= settings.Target is null
        ? [Closer.Sign(), Gain(score => score.ProvedShare).Sign(), SignOfTime]
        : [Gain(score => score.ReachedShare).Sign(), BothMiss ? Tighter.Sign() : 0, BothMiss ? Closer.Sign() : 0, SignOfTime];

    /// <summary>Whether the first criterion on which the two clearly differ favours the first.</summary>
    public bool IsWin => Array.Find(Signs, sign => sign != 0) > 0;

    private bool BothMiss => one.Reached + other.Reached == 0;

    private int SignOfTime => Faster.Sign(Math.Log(TieFactor));

    /// <summary>The figures by which scores are ranked, the least first.</summary>
    public static (double, double, double, double) Rank(Score score, ReportSettings settings) => settings.Target is null
        ? (score.Distance, -score.ProvedShare, 0, TypicalTime(score, settings))
        : (-score.ReachedShare, score.Reached == 0 ? score.Gap : 0, score.Reached == 0 ? score.Distance : 0, TypicalTime(score, settings));

    /// <summary>The differences in words, as seen from a first that ranks no lower.</summary>
    public override string ToString() => string.Join(", ", Differences());

    private static double TypicalTime(Score score, ReportSettings settings) =>
        settings.Target is null ? score.TypicalSeconds : score.TypicalToTarget;

    private static string Range(Interval interval, Func<double, double> shown) => interval.Margin is > 1e-12
        ? $" ({Figures.Short(Math.Min(shown(interval.Low), shown(interval.High)))} to "
            + $"{Figures.Short(Math.Max(shown(interval.Low), shown(interval.High)))})"
        : "";

    private Interval Gain(Func<Score, double> merit) => Gain(merit, merit);

    private Interval Gain(Func<Score, double> merit, Func<Score, double> meritOfOther)
    {
        double[] own = [.. one.Parts.DefaultIfEmpty(one).Select(merit)];
        double[] others = [.. other.Parts.DefaultIfEmpty(other).Select(meritOfOther)];
        return one.SpansInstances
            ? Interval.OfMean([.. own.Zip(others, (mine, theirs) => mine - theirs)], settings.Confidence)
            : Interval.OfDifference(own, others, settings.Confidence);
    }

    /// <summary>What a part adds to the logarithm of the typical time, to first order (the delta method).</summary>
    private double Influence(Score part, double typical)
    {
        double seconds = settings.Target is null ? part.Seconds : part.ToTarget;
        return one.SpansInstances ? Score.ToLog(seconds, settings.TimeShift) * (typical + settings.TimeShift) / typical : seconds / typical;
    }

    private IEnumerable<string> Differences()
    {
        if (other.Failed > one.Failed)
            yield return $"{Figures.Count(one.Failed, "failure")} against {Figures.Whole(other.Failed)}";
        if ((settings.Target is null || BothMiss) && other.Distance > one.Distance)
            yield return $"{Figures.Short(100 * Closer.Estimate)}% closer to the best value{Range(Closer, share => 100 * share)}";
        if (settings.Target is null && other.ProvedShare != one.ProvedShare)
            yield return $"proved {Figures.Share(one.Proved, one.Runs)} against {Figures.Share(other.Proved, other.Runs)}";
        if (settings.Target is not null && other.ReachedShare != one.ReachedShare)
            yield return $"reached the target in {Figures.Share(one.Reached, one.Runs)} against {Figures.Share(other.Reached, other.Runs)}";
        if (settings.Target is not null && BothMiss)
        {
            yield return $"neither reached the target; the gaps differ by {Figures.Short(100 * Tighter.Estimate)}%"
                + Range(Tighter, share => 100 * share);
            yield break;
        }

        Interval faster = Faster;
        string Ends(Func<double, double> shown) =>
            faster.IsVagueLogarithm ? " (too few runs for an interval)" : Range(faster, shown);
        yield return SignOfTime switch
        {
            > 0 => $"{Figures.Short(Math.Exp(faster.Estimate))}× as fast{Ends(Math.Exp)}",
            < 0 => $"but takes {Figures.Short(Math.Exp(-faster.Estimate))}× as long{Ends(log => Math.Exp(-log))}",
            _ when Math.Abs(faster.Estimate) <= Math.Log(TieFactor) => "in the same time",
            _ => $"no clear difference in time, at {Figures.Short(Math.Exp(faster.Estimate))}× the speed{Ends(Math.Exp)}",
        };
    }
}
