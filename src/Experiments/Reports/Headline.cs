namespace Satchel.Experiments;

/// <summary>The sentences that a report opens with.</summary>
internal static class Headline
{
    private const int MostNamed = 8;

    public static IEnumerable<string> Answer(Campaign campaign) => campaign.Comparisons.Count == 0
        ? ["No run has finished yet."]
        : campaign.Comparisons.Take(MostNamed).Select(comparison => Answer(campaign, comparison));

    public static IEnumerable<string> Caveats(Campaign campaign)
    {
        if (campaign.Missing.Count > 0)
        {
            yield return $"Missing: {Figures.Whole(campaign.Missing.Count)} of {Figures.Count(campaign.Runs.Count, "run")} "
                + $"({BySolver(campaign.Missing)}). Solvers are ranked only on the instances that all of them ran.";
            if (campaign.Unplanned > 0)
            {
                yield return $"Left out: {Figures.Count(campaign.Unplanned, "stored run")} with other settings or instances than the "
                    + "latest command's. Shards must share one profile, with the same overrides and files.";
            }
        }

        ReportedRun[] contented =
            [.. campaign.Runs.Where(run => run.Outcome is { StoppedBy: "gap" } outcome && outcome.Gap > campaign.Target)];
        if (contented.Length > 0)
        {
            yield return $"Stopped by a tolerance wider than the target of {Figures.Percent(campaign.Target)}: "
                + $"{Figures.Count(contented.Length, "run")} ({BySolver(contented)}), counted as not reaching it.";
        }

        if (campaign.Failures.Count > 0)
            yield return $"Failed: {Figures.Count(campaign.Failures.Count, "run")} ({BySolver(campaign.Failures)}), counted as unsolved.";
    }

    private static string BySolver(IEnumerable<ReportedRun> runs) =>
        string.Join(", ", runs.CountBy(run => run.Solver.Name).Select(solver => $"{Figures.Whole(solver.Value)} of {solver.Key}"));

    private static string Answer(Campaign campaign, InstanceGroup comparison)
    {
        string families = string.Join(", ", comparison.Instances.Select(instance => instance.Info.Problem.Code()).Distinct());
        return campaign.Comparisons.Count > 1 ? $"On {families}: {Wins(campaign, comparison)}" : Wins(campaign, comparison);
    }

    private static string Wins(Campaign campaign, InstanceGroup comparison)
    {
        if (comparison.Standings is not { } standings)
            return "No instance has been run by every solver yet, so there is no winner.";
        if (standings.Winners.Count == 0)
            return "No solver found a solution.";
        if (comparison.Solvers.Count == 1)
        {
            return $"Only {standings.Names} ran. It proved {Figures.Share(standings.Best.Proved, standings.Best.Runs)} runs, "
                + $"with a mean gap of {Figures.Short(100 * standings.Best.Gap)}% "
                + $"and a mean time of {Figures.Short(standings.Best.Seconds)} s.";
        }

        IReadOnlyList<Score>[] winners =
            [.. comparison.Shared.Select(instance => new Standings(instance.Scores, campaign.Settings).Winners)];
        string of = $" of {Figures.Count(winners.Length, "instance")}";
        List<string> parts =
        [
            .. winners.Where(won => won.Count == 1).CountBy(won => won[0].Solver.Name).OrderByDescending(wins => wins.Value)
                .Select((wins, rank) => $"{wins.Key} won {Figures.Whole(wins.Value)}{(rank == 0 ? of : "")}"),
        ];
        if (winners.Count(won => won.Count != 1) is > 0 and int open)
            parts.Add($"{Figures.Whole(open)}{(parts.Count == 0 ? of : "")} had no single winner");
        string[] names = [.. standings.Winners.Select(score => score.Solver.Name)];
        string leaders = names is [string only] ? only : $"{string.Join(", ", names[..^1])} and {names[^1]}";
        string basis = campaign.Settings.Target is { } target ? $"At a gap of {Figures.Percent(target)}" : "Overall";
        string overall = standings.Winners.Count > 1
            ? $" {basis}, {leaders} are in {standings.Margin}."
            : $" {basis}, {leaders} leads {standings.RunnerUp!.Solver.Name}: {standings.Margin}.";
        return $"{string.Join("; ", parts)}.{overall}";
    }
}
