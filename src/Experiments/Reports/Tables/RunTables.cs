using System.Text.RegularExpressions;

namespace Satchel.Experiments;

/// <summary>The tables of what ran, and of the runs that gave no result.</summary>
internal static partial class RunTables
{
    public static ReportTable Solvers(Campaign campaign) => new(
        "solvers",
        "Solvers and their settings",
        "",
        [ReportColumn.Text("Solver"), ReportColumn.Text("Settings")],
        [.. campaign.Solvers.Select(solver => new TableRow([solver.Name, solver.Settings]))]);

    public static ReportTable Machines(Campaign campaign) => new(
        "machines",
        "Machines and versions",
        "Times compare only between machines of one kind. Workers run side by side, and share its caches.",
        [ReportColumn.Text("Machine"), ReportColumn.Text("Versions"), new("Runs")],
        [
            .. campaign.Runs.Select(run => run.Outcome).OfType<RunOutcome>().CountBy(outcome => (outcome.Machine, outcome.Versions))
                .OrderBy(kind => kind.Key.Machine, StringComparer.Ordinal)
                .Select(kind => new TableRow([kind.Key.Machine, CommitTail().Replace(kind.Key.Versions, ""), kind.Value])),
        ]);

    public static ReportTable Missing(Campaign campaign) => new(
        "missing",
        "Missing runs",
        "These runs are planned and have no record. The command that began the experiment completes it.",
        [ReportColumn.Text("Instance"), ReportColumn.Text("Solver"), new("Repetition"), new("Seed")],
        [.. campaign.Missing.Select(run => new TableRow([run.Instance.Name, run.Solver.Name, run.Repetition, run.Seed]))]);

    public static ReportTable Failures(Campaign campaign) => new(
        "failures",
        "Failed runs",
        "They count in every table and chart, as runs without a solution.",
        [ReportColumn.Text("Instance"), ReportColumn.Text("Solver"), ReportColumn.Text("Cause"), new("Repetition"), new("Seed")],
        [
            .. campaign.Failures.Select(run =>
                new TableRow([run.Instance.Name, run.Solver.Name, run.Outcome!.Error ?? "", run.Repetition, run.Seed])),
        ]);

    /// <summary>Twelve digits name a commit, and forty overflow a column.</summary>
    [GeneratedRegex(@"(?<=\+[0-9a-f]{12})[0-9a-f]+")]
    private static partial Regex CommitTail();
}
