using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Satchel.Experiments;

/// <summary>Objective and bound over time, for one run of each solver: the one that has the most to show.</summary>
internal static class TraceCharts
{
    private const int MostCharts = 8;

    public static IEnumerable<Chart> Of(Campaign campaign) => campaign.Runs
        .Where(run => run.Outcome?.Objective is not null)
        .GroupBy(run => run.Solver.Name)
        .Select(runs => runs.MaxBy(run => Interest(run.Outcome!))!)
        .OrderBy(run => run.Solver.Schedule is null)
        .Take(MostCharts)
        .Select((run, index) => Draw(run, run.Outcome!, $"objective-and-bound-{index + 1}"));

    private static (int Solutions, int Phases, double Seconds) Interest(RunOutcome outcome) =>
        (outcome.History.DistinctBy(point => point.Objective).Take(4).Count(), outcome.Phases.Length, outcome.Seconds);

    private static Chart Draw(ReportedRun run, RunOutcome outcome, string name)
    {
        double end = Score.Positive(outcome.Seconds);
        RunPoint last = new(end, (double)outcome.Objective!, (double?)outcome.Bound);
        RunPoint[] points = [.. outcome.History.Where(point => point.Seconds <= end), last];
        (double low, double high) = Window(points, last);
        PlotModel model = Canvas.New(
            new LinearAxis { Title = end < 0.1 ? "Time (ms)" : "Time (s)", Minimum = 0, Maximum = end * 1.03, LabelFormatter = Tick },
            new LinearAxis { Title = "Value", Minimum = low, Maximum = high, IntervalLength = 32 });
        model.Series.Add(Canvas.Line("objective", 0, Course(point => point.Objective)));
        model.Series.Add(Canvas.Line("bound", 1, Course(point => point.Bound)));
        MarkPhases(model, run, high);
        string phases = model.Annotations.Count > 0 ? " Vertical lines start the SSIT phases, each with its tolerance." : "";
        string cut = points.Any(point => Outside(point.Objective) || Outside(point.Bound)) ? " Early values lie off the scale." : "";
        return Canvas.Draw(model, name, $"Objective and bound: {run.Solver.Name}", $"On {run.Instance.Name}.{phases}{cut}");

        string Tick(double seconds) => Figures.Plain(end < 0.1 ? 1000 * seconds : seconds);

        bool Outside(double? value) => value < low || value > high;

        // Values far off the scale are drawn just off it, since a browser draws the dashes of a line that is clipped away.
        IEnumerable<DataPoint> Course(Func<RunPoint, double?> value) => Canvas.Steps(
            [
                .. points.Where(point => value(point) is not null)
                    .Select(point => new DataPoint(point.Seconds, Math.Clamp(value(point)!.Value, (2 * low) - high, (2 * high) - low))),
            ],
            end * 1.01);
    }

    /// <summary>The range of the values near the final one. A first solution far from it would flatten the rest.</summary>
    private static (double Low, double High) Window(RunPoint[] points, RunPoint last)
    {
        double final = last.Objective!.Value;
        double finalGap = Math.Abs(last.Bound - final ?? 0);
        double reach = Math.Max(8 * finalGap, 0.02 * Math.Abs(final));
        double[] near =
        [
            .. points.SelectMany(point => (double?[])[point.Objective, point.Bound]).OfType<double>()
                .Where(value => final == 0 || Math.Abs(value - final) <= reach),
        ];
        double span = near.Max() - near.Min() is > 0 and double width ? width : 1;
        span = Math.Max(span, 1e-9 * Math.Abs(final));
        return (near.Min() - (0.08 * span), near.Max() + (0.2 * span));
    }

    private static void MarkPhases(PlotModel model, ReportedRun run, double top)
    {
        double start = 0;
        double end = Score.Positive(run.Outcome!.Seconds);
        foreach ((RunPoint ran, SsitPhase phase) in run.Outcome.Phases.Zip(run.Solver.Schedule?.Phases ?? []))
        {
            model.Annotations.Add(
                new LineAnnotation { Type = LineAnnotationType.Vertical, X = start, Color = Canvas.Ink, LineStyle = LineStyle.Solid });

            // The label of a short phase stands higher, clear of the next.
            bool raised = ran.Seconds < 0.14 * end && start + ran.Seconds < 0.999 * end;
            model.Annotations.Add(new PhaseLabel
            {
                Text = $"{Figures.Plain(100 * phase.Tolerance)}%",
                TextPosition = new(start, top),
                Offset = new(0, raised ? -17 : -2),
                TextHorizontalAlignment = HorizontalAlignment.Left,
                TextVerticalAlignment = VerticalAlignment.Bottom,
                StrokeThickness = 0,
            });
            model.Padding = new(6, Math.Max(model.Padding.Top, raised ? 38 : 24), start > 0.88 * end ? 44 : 20, 6);
            start += ran.Seconds;
        }
    }

    /// <summary>Text that may stand outside the plot area.</summary>
    private sealed class PhaseLabel : TextAnnotation
    {
        public override OxyRect GetClippingRect() => PlotModel.PlotBounds;
    }
}
