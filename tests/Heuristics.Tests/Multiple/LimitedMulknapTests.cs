namespace Satchel.Tests;

public class LimitedMulknapTests
{
    [Fact]
    public void Tight_knapsacks_beside_a_roomy_one_are_proved_without_an_lp() => Expect.ForSeeds(40, seed =>
    {
        var random = new Random(seed);
        long[] weights = [.. Enumerable.Range(0, 300).Select(_ => random.NextInt64(10, 10_000))];
        Item[] items = [.. weights.Select(weight => new Item(Math.Max(1, weight + random.Next(-1000, 1001)), weight))];
        decimal[] capacities = [weights.Sum() / 2, .. Enumerable.Range(0, 3).Select(_ => random.Next(500, 6000))];
        var problem = new MultipleKnapsackProblem(items, capacities);
        Expect.Proved(problem, NativeSolver.Solve(problem), NativeSolver.Solve(problem, new() { Solver = "mulknap" }).Objective);
    });

    [Fact]
    public void Two_unequal_knapsacks_agree_with_a_table_over_both() => Expect.ForSeeds(100, seed =>
    {
        var random = new Random(seed);
        Item[] items = [.. Enumerable.Range(0, 30).Select(_ => new Item(random.Next(1, 100), random.Next(10, 70)))];
        int small = random.Next(20, 80);
        int large = random.Next(550, 700);
        var best = new int[small + 1, large + 1];
        foreach ((int profit, int weight) in items.Select(item => ((int)item.Profit, (int)item.Weight)))
        {
            for (int first = small; first >= 0; first--)
            {
                for (int second = large; second >= 0; second--)
                {
                    best[first, second] = Math.Max(best[first, second], Math.Max(
                        first >= weight ? best[first - weight, second] + profit : 0,
                        second >= weight ? best[first, second - weight] + profit : 0));
                }
            }
        }

        var problem = new MultipleKnapsackProblem(items, [small, large]);
        Expect.Proved(problem, NativeSolver.Solve(problem), best[small, large]);
    });
}
