using System.Text.Json.Nodes;

namespace Satchel.Tests;

public sealed class RunCommandTests : IDisposable
{
    private const string Profile = """
        {"instances": [{"files": "a.txt", "class": "[red]tiny"}], "solvers": [{"name": "one"}, {"name": "two", "ssit": "0:60"}]}
        """;

    private readonly Scratch scratch = new();

    public RunCommandTests() => scratch.Write("a.txt", Scratch.SmallKp);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_second_run_adds_no_record_and_keeps_one_row_for_each_run()
    {
        Run(Profile);
        Invocation run = Run(Profile);

        Assert.Equal(0, run.Code);
        Assert.Contains("[red]tiny", run.Out);
        Assert.Equal(2, Directory.GetFiles(scratch["out/runs"]).SelectMany(File.ReadAllLines).Count());
        Assert.Equal(3, File.ReadAllLines(scratch["out/results.csv"]).Length);
        Assert.Equal("\uFEFFinstance,"u8.ToArray(), File.ReadAllBytes(scratch["out/results.csv"])[..12]);
    }

    [Fact]
    public void An_interrupt_keeps_the_rows_of_earlier_runs()
    {
        Run(Profile);
        string before = File.ReadAllText(scratch["out/results.csv"]);
        Assert.Equal(4, Run(Profile.Replace("{\"instances", "{\"repetitions\": 2, \"instances"), interrupted: true).Code);
        Assert.Equal(before, File.ReadAllText(scratch["out/results.csv"]));
    }

    [Fact]
    public void A_faulty_profile_starts_no_work()
    {
        Assert.Equal(2, Run(Profile.Replace("\"ssit\"", "\"sit\"")).Code);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Fact]
    public void A_cause_of_failure_is_told_once()
    {
        scratch.Write("m.lp", "Maximize\n obj: x\nSubject To\n c: x <= 1.5\nEnd\n");
        Invocation run = Run("""{"repetitions": 3, "instances": [{"files": "m.lp"}], "solvers": [{"solver": "cp-sat"}]}""");

        Assert.Equal(1, run.Code);
        Assert.Contains("and in 2 more runs", Assert.Single(run.Error.Split('\n'), line => line.Contains("continuous")));
        Assert.Single((run.Out + run.Error).Split('\n'), line => line.Contains("3 runs (") || line.Contains("3 runs failed"));
    }

    [Theory]
    [InlineData("scip")]
    [InlineData("highs")]
    [InlineData("cp-sat")]
    public void A_misspelt_parameter_of_a_back_end_stops_the_experiment(string solver)
    {
        Invocation run = Run($$"""
            {"instances": [{"files": "a.txt"}], "solvers": [{"solver": "{{solver}}", "warmStart": "none", "parameters": {"nope": 1} }]}
            """);
        Assert.Equal((2, true), (run.Code, run.Error.Contains("nope")));
        Assert.False(Directory.Exists(scratch["out/runs"]));
    }

    [Fact]
    public void More_threads_than_cores_get_a_warning() => Assert.Contains(
        "will be slow",
        Run($$"""{"threads": {{Environment.ProcessorCount + 1}}, "instances": [{"files": "a.txt"}], "solvers": [{"name": "a"}]}""").Error);

    [Fact]
    public void The_quickstart_solves_four_problems_three_ways_within_80_columns()
    {
        string text = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "quickstart.json"));
        JsonNode profile = JsonNode.Parse(text, null, new() { CommentHandling = System.Text.Json.JsonCommentHandling.Skip });
        profile["timeLimit"] = 0.02;
        Invocation run = Run(profile.ToJsonString());

        Assert.True(run.Code == 0, run.Error);
        IEnumerable<string[]> rows = File.ReadLines(scratch["out/results.csv"]).Skip(1).Select(line => line.Split(','));
        Assert.Equal(12, rows.DistinctBy(cells => (cells[2], cells[4])).Count());
        Assert.All(
            run.Out.Split(Environment.NewLine).Where(line => !line.Contains(scratch.Folder)), line => Assert.InRange(line.Length, 0, 80));
    }

    private Invocation Run(string profile, bool interrupted = false) =>
        Invocation.Of(["run", scratch.Write("p.json", profile), "--out", scratch["out"]], interrupted: interrupted);
}
