using Satchel.Heuristics.Multiple;

namespace Satchel.Tests;

public class MultipleTests
{
    [Fact]
    public void Many_items_to_a_knapsack_are_proved_without_a_mip() => Expect.ForSeeds(20, seed =>
    {
        var random = new Random(seed);
        Item[] items = [.. Enumerable.Range(0, 400).Select(_ => new Item(random.Next(10, 1000), random.Next(10, 1000)))];
        var problem = new MultipleKnapsackProblem(items, [9_000m, 11_000m, 17_003m, 25_000m]);
        Result surrogate = NativeSolver.Solve(new KnapsackProblem(items, 62_003));
        Expect.Proved(problem, NativeSolver.Solve(problem), surrogate.Objective);
    });

    [Fact]
    public void Tightened_capacities_give_the_proof()
    {
        var problem = new MultipleKnapsackProblem(Enumerable.Repeat(new Item(7, 4), 9), [7m, 7m, 7m, 7m]);
        Expect.Proved(problem, NativeSolver.Solve(problem), 28);
    }

    [Fact]
    public void The_local_search_finds_a_hidden_perfect_packing_of_four_items_to_a_knapsack() => Expect.ForSeeds(5, seed =>
    {
        var random = new Random(seed);
        Item[] items = [.. Enumerable.Range(0, 100).Select(_ => new Item(random.Next(1, 1000), random.Next(10, 1000)))];
        var problem = new MultipleKnapsackProblem(items, items.Chunk(4).Select(load => load.Sum(item => item.Weight)));
        Expect.Proved(problem, NativeSolver.Solve(problem), items.Sum(item => item.Profit));
    });

    [Fact]
    public void Small_knapsacks_that_take_all_that_fits_are_settled()
    {
        var problem = new MultipleKnapsackProblem(
            [new(1, 4), new(1, 5), new(1, 6), new(90, 50), new(80, 50), new(70, 50)], [40m, 45m, 60m]);
        Expect.Proved(problem, NativeSolver.Solve(problem), 93);
    }

    [Fact]
    public void Neighbourhoods_improve_a_packing_of_many_knapsacks_on_two_threads()
    {
        var random = new Random(2);
        long[] weights = [.. Enumerable.Range(0, 390).Select(_ => random.NextInt64(10, 1000))];
        long[] profits = [.. weights.Select(_ => random.NextInt64(10, 1000))];
        var instance = new MultipleInstance(
            profits, weights, [.. Enumerable.Range(0, 130).Select(_ => random.NextInt64(1000, 1100)).Order()]);
        Search search = new Search(new(new() { Threads = 2 }, default)).Nested(workLimit: 20_000_000);
        MultipleGreedy.Solve(instance, search);
        long greedy = search.Value;
        NeighbourhoodSearch.Improve(instance, search, (_, _) => { }, MultipleTuning.Default);

        var problem = new MultipleKnapsackProblem(
            profits.Zip(weights, (profit, weight) => new Item(profit, weight)), instance.Capacities.Select(capacity => (decimal)capacity));
        Assert.Equal((true, search.Value), (problem.Check(search.Best).IsFeasible, problem.Check(search.Best).Objective));
        Assert.True(search.Value > greedy);
    }
}
