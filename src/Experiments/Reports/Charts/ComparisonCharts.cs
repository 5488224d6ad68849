using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Satchel.Experiments;

/// <summary>The charts that set solvers side by side, each over the instances that all its solvers ran.</summary>
internal static class ComparisonCharts
{
    private const int MostGroups = 12;

    public static IEnumerable<Chart> Of(Campaign campaign)
    {
        foreach ((int index, InstanceGroup comparison) in Drawn(campaign.Comparisons))
        {
            yield return Profile(campaign, comparison, $"performance-profile-{index + 1}");
            yield return Proved(campaign, comparison, $"proved-over-time-{index + 1}");
            yield return Gaps(campaign, comparison, $"time-against-gap-{index + 1}");
        }

        // Families with a single size show no trend, so they are drawn only when there is no other.
        InstanceGroup[] varied = [.. campaign.Families.Where(family => family.Shared.DistinctBy(instance => instance.Size).Count() > 1)];
        foreach ((int index, InstanceGroup group) in Drawn(varied.Length > 0 ? varied : campaign.Comparisons))
            yield return Sizes(campaign, group, $"time-against-size-{index + 1}", joined: varied.Length > 0);
    }

    /// <summary>A solver's time to the target over the fastest, on each instance where it got there (Dolan and Moré, 2002).</summary>
    internal static double[] Ratios(InstanceGroup instances, ReportedSolver solver) =>
    [
        .. from instance in instances.Shared
           let score = instance.ScoreOf(solver)!
           where score.Reached == score.Runs
           let fastest = instance.Scores.Where(other => other.Reached == other.Runs).Min(other => other.ToTarget)
           select Score.Positive(score.ToTarget) / Score.Positive(fastest),
    ];

    private static IEnumerable<(int Index, InstanceGroup Group)> Drawn(IEnumerable<InstanceGroup> groups) =>
        groups.Where(group => group.Shared.Count > 0).Take(MostGroups).Index();

    private static Chart Profile(Campaign campaign, InstanceGroup comparison, string name)
    {
        double[][] ratios = [.. comparison.Solvers.Select(solver => Ratios(comparison, solver))];
        double end = 2 * ratios.SelectMany(own => own).DefaultIfEmpty(1).Max();
        PlotModel model = Canvas.New(
            Canvas.Logarithmic("Time, as a multiple of the fastest", 1, end), Canvas.Percent("Instances solved (%)"));
        AddShares(model, campaign, comparison, ratios, 1, end);
        string solved = campaign.Target == 0 ? "proved" : $"within a gap of {Figures.Percent(campaign.Target)}";
        return Canvas.Draw(model, name, "Performance profile", $"{Scope(comparison)} Solved means {solved}, for every solver alike. "
            + "Higher is better.");
    }

    private static Chart Gaps(Campaign campaign, InstanceGroup comparison, string name)
    {
        const int Moments = 80;
        double[] ends =
            [.. comparison.Shared.SelectMany(instance => instance.Runs).Select(run => Score.Positive(run.Outcome!.Seconds))];
        double end = 1.3 * Math.Max(ends.Max(), comparison.SharedScores.Max(score => score.Seconds));
        double start = Math.Max(Math.Min(ends.Min() / 2, end / 100), end / 1e6);
        double[] times = [.. Enumerable.Range(0, Moments + 1).Select(moment => start * Math.Pow(end / start, (double)moment / Moments))];
        double[][] gaps = [.. comparison.Solvers.Select(solver => MeanGaps(comparison, solver, times))];
        (Axis axis, Func<double, double> place) = Canvas.Gaps("Mean gap (%)", gaps.SelectMany(own => own));
        PlotModel model = Canvas.New(Canvas.Logarithmic("Time (s)", start, end), axis);
        foreach ((Score score, double[] own) in comparison.SharedScores.Zip(gaps))
        {
            int colour = Place(campaign, score.Solver);
            model.Series.Add(Canvas.Line(score.Solver.Name, colour, times.Zip(own, (time, gap) => new DataPoint(time, place(gap)))));
            model.Series.Add(Canvas.Dot("", colour, new(Math.Max(start, score.Seconds), place(own[^1]))));
        }

        return Canvas.Draw(model, name, "Time against gap", $"{Scope(comparison)} A line is the mean gap at each moment, with 100% for "
            + "a run that has none yet. A mark is the mean time and the last gap. Lower left is better.");
    }

