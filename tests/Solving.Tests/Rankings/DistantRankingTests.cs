using static Satchel.Tests.StoppedClock;

namespace Satchel.Tests;

public class DistantRankingTests
{
    [Theory]
    [InlineData("auto", Features.None)]
    [InlineData("auto", Features.Quantities)]
    [InlineData("auto", Features.SeveralKnapsacks)]
    [InlineData("scip", Features.Minimize | Features.Quantities)]
    public void EachPlanIsTheBestThatDiffersEnough(string solver, Features features) => Expect.ForSeeds(25, seed =>
    {
        const Features Others = Features.Profits | Features.Resources | Features.Signs | Features.Rules;
        var space = new PlanSpace(ExtendedCases.Of(seed, Others, features));
        int differ = 1 + (seed % 3);

        Ranking ranking = Solver.FindBest(space.Problem, 4, differ, Options(solver));

        ExpectRanked(space, ranking, 4, (one, other) => Distance(space, one, other) >= differ);
    });

    [Fact]
    public void AMoveToAnotherKindOfKnapsackIsOneDifference() => Expect.ForSeeds(25, seed =>
    {
        Random random = new(seed);
        decimal[][] costs = [.. Enumerable.Range(0, 3).Select(_ => Enumerable.Range(0, 4).Select(_ => (decimal)random.Next(20)).ToArray())];
        var space = new PlanSpace(new(GeneralKnapsackProblem.Assignment(costs, [[1, 1, 1, 1], [1, 1, 1, 1], [1, 1, 1, 1]], [2, 2, 2])));

        Ranking ranking = Solver.FindBest(space.Problem, 3, differ: 3, Options());

        ExpectRanked(space, ranking, 3, (one, other) => space.FewestChanges(Referee.SelectionOf(one), other) >= 3);
    });

    [Fact]
    public void ExactSumsAreRankedWithCreditNotesAndCopies() => Expect.ForSeeds(120, seed =>
    {
        Random random = new(seed);
        Item[] items = [.. Enumerable.Range(0, 6).Select(_ => new Item(random.Next(seed % 4 == 0 ? -1 : 1, 4), random.Next(-3, 9)))];
        long[] quantities = [.. items.Select(_ => (long)random.Next(1, 2 + (seed % 2)))];
        int sum = random.Next(16);
        GeneralKnapsackProblem problem = new(
            seed % 5 == 0 ? Goal.Maximize : Goal.Minimize, items, [new(Knapsack.NoLimit)], quantities,
                rules: [Rule.SumExactly("weight", sum)]);
        var space = new PlanSpace(new(problem,
            loads => loads.Sum(load => load.Counts.Zip(items, (count, item) => count * item.Weight).Sum()) == sum));
        int differ = 1 + (seed % 3);

        Ranking ranking = Solver.FindBest(problem, 6, differ, Options());

        ExpectRanked(space, ranking, 6, (one, other) => Distance(space, one, other) >= differ);
    });

    [Fact]
    public void AnExactSumWithManyNearPlansStillFindsTheFarOne()
    {
        // The sum takes 3 large items, in 220 ways of which any two differ in 6 at most, or else small ones.
        var problem = GeneralKnapsackProblem.ChangeMaking([.. Enumerable.Repeat(7m, 12), .. Enumerable.Repeat(3m, 7)], 21);

        Ranking ranking = Solver.FindBest(problem, 3, differ: 7, Options());

        Assert.Equal([3, 7], ranking.Select(result => result.Objective));
        Assert.Equal(StopReason.Proof, ranking.StoppedBy);
    }

    [Fact]
    public void IntegersOfAModelDifferByTheirSum()
    {
        Model model = new();
        Variable x = model.AddInteger(-2, 6);
        model.Maximize(-1 * model.AddAbs((4 * x) - 9));

        Assert.Equal([2, 5, -1], Solver.FindBest(model, 5, differ: 3).Select(result => result.ValueOf(x)));
    }

    [Fact]
    public void APlanWhoseSolveWasCutShortIsNotListed()
    {
        Random random = new(2);
        Item[] items = [.. Enumerable.Range(0, 60).Select(_ => random.Next(1000, 9000)).Select(weight => new Item(weight + 900, weight))];
        using CancellationTokenSource cancellation = new();
        SolveOptions options = Options() with { Progress = new CancellingAt("plan 2 of 5", cancellation) };

        Ranking ranking = Solver.FindBest(new KnapsackProblem(items, 100_001), 5, options, cancellation.Token);

        Assert.Equal(StopReason.Cancellation, ranking.StoppedBy);
        Assert.Equal(SolveStatus.Optimal, Assert.Single(ranking).Status);
    }

    private static long Distance(PlanSpace space, Load[] one, Load[] other) => Enumerable.Range(0, space.Problem.Items.Count)
        .Sum(item => Math.Abs(one.Sum(load => load.Counts[item]) - other.Sum(load => load.Counts[item])));

    private static void ExpectRanked(PlanSpace space, Ranking ranking, int count, Func<Load[], Load[], bool> areFarApart)
    {
        List<Load[]> left = [.. space.Plans];
        foreach (Result result in ranking)
        {
            Load[] plan = space.Referee.PlanOf(result.Selection);
            Assert.Equal((SolveStatus.Optimal, result.Objective), (result.Status, space.Referee.Worth(result.Selection)));
            Assert.Equal(left.Max(other => space.Sign * PlanSpace.WorthOf(other)), space.Sign * result.Objective);
            Assert.All(ranking.TakeWhile(earlier => earlier != result),
                earlier => Assert.True(areFarApart(space.Referee.PlanOf(earlier.Selection), plan)));
            left.RemoveAll(other => !areFarApart(plan, other));
        }

        Assert.True(ranking.Count == count || left.Count == 0);
        Assert.Equal(StopReason.Proof, ranking.StoppedBy);
    }

    private sealed class CancellingAt(string stage, CancellationTokenSource cancellation) : IProgress<Improvement>
    {
        public void Report(Improvement value)
        {
            if (value.Stage == stage)
                cancellation.Cancel();
        }
    }
}
