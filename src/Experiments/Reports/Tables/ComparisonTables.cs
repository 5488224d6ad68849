namespace Satchel.Experiments;

/// <summary>The tables of who won, and of each solver's figures by class.</summary>
internal static class ComparisonTables
{
    public static ReportTable Winners(Campaign campaign) => new(
        "winners",
        "Winner by class",
        "Solvers rank by mean distance from the best known value, then by proofs, then by shifted geometric mean of time. "
            + "Times within 5% tie. Only the instances that all of a class's solvers ran are compared.",
        [.. ReportColumn.Texts("Class", "Winner", "Second", "Margin"), new("Instances")],
        [
            .. campaign.ClassesAndTotals().Select(group =>
                new TableRow([group.Name, .. Outcome(group.Standings), group.Shared.Count], group.IsTotal)),
        ]);

    public static ReportTable Instances(Campaign campaign) => new(
        "instances",
        "Winner by instance",
        "The best known value is the best of the profile's known optimum and all that the runs found.",
        [.. ReportColumn.Texts("Instance", "Winner", "Second", "Margin"), new("Best known")],
        [
            .. campaign.Classes.SelectMany(group => group.Instances, (group, instance) => new TableRow(
            [
                instance.Info.Name,
                .. Outcome(instance.Scores.Count == group.Solvers.Count ? new(instance.Scores) : null),
                ReportCell.Of(instance.BestKnown),
            ])),
        ]);

    public static ReportTable Summary(Campaign campaign) => new(
        "summary",
        "Results by class and solver",
        $"SGM is the geometric mean of time with a shift of {Figures.Plain(campaign.Settings.TimeShift)} s. The gap is certified by the "
            + "run's own bound; the distance is from the best known value. Every run counts: one without a solution has a distance of "
            + "100%, one without a gap has 100% or the instance's worst, and one that failed is charged its time limit. "
            + "At limit: stopped by time or memory.",
        [
            ReportColumn.Text("Class"), ReportColumn.Text("Solver"), .. ReportColumn.Numbers("Runs", "Proved", "At limit", "Failed"),
            .. ReportColumn.Numbers("Mean gap (%)", "Worst gap (%)", "Distance (%)"),
            .. ReportColumn.Numbers("Mean time (s)", "SGM time (s)", "Primal integral (s)"),
        ],
        [.. campaign.ClassesAndTotals().SelectMany(group => group.Scores, SummaryRow)]);

    private static TableRow SummaryRow(InstanceGroup group, Score score) => new(
        [
            group.Name,
            new(score.Solver.Name) { IsBest = group.IsWonBy(score.Solver) },
            score.Runs, score.Proved, score.TimedOut, score.Failed,
            ReportCell.Percent(score.Gap), ReportCell.Percent(score.WorstGap), ReportCell.Percent(score.Distance),
            ReportCell.Of(score.Seconds), ReportCell.Of(score.TypicalSeconds), ReportCell.Of(score.Integral),
        ],
        group.IsTotal);

    private static ReportCell[] Outcome(Standings? standings)
    {
        if (standings is null)
            return [ReportCell.None, ReportCell.None, "not comparable until the missing runs are done"];
        ReportCell second = standings.RunnerUp is { } next ? next.Solver.Name : ReportCell.None;
        return [new(standings.Names) { IsBest = true }, second, standings.Margin];
    }
}
