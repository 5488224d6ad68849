using Microsoft.Extensions.Time.Testing;
using Satchel.Experiments;
using static Satchel.Tests.Campaigns;

namespace Satchel.Tests;

public sealed class TuningTests
{
    private const double Horizon = 10;

    [Fact]
    public void A_replay_stops_where_a_solve_under_that_schedule_does() => Expect.ForSeeds(300, seed =>
    {
        var random = new Random(seed);
        RunOutcome outcome = Drawn(random);
        var grid = new Grid(Horizon);
        SsitSchedule schedule = grid.ScheduleOf(AnyCorners(random, grid));
        var clock = new FakeTimeProvider();
        var incumbent = new Incumbent(new() { Ssit = schedule, TimeProvider = clock }, default);
        double[] ends = [.. schedule.Phases.Select((_, last) => schedule.Phases.Take(last + 1).Sum(phase => phase.Duration.TotalSeconds))];
        IEnumerable<RunPoint> looks = ends.Select(end => new RunPoint(end + 1e-6, null, null));
        foreach (RunPoint point in outcome.History.Concat(looks).OrderBy(it => it.Seconds))
        {
            clock.Advance(TimeSpan.FromSeconds(point.Seconds) - incumbent.Elapsed);
            if (!incumbent.ShouldStop() && point.Objective is { } objective)
            {
                incumbent.Offer((decimal)objective, Selection.Empty);
                incumbent.OfferBound((decimal)point.Bound);
            }

            if (incumbent.ShouldStop())
                break;
        }

        Replay replay = TraceOf(outcome).Under(schedule);
        Result result = incumbent.Finish("", null);
        Assert.Equal(result.Elapsed.TotalSeconds, replay.Seconds, 1e-5);
        Assert.Equal(result.Gap ?? 1, replay.Gap, 1e-9);
    });

    [Fact]
    public void The_table_gives_the_means_of_the_replays() => Expect.ForSeeds(30, seed =>
    {
        var random = new Random(seed);
        Trace[][] instances = Instances(random, 12);
        var table = new ReplayTable(new(Horizon), instances);
        for (int trial = 0; trial < 20; trial++)
        {
            Corner[] corners = AnyCorners(random, table.Grid);
            SsitSchedule schedule = table.Grid.ScheduleOf(corners);
            Assert.Equal(instances.Average(runs => runs.Average(run => run.Under(schedule).Seconds)), table.Of(corners).Seconds, 1e-7);
            Assert.Equal(instances.Average(runs => runs.Average(run => run.Under(schedule).Gap)), table.Of(corners).Gap, 1e-9);
        }
    });

    [Fact]
    public void The_search_agrees_with_trying_every_schedule_of_two_phases() => Expect.ForSeeds(3, seed =>
    {
        var table = new ReplayTable(new(Horizon), Instances(new(seed), 40));
        Corner[] all =
        [
            .. from time in Enumerable.Range(0, table.Grid.Times.Length)
               from tolerance in Enumerable.Range(0, table.Grid.Tolerances.Length)
               select new Corner(time, tolerance),
        ];
        Replay[] means =
        [
            .. from first in all
               from second in all
               where first.Time < second.Time && first.Tolerance < second.Tolerance
               select table.Of([first, second]),
        ];
        var search = new ScheduleSearch(table, 2);
        Replay cheapest = table.Of(search.CheapestAt(500)[1]);
        Assert.Equal(means.Min(mean => mean.Seconds + (500 * mean.Gap)), cheapest.Seconds + (500 * cheapest.Gap), 1e-9);

        var aim = new Aim(LimitsGap: true, 0.004);
        Replay found = table.Of(search.For(aim));
        Assert.True(aim.IsMetBy(found));
        Assert.InRange(found.Seconds / means.Where(aim.IsMetBy).Min(mean => mean.Seconds), 0.999, 1.03);
    });

    [Fact]
    public void The_figures_are_those_of_runs_that_the_search_has_not_seen()
    {
        var random = new Random(4);
        RunOutcome[] outcomes = [.. Enumerable.Range(0, 15).Select(_ => Drawn(random))];
        Tuned tuned = Tune(outcomes, new() { Aim = new(LimitsGap: true, 0.004) });
        var grid = new Grid(Horizon);
        double HeldOut(int run)
        {
            var others = new ReplayTable(grid, [.. outcomes.Where((_, other) => other % 5 != run % 5).Select(it => new[] { TraceOf(it) })]);
            return TraceOf(outcomes[run]).Under(grid.ScheduleOf(new ScheduleSearch(others, 4).For(tuned.Aim))).Seconds;
        }

        Assert.Equal(Enumerable.Range(0, 15).Average(HeldOut), tuned.Schedules[0].Seconds.Estimate, 1e-9);
        double inSample = outcomes.Average(run => TraceOf(run).Under(tuned.Schedules[0].Schedule).Seconds);
        Assert.NotEqual(inSample, tuned.Schedules[0].Seconds.Estimate);
    }

