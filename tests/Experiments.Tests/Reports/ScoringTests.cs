using Satchel.Experiments;
using static Satchel.Tests.Campaigns;

namespace Satchel.Tests;

public sealed class ScoringTests
{
    [Fact]
    public void A_crash_counts_with_its_whole_time_limit_and_no_solution()
    {
        Campaign campaign = Of(
            Run("a", "one", Proved(100, 3)), Run("a", "two", Crashed()),
            Run("b", "one", Stopped(80, 100, 8)), Run("b", "two", Proved(100)));
        (Score one, Score two) = (campaign.Classes[0].Scores[0], campaign.Classes[0].Scores[1]);

        Assert.Equal((2, 1, 1), (one.Runs, one.Proved, one.TimedOut));
        Assert.Equal((0.125, 0.25, 0.1, 5.5), (one.Gap, one.WorstGap, one.Distance, one.Seconds));
        Assert.Equal(5, one.TypicalSeconds, 9);
        Assert.Equal((2, 1, 0.5, 0.5, 5.5), (two.Runs, two.Failed, two.Gap, two.Distance, two.Seconds));
        Assert.Equal([1.0], ComparisonCharts.Ratios(campaign.Comparisons[0], campaign.Solvers[1]));
        Assert.Equal("one = two", campaign.Classes[0].Standings.Names);
    }

    [Fact]
    public void The_primal_integral_runs_to_the_end_of_the_longest_run()
    {
        RunOutcome early = Stopped(90, 120, 4) with { History = [new(0.5, null, 120), new(1, 50, 120), new(3, 90, 120)] };
        Campaign campaign = Of(Run("a", "early", early), Run("a", "late", Proved(100, 8)));
        Assert.Equal(1 + (2 * 0.5) + (5 * 0.1), campaign.Instances[0].Scores[0].Integral, 9);
        Assert.Equal(8, campaign.Instances[0].Scores[1].Integral, 9);
    }

    [Fact]
    public void The_lower_value_wins_a_minimising_model()
    {
        ReportContent report = new(Of(Minimising("a", "high", Stopped(125, 90, 1)), Minimising("a", "low", Stopped(100, 95, 4))));
        Assert.Empty(report.Contradictions);
        Assert.Equal(
            ["class", "low", "high", "20.0% closer to the best value, but takes 4.00× as long", "1"], report.Winners.Rows[0].Texts());
    }

    [Fact]
    public void A_refuted_claim_is_no_proof_and_wins_nothing()
    {
        Campaign campaign = Of(
            Run("a", "honest", Stopped(100, 101)),
            Run("a", "denier", new("", default, "infeasible", 0.01) { StoppedBy = "proof" }),
            Run("a", "boaster", Proved(90, 0.01)));
        InstanceGroup group = Assert.Single(campaign.Classes);

        Assert.Equal("honest", group.Standings!.Names);
        Assert.Equal([(0, 0.01, 0), (0, 1, 1), (0, 1, 0.1)], group.Scores.Select(score => (score.Proved, score.Gap, score.Distance)));
        Assert.All(group.Solvers, solver => Assert.Empty(ComparisonCharts.Ratios(group, solver)));
    }

    [Fact]
    public void A_solver_gains_nothing_by_missing_the_hard_instance()
    {
        ReportContent report = new(Of(
            Run("easy", "all", Proved(5, 1)), Run("easy", "some", Proved(5, 2)),
            Run("hard", "all", Stopped(5, 9)), Run("hard", "some", null)));
        Assert.Equal(["class", "all", "some", "2.00× as fast", "1"], report.Winners.Rows[0].Texts());
        Assert.Equal(["2", "1"], report.Summary.Rows.Select(row => row.Cells[2].Text));
        Assert.StartsWith("Missing: 1 of 4 runs (1 of some).", Assert.Single(report.Caveats));
    }

    [Fact]
    public void Solvers_of_different_problems_are_not_set_against_each_other()
    {
        ReportContent report = new(Of(
            Run("a", "mip", Proved(5, 4)), Run("a", "single", Proved(5, 1)),
            Run("b", "mip", Proved(7, 2), ProblemKind.Dkp), Run("b", "choice", Proved(7, 6), ProblemKind.Dkp)));
        Assert.Equal(["single", "mip"], report.Winners.Rows.Select(row => row.Cells[1].Text));
        Assert.Equal(2, report.Answer.Count);
        Assert.Empty(report.Caveats);
    }

    [Fact]
    public void Close_times_tie_and_failures_win_nothing()
    {
        Campaign campaign = Of(
            Run("a", "x", Proved(5, 1)), Run("a", "y", Proved(5, 1.01)), Run("b", "x", Crashed()), Run("b", "y", Crashed()));
        Assert.Equal(["x = y", "none"], campaign.Instances.Select(instance => new Standings(instance.Scores, new()).Names));
    }

    [Fact]
    public void Every_kind_of_contradiction_is_found()
    {
        RunOutcome infeasible = new("", default, "infeasible", 1) { StoppedBy = "proof" };
        ReportContent report = new(Of(
            Run("a", "x", Proved(1_000_000_000_000_000)), Run("a", "y", Proved(1_000_000_000_000_001)),
            Minimising("b", "x", Stopped(12, 10)), Minimising("b", "y", Stopped(9, 1)),
            Run("c", "x", Stopped(8, 9)) with { KnownOptimum = 7 },
            Run("d", "x", Stopped(5, 6)) with { KnownOptimum = 7 },
            Run("e", "x", infeasible), Run("e", "y", Stopped(5, 6)),
            Minimising("f", "x", infeasible with { Status = "unbounded" }), Minimising("f", "y", Proved(3)),
            Minimising("rounding", "x", Proved(2.5m)), Minimising("rounding", "y", Proved(2.5000000001m))));
        Assert.Equal(
            [
                "a: 'y' found 1000000000000001, above the bound 1000000000000000 of 'x'.",
                "b: 'y' found 9, below the bound 10 of 'x'.",
                "c: 'x' found 8, above the known optimum 7.",
                "d: The bound 6 of 'x' is below the known optimum 7.",
                "e: 'x' calls it infeasible, but 'y' found 5.",
                "f: 'x' calls it unbounded, but 'y' has the bound 3.",
            ],
            report.Contradictions);
        string page = ReportPage.Of(report);
        Assert.InRange(page.IndexOf("6 contradictions", StringComparison.Ordinal), 0, page.IndexOf("\"answer\"", StringComparison.Ordinal));
    }
}
