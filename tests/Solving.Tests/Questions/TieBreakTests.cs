using Satchel.Questions;

namespace Satchel.Tests;

public class TieBreakTests
{
    private static readonly int Seeds = int.Parse(Environment.GetEnvironmentVariable("SEEDS") ?? "80");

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
        decimal gain = space.Within(gap).Where(plan => space.Measure(tieBreak, plan) == least).Max(plan => space.Sign * PlanSpace.WorthOf(plan));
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
            decimal least = plans.Min(plan => tieBreak == TieBreak.FewestChanges ? space.FewestChanges(earlier, plan) : space.Measure(tieBreak, plan));
            Assert.InRange(Criterion.Of(tieBreak, whole).LeastFor(floor), 0, least);
        }

        var bounds = new ChangeBounds(whole.Earlier);
        Assert.All(plans, plan =>
            Assert.True(space.Sign * bounds.BestWithin(space.FewestChanges(earlier, plan)) >= space.Sign * PlanSpace.WorthOf(plan)));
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
        decimal gain = space.Within(gap).Where(plan => space.FewestChanges(earlier, plan) == fewest).Max(plan => space.Sign * PlanSpace.WorthOf(plan));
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

        Result result = Solver.Solve(space.Problem, Options("auto") with { From = earlier, MaxChanges = most, Then = then });

        Assert.Equal(near.Length == 0 ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
        if (near.Length == 0)
        {
            Assert.Equal(space.Plans.Count > 0, result.Messages.Any(message => message.StartsWith("No solution is within", StringComparison.Ordinal)));
            return;
        }

        decimal best = space.Sign * near.Max(plan => space.Sign * PlanSpace.WorthOf(plan));
        decimal least = near.Where(plan => PlanSpace.WorthOf(plan) == best)
            .Min(plan => then is { } tieBreak ? space.Measure(tieBreak, plan) : space.FewestChanges(earlier, plan));
        Assert.Equal([new(best, best), new(least, least)], result.Objectives);
        Assert.Equal(best, space.Referee.Worth(result.Selection));
        Assert.InRange(space.Changes(earlier, result.Selection), 0, most);
    });

    private static SolveOptions Options(string solver) => new() { Solver = solver, Threads = 1, TimeProvider = new StoppedClock() };

    /// <summary>On this clock no turn runs out, so the answers do not depend on the machine's speed.</summary>
    private sealed class StoppedClock : TimeProvider
    {
        public override long GetTimestamp() => 0;
    }
}
