namespace Satchel.Tests;

public class ExtendedStockTests
{
    private static readonly Item[] Items = [new(3, 4)];

    private static readonly long[] Unlimited = [long.MaxValue];

    [Fact]
    public void Room_limits_the_stock_by_supply_kerf_and_placement()
    {
        Knapsack[] knapsacks = [new(12) { Quantity = 5 }, new(12)];
        Placement[] light = [new(0, 1) { Weight = 1 }];
        Holds((5 * 2) + 6, true, new(Goal.Maximize, Items, knapsacks, Unlimited, kerf: 1, placements: light));
    }

    [Fact]
    public void An_upper_limit_on_a_sum_limits_the_stock_in_each_knapsack() => Holds(3 * 2, true,
        new(Items, [new(Knapsack.NoLimit) { Quantity = 3 }], Unlimited, rules: [Rule.SumAtMost("weight", 9).InEachKnapsack()]));

    [Fact]
    public void An_item_that_only_costs_has_the_copies_that_a_floor_needs() =>
        Holds(3, false, GeneralKnapsackProblem.Covering(Items, 10, Unlimited));

    private static void Holds(long stock, bool holdsAll, GeneralKnapsackProblem problem) =>
        Assert.Equal((stock, holdsAll), (problem.StockOf(0), problem.StockHoldsAllSolutions));
}
