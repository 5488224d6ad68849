using static Satchel.Tests.StoppedClock;

namespace Satchel.Tests;

public class WhyTests
{
    [Fact]
    public void TheLossIsThatOfTheBestPlanWhichDecidesTheOtherWay() => Expect.ForSeeds(60, seed =>
    {
        var space = new PlanSpace(ExtendedCases.Of(seed, PlanSpace.Limited & ~Features.PackAll));
        int item = seed % space.Problem.Items.Count;

        Alternative why = Solver.Why(space.Problem, item, Options());

        space.Referee.ExpectProved(why.Best);
        Load[][] others = [.. space.Plans.Where(plan => plan.Any(load => load.Counts[item] > 0) != why.IsTaken)];
        decimal? loss = others.Min(plan => space.Sign * (space.Referee.Optimum - PlanSpace.WorthOf(plan)));
        Assert.Equal((loss, loss, loss), (why.Loss, why.LeastLoss, why.MostLoss));
        if (loss is null)
        {
            Assert.Equal(space.Plans.Count == 0 ? null : SolveStatus.Infeasible, why.Other?.Status);
            return;
        }

        long fewest = others.Where(plan => PlanSpace.WorthOf(plan) == why.Other.Objective)
            .Min(plan => space.FewestChanges(why.Best.Selection, plan));
        Assert.Equal(fewest, space.Changes(why.Best.Selection, why.Other.Selection));
    });

    [Fact]
    public void WhereEverythingIsPackedItSaysWhatLeavingAnItemSaves()
    {
        Alternative why = Solver.Why(GeneralKnapsackProblem.BinPacking([6, 4, 7], 10), 2, Options());

        Assert.Equal((true, 2, 1, -1, -1), (why.IsTaken, why.Best.Objective, why.Other.Objective, why.Loss, why.LeastLoss));
    }

    [Fact]
    public void ANamedSolverThatKnowsNoRulesStillGetsAnAnswer()
    {
        var problem = new MultipleKnapsackProblem([new Item(5, 4), new(4, 4), new(1, 4)], [4m, 4]);

        Assert.Equal(3, Solver.Why(problem, 2, Options("mulknap")).Loss);
    }

    [Fact]
    public void AnUnknownNameGetsTheNearest()
    {
        var problem = new KnapsackProblem([new Item(2, 2, "stove")], 4);

        Assert.Contains("Did you mean 'stove'?", Assert.Throws<InvalidInputException>(() => Solver.Why(problem, "stoev")).Message);
    }
}
