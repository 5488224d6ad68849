using Satchel.Experiments.Statistics;

namespace Satchel.Experiments;

/// <summary>The tables of who won, and of each solver's figures by class.</summary>
internal static class ComparisonTables
{
    private const int MostDecimalsOfValue = 6;

    public static ReportTable Winners(Campaign campaign) => new(
        "winners",
        "Winner by class",
        (campaign.Settings.Target is { } target
            ? $"Solvers rank by how often they reached a gap of {Figures.Percent(target)}, then by the typical time to it. "
            : "Solvers rank by mean distance from the best known value, then by proofs, then by shifted geometric mean of time. ")
            + $"In brackets are {Figures.Percent(campaign.Settings.Confidence)} intervals over the instances, or over the repetitions of "
            + "a single one. A lead whose interval allows none is a tie, and so are times within 5%. Only the instances that all of a "
            + "class's solvers ran are compared.",
        [.. ReportColumn.Texts("Class", "Winner", "Second", "Margin"), new("Instances")],
        [
            .. campaign.ClassesAndTotals().Select(group =>
                new TableRow([group.Name, .. Outcome(group.Standings), group.Shared.Count], group.IsTotal)),
        ]);

    public static ReportTable Instances(Campaign campaign)
    {
        int decimals = campaign.Instances.Select(instance => (int)Decimals.Trim(instance.BestKnown ?? 0).Scale).DefaultIfEmpty().Max();
        return new(
            "instances",
            "Winner by instance",
            "The best known value is the best of the profile's known optimum and all that the runs found. A single run has no interval.",
            [.. ReportColumn.Texts("Instance", "Winner", "Second", "Margin"), new("Best known")],
            [
                .. campaign.Classes.SelectMany(group => group.Instances, (group, instance) => new TableRow(
                [
                    instance.Info.Name,
                    .. Outcome(instance.Scores.Count == group.Solvers.Count ? new(instance.Scores, campaign.Settings) : null),
                    ReportCell.Of(instance.BestKnown, Math.Min(decimals, MostDecimalsOfValue)),
                ])),
            ]);
    }

    /// <summary>The solvers at one gap, whatever their own tolerances, and how sure the typical times are.</summary>
    public static ReportTable AtTarget(Campaign campaign) => new(
        "time-to-target",
        $"Time to a gap of {Figures.Percent(campaign.Target)}",
        (campaign.Settings.Target is null ? "That is the widest gap at which any of the solvers may stop. " : "")
            + "The times are read from each run's history. A run that missed it counts as long as the instance's longest was allowed. "
            + $"From and to bound the {Figures.Percent(campaign.Settings.Confidence)} interval of the SGM over the instances.",
        [.. ReportColumn.Texts("Class", "Solver"), .. ReportColumn.Numbers("Runs", "Reached", "SGM time (s)", "From (s)", "To (s)")],
        [
            .. campaign.ClassesAndTotals().SelectMany(group => group.Scores, (group, score) => new TableRow(
                [
                    group.Name, score.Solver.Name, score.Runs, score.Reached, ReportCell.Of(score.TypicalToTarget),
                    .. Range(score, part => part.ToTarget, campaign.Settings),
                ],
                group.IsTotal)),
        ]);

    public static ReportTable Summary(Campaign campaign) => new(
        "summary",
        "Results by class and solver",
        $"SGM is the geometric mean of time with a shift of {Figures.Plain(campaign.Settings.TimeShift)} s. The gap is certified by the "
            + "run's own bound; the distance is from the best known value. Every run counts: one without a solution has a distance of "
            + "100%, one without a gap has 100% or the instance's worst, and one that failed is charged its time limit. "
            + $"At limit: stopped by time or memory. From and to bound the SGM's {Figures.Percent(campaign.Settings.Confidence)} interval.",
        [
            ReportColumn.Text("Class"), ReportColumn.Text("Solver"), .. ReportColumn.Numbers("Runs", "Proved", "At limit", "Failed"),
            .. ReportColumn.Numbers("Mean gap (%)", "Worst gap (%)", "Distance (%)"),
            .. ReportColumn.Numbers("Mean time (s)", "SGM time (s)", "Primal integral (s)", "SGM from (s)", "SGM to (s)"),
        ],
        [
            .. campaign.ClassesAndTotals().SelectMany(group => group.Scores, (group, score) => SummaryRow(group, score, campaign.Settings)),
        ]);

    private static TableRow SummaryRow(InstanceGroup group, Score score, ReportSettings settings) => new(
        [
            group.Name,
            new(score.Solver.Name) { IsBest = group.IsWonBy(score.Solver) },
            score.Runs, score.Proved, score.TimedOut, score.Failed,
            ReportCell.Percent(score.Gap), ReportCell.Percent(score.WorstGap), ReportCell.Percent(score.Distance),
            ReportCell.Of(score.Seconds), ReportCell.Of(score.TypicalSeconds), ReportCell.Of(score.Integral),
            .. Range(score, part => part.Seconds, settings),
        ],
        group.IsTotal);

    /// <summary>The ends of the interval of a shifted geometric mean.</summary>
    private static ReportCell[] Range(Score score, Func<Score, double> seconds, ReportSettings settings)
    {
        if (!score.SpansInstances)
            return [ReportCell.None, ReportCell.None];
        var logs = Interval.OfMean([.. score.Parts.Select(part => Score.ToLog(seconds(part), settings.TimeShift))], settings.Confidence);
        if (logs.IsVagueLogarithm)
            return [ReportCell.None, ReportCell.None];
        return [ReportCell.Of(Score.FromLog(logs.Low, settings.TimeShift)), ReportCell.Of(Score.FromLog(logs.High, settings.TimeShift))];
    }

    private static ReportCell[] Outcome(Standings? standings)
    {
        if (standings is null)
            return [ReportCell.None, ReportCell.None, "not comparable until the missing runs are done"];
        ReportCell second = standings.RunnerUp is { } next ? next.Solver.Name : ReportCell.None;
        return [new(standings.Names) { IsBest = true }, second, standings.Margin];
    }
}
