using System.Text.Json.Nodes;

namespace Satchel.Tests;

public sealed class SolveCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Json_is_one_line_with_the_promised_fields()
    {
        var run = Invocation.Of(["solve", "-", "--json", "--repeat", "4", "--ssit", "0:60"], Scratch.SmallKp);
        JsonNode result = Assert.Single(run.Json);

        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.Equal(
            "problem instance solver status stoppedBy objective bound gap seconds evidence selection phases messages statistics",
            string.Join(' ', result.AsObject().Select(field => field.Key)));
        Assert.Contains("""
            "status":"optimal","stoppedBy":"proof","objective":13,"bound":13,"gap":0,
            """, run.Out);
        Assert.Equal("""{"item":1,"name":null,"count":1,"knapsack":0}""", result["selection"][0].ToJsonString());
        Assert.Equal(13, (int)Assert.Single(result["phases"].AsArray())["objective"]);
    }

    [Fact]
    public void A_person_reads_the_worth_the_room_and_the_proof()
    {
        string text = Invocation.Of(["solve", scratch.Write("camp.txt", Scratch.SmallKp)]).Out;
        Assert.Contains("Take 2 of 3 items, worth 13.", text);
        Assert.Contains("room left 1.", text);
        Assert.Contains("Proved best.", text);
    }

    [Fact]
    public void Repeated_capacities_are_knapsacks()
    {
        JsonNode result = Invocation.Of(["solve", "-", "--json", "--capacity", "7", "--capacity", "5"], Scratch.SmallKp).Json.Single();
        Assert.Equal(("mksp", 17), ((string)result["problem"], (int)result["objective"]));
    }

    [Fact]
    public void An_infeasible_problem_is_exit_code_3()
    {
        var run = Invocation.Of(["solve", "-", "--json", "--capacity", "-1"], Scratch.SmallKp);
        Assert.Equal((3, "infeasible", null), (run.Code, (string)run.Json[0]["status"], run.Json[0]["objective"]));
    }

    [Fact]
    public void A_damaged_file_is_named_with_its_line()
    {
        var run = Invocation.Of(["solve", scratch.Write("bad.txt", "2 5\n1 2\n3 x\n")]);
        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains("bad.txt, line 3", run.Error);
    }

    [Fact]
    public void An_interrupt_ends_the_repeats_and_prints_the_best_so_far()
    {
        var run = Invocation.Of(["solve", "-", "--json", "--repeat", "2000000000"], Scratch.SmallKp, interrupted: true);
        Assert.Equal(0, run.Code);
        Assert.InRange((int)run.Json.Single()["objective"], 0, 13);
    }

    [Fact]
    public void Output_replaces_an_old_file_with_the_json()
    {
        string path = scratch.Write("plan.json", "old");
        string json = Invocation.Of(["solve", "-", "--json", "--output", path], Scratch.SmallKp).Out;
        Assert.Contains("optimal", json);
        Assert.Equal(json, File.ReadAllText(path).Replace(""","leftOut":[{"item":0,"name":null}]""", "", StringComparison.Ordinal));
    }

    [Fact]
    public void Output_never_replaces_the_input()
    {
        string input = scratch.Write("data/in.json", Scratch.SmallKp);
        string alias = OperatingSystem.IsWindows() ? scratch["DATA"] : Directory.CreateSymbolicLink(scratch["link"], "data").FullName;
        var run = Invocation.Of(["solve", input, "--output", Path.Combine(alias, "in.json")]);

        Assert.Contains("never overwritten", run.Error);
        Assert.Equal((2, Scratch.SmallKp), (run.Code, File.ReadAllText(input)));
    }
}
