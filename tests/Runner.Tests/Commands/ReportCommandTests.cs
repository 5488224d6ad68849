namespace Satchel.Tests;

public sealed class ReportCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public ReportCommandTests()
    {
        scratch.Write("a.txt", Scratch.SmallKp);
        scratch.Write("p.json", """{"instances": [{"files": "a.txt"}], "solvers": [{"name": "one"}, {"name": "two"}]}""");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Shards_are_merged_and_what_is_missing_is_named()
    {
        Run("--shard", "1/2");
        Invocation half = Report();
        Assert.Equal(0, half.Code);
        Assert.Contains("Missing: 1 of 2 runs", half.Out);
        Assert.Contains("on 'a.txt'", half.Error);
        Assert.True(File.Exists(scratch["out/tables/missing.csv"]));

        scratch.Write("out/tables/mine.csv", "");
        Run("--shard", "2/2");
        Assert.DoesNotContain("Missing", Report("--time-shift", "7").Out);
        Assert.Equal(3, File.ReadAllLines(scratch["out/results.csv"]).Length);
        Assert.Contains("a shift of 7 s", File.ReadAllText(scratch["out/report.html"]));
        Assert.False(File.Exists(scratch["out/tables/missing.csv"]));
        Assert.True(File.Exists(scratch["out/tables/mine.csv"]));
        Assert.Equal(2, Report("--confidence", "95").Code);
    }

    [Fact]
    public void Long_names_of_solvers_leave_the_class_and_the_figures_whole()
    {
        scratch.Write("p.json", """
            {
              "instances": [{"class": "uncorrelated n=30", "files": "a.txt"}],
              "solvers": [{"name": "a name so long that it needs more than one line of the table"}, {"name": "short"}]
            }
            """);
        string[] lines = Run().Out.Split('\n');
        Assert.Contains(lines, line => line.StartsWith("│ uncorrelated n=30 ", StringComparison.Ordinal));
        Assert.Contains("1/1", Assert.Single(lines, line => line.StartsWith("│   a name so long", StringComparison.Ordinal)));
        Assert.Contains("1/1", Assert.Single(lines, line => line.StartsWith("│   short", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_contradiction_makes_the_exit_code_1()
    {
        Assert.Equal(0, Run().Code);
        string path = Assert.Single(Directory.GetFiles(scratch["out/runs"]));
        File.WriteAllLines(path, File.ReadAllLines(path).Select((line, at) => at == 0 ? line.Replace("\":13,", "\":12,") : line));
        Assert.All([Report(), Run()], outcome => Assert.Equal((1, true), (outcome.Code, outcome.Error.Contains("above the bound 12"))));
    }

    [Fact]
    public void A_folder_without_an_experiment_is_bad_input()
    {
        Assert.Equal(2, Report().Code);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    private Invocation Run(params string[] flags) => Invocation.Of(["run", scratch["p.json"], "--out", scratch["out"], .. flags]);

    private Invocation Report(params string[] flags) => Invocation.Of(["report", scratch["out"], .. flags]);
}
