using Satchel.Instances;
using static Satchel.Tests.Tabular;

namespace Satchel.Tests;

public sealed class TableGoalTests : IDisposable
{
    private const string Orders = "Order,Value,Weight,Volume\na,9,4,2\nb,8,5,3\n";
    private const string Jobs = "Job,Worker,Cost,Hours\nwire,Ann,90,6\ntile,Bob,80,5\nwire,Bob,70,8\n";

    private static readonly ReadOptions Packing = Ten with { PackAll = true };
    private static readonly ReadOptions Workers = new() { PackAll = true, Capacities = [new(13, "Ann"), new(14, "Bob")] };

    private readonly string limits = Path.GetTempFileName();

    public void Dispose() => File.Delete(limits);

    [Theory]
    [InlineData("Part,Length,Qty\na,4,3\n", null, "a:0/4")]
    [InlineData("Part,Length,Demand,Value,Cost\na,4,3,9,7\n", null, "a:0/4")]
    [InlineData("Part,Length,Qty,Cost\na,4,3,7\n", Goal.Minimize, "a:7/4")]
    [InlineData("Part,Cost,Qty\na,4,3\n", Goal.Minimize, "a:0/4")]
    public void Packing_all_makes_a_capacity_a_kind_without_end(string table, Goal? goal, string items)
    {
        GeneralKnapsackProblem problem = General(table, Packing with { Goal = goal });
        Assert.Equal((ProblemKind.Bpp, false, items, 3), (problem.Kind, problem.Maximizes, Items(problem), problem.QuantityOf(0)));
        Assert.Equal(new(10) { Cost = 1, Quantity = long.MaxValue }, problem.Knapsacks.Single());
    }

    [Theory]
    [InlineData("Invoice,Amount\na,(4.50)\n", true, false, "a:1/-4.5")]
    [InlineData("Coin,Value\na,5\n", true, false, "a:1/5")]
    [InlineData("Name,Cost\na,5\n", true, false, "a:1/5")]
    [InlineData("Name,Value,Weight\na,9,5\n", true, true, "a:9/5")]
    [InlineData("Name,Value,Weight\na,9,5\n", false, false, "a:1/5")]
    [InlineData("Lot,Cost,Weight\na,9,5\n", false, false, "a:9/5")]
    [InlineData("Lot,Price,Weight\na,9,5\n", false, false, "a:9/5")]
    [InlineData("Lot,Cost per kg,Weight\na,9,5\n", false, false, "a:1/5")]
    public void A_sum_needs_no_capacity_and_finds_its_goal(string table, bool isExact, bool maximises, string items)
    {
        GeneralKnapsackProblem problem = General(table, isExact ? new() { Exactly = [new(5)] } : new() { AtLeast = [new(5)] });
        Assert.Equal((maximises, items, Knapsack.NoLimit), (problem.Maximizes, Items(problem), problem.Knapsacks.Single().Capacity));
        SumRule rule = Assert.IsType<SumRule>(problem.Rules.Single());
        Assert.Equal((5, isExact ? 5 : null), (rule.Least, rule.Most));
    }

    [Fact]
    public void A_floor_beside_a_capacity_keeps_the_most_value()
    {
        GeneralKnapsackProblem problem = General(Orders, Ten with { AtLeast = [new(3, "volume")] });
        Assert.Equal((true, "at least 3 volume of the items"), (problem.Maximizes, Rules(problem)));
        Assert.Equal(Knapsack.NoLimit, problem.Resources.Single().Capacities.Single());
    }

    [Fact]
    public void Doubts_about_the_costs_are_told_or_refused()
    {
        ReadOptions cover = new() { Goal = Goal.Minimize, AtLeast = [new(5)] };
        Assert.Contains("'Value' is not read as a cost", Warnings(Orders, cover));
        Assert.Equal("a:9/4 b:8/5", Items(Read(Orders, cover with { Columns = new Dictionary<string, string> { ["cost"] = "Value" } })));
        Assert.Contains("could be of 'Cost' (column B) or 'Value'", Refusal("Name,Cost,Value\na,1,2\n", cover));
        Assert.Contains("the cheapest plan takes nothing", Refusal(Orders, Ten with { Goal = Goal.Minimize }));
        Assert.Contains("no column 'Fat'", Refusal(Orders, new() { AtLeast = [new(5, "Fat")] }));
        Assert.Contains("could miss its target", Refusal("Name,Weight\na,1/3\n", cover));
    }

    [Fact]
    public void A_kerf_in_inches_is_exact_or_refused()
    {
        const string Cuts = "Part,Length\na,5' 4\"\n";
        ReadOptions boards = new ReadOptions { PackAll = true }.WithCapacity("8ft");
        GeneralKnapsackProblem problem = General(Cuts, boards.WithKerf("1/8in"));
        Assert.Equal((0.125m, "a:0/64", "length=96"), (problem.Kerf, Items(problem), Limits(problem)));
        Assert.Contains("needs a unit", Refusal(Cuts, boards.WithKerf("1/8")));
        Assert.Contains("no exact decimal in feet", Refusal("Part,Length (ft)\na,5\n", boards.WithKerf("1/8in")));
    }

