namespace Satchel.Tests;

public class OverloadTests
{
    private static readonly Item[] Orders = [.. Enumerable.Range(0, 600).Select(order => new Item(5, 10, $"o{order}"))];

    private static readonly GeneralKnapsackProblem Fleet = new MultipleKnapsackProblem(Orders, Enumerable.Repeat(200m, 24))
        .WithResources(new Resource("pallets", Orders.Select((_, order) => order == 599 ? 40m : 3), Enumerable.Repeat(33m, 24)));

    [Theory]
    [InlineData("auto")]
    [InlineData("scip")]
    [InlineData("local-search")]
    public void Required_items_that_overfill_a_fleet_are_explained_in_numbers(string solver) => Assert.Equal(
        "The required items need 1,200 pallets; the 24 knapsacks hold 792.", Why(Fleet.WithRules(Required(400)), solver));

    [Fact]
    public void A_required_item_that_fits_nowhere_is_named() => Assert.Equal(
        "It takes 40 pallets to pack 'o599', which is required; no knapsack holds more than 33.",
        Why(Fleet.WithRules(Rule.Required("o599"))));

    [Fact]
    public void A_count_that_cannot_fit_is_explained() => Assert.EndsWith(
        "needs at least a weight of 5,000; the 24 knapsacks hold 4,800.", Why(Fleet.WithRules(Rule.AtLeast(500))));

    [Fact]
    public void Too_many_required_items_to_keep_apart_are_counted()
    {
        string message = Why(Fleet.WithRules([.. Required(30), Rule.Apart(Enumerable.Range(0, 40).Select(order => (ItemKey)order))]));
        Assert.StartsWith("30 required items fall under the rule that", message);
        Assert.EndsWith("it leaves room for 24.", message);
    }

    [Fact]
    public void Many_required_items_are_summarised() => Assert.Equal(
        "The required items need a weight of 6,000; the knapsack holds 995. Within the capacities, these rules cannot all be met: these "
        + "100 items are required: 'o0', 'o1', 'o2', 'o3', 'o4', 'o5', 'o6', 'o7' and 92 more. Without any one of them, the others can.",
        Why(new KnapsackProblem(Orders, 995).WithRules(Required(600))));

    [Fact]
    public void A_long_chain_of_rules_is_summarised() => Assert.Contains(
        ": 'o0' is required; 'o20' is forbidden; 'o0' needs 'o1'; 'o1' needs 'o2'; 18 more rules like these. ",
        Why(new KnapsackProblem(Orders[..21], 995).WithRules(
            [Rule.Required(0), Rule.Forbidden(20), .. Enumerable.Range(0, 20).Select(order => Rule.Needs(order, order + 1))])));

    [Theory]
    [MemberData(nameof(RuleEngineTests.Shapes), MemberType = typeof(RuleEngineTests))]
    public void No_overload_is_claimed_where_there_is_a_solution(RuleShape shape) => Expect.ForSeeds(300, seed =>
    {
        GeneralKnapsackProblem problem = RuleCases.Of(shape, seed);
        Assert.True(Heuristics.Rules.Overload.Find(problem) is null || BruteForce.Optimum(problem) is null);
    });

    private static IEnumerable<Rule> Required(int count) => Enumerable.Range(0, count).Select(order => Rule.Required(order));

    private static string Why(Problem problem, string solver = "auto")
    {
        Result result = Solver.Solve(problem, new() { Solver = solver });
        Assert.Equal(SolveStatus.Infeasible, result.Status);
        return Assert.Single(result.Messages);
    }
}
