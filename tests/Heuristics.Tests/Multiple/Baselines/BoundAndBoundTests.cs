using Microsoft.Extensions.Time.Testing;
using Satchel.Heuristics.Multiple;

namespace Satchel.Tests;

public class BoundAndBoundTests
{
    /// <summary>Pisinger 1995, example 11.1.</summary>
    private static readonly long[] Profits = [81, 34, 59, 11, 69, 32, 37, 99, 62, 74];
    private static readonly long[] Weights = [91, 95, 25, 86, 67, 41, 96, 99, 16, 73];
    private static readonly MultipleKnapsackProblem Example = new(Profits.Zip(Weights, (p, w) => new Item(p, w)), [90m, 254m]);

    public static TheoryData<string> Solvers => ["mulknap", "mtm"];

    [Theory]
    [MemberData(nameof(Solvers))]
    public void Solves_example_11_1(string solver) => Expect.Proved(Example, NativeSolver.Solve(Example, new() { Solver = solver }), 395);

    /// <summary>The thesis gets its 370 from a filling of 215, where the best subset sum is 231, so that value is given here.</summary>
    [Fact]
    public void Mulknap_takes_the_three_nodes_of_the_example()
    {
        var incumbent = new Incumbent(new(), default);
        var search = new Search(incumbent);
        search.CutOff(370);
        Mulknap.Solve(new(Profits, Weights, [90, 254]), search);
        Assert.Equal((395, 395, 3), (search.BestValue, search.Bound, incumbent.Finish("mulknap", Example).Statistics["nodes"]));
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void Is_sound_wherever_it_stops(string solver) => Expect.ForSeeds(60, seed =>
    {
        MultipleKnapsackProblem problem = Draw(seed, 9, 3, 60);
        decimal? optimum = BruteForce.Optimum(problem);
        Expect.Proved(problem, NativeSolver.Solve(problem, new() { Solver = solver }), optimum);
        for (int ticks = 1; ticks < 1000; ticks += 1 + (ticks / 3))
        {
            var clock = new FakeTimeProvider { AutoAdvanceAmount = TimeSpan.FromSeconds(1) };
            var options = new SolveOptions { Solver = solver, TimeLimit = TimeSpan.FromSeconds(ticks), TimeProvider = clock };
            Expect.Sound(problem, NativeSolver.Solve(problem, options), optimum);
        }
    });

    [Theory]
    [InlineData(16, 4, 100)]
    [InlineData(60, 3, 40)]
    public void Both_agree_within_the_bounds_of_auto(int items, int knapsacks, int range) => Expect.ForSeeds(15, seed =>
    {
        MultipleKnapsackProblem problem = Draw(seed, items, knapsacks, range);
        Result mulknap = NativeSolver.Solve(problem, new() { Solver = "mulknap" });
        Expect.Proved(problem, NativeSolver.Solve(problem, new() { Solver = "mtm" }), mulknap.Objective);
        Expect.Proved(problem, mulknap, mulknap.Objective);
        Expect.Sound(problem, NativeSolver.Solve(problem), mulknap.Objective);
    });

    [Fact]
    public void Mulknap_needs_one_node_when_many_items_share_a_knapsack() => Expect.ForSeeds(4, seed =>
    {
        Result result = NativeSolver.Solve(Draw(seed, 3000, 10, 100), new() { Solver = "mulknap" });
        Assert.Equal((SolveStatus.Optimal, 1), (result.Status, result.Statistics["nodes"]));
    });

    [Fact]
    public void The_separable_subset_sum_finds_the_heaviest_subset() => Expect.ForSeeds(500, seed =>
    {
        var random = new Random(seed);
        long[] weights = [.. Enumerable.Range(0, random.Next(11)).Select(_ => random.NextInt64(1, 2L << (seed % 50)))];
        long capacity = random.NextInt64(weights.Sum() + 2);
        List<long> sums = [0];
        foreach (long weight in weights)
            sums.AddRange(sums.ConvertAll(sum => sum + weight));

        using var subsetSum = new SeparableSubsetSum(weights, new Search(new Incumbent(new(), default)));
        List<int> filling = subsetSum.Fill([.. Enumerable.Range(0, weights.Length)], capacity);
        Assert.Distinct(filling);
        Assert.Equal(sums.Where(sum => sum <= capacity).Max(), filling.Sum(item => weights[item]));
    });

    /// <summary>Uncorrelated, weakly correlated or subset-sum items, in knapsacks that hold about half of them.</summary>
    private static MultipleKnapsackProblem Draw(int seed, int count, int knapsacks, int range)
    {
        var random = new Random(seed);
        int[] weights = [.. Enumerable.Range(0, count).Select(_ => random.Next(range / 10, range))];
        int share = weights.Sum() / (2 * knapsacks);
        Item[] items = [.. weights.Select(weight => new Item(
            (seed % 3) switch { 0 => random.Next(1, range), 1 => weight + random.Next(range / 5), _ => weight }, weight))];
        return new(items, [.. Enumerable.Range(0, knapsacks).Select(_ => (decimal)random.Next(share / 2, 3 * share / 2))]);
    }
}
