using System.Text.RegularExpressions;
using Satchel.Experiments;

namespace Satchel.Tests;

/// <summary>The commands on real folders: shards of generated instances, several folders, and tuning.</summary>
public sealed class StudyTests : IDisposable
{
    private readonly Scratch scratch = new();

    public StudyTests() => scratch.Write("p.json", """
        { "threads": 1, "timeLimit": 5, "warmUp": 0, "seed": [1, 2],
          "instances": [{ "generator": "kp", "parameters": { "class": "strong", "n": [20, 30] }, "seeds": ["1..6"] }],
          "solvers": [{ "name": "mine é" }, { "name": "twin" }] }
        """);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_shard_generates_only_its_own_instances_and_has_the_keys_of_the_whole_plan()
    {
        var whole = Plan.Load(scratch["p.json"], Assert.Fail);
        var part = Plan.Load(scratch["p.json"], Assert.Fail, null, 2, 24);
        Assert.Equal(whole.Share(2, 24).Select(run => run.Key), part.Share(2, 24).Select(run => run.Key));
        Assert.Equal(1, part.Runs.DistinctBy(run => run.Instance.Name).Count(run => run.Instance.Hash != ""));

        StoredPlan.Of(whole).Write(scratch["out"]);
        StoredPlan.Of(part).Write(scratch["out"]);
        Assert.False(StoredPlan.Read(scratch["out"]).HasDrafts);
    }

    [Fact]
    public void A_report_completes_the_plan_that_shards_wrote()
    {
        Succeeds("run", scratch["p.json"], "--out", scratch["out"], "--shard", "1/3");
        Assert.Contains("Missing: 32 of 48 runs", Succeeds("report", scratch["out"]));
        Succeeds("run", scratch["p.json"], "--out", scratch["out"], "--shard", "2/3");
        Succeeds("run", scratch["p.json"], "--out", scratch["out"], "--shard", "3/3");
        Assert.DoesNotContain("Missing", Succeeds("report", scratch["out"]));

        StoredPlan.Of(Plan.Load(scratch["p.json"], Assert.Fail)).Write(scratch["whole"]);
        Assert.Equal(File.ReadAllText(scratch["whole/plan.json"]), File.ReadAllText(scratch["out/plan.json"]));
    }

    [Fact]
    public void Several_folders_are_compared_with_the_first_and_keep_their_own_reports()
    {
        Experiment.Run(scratch["p.json"], scratch["old"]);
        Experiment.Run(scratch["p.json"], scratch["new"], new() { Overrides = ["solvers.twin.solver=greedy"] });
        MakeTimesEqual(scratch["old"], scratch["new"]);
        string own = File.ReadAllText(scratch["new/report.html"]);

        string said = Succeeds("report", scratch["old"], scratch["new"], "--by", "n");
        Assert.Matches("^. regressions? against the baseline: .*twin @ new on n=", said);
        Assert.Contains("twin @ new,twin @ old,", File.ReadAllLines(scratch["new/comparison/tables/against-baseline.csv"])[1]);
        Assert.Equal(own, File.ReadAllText(scratch["new/report.html"]));

        Succeeds("report", scratch["old"], scratch["new"], "--baseline", "new", "--out", scratch["back"]);
        Assert.Contains("twin @ old,twin @ new,", File.ReadAllText(scratch["back/tables/against-baseline.csv"]));
        Succeeds("report", scratch["old"], scratch["new"], "--by", "folder", "--baseline", "mine é", "--out", scratch["apart"]);
        Assert.Contains("new,twin @ new,mine é,", File.ReadAllText(scratch["apart/tables/against-baseline.csv"]));
        Assert.Contains("Did you mean 'twin'", Invocation.Of(["report", scratch["old"], "--baseline", "twim"]).Error);
        Assert.Contains("Unknown key to group by 'size'", Invocation.Of(["report", scratch["old"], "--by", "size"]).Error);
        Assert.Contains("given twice", Invocation.Of(["report", scratch["old"], scratch["old"]]).Error);
    }

    [Fact]
    public void Tune_prints_a_schedule_that_solve_takes()
    {
        Experiment.Run(scratch["p.json"], scratch["out"]);
        Invocation tuned = Invocation.Of(["tune", scratch["out"], "--solver", "twin", "--mean-gap", "0.01", "--json"]);
        string ssit = (string)tuned.Json.Single()["ssit"];
        Assert.Equal(0, Invocation.Of(["solve", "-", "--ssit", ssit, "--gap", "1"], Scratch.SmallKp).Code);
        Assert.Contains($"  --ssit {ssit}\n", Succeeds("tune", scratch["out"], "--mean-gap", "0.01"));
        Assert.Contains("<svg", File.ReadAllText(scratch["out/tuning.html"]));
        Assert.Equal(2, Invocation.Of(["tune", scratch["out"], "--mean-gap", "0.01", "--mean-time", "1"]).Code);

        Invocation few = Invocation.Of(["tune", scratch["out"], "--class", "kp strong n=20"]);
        Assert.Equal((4, true), (few.Code, few.Error.Contains("too few to tell: 6 instances")));
    }

    [Fact]
    public void A_folder_of_format_1_can_be_grouped_and_compared()
    {
        string folder = Path.Combine(AppContext.BaseDirectory, "Runs", "Format1", "folder");
        Succeeds("report", folder, "--by", "problem", "--baseline", "native", "--target", "0.01", "--out", scratch["out"]);
        Assert.Contains("mip,cp-sat,native,worse", File.ReadAllText(scratch["out/tables/against-baseline.csv"]));
    }

    /// <summary>Otherwise a busy machine could make a regression of a solver that has not changed.</summary>
    private static void MakeTimesEqual(params string[] folders)
    {
        foreach (string path in folders.SelectMany(folder => Directory.GetFiles(Path.Combine(folder, "runs"))))
            File.WriteAllText(path, Regex.Replace(File.ReadAllText(path), "\"seconds\":[^,}]+", "\"seconds\":0.01"));
    }

    private static string Succeeds(params string[] arguments)
    {
        var run = Invocation.Of(arguments);
        Assert.True(run.Code == 0, run.Error);
        return run.Out;
    }
}
