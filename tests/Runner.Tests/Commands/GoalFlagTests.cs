using System.Text.Json.Nodes;
using Satchel.Instances;

namespace Satchel.Tests;

public sealed class GoalFlagTests : IDisposable
{
    private const string Cuts = "Part,Length,Qty\nleg,49,4\nrail,100,1\n";
    private const string Invoices = "Invoice,Amount\nA,980.00\nCN,(45.25)\nB,300\nC,300\nD,334.75\n";
    private const string Jobs = "Job,Worker,Cost,Hours\nwire,Ann,90,6\nwire,Bob,70,8\ntile,Bob,80,5\n";

    private static readonly string[] Bars = ["--pack-all", "--capacity", "100", "--kerf", "2"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Cuts, "--pack-all --capacity 100 --kerf 2", 3)]
    [InlineData(Cuts, "--pack-all --capacity 100 --kerf 3", 5)]
    [InlineData("Length\n100\n200\n250\n50\n", "--pack-all --capacity 300", 2)]
    [InlineData(Invoices, "--exactly 934.75", 2)]
    [InlineData(Invoices, "--exactly -45.25", 1)]
    [InlineData(Invoices, "--minimize --at-least Amount=1400", 3)]
    [InlineData(Jobs, "--pack-all --capacity Ann=9 --capacity Bob=9", 170)]
    [InlineData(Scratch.SmallKp, "--pack-all", 2)]
    [InlineData(Scratch.SmallKp, "--minimize --at-least 6", 10)]
    [InlineData(Scratch.SmallKp, "--exactly 7", 10)]
    [InlineData(Scratch.SmallKp, "--kerf 2", 10)]
    [InlineData("2 11\n10 7\n7 5\n", "--problem ukp --minimize --at-least 10", 14)]
    [InlineData("""{"items":[{"profit":4,"weight":3},{"profit":9,"weight":3}]}""", "--minimize --at-least weight=2", 4)]
    public void Every_form_of_a_plan_is_checked_to_the_same_objective(string input, string flags, int objective)
    {
        string table = scratch[input == Cuts ? "plan.xlsx" : "plan.csv"];
        var run = Invocation.Of(["solve", "-", "--json", "--output", table, .. flags.Split(' ')], input);
        Assert.Equal(("optimal", objective), ((string)run.Json.Single()["status"], (int)run.Json.Single()["objective"]));
        foreach (string plan in (string[])[table, scratch.Write("plan.json", run.Out)])
        {
            JsonNode found = Invocation.Of(["check", "-", plan, "--json", .. flags.Split(' ')], input).Json.Single();
            Assert.Equal((true, objective), ((bool)found["valid"], (int)found["objective"]));
        }
    }

    [Fact]
    public void The_answer_gives_patterns_with_counts_and_speaks_of_costs()
    {
        string answer = Invocation.Of(["solve", "-", .. Bars], Cuts).Out;
        Assert.Matches(@"2 x +98 of 100 +2 +2 x leg", answer);
        Assert.Contains("Pack all 2 items, 5 copies in all, in 3 knapsacks, at a cost of 3.", answer);
        Assert.Contains("Length 296 of 300; waste 4", answer);
        string match = Invocation.Of(["solve", "-", "--exactly", "934.75", "--best", "2"], Invoices).Out;
        Assert.Matches(@"(?s)Plan 1 .* at a cost of 2\.\s+Amount 934\.75\.\s.*Plan 2 .* at a cost of 3\.", match);
    }

    [Fact]
    public void A_million_equal_bars_are_one_row()
    {
        var problem = GeneralKnapsackProblem.BinPacking([5], 10, [2_000_000]);
        Selection plan = new([new(0, 2) { Repeat = 1_000_000 }]);
        using MemoryStream table = new();
        PlanFile.Write(problem, plan, table, "csv");
        table.Position = 0;
        Assert.Equal(plan, PlanFile.Read(table, "plan", problem).Single().Solution);
        Assert.InRange(table.Length, 1, 100);
    }

    [Theory]
    [InlineData("Part,taken,bar\nleg,2,1\nleg,2,2\nrail,1,3\n", 0, "cost 3")]
    [InlineData("Part,taken,copy,repeat\nleg,2,0,2\nrail,1,1,\n", 3, "copy 1 of the knapsack is 202 with the kerf")]
    [InlineData("Part,taken,copy\nleg,2,0\nrail,1,1\n", 3, "'leg' is taken 2 times of 4")]
    [InlineData("Part,taken\nleg,4\nrail,1\n", 2, "Say which under 'copy'")]
    [InlineData("Part,taken,copy,repeat\nleg,4,0,0\n", 2, "'repeat' is a whole number from 1")]
    [InlineData("leg\nrail\n", 2, "Add a 'copy' column")]
    public void Anyones_cutting_plan_is_checked(string plan, int code, string text)
    {
        var run = Invocation.Of(["check", "-", scratch.Write("plan.csv", plan), .. Bars], Cuts);
        Assert.Equal(code, run.Code);
        Assert.Contains(text, run.Out + run.Error);
    }

    [Fact]
    public void A_plan_beyond_the_supply_is_given_no_cost()
    {
        string[] flags = ["--pack-all", "--knapsacks", scratch.Write("stock.csv", "Name,Length,Qty\nbar,100,2\n"), "--json"];
        string plan = scratch.Write("plan.csv", "Part,taken,knapsack\nleg,2,bar 1\nleg,2,bar 2\nrail,1,bar 3\n");
        JsonNode found = Invocation.Of(["check", "-", plan, .. flags], Cuts).Json.Single();
        Assert.Null(found["objective"]);
        Assert.Contains("There is no copy 2 of 'bar'", (string)found["violations"][0]);
    }

    [Theory]
    [InlineData(Cuts, "--pack-all --capacity 100 --kerf 2")]
    [InlineData(Invoices, "--exactly 934.75")]
    [InlineData("Name,Value,Weight,Fat\na,5,4,1\nb,3,2,6\n", "--capacity 5 --at-least Fat=2")]
    public void A_problem_goes_through_json_to_a_table_and_back(string input, string flags)
    {
        Assert.Equal(0, Invocation.Of(["convert", "-", scratch["p.json"], .. flags.Split(' ')], input).Code);
        string needed = Invocation.Of(["convert", scratch["p.json"], scratch["p.csv"]]).Error.Split("Read it with ")[1].Trim();
        Invocation.Of(["convert", "-", scratch["q.json"], .. needed.Split(' ')], File.ReadAllText(scratch["p.csv"]));
        Assert.Equal(File.ReadAllText(scratch["p.json"]), File.ReadAllText(scratch["q.json"]));
    }

    [Fact]
    public void Pairs_are_kept_from_table_to_table_and_refused_from_json()
    {
        string[] flags = ["--pack-all", "--capacity", "Ann=9", "--capacity", "Bob=9"];
        Invocation.Of(["convert", "-", scratch["p.csv"], .. flags], Jobs);
        Assert.Equal(Jobs, File.ReadAllText(scratch["p.csv"]).ReplaceLineEndings("\n"));
        Invocation.Of(["convert", "-", scratch["p.json"], .. flags], Jobs);
        Assert.Contains("A table cannot hold", Invocation.Of(["convert", scratch["p.json"], scratch["q.csv"]]).Error);
    }

    [Theory]
    [InlineData(Cuts, "--pack-all", "needs a capacity. Add --capacity C")]
    [InlineData(Cuts, "--capacity 100", "add --pack-all")]
    [InlineData(Cuts, "--pack-all --capacity 100 --kerf -1", "--kerf needs a number from 0")]
    [InlineData(Jobs, "--minimize --capacity Ann=9 --capacity Bob=9", "the cheapest plan takes nothing")]
    [InlineData(Invoices, "--exactly 1,200", "--exactly needs a number or COLUMN=NUMBER")]
    [InlineData(Scratch.SmallKp, "--at-least volume=3", "resource 'volume'")]
    [InlineData(Scratch.SmallKp, "--kerf 1/8in", "goes with a table")]
    [InlineData("""{"goal":"minimize","items":[{"cost":1,"weight":3}]}""", "--maximize", "no profit for --maximize")]
    [InlineData("Maximize\n obj: x\nSubject To\n c: x <= 1\nEnd\n", "--pack-all", "no items for --pack-all")]
    public void What_cannot_be_meant_is_refused(string input, string flags, string cause)
    {
        var run = Invocation.Of(["solve", "-", .. flags.Split(' ')], input);
        Assert.Equal(2, run.Code);
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void A_profile_states_a_goal()
    {
        scratch.Write("cuts.csv", Cuts);
        string profile = scratch.Write("profile.json", """
            { "instances": [{ "files": "cuts.csv", "capacity": 100, "packAll": true, "kerf": 3, "atLeast": "Length=1" }],
              "solvers": [{ "name": "native", "solver": "auto" }] }
            """);
        Assert.Equal(0, Invocation.Of(["run", profile, "--out", scratch["run"]]).Code);
        string records = string.Concat(Directory.GetFiles(scratch["run"], "*.jsonl", SearchOption.AllDirectories).Select(File.ReadAllText));
        Assert.Contains("\"objective\":5,", records);
    }
}
