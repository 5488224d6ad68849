using OxyPlot;
using OxyPlot.Axes;

namespace Satchel.Experiments;

/// <summary><c>tuning.html</c> and its charts: for each solver the schedule, its figures, and time against gap.</summary>
internal static class TuningPage
{
    public const string Name = "tuning.html";

    /// <summary>Replaces the folder's page and charts, and returns the page's path.</summary>
    public static string Write(string folder, Campaign campaign, IReadOnlyList<Tuned> results)
    {
        DirectoryInfo charts = Directory.CreateDirectory(Path.Combine(folder, Report.Charts));
        foreach (FileInfo stale in charts.GetFiles("tuning-*.svg").Where(file => file.Name[7..^4].All(char.IsAsciiDigit)))
            stale.Delete();
        HtmlWriter page = new($"{campaign.Name}: tuned SSIT schedules");
        page.Element("h1", $"SSIT schedules for {campaign.Name}");
        foreach ((int index, Tuned tuned) in results.Index())
        {
            page.Element("h2", tuned.Solver);
            if (tuned.Refusal is { } refusal)
            {
                page.Box("warning", [refusal, .. tuned.Caveats]);
                continue;
            }

            Chart chart = Draw(tuned, $"tuning-{index + 1}");
            Report.WriteText(Path.Combine(charts.FullName, $"{chart.Name}.svg"), chart.Svg);
            page.Box("answer", [$"--ssit {tuned.Schedules[0].Schedule}", $"That is for {tuned.Aim}. {tuned.Verdict}"]);
            page.Box("warning", tuned.Caveats);
            page.Table(Table(tuned, $"schedules-{index + 1}", campaign.Settings.Confidence));
            page.Charts([chart]);
        }

        string path = Path.Combine(folder, Name);
        Report.WriteText(path, page.Close());
        return path;
    }

    public static ReportTable Table(Tuned tuned, string name, double confidence) => new(
        name,
        $"Replays of {Figures.Count(tuned.Runs, "run")} on {Figures.Count(tuned.Instances, "instance")}",
        "The tuned figures are from held-out runs: each fifth of the instances under a schedule tuned on the rest. "
            + $"± is half the {Figures.Percent(confidence)} interval.",
        [.. ReportColumn.Texts("Schedule", "Phases"), .. ReportColumn.Numbers("Mean time (s)", "± (s)", "Mean gap (%)", "± (%)")],
        [
            .. tuned.Schedules.Select(it => new TableRow(
            [
                it.Name, $"{it.Schedule}", ReportCell.Of(it.Seconds.Estimate), ReportCell.Of(it.Seconds.Margin),
                ReportCell.Percent(it.Gap.Estimate), ReportCell.Percent(it.Gap.Margin),
            ])),
        ]);

    private static Chart Draw(Tuned tuned, string name)
    {
        Replay[] marks = [.. tuned.Schedules.Select(it => new Replay(it.Seconds.Estimate, it.Gap.Estimate))];

        // Schedules that give up before there is a solution would squeeze the rest into a corner.
        double widest = Math.Max(0.02, 10 * marks.Max(mark => mark.Gap));
        Replay[][] lines =
            [.. new[] { tuned.Frontier, tuned.SingleTolerances }.Select(line => line.Where(it => it.Gap <= widest).ToArray())];
        Replay[] all = [.. marks, .. lines[0], .. lines[1]];
        (Axis gaps, Func<double, double> place) = Canvas.Gaps("Mean gap (%)", all.Select(it => it.Gap < 1e-12 ? 0 : it.Gap));
        double[] times = Array.ConvertAll(all, it => Score.Positive(it.Seconds));
        PlotModel model = Canvas.New(Canvas.Logarithmic("Mean time (s)", times.Min() / 1.3, times.Max() * 1.3), gaps);
        model.Series.Add(Canvas.Line("best schedules", 0, lines[0].Select(Point)));
        model.Series.Add(Canvas.Line("one tolerance", 4, lines[1].Select(Point)));
        foreach ((int index, Replay mark) in marks.Index())
            model.Series.Add(Canvas.Dot(tuned.Schedules[index].Name, index, Point(mark)));
        return Canvas.Draw(model, name, $"Time against gap: {tuned.Solver}", "Each point is a schedule, replayed on the recorded runs. "
            + "The tuned one and the line of best schedules are on held-out runs. Lower left is better.");

        DataPoint Point(Replay means) => new(Score.Positive(means.Seconds), place(means.Gap < 1e-12 ? 0 : means.Gap));
    }
}
