using Satchel.Heuristics.Single;
using static Satchel.Tests.StoppedClock;

namespace Satchel.Tests;

public class SweepTests
{
    [Theory]
    [InlineData(ProblemKind.Kp)]
    [InlineData(ProblemKind.Ssp)]
    [InlineData(ProblemKind.Bkp)]
    [InlineData(ProblemKind.Mckp)]
    [InlineData(ProblemKind.Dkp)]
    [InlineData(ProblemKind.Mksp)]
    public void EveryPointIsTheOptimumAtItsCapacity(ProblemKind kind) => Expect.ForSeeds(25, seed =>
    {
        Problem problem = RandomProblems.Of(kind, seed, largest: 100);
        Random random = new(seed);
        decimal[] capacities = [.. Enumerable.Range(0, 8).Select(_ => random.Next(-4, 300) / 2m)];

        Sweep sweep = Solver.Sweep(problem, capacities, options: new() { Threads = 1 + (seed % 2) });

        Assert.Equal(capacities, sweep.Select(point => point.Capacity));
        foreach ((decimal capacity, Result result) in sweep)
        {
            Problem resized = problem.WithCapacities((_, _) => capacity);
            Assert.Equal(problem.GetType(), resized.GetType());
            Assert.All(resized.Knapsacks, knapsack => Assert.Equal(capacity, knapsack.Capacity));
            Expect.Proved(resized, result, BruteForce.Optimum(resized));
        }
    });

    [Fact]
    public void OneResourceOfOneKnapsackCanVary()
    {
        Item[] items = [new(5, 1), new(4, 1), new(3, 1)];
        Problem problem = new MultipleKnapsackProblem(items, [new Knapsack(9, "van"), new(9, "car")])
            .WithResources(new Resource("volume", [4, 4, 4], 4, 4)).WithRules(Rule.AtLeast(2));

        Sweep sweep = Solver.Sweep(problem, [0, 3, 4, 8], "volume", ["car"], Options());

        Assert.Equal([null, null, 9, 12], sweep.Select(point => point.Result.Objective));
        Assert.Equal((SolveStatus.Infeasible, "volume", 1), (sweep[0].Result.Status, sweep.Resource, sweep.Knapsacks.Single()));
        Assert.Contains("Did you mean 'volume'?", Assert.Throws<InvalidInputException>(() => Solver.Sweep(problem, [1], "volme")).Message);
    }

    [Fact]
    public void TheTableHasTheOptimumAtEveryCapacity() => Expect.ForSeeds(100, seed =>
    {
        Random random = new(seed);
        long scale = seed % 2 == 0 ? 1 : 1_000_000_000;
        Item[] items = [.. Enumerable.Range(0, 10).Select(_ => new Item(random.Next(-3, 40) * scale, random.Next(0, 1500)))];
        decimal[] capacities = [.. Enumerable.Range(0, 6).Select(_ => (decimal)random.Next(0, 7000)).OrderDescending()];

        Selection[] plans = CapacityOptima.Of(new KnapsackProblem(items, 0), capacities, double.MaxValue, new(Options(), default));

        foreach ((decimal capacity, Selection plan) in capacities.Zip(plans))
        {
            var problem = new KnapsackProblem(items, capacity);
            Assert.Equal((true, BruteForce.Optimum(problem)), (problem.Check(plan).IsFeasible, problem.Check(plan).Objective));
        }
    });

    [Fact]
    public void AStoppedSweepSolvesItsEndsAndLendsTheirAnswers()
    {
        var problem = new KnapsackProblem([new Item(5, 2), new(4, 3), new(3, 4)], 0);

        Sweep sweep = Solver.Sweep(problem, [2, 5, 7, 9], cancellationToken: new(canceled: true));

        Assert.Equal([5, 5, 5, 12], sweep.Select(point => point.Result.Objective));
        Assert.Equal((12, StopReason.Cancellation), (sweep[1].Result.Bound, sweep[1].Result.StoppedBy));
    }

    [Fact]
    public void UnprovedPointsKeepTheirOrderAndTheirBounds()
    {
        Item[] items = RandomProblems.Items(new(5), 14, 100);
        decimal[] capacities = [.. Enumerable.Range(0, 60).Select(step => 5m * step)];

        Sweep sweep = Solver.Sweep(new KnapsackProblem(items, 0), capacities, options: new() { Solver = "greedy" });

        Assert.Equal(sweep.Select(point => point.Result.Objective).Order(), sweep.Select(point => point.Result.Objective));
        Assert.All(sweep, point =>
            Expect.Sound(new KnapsackProblem(items, point.Capacity), point.Result,
                BruteForce.Optimum(new KnapsackProblem(items, point.Capacity))));
    }
}
