using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Satchel.Experiments;

/// <summary>Objective and bound over time: for each comparison, every solver on one and the same instance, and on the same axes.</summary>
internal static class TraceCharts
{
    private const int MostCharts = 12;

    public static IEnumerable<Chart> Of(Campaign campaign) => campaign.Comparisons
        .Select(comparison => comparison.Instances.Select(FirstRuns).MaxBy(Interest)!)
        .Where(runs => Interest(runs).Solved > 0)
        .SelectMany(runs => runs, (runs, run) => (Run: run, All: runs))
        .Take(MostCharts)
        .Select((trace, index) => Draw(trace.Run, trace.All, $"objective-and-bound-{index + 1}"));

    private static ReportedRun[] FirstRuns(InstanceRuns instance) => [.. instance.Runs.DistinctBy(run => run.Solver.Name)];

    private static (int Solved, int Solutions, int Phases, double Seconds) Interest(ReportedRun[] runs) => (
        runs.Count(run => run.Outcome!.Objective is not null),
        runs.Sum(run => run.Outcome!.History.DistinctBy(point => point.Objective).Take(4).Count()),
        runs.Sum(run => run.Outcome!.Phases.Length),
        runs.Sum(run => run.Outcome!.Seconds));

    private static RunPoint[] PointsOf(RunOutcome outcome) =>
    [
        .. outcome.History.Where(point => point.Seconds <= outcome.Seconds),
        new(outcome.Seconds, (double?)outcome.Objective, (double?)outcome.Bound),
    ];

    private static Chart Draw(ReportedRun run, ReportedRun[] all, string name)
    {
        RunPoint[][] courses = [.. all.Select(one => PointsOf(one.Outcome!))];
        double end = 1.5 * courses.Max(course => Score.Positive(course[^1].Seconds));
        double start = Math.Clamp(courses.Min(course => course[0].Seconds) / 1.5, end / 1e5, end / 10);
        (double low, double high) = Window(courses);
        PlotModel model = Canvas.New(
            Canvas.Logarithmic("Time (s)", start, end),
            new LinearAxis { Title = "Value", Minimum = low, Maximum = high, IntervalLength = 32 });
        RunPoint[] points = PointsOf(run.Outcome!);
        model.Series.Add(Canvas.Line("objective", 0, Course(point => point.Objective)));
        model.Series.Add(Canvas.Line("bound", 1, Course(point => point.Bound)));
        if (points[^1].Objective is { } last)
            model.Series.Add(Canvas.Dot("", 0, new(Math.Max(start, points[^1].Seconds), last)));
        MarkPhases(model, run, (start, end), high);
        string phases = model.Annotations.Count > 0 ? " Vertical lines start the SSIT phases, each with its tolerance." : "";
        string cut = points.Any(point => Outside(point.Objective) || Outside(point.Bound)) ? " Some values lie off the scale." : "";
        string ending = points[^1].Objective is null ? " It found no solution." : " The dot is the run's end.";
        return Canvas.Draw(model, name, $"Objective and bound: {run.Solver.Name}", $"On {run.Instance.Name}.{ending}{phases}{cut}");

        bool Outside(double? value) => value < low || value > high;

        // Values far off the scale are drawn just off it, since a browser draws the dashes of a line that is clipped away.
        IEnumerable<DataPoint> Course(Func<RunPoint, double?> value) => Canvas.Steps(
            [
                .. points.Where(point => value(point) is not null).Select(point => new DataPoint(
                    Math.Max(start, point.Seconds), Math.Clamp(value(point)!.Value, (2 * low) - high, (2 * high) - low))),
            ],
            1.05 * Math.Max(start, points[^1].Seconds));
    }

    /// <summary>The range of the values near the final ones. A first solution far from them would flatten the rest.</summary>
    private static (double Low, double High) Window(RunPoint[][] courses)
    {
        RunPoint[] lasts =
            [.. courses.Select(course => course[^1]).Where(last => last.Objective is not null).OrderBy(last => last.Gap ?? 1)];
        RunPoint typical = lasts[(lasts.Length - 1) / 2];
        double final = typical.Objective!.Value;
        double reach = Math.Max(8 * Math.Abs(typical.Bound - final ?? 0), 0.02 * Math.Abs(final));
        double[] near =
        [
            .. courses.SelectMany(course => course).SelectMany(point => (double?[])[point.Objective, point.Bound]).OfType<double>()
                .Where(value => final == 0 || Math.Abs(value - final) <= reach),
        ];
        double span = near.Max() - near.Min() is > 0 and double width ? width : 1;
        span = Math.Max(span, 1e-9 * Math.Abs(final));
        return (near.Min() - (0.08 * span), near.Max() + (0.2 * span));
    }

    /// <summary>On a logarithmic axis the later phases are narrow, so a label that has no room beside the last stands higher.</summary>
    private static void MarkPhases(PlotModel model, ReportedRun run, (double Start, double End) axis, double top)
    {
        const int Levels = 4;
        double start = 0;
        double previous = double.NegativeInfinity;
        int level = 0;
        foreach ((RunPoint ran, SsitPhase phase) in run.Outcome!.Phases.Zip(run.Solver.Schedule?.Phases ?? []))
        {
            double at = Math.Max(start, axis.Start);
            double share = Math.Log(at / axis.Start) / Math.Log(axis.End / axis.Start);
            level = share - previous < 0.18 ? (level + 1) % Levels : 0;
            model.Annotations.Add(
                new LineAnnotation { Type = LineAnnotationType.Vertical, X = at, Color = Canvas.Ink, LineStyle = LineStyle.Solid });
            model.Annotations.Add(new PhaseLabel
            {
                Text = Figures.Percent(phase.Tolerance),
                TextPosition = new(at, top),
                Offset = new(0, -2 - (15 * level)),
                TextHorizontalAlignment = share > 0.5 ? HorizontalAlignment.Center : HorizontalAlignment.Left,
                TextVerticalAlignment = VerticalAlignment.Bottom,
                StrokeThickness = 0,
            });
            model.Padding = new(6, Math.Max(model.Padding.Top, 24 + (15 * level)), 20, 6);
            previous = share;
            start += ran.Seconds;
        }
    }

    /// <summary>Text that may stand outside the plot area.</summary>
    private sealed class PhaseLabel : TextAnnotation
    {
        public override OxyRect GetClippingRect() => PlotModel.PlotBounds;
    }
}
