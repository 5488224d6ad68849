using Satchel.Rules;

namespace Satchel.Tests;

public class ShadowPriceTests
{
    [Fact]
    public void The_bound_holds_for_any_mix_of_rules() => Expect.ForSeeds(2500, seed =>
    {
        var drawn = new Drawn(seed);
        decimal? optimum = drawn.Plans.Where(drawn.Allows).Max(plan => (decimal?)drawn.Worth(plan));
        decimal? bound = new ShadowPrices(drawn.Problem, () => false).Bound;
        Assert.True(optimum is null || bound >= optimum, $"The bound is {bound} and the optimum {optimum}.");
    });

    [Fact]
    public void Fixings_allow_every_plan_that_is_as_good() => Expect.ForSeeds(1500, seed =>
    {
        var drawn = new Drawn(seed);
        int[][][] best = [.. drawn.Plans.Where(drawn.Allows).OrderByDescending(drawn.Worth).Take(3)];
        if (best.Length == 0)
            return;
        Selection last = new(best[^1].SelectMany((counts, item) => counts.Select((count, knapsack) => new Pick(item, count, knapsack))));
        Fixings fixings = new ShadowPrices(drawn.Problem, () => false).Around(last, drawn.Worth(best[^1]));
        Assert.All(best.SelectMany(plan => plan.Index()),
            entry => Assert.InRange(entry.Item.Sum(), fixings.Least[entry.Index], fixings.Most[entry.Index]));
    });

    [Fact]
    public void A_limit_on_the_count_leaves_the_mip_few_items()
    {
        var random = new Random(1);
        Item[] items = [.. Enumerable.Range(0, 2000).Select(_ => new Item(random.Next(1, 1000), random.Next(1, 1000)))];
        Problem problem = new KnapsackProblem(items, 200_000).WithRules(Rule.AtMost(500));
        Result result = Solver.Solve(problem);
        Expect.Proved(problem, result, Solver.Solve(problem, new() { Solver = "scip", WarmStart = "none" }).Objective);
        Assert.InRange(result.Statistics["fixedItems"], 1500, 2000);
    }

    [Fact]
    public void The_bound_holds_where_doubles_lose_the_last_digits() => Expect.ForSeeds(200, seed =>
    {
        var random = new Random(seed);
        Item[] items = [.. Enumerable.Range(0, 8).Select(_ => new Item((1L << 58) + random.Next(100), 1))];
        var problem = new GeneralKnapsackProblem(items, [new(8)], rules: [Rule.AtMost(3)]);
        decimal optimum = items.Select(item => item.Profit).OrderDescending().Take(3).Sum();
        Assert.InRange(new ShadowPrices(problem, () => false).Bound.Value, optimum, optimum * 1.000001m);
    });

    [Theory]
    [InlineData(1, false, true)]
    [InlineData(20, false, true)]
    [InlineData(20, true, false)]
    [InlineData(20, true, true)]
    public void Start_and_bound_are_close_without_a_mip(int trucks, bool hasVolume, bool hasSlots)
    {
        var random = new Random(trucks);
        int[] weights = [.. Enumerable.Range(0, 2000).Select(_ => random.Next(5, 900))];
        Item[] items = [.. weights.Select(weight => new Item((weight * random.Next(50, 200) / 100) + random.Next(200), weight))];
        decimal[] Shares(int total) => [.. Enumerable.Range(0, trucks).Select(_ => (decimal)(total / trucks * random.Next(80, 120) / 100))];
        var problem = new GeneralKnapsackProblem(
            items,
            Shares(400_000).Select(capacity => new Knapsack(capacity)),
            resources: hasVolume ? [new("volume", items.Select(_ => (decimal)random.Next(1, 60)), Shares(22_000))] : [],
            rules: hasSlots ? [Rule.AtMost(700 / trucks).InEachKnapsack()] : []);
        var incumbent = new Incumbent(new(), default);
        new Steps.RelaxRulesStep(problem, new(problem), null).Run(incumbent);
        decimal bound = incumbent.Best.Bound.Value;
        Assert.InRange(problem.Check(incumbent.Selection).Objective, 0.99m * bound, bound);
    }
}