    private static double[] MeanGaps(InstanceGroup comparison, ReportedSolver solver, double[] times)
    {
        double[] means = new double[times.Length];
        foreach (InstanceRuns instance in comparison.Shared)
        {
            GapCurve[] curves =
                [.. instance.Runs.Where(run => run.Solver.Name == solver.Name).Select(run => instance.CurveOf(run.Outcome!))];
            foreach (GapCurve curve in curves)
            {
                for (int moment = 0; moment < times.Length; moment++)
                    means[moment] += curve.At(times[moment]) / curves.Length / comparison.Shared.Count;
            }
        }

        return means;
    }

    private static Chart Proved(Campaign campaign, InstanceGroup comparison, string name)
    {
        Score[][] scores =
            [.. comparison.Solvers.Select(solver => comparison.Shared.Select(instance => instance.ScoreOf(solver)!).ToArray())];
        double[] all = [.. scores.SelectMany(own => own).Select(score => Score.Positive(score.Seconds))];
        double start = all.Min() / 1.5;
        double end = all.Max() * 1.5;
        PlotModel model = Canvas.New(Canvas.Logarithmic("Time (s)", start, end), Canvas.Percent("Instances proved (%)"));
        double[][] times =
            [.. scores.Select(own => own.Where(one => one.Proved == one.Runs).Select(one => Score.Positive(one.Seconds)).ToArray())];
        AddShares(model, campaign, comparison, times, start, end);
        return Canvas.Draw(model, name, "Instances proved over time", $"{Scope(comparison)} Meeting a tolerance is not a proof.");
    }

    private static Chart Sizes(Campaign campaign, InstanceGroup group, string name, bool joined)
    {
        // Sizes within a tenth of each other share a point, which bounds the number of points.
        IGrouping<double, InstanceRuns>[] sizes =
            [.. group.Shared.GroupBy(instance => Math.Round(10 * Math.Log(SizeOf(instance)))).OrderBy(bin => bin.Key)];
        LineSeries[] lines =
        [
            .. group.Solvers.Select(solver => Canvas.Line(solver.Name, Place(campaign, solver), sizes.Select(bin => new DataPoint(
                GeometricMean(bin.Select(SizeOf)),
                GeometricMean(bin.Select(instance => Score.Positive(instance.ScoreOf(solver)!.Seconds))))))),
        ];
        DataPoint[] points = [.. lines.SelectMany(line => line.Points)];
        int models = group.Shared.Count(instance => instance.Info.Problem == ProblemKind.Mip);
        string unit = models switch
        {
            0 => "Items",
            _ when models == group.Shared.Count => "Variables",
            _ => "Items or variables",
        };
        PlotModel model = Canvas.New(
            Canvas.Logarithmic(unit, points.Min(point => point.X) / 1.5, points.Max(point => point.X) * 1.5),
            Canvas.Logarithmic("Time (s)", points.Min(point => point.Y) / 2, points.Max(point => point.Y) * 2));
        foreach ((int index, LineSeries line) in lines.Index())
        {
            line.MarkerType = MarkerType.Circle + (index % 4);
            line.MarkerSize = 4;
            if (!joined)
                line.LineStyle = LineStyle.None;
            model.Series.Add(line);
        }

        return Canvas.Draw(model, name, "Time against size", $"{Scope(group)} Geometric means, with time-outs and failures.");
    }

    private static void AddShares(PlotModel model, Campaign campaign, InstanceGroup group, double[][] values, double start, double end)
    {
        foreach ((ReportedSolver solver, double[] own) in group.Solvers.Zip(values))
        {
            DataPoint[] points =
            [
                new(start, 100.0 * own.Count(value => value <= start) / group.Shared.Count),
                .. own.Order().Select((value, rank) => new DataPoint(value, 100.0 * (rank + 1) / group.Shared.Count))
                    .Where(point => point.X > start),
            ];
            model.Series.Add(Canvas.Line(solver.Name, Place(campaign, solver), Canvas.Steps(points, end)));
        }
    }

    private static int Place(Campaign campaign, ReportedSolver solver) => campaign.Solvers.TakeWhile(other => other != solver).Count();

    private static double SizeOf(InstanceRuns instance) => Math.Max(1, instance.Size);

    private static double GeometricMean(IEnumerable<double> values) => Math.Exp(values.Average(Math.Log));

    private static string Scope(InstanceGroup group) => $"{Figures.Count(group.Shared.Count, "instance")} of "
        + $"{string.Join(", ", group.Shared.Select(instance => instance.Info.Problem.Code()).Distinct())}.";
}
