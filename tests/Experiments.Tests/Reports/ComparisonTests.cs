using Satchel.Experiments;
using static Satchel.Tests.Campaigns;

namespace Satchel.Tests;

/// <summary>A common target, intervals, ties and baselines.</summary>
public sealed class ComparisonTests
{
    /// <summary>Within 1% after 1 s and 0.1% after 5 s, but never within its own tolerance.</summary>
    private static readonly RunOutcome Tight = Stopped(1000, 1001) with { History = [new(1, 1000, 1009), new(5, 1000, 1001)] };

    /// <summary>Stops on reaching 1%, after 2 s.</summary>
    private static readonly RunOutcome Loose = Stopped(1000, 1009, 2) with { StoppedBy = "gap", History = [new(2, 1000, 1009)] };

    private static readonly ReportedRun[] TwoTolerances =
        [Run("a", "tight", Tight), Run("a", "", Loose) with { Solver = new("loose", 10) { Tolerance = 0.01 } }];

    [Fact]
    public void The_profile_times_all_solvers_to_the_widest_tolerance_of_any()
    {
        Campaign campaign = Of(TwoTolerances);
        Assert.Equal([[1.0], [2.0]], campaign.Solvers.Select(solver => ComparisonCharts.Ratios(campaign.Comparisons[0], solver)));
    }

    [Fact]
    public void A_target_that_is_asked_for_decides_the_winner_and_names_who_stopped_short()
    {
        ReportContent report = new(new("test", null, new() { Target = 0.001 }, TwoTolerances));
        Assert.Equal(
            ["class", "tight", "loose", "reached the target in 1/1 against 0/1, 2.00× as fast", "1"], report.Winners.Rows[0].Texts());
        Assert.Contains("1 run (1 of loose), counted as not reaching it", Assert.Single(report.Caveats));
    }

    [Fact]
    public void Where_none_reaches_the_target_a_solution_beats_a_failure()
    {
        ReportedRun[] runs = [Run("a", "broken", Crashed()), Run("a", "boundless", Stopped(5, 6) with { Bound = null, Gap = null })];
        Assert.Equal("boundless", new Campaign("test", null, new() { Target = 0.01 }, runs).Classes[0].Standings.Names);
    }

    [Fact]
    public void An_optimum_that_only_a_later_folder_knows_still_counts() => Assert.Single(
        new ReportContent(Of(Run("a", "old", Stopped(5, 9)), Run("a", "new", Stopped(8, 9)) with { KnownOptimum = 7 })).Contradictions);

    [Fact]
    public void Repeats_of_a_seed_are_one_sample()
    {
        double[] times = [.. Enumerable.Repeat(1.0, 10), .. Enumerable.Repeat(2.0, 10)];
        ReportedRun[] runs = [.. Timed(times, [.. times.Select(time => time + 1)]).Select(run => run with
        {
            Instance = run.Instance with { Name = "a" },
            Seed = (int)run.Outcome.Seconds,
        })];
        Assert.Equal("x = y", Of(runs).Classes[0].Standings.Names);
        Assert.Equal("x", Of([.. runs.Select(run => run with { Seed = 0 })]).Classes[0].Standings.Names);
    }

    [Fact]
    public void A_lead_that_the_instances_do_not_bear_out_is_a_tie()
    {
        Standings noisy = Of(Timed([1, 9, 2, 8], [3, 4, 9, 7])).Classes[0].Standings;
        Assert.Equal("x = y", noisy.Names);
        Assert.StartsWith("a tie: no clear difference in time", noisy.Margin);

        Standings clear = Of(Timed([1, 2, 3, 2], [3, 7, 9, 6])).Classes[0].Standings;
        Assert.Equal("x", clear.Names);
        Assert.Matches(@"^3\.\d\d× as fast \(2\.\d\d to 3\.\d\d\)$", clear.Margin);
    }

    [Fact]
    public void On_one_instance_the_repetitions_give_the_interval()
    {
        IEnumerable<ReportedRun> runs = Timed([1, 9, 2], [3, 4, 9]).Select(run => run with { Instance = run.Instance with { Name = "a" } });
        Assert.Equal("x = y", Of([.. runs]).Classes[0].Standings.Names);
    }

    /// <summary>The true ratio is 10, and times spread widely by instance and by run.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_interval_of_a_ratio_covers_the_truth_about_as_often_as_it_says(double shift)
    {
        var random = new Random(1);
        double[] Sizes(int count) => [.. Enumerable.Range(0, count).Select(_ => Math.Exp(2 * random.NextDouble()))];
        Contrast Draw(int count)
        {
            double[] sizes = Sizes(count);
            ReportedRun[] runs = Timed([.. sizes.Zip(Sizes(count), (a, b) => a * b / 10)], [.. sizes.Zip(Sizes(count), (a, b) => a * b)]);
            Campaign campaign = new("test", null, new() { TimeShift = shift }, runs);
            return new(campaign.Classes[0].Scores[0], campaign.Classes[0].Scores[1], campaign.Settings);
        }

        double truth = Draw(20_000).Faster.Estimate;
        int covered = Enumerable.Range(0, 600).Select(_ => Draw(12).Faster).Count(ratio => ratio.Low <= truth && truth <= ratio.High);
        Assert.InRange(covered / 600.0, 0.91, 0.98);
    }

    [Fact]
    public void Regressions_come_first()
    {
        ReportedRun[] runs =
        [
            .. Timed([4, 5, 6], [1, 1.2, 1.5]).Select(run => In("quicker", run)),
            .. Timed([1, 2, 3], [1, 2, 3]).Select(run => In("same", run)),
            .. Timed([1, 1.2, 1.5], [4, 5, 6]).Select(run => In("slower", run)),
        ];
        ReportContent report = new(Of(runs));
        Assert.Equal(
            [("slower", "worse"), ("quicker", "better")],
            report.Baseline.Classes.Rows.Select(row => (row.Cells[0].Text, row.Cells[3].Text)).Where(row => row.Item2 != "tie"));
        Assert.Equal("slower", report.Baseline.Classes.Rows[0].Cells[0].Text);
        Assert.Equal(3, report.Baseline.Instances.Rows.Count);
        string page = ReportPage.Of(report);
        Assert.InRange(page.IndexOf("1 regression against", StringComparison.Ordinal), 0, page.IndexOf(" won ", StringComparison.Ordinal));

        static ReportedRun In(string name, ReportedRun run) => run with
        {
            Instance = run.Instance with { Name = name + run.Instance.Name, Class = name },
            Solver = run.Solver with { Baseline = run.Solver.Name == "y" ? "x" : null },
        };
    }

    [Theory]
    [InlineData("correlation", "weak")]
    [InlineData("n, KNAPSACKS", "n=50 knapsacks=5")]
    [InlineData("problem,range", "mksp no range")]
    [InlineData("items", "items=50")]
    public void Instances_are_grouped_by_what_their_names_and_sizes_say(string by, string expected) => Assert.Equal(
        expected, Grouping.ClassOf(new("mksp weak knapsacks=5 n=50 seed=1", "c", "", ProblemKind.Mksp, 50, 5), "", Grouping.KeysOf(by)));

    private static ReportedRun[] Timed(double[] x, double[] y) =>
    [
        .. x.Select((seconds, at) => Run($"{at}", "x", Proved(5, seconds))),
        .. y.Select((seconds, at) => Run($"{at}", "y", Proved(5, seconds))),
    ];
}
