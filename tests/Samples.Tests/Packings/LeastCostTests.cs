namespace Satchel.Tests;

public class LeastCostTests
{
    private static readonly Order[] Orders = [new("steel", 8, 3), new("foam", 1, 2)];

    private static readonly Truck[] Trucks = [new("van", 9, 10, 5), new("lorry", 20, 50, 1)];

    private static Packing<Order, Truck> Fleet =>
        Packing.All(Orders, order => order.Tonnes, Trucks, truck => truck.Payload).WithQuantities(order => order.Wanted);

    [Fact]
    public void A_result_is_patterns_with_counts_and_leaves_out_unused_kinds()
    {
        var plan = Solver.Solve(Fleet.WithKnapsackCosts(truck => truck.Cost).WithKnapsackQuantities(truck => truck.Owned));
        Assert.Equal(30, plan.Result.Objective);
        Assert.Equal([("van", 2, 9), ("van", 1, 8)], plan.Loads.Select(
            load => (load.Knapsack.Name, load.Repeat, load.Items.Sum(line => line.Count * line.Item.Tonnes))).OrderDescending());
        Assert.Equal([new(Orders[0], 3), new(Orders[1], 2)], plan.Taken);
        Assert.Empty(plan.LeftOut);
    }

    [Fact]
    public void Numbers_by_the_pair_reach_the_problem_in_any_order_of_calls()
    {
        var problem = (GeneralKnapsackProblem)Fleet
            .WithResource("hours", (order, truck) => order.Tonnes * truck.Owned, _ => 99)
            .WithResource("value", order => order.Wanted)
            .WithProfits((order, truck) => order.Tonnes + truck.Cost)
            .WithWeights((order, truck) => order.Tonnes + (truck.Owned * 0.5))
            .WithKerf(0.25).Problem;
        Assert.Equal((true, true, 0.25m), (problem.Maximizes, problem.PacksAll, problem.Kerf));
        Assert.Equal(58, problem.ProfitIn(0, 1));
        Assert.Equal([10.5m, 40, 3], Enumerable.Range(0, 3).Select(resource => problem.UsageIn(0, 0, resource)));
        Assert.Equal([Knapsack.NoLimit, Knapsack.NoLimit], problem.Resources[1].Capacities);
    }

    [Fact]
    public void Bad_numbers_are_refused_with_their_place()
    {
        Refused("The cost in knapsack 1 of the item at position 0", () => Fleet.WithCosts((_, truck) => 1.0 / (truck.Owned - 1)));
        Refused("The quantity of the knapsack at position 0 is 2.5", () => Fleet.WithKnapsackQuantities(truck => truck.Owned / 2.0));
        Refused("The kerf is NaN", () => Fleet.WithKerf(double.NaN));
        Refused("The cost of 'van' is -1", () => Fleet.WithNames(_ => null, truck => truck.Name).WithKnapsackCosts(_ => -1).Problem);

        static void Refused(string start, Func<object> call) =>
            Assert.StartsWith(start, Assert.Throws<InvalidInputException>(call).Message);
    }

    private sealed record Order(string Name, long Tonnes, long Wanted);

    private sealed record Truck(string Name, int Payload, int Cost, int Owned);
}
