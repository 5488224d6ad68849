using Satchel.Questions;
using static Satchel.Tests.StoppedClock;

namespace Satchel.Tests;

public class TieBreakTests
{
    private const int Seeds = 60;

    [Theory]
    [InlineData(TieBreak.FewestItems, "auto")]
    [InlineData(TieBreak.FewestKnapsacks, "auto")]
    [InlineData(TieBreak.Balance, "auto")]
    [InlineData(TieBreak.FewestKnapsacks, "scip")]
    public void TheTieBreakIsTheBestWithinTheGap(TieBreak tieBreak, string solver) => Expect.ForSeeds(Seeds, seed =>
    {
        var space = new PlanSpace(ExtendedCases.Of(seed, PlanSpace.Limited));
        decimal gap = seed % 3 * 0.2m;

        Result result = Solver.Solve(space.Problem, Options(solver) with { Then = tieBreak, Gap = (double)gap });

        if (space.Plans.Count == 0)
        {
            Assert.Equal((SolveStatus.Infeasible, null), (result.Status, result.TieBreak));
            return;
        }

        decimal least = space.Within(gap).Min(plan => space.Measure(tieBreak, plan));
        decimal gain = space.Within(gap).Where(plan => space.Measure(tieBreak, plan) == least)
            .Max(plan => space.Sign * PlanSpace.WorthOf(plan));
        space.Referee.ExpectSound(result);
        Assert.Equal([new(space.Sign * gain, space.Referee.Optimum), new(least, least)], result.Objectives);
        Assert.Equal(least, space.Measure(tieBreak, space.Referee.PlanOf(result.Selection)));
        Assert.Equal(result.Objective == result.Bound ? StopReason.Proof : StopReason.Gap, result.StoppedBy);
        Assert.Equal(tieBreak, result.TieBreak);
    });

    [Fact]
    public void TheBoundsThatTakeNoSearchHold() => Expect.ForSeeds(10 * Seeds, seed =>
    {
        var space = new PlanSpace(ExtendedCases.Of(seed, PlanSpace.Limited));
        Random random = new(seed);
        Selection earlier = space.AnyEarlier(random);
        if (space.Plans.Count == 0)
            return;
        decimal floor = PlanSpace.WorthOf(space.Plans[random.Next(space.Plans.Count)]);
        Load[][] plans = [.. space.Plans.Where(plan => space.Sign * PlanSpace.WorthOf(plan) >= space.Sign * floor)];
        Restriction whole = new(space.Problem, new(space.Problem, earlier));

        foreach (TieBreak tieBreak in Enum.GetValues<TieBreak>())
        {
            decimal least = plans.Min(plan =>
                tieBreak == TieBreak.FewestChanges ? space.FewestChanges(earlier, plan) : space.Measure(tieBreak, plan));
            Assert.InRange(Criterion.Of(tieBreak, whole).LeastFor(floor), 0, least);
        }

        var bounds = new ChangeBounds(whole.Earlier);
        Assert.All(plans, plan =>
            Assert.True(space.Sign * bounds.BestWithin(space.FewestChanges(earlier, plan)) >= space.Sign * PlanSpace.WorthOf(plan)));
    });

    [Fact]
    public void AFloorThatAWeightlessItemReachesNeedsNoLoad() => Expect.ForSeeds(200, seed =>
    {
        var problem = new KnapsackProblem([new Item(10 + seed, 0), new(1, 1)], 5).AsGeneral();

        Assert.Equal(0, new LeastUse(problem, floor: 7).OfResource(0));
    });