    [Fact]
    public void A_table_of_knapsacks_gives_costs_supplies_and_open_limits()
    {
        const string Fleet = "Truck,Capacity,Max volume,Cost,Supply\nvan,9,4,18,unlimited\nrigid,unlimited,,34,2\n";
        ReadOptions options = With(Fleet) with { PackAll = true };
        GeneralKnapsackProblem problem = General(Orders, options);
        Knapsack[] expected =
            [new(9, "van") { Cost = 18, Quantity = long.MaxValue }, new(Knapsack.NoLimit, "rigid") { Cost = 34, Quantity = 2 }];
        Assert.Equal(expected, problem.Knapsacks);
        Assert.Equal([4, Knapsack.NoLimit], problem.Resources.Single().Capacities);
        Assert.Contains("no such limit", Warnings(Orders, options));
    }

    [Fact]
    public void Bars_are_named_by_their_stock_and_listed_knapsacks_are_counted()
    {
        Problem bars = Read("Part,Length\na,4\n", With("Stock,Stock length,Price,Qty\n6 m,6,31.5,7\n") with { PackAll = true });
        Assert.Equal(new(6, "6 m") { Cost = 31.5m, Quantity = 7 }, bars.Knapsacks.Single());
        Problem trucks = Read(Orders, With("Truck,Capacity\nvan,9\n") with { PackAll = true });
        Assert.Equal(new(9, "van") { Cost = 1 }, trucks.Knapsacks.Single());
    }

    [Fact]
    public void A_sheet_of_knapsacks_with_costs_is_not_taken_for_the_items()
    {
        string orders = Rows(Text("Order") + Text("Weight"), Text("a") + Number("900"));
        string fleet = Rows(Text("Capacity") + Text("Cost") + Text("Quantity"), Number("1500") + Number("180") + Number("2"));
        File.WriteAllBytes(limits, Book(orders, fleet));
        ReadOptions options = new() { PackAll = true, KnapsacksFile = limits };
        Assert.Contains("may hold the knapsacks", Assert.Throws<InvalidInputException>(() => ProblemFile.Read(limits, options)).Message);
        Assert.Equal(new(1500) { Cost = 180, Quantity = 2 }, ProblemFile.Read(limits, options with { SheetName = "S1" })[0].Knapsacks[0]);
    }

    [Fact]
    public void Without_a_goal_a_knapsacks_cost_is_ignored_with_a_warning()
    {
        ReadOptions options = With("Truck,Capacity,Cost,Count\nvan,9,18,2\n");
        Assert.Equal([new(9, "van 1"), new(9, "van 2")], Read(Orders, options).Knapsacks);
        Assert.Contains("'Cost' looks like a cost or a floor, but is ignored", Warnings(Orders, options));
        Assert.Equal(new(9, "van") { Cost = 18, Quantity = 2 }, Read(Orders, options with { Goal = Goal.Maximize }).Knapsacks.Single());
    }

    [Fact]
    public void A_cost_in_both_tables_stays_a_budget_while_value_is_maximised()
    {
        const string Projects = "Name,Value,Cost,Hours\na,9,4,2\n";
        ReadOptions options = With("Name,Cost,Hours\nnorth,7,3\n");
        Assert.Equal("cost=7 hours=3", Limits(Read(Projects, options)));
        Assert.Equal("cost=7 hours=3", Limits(Read(Projects, options with { Goal = Goal.Maximize })));
        Assert.Contains("head it 'Fixed cost'", Warnings(Projects, options with { Goal = Goal.Maximize }));
        Assert.Equal(new(3, "north") { Cost = 7 }, Read(Projects, options with { PackAll = true }).Knapsacks.Single());
    }

    [Theory]
    [InlineData("Resource,Min,Max\nWeight,2,9\nVolume,3,5\n", "at least 2 weight of the items; at least 3 volume of the items")]
    [InlineData("Resource,Sense,Limit\nWeight,<=,9\nVolume,=,3\n", "exactly 3 volume of the items")]
    [InlineData("Truck,Capacity,Min volume\nvan,9,3\ncar,9,\n", "at least 3 volume of the items in 'van'")]
    public void A_table_of_limits_states_floors_once_a_goal_is_stated(string table, string rules)
    {
        GeneralKnapsackProblem problem = General(Orders, With(table) with { Goal = Goal.Maximize });
        Assert.Equal((rules, 9), (Rules(problem), problem.Knapsacks[0].Capacity));
        Assert.Empty((Read(Orders, With(table)) as GeneralKnapsackProblem)?.Rules ?? []);
        Assert.Contains("once a goal is stated", Warnings(Orders, With(table)));
    }

