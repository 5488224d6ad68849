using Satchel.Instances;
using static Satchel.Tests.Tabular;

namespace Satchel.Tests;

public class TableProblemTests
{
    private const string Cargo = "name,value,Volume (l),Weight (kg),colour\na,5,3,4,red\nb,6,7,2,blue";

    [Theory]
    [InlineData("qty", "1", "1", "1", typeof(KnapsackProblem))]
    [InlineData("qty", "2", "Unlimited", "0", typeof(BoundedKnapsackProblem))]
    [InlineData("qty", "∞", "unlimited", "inf", typeof(UnboundedKnapsackProblem))]
    [InlineData("group", "x", "X", "y", typeof(MultipleChoiceKnapsackProblem))]
    [InlineData("group", "x y", "z", "ｘ  y.", typeof(GeneralKnapsackProblem))]
    [InlineData("group", "x", "y", "x", typeof(GeneralKnapsackProblem))]
    [InlineData("required", "no", "", "FALSE", typeof(KnapsackProblem))]
    [InlineData("required", "no", "x", "0", typeof(GeneralKnapsackProblem))]
    public void The_columns_give_the_plainest_problem(string header, string first, string second, string third, Type expected) =>
        Assert.IsType(expected, Read($"value,weight,{header}\n1,2,{first}\n3,4,{second}\n9,1,{third}"));

    [Theory]
    [InlineData(null, 0)]
    [InlineData(ProblemKind.Mckp, 1)]
    public void Scattered_groups_keep_the_rows_in_order(ProblemKind? kind, int least)
    {
        var problem = (GeneralKnapsackProblem)Read("name,value,weight,group\na,1,2,x\nb,3,4,y\nc,9,1,x", Ten with { Problem = kind });
        Assert.Equal("a:1/2 b:3/4 c:9/1", Items(problem));
        Assert.Equal(
            [("x", least, 1, 2), ("y", least, 1, 1)],
            problem.Rules.Cast<CountRule>().Select(rule => (rule.Group!, (int)rule.Least, (int)rule.Most!, rule.Items!.Length)));
    }

    [Fact]
    public void Named_capacities_are_resources_or_knapsacks()
    {
        List<string> notes = [];
        var both = (GeneralKnapsackProblem)Read(
            Cargo, new() { Capacities = [new(8, "volume"), new(5, "WEIGHT")], OnUnderstood = notes.Add });
        Assert.Equal(("a:5/4 b:6/2", 5m, "volume", 8m), (Items(both), both.Knapsacks[0].Capacity, both.Resources[0].Name,
            both.Resources[0].Capacities[0]));
        Assert.Equal([3m, 7m], both.Resources[0].Usage);
        Assert.Contains("Ignored: 'colour'", Assert.Single(notes), StringComparison.Ordinal);

        Assert.Equal("a:5/3 b:6/7", Items(Assert.IsType<KnapsackProblem>(Read(Cargo, new() { Capacities = [new(8, "volume")] }))));
        Assert.Equal([new(8, "van"), new(5, "car")], Read(Cargo, new() { Capacities = [new(8, "van"), new(5, "car")] }).Knapsacks);
        Assert.Contains(
            "no column 'volme'", Refusal(Cargo, new() { Capacities = [new(8, "weight"), new(5, "volme")] }), StringComparison.Ordinal);
        Assert.Contains("capacities are in g", Refusal(Cargo, new() { Capacities = [new(8, "weight_g")] }), StringComparison.Ordinal);
        Assert.Contains("ReadOptions.Capacities", Refusal(Cargo, new()), StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_that_is_taken_for_a_knapsack_is_told()
    {
        List<string> notes = [];
        Read(Cargo, new() { Capacities = [new(8, "volum")], OnUnderstood = notes.Add });
        Assert.Contains("stdin: No column is headed 'volum', so that is the name of a knapsack that limits 'Weight (kg)'.", notes);
    }

    [Theory]
    [InlineData("value,weight\n1,2")]
    [InlineData("value,weight,qty\n1,2,3")]
    [InlineData("value,weight,qty\n1,2,unlimited")]
    [InlineData("value,weight,group\n1,2,g")]
    [InlineData("1 5\n1 2")]
    [InlineData("""{ "items": [{ "profit": 1, "weight": 2 }] }""")]
    public void A_lone_knapsack_keeps_its_name(string text) =>
        Assert.Equal([new(8, "van")], Read(text, new() { Capacities = [new(8, "van")] }).Knapsacks);

    [Theory]
    [InlineData("1 5\n1 2")]
    [InlineData("""{ "items": [{ "profit": 1, "weight": 2 }] }""")]
    public void A_resource_that_a_file_lacks_does_not_become_a_knapsack(string text)
    {
        Assert.Contains("no resource 'volume'", Refusal(text, new() { Capacities = [new(8, "volume")] }), StringComparison.Ordinal);
        Assert.Contains(
            "no resource 'cost'", Refusal(text, new() { Capacities = [new(8, "weight"), new(3, "cost")] }), StringComparison.Ordinal);
        Assert.Equal([new(8), new(3)], Read(text, new() { Capacities = [new(8, "weight"), new(3)] }).Knapsacks);
    }

    [Fact]
    public void An_option_maps_or_drops_a_column()
    {
        ReadOptions options =
            Ten with { Columns = new Dictionary<string, string> { ["value"] = "cost", ["weight"] = "Hrs", ["group"] = "" } };
        Assert.Equal(":4/2", Items(Assert.IsType<KnapsackProblem>(Read("Hrs;Cost (€);group\n2;4;x", options))));
    }

    [Fact]
    public void A_table_of_knapsacks_has_a_column_for_each_resource()
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, "Truck;Max volume;Capacity (kg);Count\nvan;9;5,5;2\nlorry;20;11;1\n");
            var problem = (GeneralKnapsackProblem)Read(Cargo, new() { KnapsacksFile = path });
            Assert.Equal([new(5.5m, "van 1"), new(5.5m, "van 2"), new(11, "lorry")], problem.Knapsacks);
            Assert.Equal([9m, 9m, 20m], problem.Resources.Single().Capacities);

            File.WriteAllText(path, "name,Capacity (l),Capacity (kg)\nvan,9,5\n");
            problem = (GeneralKnapsackProblem)Read(Cargo, new() { KnapsacksFile = path });
            Assert.Equal((5, 9), (problem.Knapsacks[0].Capacity, problem.Resources.Single().Capacities[0]));

            File.WriteAllText(path, "name,capacity (t)\nvan,2\n");
            Assert.Contains("capacities are in t", Refusal(Cargo, new() { KnapsacksFile = path }), StringComparison.Ordinal);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void The_sheet_is_kept_on_request()
    {
        Assert.Null(Sheet.Of(Read(Cargo)));
        Assert.Equal(
            ["b", "6", "7", "2", "blue"], Sheet.Of(Read(Cargo, Ten with { KeepsColumns = true }))!.Row(1).Select(cell => cell.Text));
    }
}
