using System.Text;
using Satchel.Instances;

namespace Satchel.Tests;

public sealed class EarlierPlanTests : IDisposable
{
    /// <summary>Since <see cref="Job.Trucks"/>, b and the van are gone, e is new, and the rest have other positions.</summary>
    private static readonly MultipleKnapsackProblem Later =
        new([new(3, 3, "e"), new(30, 7, "c"), new(10, 5, "a"), new(1, 9, "d")], [new Knapsack(13, "truck"), new(1, "bike")]);

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    [InlineData("plan.json")]
    public void Items_and_knapsacks_match_by_name(string name)
    {
        Assert.Equal([new Pick(1, 1, 0), new Pick(2, 1, -1)], Read(File.ReadAllBytes(Job.Trucks.Write(scratch[name])), Later));
        Assert.Collection(
            warnings,
            items => Assert.Equal("old: Skipped 1 item that the problem no longer has: 'b'.", items),
            knapsacks => Assert.EndsWith("'van'.", knapsacks));
    }

    [Theory]
    [InlineData("plan.xlsx")]
    [InlineData("plan.json")]
    public void Of_several_plans_the_first_is_read(string name)
    {
        KnapsackProblem problem = new([new(1, 1, "van"), new(1, 1, "lab"), new(1, 1, "roof")], 3);
        Assert.Equal([new Pick(1), new Pick(2)], Read(File.ReadAllBytes(Job.Budget.Write(scratch[name], "--best", "3")), problem));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("gone\nb\n")]
    [InlineData("gone, b")]
    [InlineData("[\"gone\", \"b\"]")]
    [InlineData("[{\"item\": \"gone\"}, {\"item\": 0, \"name\": \"b\"}]")]
    [InlineData("position,name,taken\n1,gone,1\n7,b,1\n")]
    [InlineData("position,taken\n1,1\n7,1\n")]
    public void Every_form_skips_what_is_gone(string plan)
    {
        Assert.Equal([new Pick(1)], Read(plan, new KnapsackProblem([new(1, 1, "a"), new(1, 1, "b")], 3)));
        Assert.Contains("Skipped 1 item", Assert.Single(warnings));
    }

    [Fact]
    public void Copies_beyond_the_supply_are_in_no_knapsack()
    {
        GeneralKnapsackProblem problem = new([new(1, 1, "leg")], [new Knapsack(5, "bar") { Quantity = 3 }], [20]);
        Assert.Equal(
            [new Pick(0, 2, -1) { Copy = 3, Repeat = 2 }, new Pick(0, 2, 0) { Copy = 1, Repeat = 2 }],
            Read("name,taken,knapsack,copy,repeat\nleg,2,bar,1,4\n", problem));
        Assert.Contains("more than 3 of 'bar'", Assert.Single(warnings));
        Assert.Equal(-1, Read("name,knapsack\nleg,board 2\n", problem).Single().Knapsack);
    }

    [Fact]
    public void Knapsacks_that_are_only_numbered_get_a_warning()
    {
        Assert.Equal([new Pick(1, 1, 1)], Read("[{\"name\": \"c\", \"knapsack\": 1}]", Later));
        Assert.Contains("by position", Assert.Single(warnings));
    }

    [Fact]
    public void A_plan_that_matches_nothing_is_an_error_and_an_empty_one_is_not()
    {
        string message = Assert.Throws<InvalidInputException>(() => Read("name,knapsack\nx,truck\ny,truck\n", Later)).Message;
        Assert.Contains("has none of its items: 'x', 'y'.", message);
        Assert.Empty(Read("[]", Later));
    }

    private Selection Read(string plan, Problem problem) => Read(Encoding.UTF8.GetBytes(plan), problem);

    private Selection Read(byte[] plan, Problem problem) => PlanFile.ReadEarlier(new MemoryStream(plan), "old", problem, warnings.Add);
}
