using Satchel.Heuristics.Choice;

namespace Satchel.Tests;

public class WilbautTests
{
    [Fact]
    public void Dominated_items_are_those_of_equations_13_to_16() => Expect.ForSeeds(200, seed =>
    {
        DiscountedKnapsackProblem problem = Discounted(new(seed), 20, 12);
        int dominated = problem.Items.Chunk(3).Sum(group =>
        {
            Item none = new Item(0, 0);
            Item one = group[0];
            Item two = group[1];
            Item both = group[2];
            return (Below(none, one, two) || Below(none, one, both) ? 1 : 0) + (Below(one, two, both) || Below(none, two, both) ? 1 : 0);
        });
        foreach (string solver in (string[])["lp-greedy", "group-fixing", "reduced-dp", "dominance-dp"])
            Assert.Equal(dominated / 60.0, Solve(problem, solver).Statistics["dominatedShare"], 12);

        static bool Below(Item left, Item item, Item right) =>
            (right.Profit - item.Profit) * (item.Weight - left.Weight) >= (item.Profit - left.Profit) * (right.Weight - item.Weight);
    });

    [Fact]
    public void Lp_greedy_fills_only_empty_groups()
    {
        // The steps are 10/2, 8/2 (to 18/4), 12/4 (the break, with room for 3), 2/1 (to 20/5, passed over) and 3/2.
        Result result = Solve(Choices(7, [new(10, 2), new(18, 4), new(20, 5)], [new(12, 4)], [new(3, 2)]), "lp-greedy");
        Assert.Equal((21m, 27m), (result.Objective, result.Bound));
    }

    [Fact]
    public void Dominance_dp_claims_no_proof_when_the_optimum_needs_a_dominated_item()
    {
        Problem problem = Choices(10, [new(4, 4), new(10, 8)], [new(9, 6)]);
        Result result = Solve(problem, "dominance-dp");
        Assert.Equal((10m, 14m), (result.Objective, result.Bound));
        Assert.NotEqual(SolveStatus.Optimal, result.Status);
        Expect.Proved(problem, Solve(problem, "reduced-dp"), 13);
    }

    [Fact]
    public void Fixing_is_algorithm_1_run_afresh_without_each_top_item() => Expect.ForSeeds(150, seed =>
    {
        DiscountedKnapsackProblem problem = Discounted(new(seed), 15, 100_000);
        Item[][] groups = [.. problem.Items.Chunk(3)];
        var instance = new ChoiceInstance(
            [.. problem.Items.Select(item => (long)item.Profit)], [.. problem.Items.Select(item => (long)item.Weight)],
            [.. Enumerable.Range(0, 16).Select(group => 3 * group)], (long)problem.Capacity);
        long room = instance.Capacity;
        int[] inLp = [.. new GroupHulls(instance).Steps.TakeWhile(step => (room -= step.Weight) >= 0).Select(step => step.Index)];

        decimal? best = Solve(problem, "lp-greedy").Objective;
        List<decimal?> bounds = [];
        foreach (int group in Enumerable.Range(0, 15).Where(group => inLp.Contains((3 * group) + 2)))
        {
            Item[][] others = [.. groups.Select((items, index) => index == group ? items[..2] : items)];
            Result without = Solve(Choices(problem.Capacity, others), "lp-greedy");
            best = Math.Max(best.Value, without.Objective.Value);
            bounds.Add(without.Bound);
        }

        Result result = Solve(problem, "group-fixing");
        Assert.Equal((best, bounds.Count(bound => bound <= best) / 15.0), (result.Objective, result.Statistics["fixedShare"]));
    });

    /// <summary>The rows span several blocks, and the smaller budgets leave room for few decisions or next to none.</summary>
    [Theory]
    [InlineData(1, 1 << 30)]
    [InlineData(1, 20_000)]
    [InlineData(1, 16)]
    [InlineData(1_000_000_000, 1 << 30)]
    [InlineData(1_000_000_000, 20_000)]
    public void The_tables_agree_with_the_plain_one(long scale, long spareBytes) => Expect.ForSeeds(40, seed =>
    {
        var random = new Random(seed);
        Item[][] groups = seed % 2 == 0
            ? [.. Discounted(random, 30, 600).Items.Chunk(3)]
            : [.. Enumerable.Range(0, 14).Select(_ => Reference.Items(random, random.Next(1, 7), 3000))];
        int capacity = random.Next(4000, 12_000);
        Problem problem = Choices(
            capacity, [.. groups.Select(items => items.Select(item => new Item(item.Profit * scale, item.Weight)).ToArray())]);
        long optimum = Reference.Optimum(problem);
        long budget = spareBytes + ((capacity + 1) * (scale == 1 ? 8 : 16));
        foreach (string solver in (string[])["dp", "reduced-dp"])
            Expect.Proved(problem, NativeSolver.Solve(problem, new() { Solver = solver, MemoryLimit = budget }), optimum);
        Expect.Sound(problem, Solve(problem, "dominance-dp"), optimum);
    });

    [Fact]
    public void A_row_that_does_not_fit_leaves_the_greedy_answer()
    {
        Problem problem = Discounted(new(1), 10, 1_000_000);
        Result result = NativeSolver.Solve(problem, new() { Solver = "dp", MemoryLimit = 1 << 20 });
        Assert.Equal((StopReason.Memory, Solve(problem, "lp-greedy").Objective), (result.StoppedBy, result.Objective));
    }

    private static Result Solve(Problem problem, string solver) => NativeSolver.Solve(problem, new() { Solver = solver });

    private static MultipleChoiceKnapsackProblem Choices(decimal capacity, params Item[][] groups) =>
        new(groups.Select(items => ItemGroup.AtMostOne(items)), capacity);

    private static DiscountedKnapsackProblem Discounted(Random random, int groups, int range)
    {
        List<Item> items = [];
        for (int group = 0; group < groups; group++)
        {
            int profit = random.Next(1, range);
            int weight = random.Next(2, range);
            int richer = profit + random.Next(1, range);
            int heavier = weight + random.Next(1, range);
            items.AddRange([new(profit, weight), new(richer, heavier), new(profit + richer, heavier + random.Next(1, weight))]);
        }

        return new(items, Math.Floor(items.Chunk(3).Sum(group => group[2].Weight) * 0.6m));
    }
}