    [Theory]
    [InlineData("auto")]
    [InlineData("scip")]
    public void AnEarlierPlanIsKeptAsFarAsTheGapAllows(string solver) => Expect.ForSeeds(Seeds, seed =>
    {
        var space = new PlanSpace(ExtendedCases.Of(seed, PlanSpace.Limited));
        Selection earlier = space.AnyEarlier(new(seed));
        decimal gap = seed % 3 * 0.2m;

        Result result = Solver.Solve(space.Problem, Options(solver) with { From = earlier, Gap = (double)gap });

        space.Referee.ExpectSound(result);
        if (space.Plans.Count == 0)
            return;
        long fewest = space.Within(gap).Min(plan => space.FewestChanges(earlier, plan));
        decimal gain = space.Within(gap).Where(plan => space.FewestChanges(earlier, plan) == fewest)
            .Max(plan => space.Sign * PlanSpace.WorthOf(plan));
        Assert.Equal([new(space.Sign * gain, space.Referee.Optimum), new(fewest, fewest)], result.Objectives);
        Assert.Equal(fewest, space.Changes(earlier, result.Selection));
        Assert.Equal(fewest, Problem.ChangesBetween(earlier, result.Selection).Sum(change => change.Count));
    });

    [Theory]
    [InlineData(null)]
    [InlineData(TieBreak.FewestItems)]
    [InlineData(TieBreak.FewestKnapsacks)]
    [InlineData(TieBreak.Balance)]
    public void ALimitOnChangesGivesTheBestPlanWithinIt(TieBreak? then) => Expect.ForSeeds(Seeds, seed =>
    {
        var space = new PlanSpace(ExtendedCases.Of(seed, PlanSpace.Limited));
        Selection earlier = space.AnyEarlier(new(seed));
        int most = seed % 5;
        Load[][] near = [.. space.Plans.Where(plan => space.FewestChanges(earlier, plan) <= most)];

        Result result = Solver.Solve(space.Problem, Options() with { From = earlier, MaxChanges = most, Then = then });

        Assert.Equal(near.Length == 0 ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
        if (near.Length == 0)
        {
            Assert.Equal(space.Plans.Count > 0,
                result.Messages.Any(message => message.StartsWith("No solution is within", StringComparison.Ordinal)));
            return;
        }

        decimal best = space.Sign * near.Max(plan => space.Sign * PlanSpace.WorthOf(plan));
        decimal least = near.Where(plan => PlanSpace.WorthOf(plan) == best)
            .Min(plan => then is { } tieBreak ? space.Measure(tieBreak, plan) : space.FewestChanges(earlier, plan));
        Assert.Equal([new(best, best), new(least, least)], result.Objectives);
        Assert.Equal(best, space.Referee.Worth(result.Selection));
        Assert.InRange(space.Changes(earlier, result.Selection), 0, most);
    });

    [Fact]
    public void ManyJobsAreBalancedToTheirMean()
    {
        Random random = new(1);
        Item[] jobs = [.. Enumerable.Range(0, 240).Select(_ => new Item(random.Next(1, 900), random.Next(100, 2500)))];
        decimal mean = Math.Ceiling(jobs.Sum(job => job.Weight) / 24);

        Result result = Solver.Solve(new MultipleKnapsackProblem(jobs, Enumerable.Repeat(2 * mean, 24)),
            Options() with { Then = TieBreak.Balance });

        Assert.Equal((SolveStatus.Optimal, Evidence.Exact, 240), (result.Status, result.Evidence, result.Selection.Count));
        Assert.Equal(new(mean, mean), result.Objectives[1]);
    }

    [Fact]
    public void ALoadOfManyDigitsIsBalancedToNinePlaces()
    {
        Item[] jobs = [new(1, 30), new(1, 23), new(1, 20), new(1, 33), new(1, 5.551115123125783e-17m)];

        Result result = Solver.Solve(new MultipleKnapsackProblem(jobs, [200m, 200]), Options() with { Then = TieBreak.Balance });

        Assert.Equal(53.000000001m, result.Objectives[1].Value);
        Assert.InRange(result.Objectives[1].Bound.Value, 53, 53.000000001m);
    }

    [Fact]
    public void TheOtherKnapsacksAreEvenWhereOneItemSetsTheBalance()
    {
        Item[] jobs = [new(1, 40), .. Enumerable.Repeat(new Item(1, 5), 8)];

        Result result = Solver.Solve(new MultipleKnapsackProblem(jobs, [60m, 60, 60]), Options() with { Then = TieBreak.Balance });

        Assert.Equal([20, 20, 40], result.Selection.Patterns.Select(load => load.Picks.Sum(pick => jobs[pick.Item].Weight)).Order());
    }

    [Fact]
    public void TheNativeSearchAloneRepairsAPlanWithRules()
    {
        // Each host is full but for one unit. An item that grows by 2 must be swapped for a smaller one.
        Item[] items = [.. Enumerable.Range(0, 160).Select(item => new Item(0, 10 + (item % 4) + (item == 2 ? 2 : 0)))];
        Selection earlier = new(items.Select((_, item) => new Pick(item) { Copy = item / 4 }));
        GeneralKnapsackProblem hosts = new(
            Goal.Minimize, items, [new(47) { Cost = 1, Quantity = 40 }], rules: [Rule.Apart(0, 4, 8)], packAll: true);
        var plan = new EarlierPlan(hosts, earlier);

        Selection repaired = Repairs.Nearest(new(hosts, plan), new Incumbent(Options(), default));

        Assert.Empty(hosts.Check(repaired).Violations);
        Assert.Equal(2, plan.ChangesTo(repaired));
    }

    [Fact]
    public void AMillionEqualBarsAreComparedAsRuns()
    {
        Selection earlier = new([new Pick(0, 3) { Repeat = 1_000_000 }]);
        Selection later = new([new Pick(0, 3) { Repeat = 999_999 }, new Pick(0, 2) { Copy = 999_999, Repeat = 2 }]);

        Assert.Equal(
            [new Change(0, 1, new(0, 999_999), new(0, 1_000_000)), new Change(0, 1, null, new(0, 1_000_000))],
            Problem.ChangesBetween(earlier, later));
    }

    [Fact]
    public void ASolveWithNoTimeStillHasAPlanAndBothBounds()
    {
        var problem = new MultipleKnapsackProblem(RandomProblems.Items(new(3), 200, 1000), [9000m, 9000, 7000]);

        Result result = Solver.Solve(problem, new() { Then = TieBreak.Balance, TimeLimit = TimeSpan.Zero });

        Assert.Empty(problem.Check(result.Selection).Violations);
        Assert.True(result.Objective <= result.Bound && result.Objectives[1].Bound <= result.Objectives[1].Value);
    }

    [Fact]
    public void ProgressNamesTheTieBreakAndHandsOverNoSolutionOfIt()
    {
        List<Improvement> reports = [];
        var problem = new KnapsackProblem([new Item(2, 2), new(2, 2), new(4, 4)], 4);

        Solver.Solve(problem, Options() with { Then = TieBreak.FewestItems, Progress = new Reports(reports.Add) });

        Assert.Equal([null, "fewest items"], reports.Select(report => report.Stage).Distinct());
        Assert.Equal((1, 1, null), (reports[^1].Objective, reports[^1].Bound, reports[^1].GetSolution()));
    }

    [Fact]
    public void WhatCannotBeAskedIsRefused()
    {
        var problem = new KnapsackProblem([new Item(2, 2)], 4);

        Assert.Contains("none is given", Refusal(() => Solver.Solve(problem, new() { MaxChanges = 1 })));
        Assert.Contains("none is given", Refusal(() => Solver.Solve(problem, new() { Then = TieBreak.FewestChanges })));
        Assert.Contains("takes item 1", Refusal(() => Solver.Solve(problem, new() { From = new([new(1)]) })));
        Assert.Contains("cannot honour",
            Refusal(() => Solver.Solve(problem, new() { From = Selection.Empty, MaxChanges = 1, Solver = "greedy" })));
        Assert.Contains("knapsack problem", Refusal(() => Solver.Solve(new Model(), new() { Then = TieBreak.Balance })));
        Assert.Contains("objective alone", Refusal(() => Solver.FindBest(problem, 2, new() { Then = TieBreak.Balance })));

        static string Refusal(Action solve) => Assert.Throws<InvalidInputException>(solve).Message;
    }

    private sealed class Reports(Action<Improvement> report) : IProgress<Improvement>
    {
        public void Report(Improvement value) => report(value);
    }
}
