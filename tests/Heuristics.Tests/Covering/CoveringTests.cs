using Satchel.Heuristics.Covering;

namespace Satchel.Tests;

public class CoveringTests
{
    private const long Unlimited = long.MaxValue;

    private static readonly CoverTuning Shrunk = new() { FirstWork = 2, Growth = 2, WorkPerState = 2, WorkPerTail = 1, MostCount = 5 };

    private const int Seeds = 200;

    [Fact]
    public void Each_method_agrees_with_brute_force() => Expect.ForSeeds(Seeds, seed =>
    {
        GeneralKnapsackProblem problem = Draw(new(seed));
        if (CoverForm.Of(problem) is not { } form)
            return;
        var ranked = LeastCost.Ranked(problem);
        Hold(proves: true, (instance, search) => CoverEngine.Solve(instance, search, Shrunk, isExact: true));
        Hold(proves: false, (instance, search) => CoverEngine.Solve(instance, search, Shrunk with { LastQuickWork = 8 }, isExact: false));
        if (form.Instance.Least > form.Instance.Most || CoverLp.Of(form.Instance) is not { Shortfall: > 0 } lp)
            return;

        bool isSmall = form.Instance.Weights.All(weight => Math.Abs(weight) < 10_000);
        foreach (long work in new[] { 4 + (seed % 60), 1 << 24 })
        {
            bool isAmple = work == 1 << 24;
            HoldStep(isAmple, search => SumLists.Run(lp, search, work, Shrunk));
            HoldStep(isAmple && isSmall, search => SumTable.Run(lp, search, work, Shrunk));
            HoldStep(proves: false, search => ResidueTable.Run(lp, search, isSmall ? work : 0));
            HoldStep(proves: false, search => CoreSums.Run(lp, search, work));
            if (CountSearch.Of(form.Instance, Shrunk with { MostCount = isAmple ? 100 : 3 }) is { } byCount)
                HoldStep(isAmple, search => byCount.Run(search, work));
        }

        void Hold(bool proves, Action<CoverInstance, Search> method) =>
            LeastCost.Hold(problem, ranked, proves, incumbent => CoveringFamily.Run(problem, incumbent, method, long.MaxValue));

        void HoldStep(bool proves, Action<Search> step) => Hold(proves, (_, search) =>
        {
            search.OfferBound(lp.BoundAfter(0));
            if (!search.IsProved)
                step(search);
        });
    });

    [Theory]
    [InlineData("auto")]
    [InlineData("greedy-cover")]
    [InlineData("exact-cover")]
    public void A_solve_that_stops_at_once_has_a_bound(string solver) => Expect.ForSeeds(24, seed =>
    {
        GeneralKnapsackProblem problem = Draw(new(seed));
        if (CoverForm.Of(problem) is null)
            return;
        SolveOptions options = seed % 2 == 0 ? new() { TimeLimit = TimeSpan.Zero } : new() { MemoryLimit = 1 };
        decimal? optimum = LeastCost.Optimum(problem);
        LeastCost.Hold(problem, NativeSolver.Solve(problem, options with { Solver = solver }), optimum, proves: false);
    });

    [Fact]
    public void Unlimited_coins_agree_with_a_plain_table() => Expect.ForSeeds(Seeds / 4, seed =>
    {
        var random = new Random(seed);
        Item[] coins = [.. Enumerable.Range(0, 4).Select(_ => new Item(seed % 2 == 0 ? 1 : random.Next(1, 30), random.Next(2, 60)))];
        int sum = random.Next(3000);
        var cheapest = new decimal?[sum + 1];
        cheapest[0] = 0;
        for (int part = 1; part <= sum; part++)
            cheapest[part] = coins.Where(coin => coin.Weight <= part).Min(coin => cheapest[part - (int)coin.Weight] + coin.Profit);
        GeneralKnapsackProblem problem = GeneralKnapsackProblem.Covering(coins, sum, coins.Select(_ => Unlimited))
            .WithRules(Rule.SumAtMost("weight", sum));
        LeastCost.Hold(problem, NativeSolver.Solve(problem), cheapest[sum], proves: true);
    });

    [Fact]
    public void A_huge_sum_is_changed_by_residues()
    {
        // 10^15 + 6 is 6 more than a multiple of 10,000, and the greedy way to that takes 6 ones where 2 × 5,003 adds just 1 coin.
        var problem = GeneralKnapsackProblem.ChangeMaking([1, 5003, 10_000], 1_000_000_000_000_006, [Unlimited, Unlimited, Unlimited]);
        LeastCost.Hold(problem, NativeSolver.Solve(problem), 100_000_000_001, proves: true);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(50)]
    public void A_payment_is_matched_to_no_more_invoices_than_made_it(int paid)
    {
        var random = new Random(paid);
        decimal[] amounts = [.. Enumerable.Range(0, 600).Select(_ => random.Next(-50_000, 900_000) / 100m)];
        Result result = NativeSolver.Solve(GeneralKnapsackProblem.ChangeMaking(amounts, amounts.Take(paid).Sum()));
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.InRange(result.Objective.Value, 1, paid);
    }