    [Fact]
    public void A_tuned_schedule_keeps_its_aim_on_fresh_runs()
    {
        var random = new Random(2);
        Tuned tuned = Tune([.. Enumerable.Range(0, 400).Select(_ => Drawn(random))], new() { Aim = new(LimitsGap: false, 2) });
        Replay[] fresh = [.. Enumerable.Range(0, 2000).Select(_ => TraceOf(Drawn(random)).Under(tuned.Schedules[0].Schedule))];
        Assert.InRange(fresh.Average(replay => replay.Seconds), 1.8, 2.2);
        Assert.InRange(fresh.Average(replay => replay.Gap), tuned.Schedules[0].Gap.Low, tuned.Schedules[0].Gap.High);
        Assert.Equal(tuned.Schedules[0].Schedule, SsitSchedule.Parse($"{tuned.Schedules[0].Schedule}"));
        Assert.Equal("0.001:1,0.005:3,0.01:3,0.02:3", $"{tuned.Schedules[1].Schedule}");
    }

    [Fact]
    public void It_says_when_the_runs_cannot_tell()
    {
        RunOutcome early = Stopped(100, 105, 1) with { StoppedBy = "gap", History = [new(1, 100, 105)] };
        Assert.Contains("too few to tell: 9 instances", Tune([.. Enumerable.Repeat(early, 9), Crashed()], new()).Refusal);
        RunOutcome[] many = [.. Enumerable.Repeat(early, 20)];
        Assert.Contains("stopped too early to tell how to reach", Tune(many, new() { Aim = new(LimitsGap: true, 0.01) }).Refusal);
        Assert.Contains("stopped too early to tell what tighter", Assert.Single(Tune(many, new()).Caveats));
        TuningRequest brief = new() { Aim = new(LimitsGap: true, 0.06), TimeLimit = 0.5 };
        Assert.StartsWith("Within the time limit", Tune(many, brief).Refusal);
        RunOutcome unsolved = new("", default, "unknown", 10) { StoppedBy = "time" };
        Assert.Contains("stopped too early to tell: none has", Tune([.. Enumerable.Repeat(unsolved, 20)], new()).Refusal);
        Assert.Contains("Left out: 20 runs that failed", Tune([.. Enumerable.Repeat(Crashed(), 20)], new()).Caveats[0]);
        Assert.Contains("Did you mean 'scip'", Assert.Throws<InvalidInputException>(() => Tune(many, new() { Solver = "scipp" })).Message);
    }

    private static Tuned Tune(RunOutcome[] outcomes, TuningRequest request) =>
        Assert.Single(Tuner.Tune(Of([.. outcomes.Select((outcome, at) => Run($"{at}", "scip", outcome))]), request));

    private static Trace TraceOf(RunOutcome outcome) => new(new(outcome), outcome.Seconds, outcome.StoppedBy != "time");

    /// <summary>Some have two runs, and some of those end by themselves with a gap.</summary>
    private static Trace[][] Instances(Random random, int count) =>
    [
        .. Enumerable.Range(0, count).Select(at => at % 4 > 0
            ? [TraceOf(Drawn(random))]
            : new[] { TraceOf(Drawn(random)), TraceOf(Stopped(1000, 1003, 3 * random.NextDouble()) with { StoppedBy = "completion" }) }),
    ];

    /// <summary>A gap that shrinks at ever longer intervals, and now and then closes.</summary>
    private static RunOutcome Drawn(Random random)
    {
        List<RunPoint> history = [];
        double excess = 100_000;
        for (double time = 0.011 + (0.05 * random.NextDouble()); time < Horizon && excess > 0; time *= 1.1 + (1.5 * random.NextDouble()))
        {
            excess = random.Next(25) == 0 ? 0 : Math.Floor(excess * (0.4 + (0.5 * random.NextDouble())));
            history.Add(new(time, 1_000_003, 1_000_003 + excess));
        }

        RunOutcome outcome =
            excess == 0 ? Proved(1_000_003, history[^1].Seconds) : Stopped(1_000_003, 1_000_003 + (decimal)excess, Horizon);
        return outcome with { History = [.. history] };
    }

    private static Corner[] AnyCorners(Random random, Grid grid)
    {
        int phases = random.Next(1, 5);
        IEnumerable<int> Some(int of) => Enumerable.Range(0, of).OrderBy(_ => random.Next()).Take(phases).Order();
        return [.. Some(grid.Times.Length).Zip(Some(grid.Tolerances.Length), (time, tolerance) => new Corner(time, tolerance))];
    }
}
