using Satchel.Experiments.Statistics;

namespace Satchel.Experiments;

/// <summary>Each solver against its baseline, the regressions first: by class with intervals, and then instance by instance.</summary>
internal sealed class BaselineTables
{
    private const int MostNamed = 5;

    /// <summary>One instance counts as slower from this factor on, with the shift added to both times.</summary>
    private const double SlowerFactor = 2;

    private readonly Campaign campaign;
    private readonly Change[] changes;

    public BaselineTables(Campaign campaign)
    {
        this.campaign = campaign;
        changes =
        [
            .. from part in campaign.ClassesAndTotals()
               where part.Shared.Count > 0
               from pair in Pairs(part.SharedScores)
               let change = new Change(part, pair.Score.Solver, new(pair.Score, pair.Baseline, campaign.Settings))
               orderby change.Verdict, change.Contrast.Closer.Estimate, change.Contrast.Faster.Estimate
               select change,
        ];
        Instances = InstancesThatGotWorse();
    }

    private enum Verdict
    {
        Worse,
        Mixed,
        Tie,
        Better,
    }

    public ReportTable Classes => field ??= new(
        "against-baseline",
        "Against the baseline",
        "Worse: clearly worse by a criterion of the ranking, and better by none. Mixed: clearly both. The time is a multiple of the "
            + $"baseline's, with the ends of its {Figures.Percent(campaign.Settings.Confidence)} interval. Distance and gap are the "
            + "solver's less the baseline's, so below 0 is better.",
        [
            .. ReportColumn.Texts("Class", "Solver", "Baseline", "Verdict"),
            .. ReportColumn.Numbers("Instances", "Time (×)", "From (×)", "To (×)"),
            .. ReportColumn.Numbers("Distance (%)", "Distance ± (%)", "Gap (%)", "Gap ± (%)"),
        ],
        [.. changes.Select(Row)]);

    public ReportTable Instances { get; }

    /// <summary>What to say first; nothing if there is no baseline.</summary>
    public IEnumerable<string> Sentences
    {
        get
        {
            if (campaign.Solvers.All(solver => solver.Baseline is null))
                yield break;
            Change[] byClass = Array.FindAll(changes, change => !change.Group.IsTotal);
            Change[] worse = Array.FindAll(changes, change => change.Verdict <= Verdict.Mixed);

            // A total adds nothing where one of its classes is named.
            HashSet<ReportedSolver> named = [.. worse.Where(change => !change.Group.IsTotal).Select(change => change.Solver)];
            worse = Array.FindAll(worse, change => !change.Group.IsTotal || !named.Contains(change.Solver));
            string names = string.Join("; ", worse.Take(MostNamed).Select(change => $"{change.Solver.Name} on {change.Group.Name}"));
            string end = worse.Length > MostNamed ? "; and more." : ".";
            if (byClass is [])
                yield return "No solver shares an instance with its baseline, so there is nothing to compare.";
            else if (worse is [])
                yield return $"No regression against the baseline in {Figures.Count(byClass.Length, "comparison")}.";
            else
                yield return $"{Figures.Count(worse.Length, "regression")} against the baseline: {names}{end}";
            if (Instances.Rows.Count > 0)
                yield return $"Worse on one instance: {Figures.Count(Instances.Rows.Count, "case")}, in tables/worse-than-baseline.csv.";
        }
    }

    private static IEnumerable<(Score Score, Score Baseline)> Pairs(IReadOnlyList<Score> scores) =>
        from score in scores
        from baseline in scores
        where baseline.Solver.Name == score.Solver.Baseline
        select (score, baseline);

    private static TableRow Row(Change change)
    {
        Interval faster = change.Contrast.Faster;
        double? margin = faster.IsVagueLogarithm ? null : faster.Margin;
        return new(
            [
                change.Group.Name, change.Solver.Name, change.Solver.Baseline!,
                new(change.Verdict.Code()) { IsBest = change.Verdict <= Verdict.Mixed }, change.Group.Shared.Count,
                Times(faster.Estimate), Times(faster.Estimate + margin), Times(faster.Estimate - margin),
                .. Loss(change.Contrast.Closer), .. Loss(change.Contrast.Tighter),
            ],
            change.Group.IsTotal);

        static ReportCell Times(double? logOfSpeed) => logOfSpeed is { } log ? ReportCell.Of(Math.Exp(-log)) : ReportCell.None;

        static ReportCell[] Loss(Interval gain) => [ReportCell.Percent(0 - gain.Estimate), ReportCell.Percent(gain.Margin)];
    }

    private ReportTable InstancesThatGotWorse() => new(
        "worse-than-baseline",
        "Instances on which a solver did worse than its baseline",
        "The gravest come first. One run proves little, so look here for where to repeat.",
        [.. ReportColumn.Texts("Instance", "Solver", "Change")],
        [
            .. from instance in campaign.Instances
               from pair in Pairs(instance.Scores)
               let loss = LossOf(pair.Score, pair.Baseline)
               where loss is not null
               orderby loss.Value.Gravity, loss.Value.Size descending
               select new TableRow([instance.Info.Name, pair.Score.Solver.Name, loss.Value.Words]),
        ]);

    private (int Gravity, double Size, string Words)? LossOf(Score score, Score baseline)
    {
        double further = score.Distance - baseline.Distance;
        double shift = campaign.Settings.TimeShift;
        double slower = Math.Exp(Score.ToLog(score.Seconds, shift) - Score.ToLog(baseline.Seconds, shift));
        if (score.Failed * baseline.Runs > baseline.Failed * score.Runs)
            return (0, 0, "failed");
        if (further > 0)
            return (1, further, $"{Figures.Short(100 * further)}% further from the best value");
        if (score.ProvedShare < baseline.ProvedShare)
            return (2, score.Gap, $"not proved, with a gap of {Figures.Short(100 * score.Gap)}%");
        return slower >= SlowerFactor ? (3, slower, $"{Figures.Short(score.Seconds)} s against {Figures.Short(baseline.Seconds)} s") : null;
    }

    private sealed record Change(InstanceGroup Group, ReportedSolver Solver, Contrast Contrast)
    {
        public Verdict Verdict => (Contrast.Signs.Contains(-1), Contrast.Signs.Contains(1)) switch
        {
            (true, false) => Verdict.Worse,
            (true, true) => Verdict.Mixed,
            (false, false) => Verdict.Tie,
            _ => Verdict.Better,
        };
    }
}