    [Fact]
    public void An_impossible_sum_names_the_nearest() => Expect.ForSeeds(60, seed =>
    {
        var random = new Random(seed);
        decimal[] amounts = [.. Enumerable.Range(0, 5).Select(_ => random.Next(-300, 900) / 4m)];
        decimal[] sums = [.. amounts.Aggregate(new[] { 0m }, (known, amount) => [.. known, .. known.Select(sum => sum + amount)]).Order()];
        decimal wanted = sums[random.Next(sums.Length - 1)] + 0.1m;
        Result result = NativeSolver.Solve(GeneralKnapsackProblem.ChangeMaking(amounts, wanted));
        Assert.Equal(SolveStatus.Infeasible, result.Status);
        string nearest = FormattableString.Invariant($"{sums.Last(sum => sum < wanted):0.##} and {sums.First(sum => sum > wanted):0.##}.");
        Assert.Contains(result.Messages, message => message.EndsWith(nearest, StringComparison.Ordinal));
    });

    [Fact]
    public void The_nearest_sum_above_may_take_one_more_unlimited_coin() => Assert.Contains(
        "The weight must be exactly 13, but the nearest sums that can be made are 12 and 15.",
        NativeSolver.Solve(GeneralKnapsackProblem.ChangeMaking([5, 12], 13, [Unlimited, Unlimited])).Messages);

    [Fact]
    public void A_floor_out_of_reach_names_the_total() => Assert.Contains(
        "The weight must be at least 10, but the items add up to at most 7.5.",
        NativeSolver.Solve(GeneralKnapsackProblem.Covering([new(1, 3), new(1, 4.5m), new(1, -2)], 10)).Messages);

    [Fact]
    public void What_it_cannot_honour_is_not_held()
    {
        var problem = GeneralKnapsackProblem.Covering([new(1, 3), new(2, 4), new(2, 5)], 6);
        var family = new CoveringFamily();
        Assert.True(family.Holds(problem.WithRules(Rule.Required(0), Rule.Forbidden(1))));
        Assert.False(family.Holds(problem.WithRules(Rule.AtMost(2))));
        Assert.False(family.Holds(problem.WithRules(Rule.Exclusive(0, 1))));
        Assert.False(family.Holds(problem.WithResources(new Resource("volume", [1, 1, 1], [2]))));
        Assert.False(family.Holds(GeneralKnapsackProblem.Covering([new(1, 1 / 3m), new(1, 1_000_000)], 6)));
    }

    private static GeneralKnapsackProblem Draw(Random random)
    {
        long range = random.GetItems<long>([4, 12, 60, 1000, 100_000_000_000_000_000], 1)[0];
        long least = random.Next(3) == 0 ? -range / 2 : 0;
        decimal unit = range <= 1000 && random.Next(4) == 0 ? 0.05m : 1;
        int costs = random.Next(5);
        bool hasCopies = random.Next(3) == 0;
        Item[] items = [.. Enumerable.Range(0, random.Next(1, hasCopies ? 5 : 9)).Select(_ => DrawItem())];
        long[] quantities = [.. items.Select(_ => hasCopies ? random.Next(5) : 1L)];
        decimal floor = items.Select((item, index) => item.Weight * random.NextInt64(quantities[index] + 1)).Sum();
        floor += random.Next(4) == 0 ? random.Next(-2, 3) * unit / 2 : 0;
        decimal capacity = Knapsack.NoLimit;
        int shape = random.Next(6);
        List<Rule> rules = [shape < 3 ? Rule.SumExactly("weight", floor) : Rule.SumAtLeast("weight", floor)];
        if (shape is 3 or 4)
            capacity = floor + (random.NextInt64(1 + (range / 3)) * unit);
        if (random.Next(5) == 0)
            rules.Add(random.Next(2) == 0 ? Rule.Required(0) : Rule.Forbidden(0));
        return new(Goal.Minimize, items, [new(capacity)], quantities, rules: rules);

        Item DrawItem()
        {
            decimal weight = random.NextInt64(least, range) * unit;
            decimal cost = costs switch
            {
                0 => random.NextInt64(-range, range) * unit,
                1 => weight + random.Next(3),
                2 => random.Next(300),
                _ => 1,
            };
            return new(cost, weight);
        }
    }
}
