using Satchel.Heuristics.Rules;

namespace Satchel.Tests;

public class ExplanationTests
{
    private static readonly Item[] Pieces = [new(0, 60, "rail"), new(0, 40, "post"), new(0, 10, "peg")];

    private static readonly GeneralKnapsackProblem Coins = GeneralKnapsackProblem.ChangeMaking([10, 25, 40, 1], 62, [2, 2, 1, 1]);

    [Theory]
    [InlineData("auto")]
    [InlineData("scip")]
    public void Demand_is_held_against_the_supply_with_the_kerf(string solver) => Assert.Equal(
        "The items need a weight of 1,000 plus 20 for the kerf; the 10 knapsacks hold 1,010.",
        Why(Cut([new(101) { Quantity = 10 }], [10, 10, 0], kerf: 2), solver));

    [Fact]
    public void An_item_that_fits_no_knapsack_is_named() => Assert.Equal(
        "It takes a weight of 60 to pack 'rail'; no knapsack holds more than 55.", Why(Cut([Bars(55), Bars(30)])));

    [Fact]
    public void Each_knapsack_gives_its_reason_for_refusing_an_item() => Assert.Equal(
        "No knapsack can take 'rail': a rule keeps 'rail' out of 'bar 99'; 'bar 50' holds 50, and it takes a weight of 60.",
        Why(Cut([Bars(99), Bars(50)]).WithRules(Rule.OnlyIn("rail", "bar 50"))));

    [Fact]
    public void A_group_that_only_the_kerf_keeps_out_is_named() => Assert.Equal(
        "No knapsack can take 'rail' and 'post', which go together: 'bar 100' holds 100, and it takes a weight of 100 plus 3 for the kerf.",
        Why(Cut([Bars(100)], kerf: 3).WithRules(Rule.Together("rail", "post"))));

    [Fact]
    public void Too_few_knapsacks_for_items_that_must_be_apart_are_counted()
    {
        Assert.Equal("3 items fall under the rule that 'rail', 'post' and 'peg' may not share a knapsack; it leaves room for 2.",
            Why(Cut([new(500) { Quantity = 2 }]).WithRules(Rule.Apart(0, 1, 2))));
        Assert.Equal("The items need 2 knapsacks under the rule that 'rail' may not share a knapsack with 'peg'; there is 1.",
            Why(Cut([new(500)]).WithRules(Rule.ApartFrom([0], [2]))));
    }

    [Fact]
    public void A_floor_above_all_that_there_is_is_explained() => Assert.Equal(
        "The rule that at least 5000 weight of the items needs a weight of 5,000; all that there is comes to 110.",
        Why(GeneralKnapsackProblem.Covering(Pieces, 5000), "scip"));

    [Fact]
    public void Items_that_cannot_be_divided_are_explained_by_how_tight_it_is() => Assert.Equal(
        "The items need a weight of 200 and the 2 knapsacks hold 220, but no way of dividing them fits.",
        Why(Cut([new(110) { Quantity = 2 }], [0, 5, 0]), "scip"));

    [Fact]
    public void Items_too_large_to_share_a_knapsack_are_counted() => Assert.Equal(
        "3 items each take more than a weight of 59.5, so no two share a knapsack of 121; the supply is 2.",
        Why(Cut([new(121) { Quantity = 2 }], [3, 0, 1], kerf: 2)));

    [Fact]
    public void Rules_that_conflict_are_found_though_they_point_at_items_by_value()
    {
        Item[] items = [new(5, 1), new(6, 1), new(7, 1)];
        GeneralKnapsackProblem problem = new(Goal.Minimize, items, [Bars(9)], packAll: true,
            rules: [Rule.Together(items[0], items[1]), Rule.Needs(2, 0), Rule.Apart(items[1], items[0])]);
        Assert.Equal(
            "With everything packed within the capacities, these rules cannot all be met: item 0 and item 1 go together; "
            + "item 1 and item 0 may not share a knapsack. Without any one of them, the others can.", Why(problem));
    }

    [Fact]
    public void A_rule_that_limits_the_stock_is_named_in_a_conflict() => Assert.Contains(
        "at least 50 weight of the items; at most 4 of the items.",
        Why(GeneralKnapsackProblem.Covering([new(1, 10)], 50, [long.MaxValue]).WithRules(Rule.AtMost(4)), "scip"));

    [Theory]
    [InlineData("auto")]
    [InlineData("scip")]
    [InlineData("branch-and-bound")]
    public void An_impossible_exact_sum_gives_the_nearest_on_either_side(string solver)
    {
        Assert.EndsWith("are 61 and 65.", Why(Coins, solver));
        Assert.EndsWith("The nearest sums to 62 that the other rules allow are 51 and 65.",
            Why(Coins.WithRules(Rule.Exclusive(0, 1), Rule.AtMost(1).Of(0)), solver));
    }

    [Fact]
    public void The_nearest_sums_are_those_of_brute_force() => Expect.ForSeeds(8, seed =>
    {
        Referee referee = ExtendedCases.Of(seed, Features.All & ~(Features.UnlimitedItem | Features.SumRules));
        decimal[] sums = [.. referee.Solutions().Select(plan => plan.Where(load => seed % 2 == 0 || load.Kind == 0)
            .Sum(load => (load.Counts[0] * load.Usage[0][0]) + (load.Counts[1] * load.Usage[0][1]))).Distinct().Order()];
        if (sums.Length < 2)
            return;
        SumRule between = Rule.SumExactly("weight", (sums[^2] + sums[^1]) / 2).Of(0, 1);
        string message = Why(referee.Problem.WithRules(seed % 2 == 0 ? between : between.In(0)));
        Assert.EndsWith($"are {Overload.Number(sums[^2])} and {Overload.Number(sums[^1])}.", message);
    });

    [Fact]
    public void No_overload_is_claimed_where_there_is_a_solution() => Expect.ForSeeds(300, seed =>
    {
        Referee referee = ExtendedCases.Of(seed);
        Assert.True(Overload.Find(referee.Problem) is null || referee.Optimum is null, Overload.Find(referee.Problem));
    });

    private static Knapsack Bars(decimal length) => new(length, $"bar {length}") { Cost = 1, Quantity = long.MaxValue };

    private static GeneralKnapsackProblem Cut(Knapsack[] stock, long[] quantities = null, decimal kerf = 0) =>
        new(Goal.Minimize, Pieces, stock, quantities, packAll: true, kerf: kerf);

    private static string Why(Problem problem, string solver = "auto")
    {
        Result result = Solver.Solve(problem, new() { Solver = solver, Threads = 1 });
        Assert.Equal(SolveStatus.Infeasible, result.Status);
        return Assert.Single(result.Messages);
    }
}
