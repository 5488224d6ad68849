using System.Globalization;

namespace Satchel.Experiments;

/// <summary>
/// Tables 2 to 4 of Shively-Ertas and others (2022): time and gap by class, the last phase of runs, and the methods in all.
/// </summary>
internal static class SsitTables
{
    public static IEnumerable<ReportTable> TimeAndGap(Campaign campaign) =>
        campaign.Comparisons.Select((comparison, index) => TimeAndGap(campaign, comparison, index));

    private static ReportTable TimeAndGap(Campaign campaign, InstanceGroup comparison, int index) => new(
        $"time-and-gap-{index + 1}",
        "Mean time and certified gap",
        "Over the instances that all these solvers ran.",
        [
            ReportColumn.Text("Class"), new("Instances"),
            .. comparison.Solvers.SelectMany(solver =>
                ReportColumn.Numbers("Time (s)", "Gap (%)").Select(it => it with { Heading = solver.Name })),
        ],
        [
            .. campaign.ClassesAndTotals(comparison).Where(group => group.Shared.Count > 0).Select(group => new TableRow(
                [group.Name, group.Shared.Count, .. comparison.Solvers.SelectMany(solver => Means(group, solver))], group.IsTotal)),
        ]);

    public static IEnumerable<ReportTable> Phases(Campaign campaign) => campaign.Comparisons
        .SelectMany(comparison => comparison.Solvers.Where(solver => solver.Schedule is not null).Select(solver => (comparison, solver)))
        .Select((of, index) => Phases(campaign, of.comparison, of.solver, $"phases-{index + 1}"));

    /// <summary>A table for each problem family of each comparison.</summary>
    public static IEnumerable<ReportTable> Methods(Campaign campaign) => campaign.Families
        .Where(family => family.Shared.Count > 0 && family.Solvers.Count > 1)
        .Select((family, index) => new ReportTable(
            $"methods-{index + 1}",
            $"The methods over {Figures.Count(family.Shared.Count, "instance")} of {Subject(family)}",
            "",
            [ReportColumn.Text("Method"), .. ReportColumn.Numbers("Gap (%)", "Time (s)")],
            [.. family.Solvers.Select(solver => new TableRow([solver.Name, .. Enumerable.Reverse(Means(family, solver))]))]));

    /// <summary>The class of a group that has only one, and otherwise its problem.</summary>
    private static string Subject(InstanceGroup group) =>
        group.Instances.Select(instance => instance.Info.Class).Distinct().ToArray() is [string only] ? only : group.Problem.Code();

    private static ReportCell[] Means(InstanceGroup group, ReportedSolver solver)
    {
        Score[] scores = [.. group.Shared.Select(instance => instance.ScoreOf(solver)).OfType<Score>()];
        double? seconds = scores.Average(score => (double?)score.Seconds);
        double? gap = scores.Average(score => (double?)score.Gap);
        return [ReportCell.Of(seconds), ReportCell.Percent(gap)];
    }

    private static ReportTable Phases(Campaign campaign, InstanceGroup comparison, ReportedSolver solver, string name)
    {
        IReadOnlyList<SsitPhase> phases = solver.Schedule!.Phases;
        int[] total = new int[phases.Count + 2];
        List<TableRow> rows = [];
        IEnumerable<InstanceGroup> classes = campaign.Classes.Where(group => group.SolverSet == comparison.SolverSet);
        foreach (InstanceGroup group in classes.Where(group => group.Solvers.Contains(solver)))
        {
            int[] counts = new int[total.Length];
            foreach (ReportedRun run in group.Instances.SelectMany(instance => instance.Runs).Where(run => run.Solver.Name == solver.Name))
            {
                int place = ColumnOf(run.Outcome!, phases.Count);
                counts[place]++;
                total[place]++;
            }

            rows.Add(new([group.Name, .. counts.Select(count => (ReportCell)count)]));
        }

        rows.Add(new(["All runs", .. total.Select(count => (ReportCell)count)], IsTotal: true));
        rows.Add(new(["Share (%)", .. total.Select(count => Share(100.0 * count / total.Sum()))], IsTotal: true));
        return new(
            name,
            $"Phase in which the runs of {solver.Name} ended" + (campaign.Comparisons.Count > 1 ? $", on {Subject(comparison)}" : ""),
            "Each phase has a tolerance and a time. Not met: the run ended outside the tolerance.",
            [ReportColumn.Text("Class"), .. phases.Select(PhaseColumn), .. ReportColumn.Numbers("Not met", "Failed")],
            rows);

        static ReportCell Share(double percent) => ReportCell.Of(percent, percent.ToString("0.0'%'", CultureInfo.InvariantCulture));
    }

    /// <summary>The column that counts a run: that of the phase in which it ended, "Not met" or "Failed".</summary>
    private static int ColumnOf(RunOutcome outcome, int phases)
    {
        if (outcome.Status == RunOutcome.Failed)
            return phases + 1;
        return outcome.StoppedBy is "proof" or "gap" ? Math.Min(outcome.Phase ?? 1, phases) - 1 : phases;
    }

    private static ReportColumn PhaseColumn(SsitPhase phase, int index) =>
        new($"{Figures.Plain(100 * phase.Tolerance)}%, {Figures.Plain(phase.Duration.TotalSeconds)} s", Heading: $"Phase {index + 1}");
}
