using System.Text.Json.Nodes;

namespace Satchel.Tests;

public sealed class ModelCommandTests : IDisposable
{
    private const string Diet = "Minimize\n 3 bread + 2 milk\nSubject To\n 2 bread + milk >= 4.5\nGenerals\n bread\nEnd\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_model_has_values_in_place_of_a_selection()
    {
        JsonNode result = Assert.Single(Invocation.Of(["solve", "-", "--json", "--ssit", "0:60"], Diet).Json);
        Assert.Equal(("mip", "optimal", 7m), ((string)result["problem"], (string)result["status"], (decimal)result["objective"]));
        Assert.Equal("""{"bread":2,"milk":0.5}""", result["values"].ToJsonString());
        Assert.Null(result["selection"]);
        Assert.Contains("Objective 7 (minimised)", Invocation.Of(["solve", "-"], Diet).Out);
    }

    [Theory]
    [InlineData("min", "--maximize", 9)]
    [InlineData("max", "--minimize", 3)]
    [InlineData("max", "--maximize", 9)]
    public void A_flag_sets_the_sense(string sense, string flag, int optimum)
    {
        var run = Invocation.Of(["solve", "-", "--json", flag], $"{sense}\n 2 x + 1\nbounds\n 1 <= x <= 4\nend");
        Assert.Equal(optimum, (int)Assert.Single(run.Json)["objective"]);
    }

    [Theory]
    [InlineData(Diet, "not both", "--minimize", "--maximize")]
    [InlineData(Scratch.SmallKp, "--minimize is for LP and MPS files", "--minimize")]
    public void A_sense_that_cannot_be_set_is_refused(string input, string cause, params string[] flags)
    {
        var run = Invocation.Of(["solve", "-", .. flags], input);
        Assert.Equal(2, run.Code);
        Assert.Contains(cause, run.Error);
    }

    [Theory]
    [InlineData("scip")]
    [InlineData("highs")]
    public void Tiny_and_cancelling_terms_do_not_change_the_optimum(string solver)
    {
        Optimum("min\n x\nst\n 1e-10 x >= 1\nend", 1e10);
        Optimum("min\n x\nst\n 1e-10 x >= 1e-8\nend", 100);
        Optimum("max\n 1e-11 x - y\nst\n x + y <= 1e12\nend", 10);
        Optimum("max\n x\nst\n 3 x - 7 y = 0\n y <= 100000000000\nend", 7e11 / 3);

        void Optimum(string text, double expected)
        {
            JsonNode result = Assert.Single(Invocation.Of(["solve", "-", "--json", "--solver", solver], text).Json);
            Assert.Equal("optimal", (string)result["status"]);
            Assert.Equal(1, (double)result["objective"] / expected, 1e-9);
        }
    }

    [Theory]
    [InlineData("k.lp")]
    [InlineData("k.mps.gz")]
    [InlineData("k.txt")]
    public void A_converted_knapsack_has_the_same_optimum(string name)
    {
        Assert.Equal(0, Invocation.Of(["convert", "-", scratch[name]], Scratch.SmallKp).Code);
        JsonNode result = Assert.Single(Invocation.Of(["solve", scratch[name], "--json"]).Json);
        Assert.Equal((name == "k.txt" ? "kp" : "mip", 13), ((string)result["problem"], (int)result["objective"]));
    }

    [Theory]
    [InlineData("diet.lp", "never overwritten")]
    [InlineData("diet.txt", "A model is written as")]
    public void Convert_refuses_and_loses_nothing(string output, string cause)
    {
        var run = Invocation.Of(["convert", scratch.Write("diet.lp", Diet), scratch[output]]);
        Assert.Equal((2, Diet), (run.Code, File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder)))));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void A_profile_takes_a_model()
    {
        scratch.Write("diet.lp", Diet);
        string profile = scratch.Write("p.json", """{"name":"p","instances":[{"files":"*.lp"}],"solvers":[{"solver":"scip"}]}""");
        var run = Invocation.Of(["run", profile, "--out", scratch["out"]]);
        Assert.True(run.Code == 0, run.Error);
        string store = Assert.Single(Directory.GetFiles(scratch["out"], "*.jsonl", SearchOption.AllDirectories));
        Assert.Contains("\"bread\":2", File.ReadAllText(store));
    }
}
