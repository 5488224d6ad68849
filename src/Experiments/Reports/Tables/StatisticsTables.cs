using System.Globalization;
using Satchel.Experiments.Statistics;

namespace Satchel.Experiments;

/// <summary>Repeated-measures ANOVA and Tukey's groups, for value and for time, in each class and each problem family.</summary>
internal static class StatisticsTables
{
    public static IReadOnlyList<ReportTable> Of(Campaign campaign)
    {
        double confidence = campaign.Settings.Confidence;
        double shift = campaign.Settings.TimeShift;
        List<TableRow> anova = [];
        List<TableRow> tukey = [];
        List<TableRow> untested = [];
        foreach (InstanceGroup group in campaign.ClassesAndTotals())
        {
            Measure time = new("time (s)", score => -Score.ToLog(score.Seconds, shift), mean => ReportCell.Of(Score.FromLog(-mean, shift)));
            foreach (Measure measure in (Measure[])[Quality(group), time])
            {
                Analysis analysis = RepeatedMeasures.Analyse(
                    [.. group.Solvers.Select(solver =>
                        group.Shared.Select(instance => measure.Merit(instance.ScoreOf(solver)!)).ToArray())],
                    confidence);
                if (analysis.Anova is not { } table)
                {
                    untested.Add(new([group.Name, analysis.Reason!], group.IsTotal));
                    break;
                }

                anova.Add(new([group.Name, measure.Name, group.Shared.Count, .. Test(table, confidence)], group.IsTotal));
                tukey.AddRange(analysis.Means.Select(mean => new TableRow(
                    [group.Name, measure.Name, group.Solvers[mean.Solver].Name, measure.Show(mean.Mean), mean.Letters], group.IsTotal)));
            }
        }

        string level = $"{Figures.Plain(100 * confidence)}% confidence";
        ReportColumn[] subject = [ReportColumn.Text("Class"), ReportColumn.Text("Measure") with { IsKey = true }];
        return
        [
            new(
                "anova",
                $"Repeated-measures ANOVA at {level}",
                "Each instance is a subject, with the mean of its repetitions. Value is tested as the objective, or as the distance from "
                    + "the best known value in a total and where a run has no solution or the senses differ. "
                    + $"Time is tested as log(time + {Figures.Plain(shift)} s).",
                [.. subject, .. ReportColumn.Numbers("Instances", "df", "Error df", "F", "p"), ReportColumn.Text("Solvers differ")],
                anova),
            new(
                "tukey",
                $"Tukey's comparison at {level}",
                "Solvers that share no letter differ significantly. A is the best group. Times are shifted geometric means.",
                [.. subject, ReportColumn.Text("Solver"), new("Mean"), ReportColumn.Text("Group")],
                tukey),
            new("untested", "Not tested", "", [ReportColumn.Text("Class"), ReportColumn.Text("Reason")], untested),
        ];
    }

    /// <summary>The objective, as in the SSIT paper, wherever the objectives can be averaged.</summary>
    private static Measure Quality(InstanceGroup group)
    {
        int sign = group.Instances[0].Info.Maximises ? 1 : -1;
        bool comparable = !group.IsTotal && group.Shared.All(instance =>
            instance.Info.Maximises == sign > 0 && instance.Scores.All(score => score.Objective is not null));
        return comparable
            ? new("objective", score => sign * score.Objective!.Value, mean => Objective((sign * mean) + 0.0))
            : new("distance (%)", score => -score.Distance, mean => ReportCell.Percent(Math.Abs(mean)));
    }

    private static ReportCell Objective(double mean) => ReportCell.Of(mean) with { LeastDecimals = Math.Abs(mean) < 100 ? 4 : 2 };

    private static ReportCell[] Test(AnovaTable table, double confidence) =>
    [
        table.Solvers.DegreesOfFreedom,
        table.Error.DegreesOfFreedom,
        ReportCell.Of(table.F),
        ReportCell.Of(table.P, table.P < 0.0001 ? "<0.0001" : table.P.ToString("F4", CultureInfo.InvariantCulture)),
        table.P < 1 - confidence ? "yes" : "not shown",
    ];

    /// <summary>A figure of a score, turned so that more is better, and the way back from its mean.</summary>
    private sealed record Measure(string Name, Func<Score, double> Merit, Func<double, ReportCell> Show);
}