    [Theory]
    [InlineData("Truck,Capacity,Cost\nvan,9,-1\n", "cost is 0 or more")]
    [InlineData("Truck,Capacity,Cost\nvan,9,\ncar,9,1\n", "the cell is empty")]
    [InlineData("Truck,Capacity,Cost,Price\nvan,9,1,2\n", "cost could be")]
    [InlineData("Truck,Capacity,Min weight,Qty\nvan,9,1,2\n", "each of this kind or for all together")]
    public void A_doubtful_table_of_knapsacks_is_refused(string table, string cause) =>
        Assert.Contains(cause, Refusal(Orders, With(table) with { PackAll = true }));

    [Fact]
    public void Rows_of_pairs_become_items_and_a_missing_pair_is_barred()
    {
        GeneralKnapsackProblem problem = General(Jobs, Workers);
        Assert.Equal((ProblemKind.Gap, "wire tile", "'tile' may enter only 'Bob'"), (problem.Kind, Names(problem), Rules(problem)));
        Assert.Equal([new(13, "Ann"), new(14, "Bob")], problem.Knapsacks);
        Assert.Equal((90, 70, 8, 80), (problem.ProfitIn(0, 0), problem.ProfitIn(0, 1), problem.UsageIn(0, 1), problem.ProfitIn(1, 1)));
        Assert.True(Read(Jobs.Replace("Cost", "Profit"), Workers).Maximizes);
    }

    [Fact]
    public void One_capacity_serves_every_knapsack_of_a_named_column()
    {
        Assert.Contains("'Worker' is ignored", Warnings(Jobs, Packing));
        Problem problem = Read(Jobs, Packing with { Columns = new Dictionary<string, string> { ["knapsack"] = "Worker" } });
        Assert.Equal([new(10, "Ann"), new(10, "Bob")], problem.Knapsacks);
    }

    [Fact]
    public void No_pair_is_taken_for_a_total()
    {
        Random random = new(5);
        for (int draw = 0; draw < 200; draw++)
        {
            IEnumerable<string> rows = Enumerable.Range(0, 8)
                .Select(row => $"j{row / 2},{(row % 2 == 0 ? "Ann" : "Bob")},{random.Next(1, 4)},{random.Next(1, 4)}\n");
            Assert.Equal(8, General("Job,Worker,Cost,Hours\n" + string.Concat(rows), Workers).Placements.Count);
        }
    }

    [Theory]
    [InlineData(Jobs + "tile,Bop,1,1\n", "There is no knapsack 'Bop'")]
    [InlineData(Jobs + "tile,bob,1,1\n", "Row 3 is for 'tile' in 'bob' too")]
    [InlineData(Jobs + "roof,,1,1\n", "this cell is empty")]
    [InlineData("Job,Worker,Cost,Hours,Qty\na,Ann,1,1,2\na,Bob,1,1,3\n", "has '2' and this one '3'")]
    [InlineData("Job,Worker,Cost\na,Ann,1\na,Bob,2\n", "needs the weight of each")]
    public void A_doubtful_pair_is_refused(string table, string cause) => Assert.Contains(cause, Refusal(table, Workers));

    [Fact]
    public void Labels_keep_items_together_and_classes_apart()
    {
        const string Table = "Name,Value,Weight,Together,Apart,Class,Apart from\n"
            + "a,1,1,x,-,fuel,acid\nb,1,1,X,db,fuel,acid\nc,1,1,y,db,acid,Fuel\nd,1,1,,-,,a\n";
        string[] expected =
        [
            "'a' and 'b' go together", "'b' and 'c' may not share a knapsack", "'a' and 'b' may not share a knapsack with 'c'",
            "'d' may not share a knapsack with 'a'",
        ];
        Assert.Equal(string.Join("; ", expected), Rules(General(Table, Packing)));
        Assert.IsType<KnapsackProblem>(Read(Table));
        Assert.Contains("'Together' looks like a rule, but is ignored", Warnings(Table));
        Assert.Contains("Did you mean 'acid'?", Refusal(Table + "e,1,1,,,,acit\n", Packing));
        Assert.Contains("itself of 'acid'", Refusal(Table + "e,1,1,,,acid,acid\n", Packing));
    }

    private static GeneralKnapsackProblem General(string table, ReadOptions options) =>
        Assert.IsType<GeneralKnapsackProblem>(Read(table, options));

    private static string Rules(GeneralKnapsackProblem problem) => string.Join("; ", problem.Rules.Select(problem.Describe));

    private ReadOptions With(string knapsacks)
    {
        File.WriteAllText(limits, knapsacks);
        return new() { KnapsacksFile = limits };
    }
}
