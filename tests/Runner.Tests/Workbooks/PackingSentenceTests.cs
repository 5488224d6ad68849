using System.Text;
using Satchel.Instances;
using static Satchel.Tests.Books;

namespace Satchel.Tests;

/// <summary>What sentences mean where knapsacks need not be used, or where everything is packed.</summary>
public sealed class PackingSentenceTests : IDisposable
{
    private const string Parts = "Items: Name|Value|Weight; a|7|6; b|4|5";
    private const string Orders = "Items: Name|Weight|Qty|Customer; a|6|1|x; b|3|1|x; c|4|1|x; d|9|2|y";
    private const string PackAll = "Settings: Pack all|yes; Capacity|10";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(3, true, "Name|Capacity|Cost|Quantity; long|12|3|2; short|8|2|1")]
    [InlineData(3, true, "Name|Capacity|Cost; long|12|3; short|8|2")]
    [InlineData(1, true, "Name|Capacity; long|12; short|8")]
    [InlineData(8, false, "Name|Capacity|Cost; long|12|3; own|8|0")]
    [InlineData(11, false, "Name|Capacity|Quantity; long|12|2; short|8|1")]
    public void A_floor_on_each_knapsack_spares_one_that_need_not_be_used(int best, bool packsAll, string knapsacks)
    {
        byte[] book = Of(Parts, $"Knapsacks: {knapsacks}", "Rules: at least 10 Weight per knapsack");
        Assert.Equal(best, Best(book, new() { PackAll = packsAll }));
        Assert.Equal(best, Best(book, new() { PackAll = packsAll, Rules = ["at least 1 per knapsack"] }));
    }

    [Fact]
    public void A_floor_binds_plain_knapsacks_and_those_that_it_names()
    {
        Assert.Null(Best(Of(Parts, "Knapsacks: Name|Capacity; long|12; short|8", "Rules: at least 10 Weight per knapsack")));
        byte[] named = Of(Parts, "Knapsacks: Name|Capacity|Cost; long|12|3; short|8|2", "Rules: at least 1 in each short");
        Assert.Contains("so 'short' must be used", Doubts(named));
    }

    [Theory]
    [InlineData(3, "")]
    [InlineData(5, """{ "atLeast": 1, "eachKnapsack": true }""")]
    public void In_json_a_sentence_spares_a_paid_knapsack_and_a_rule_does_not(int best, string rule)
    {
        string json = $$"""
            { "goal": "minimize", "packAll": true, "items": [{ "weight": 6 }, { "weight": 5 }], "rules": [{{rule}}],
              "knapsacks": [{ "capacity": 12, "cost": 3 }, { "capacity": 8, "cost": 2 }] }
            """;
        Assert.Equal(best, BestOfJson(json, new() { Rules = ["at least 5 weight per knapsack"] }));
    }

    [Theory]
    [InlineData(2, "forbid d")]
    [InlineData(3, "forbid a; together by Customer where Customer = x")]
    [InlineData(2, "forbid where Customer = y; at least 1 per Customer")]
    [InlineData(4, "forbid a; apart by Customer")]
    [InlineData(3, "forbid a, b; a needs b")]
    [InlineData(null, "forbid a; require a")]
    [InlineData(null, "forbid d; require all d")]
    [InlineData(null, "forbid a; b needs a")]
    public void A_forbidden_item_is_excused_from_packing(int? best, string rules)
    {
        Result result = Solver.Solve(Read(Of(Orders, PackAll, $"Rules: {rules}")).Problems[0], new() { Threads = 1 });
        Assert.Equal(best, result.Objective);
        Assert.Equal(best is null ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
    }

    [Fact]
    public void An_excused_item_stays_out_of_plans_checks_and_conversions()
    {
        string book = scratch["b.xlsx"];
        File.WriteAllBytes(book, Of(Orders, PackAll));
        Assert.Equal(0, Invocation.Of(["solve", book, "--forbid", "d", "--output", scratch["plan.csv"]]).Code);
        Assert.Equal(0, Invocation.Of(["check", book, scratch["plan.csv"], "--forbid", "d"]).Code);
        Assert.NotEqual(0, Invocation.Of(["check", book, scratch["plan.csv"]]).Code);
        Invocation.Of(["convert", book, scratch["b.json"], "--forbid", "d"]);
        Assert.Equal(2, (int)Invocation.Of(["solve", scratch["b.json"], "--json"]).Json[0]["objective"]);
        Assert.Contains("Forbidden, but required by a rule: 'd'", Doubts(Of(Orders, PackAll), new() { Forbid = ["d"], Require = ["d"] }));
    }

    [Fact]
    public void In_json_the_option_excuses_an_item_and_the_rule_does_not()
    {
        const string Items = """ "capacity": 10, "items": [{ "name": "a", "profit": 1, "weight": 6 }, { "profit": 1, "weight": 5 }]""";
        Assert.Equal(1, BestOfJson($$"""{ {{Items}} }""", new() { PackAll = true, Forbid = ["a"] }));
        Assert.Null(BestOfJson($$"""{ {{Items}}, "rules": [{ "forbidden": "a" }] }""", new() { PackAll = true }));
    }

    private static decimal? BestOfJson(string json, ReadOptions options) =>
        Solver.Solve(ProblemFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(json)), "p", options)[0], new() { Threads = 1 }).Objective;
}
