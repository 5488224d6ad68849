using System.Text.Json.Nodes;
using Satchel.Experiments;

namespace Satchel.Tests;

/// <summary>
/// What users wrote for release 0.1.0, and what it wrote for them, must work in every later Satchel. The plans and the profile's keys in
/// the folder Files are that release's own output.
/// </summary>
public sealed class ReleaseTests
{
    public static TheoryData<string> PlanFormats => ["csv", "tsv", "xlsx", "json", "jsonl"];

    [Theory]
    [InlineData("every-key.json", "mdkp", "removal", 261.5)]
    [InlineData("one-knapsack.json", "kp", "one-knapsack", 120.5)]
    public void Its_problem_files_have_the_same_optimum(string file, string kind, string name, decimal optimum)
    {
        JsonNode result = Assert.Single(Invocation.Of(["solve", Fixture(file), "--json"]).Json);
        Assert.Equal([kind, name, "optimal"], [(string)result["problem"], (string)result["instance"], (string)result["status"]]);
        Assert.Equal(optimum, (decimal)result["objective"]);
    }

    [Theory]
    [InlineData("""[{"name": "papers"}]""", 3)]
    [InlineData("""[{"name":"safe"}, {"name":"piano"}, {"name":"acid"}, {"name":"bleach"}, {"name":"clock"}, {"name":"radio"}]""", 10)]
    [InlineData("""[{"name": "crate", "count": 4}, {"name": "sand", "count": 11}, {"name": "sofa"}, {"name": "bench"}]""", 10)]
    public void Its_rules_still_forbid_as_much(string inTheVan, int violations)
    {
        using Scratch scratch = new();
        string plan = scratch.Write("plan.json", $$"""{"selection": {{inTheVan.Replace("}", """, "knapsack": "van"}""")}}}""");
        JsonNode verdict = Assert.Single(Invocation.Of(["check", Fixture("every-key.json"), plan, "--json"]).Json);
        Assert.Equal(violations, verdict["violations"].AsArray().Count);
    }

    [Theory]
    [MemberData(nameof(PlanFormats))]
    public void Its_plans_open_whole(string format)
    {
        AssertPlan(261.5m, [12, 9, 19.5m, 11.5m], "every-key.json", $"every-key.{format}");
        AssertPlan(180.5m, [9, 6], "items.csv", $"items.{format}", "--capacity", "van=9", "--capacity", "truck=6");
        AssertPlan(12, [], "model.lp", $"model.{format}");
    }

    [Fact]
    public void Its_profile_gives_the_same_runs()
    {
        var plan = Plan.Load(Fixture("profile.json"), Assert.Fail);

        // A key covers the instance, the repetition and every setting of the solver.
        Assert.Equal(File.ReadAllLines(Fixture("profile-keys.txt")).Order(), plan.Runs.Select(run => run.Key).Order());
        Assert.Equal(["native", "mip", "mine"], plan.Runs.Select(run => run.Solver).Distinct());
        Assert.Equal(("saved", 17m), (plan.Runs[0].Instance.Class, plan.Runs[0].KnownOptimum));

        Profile profile = plan.Profile;
        Assert.Equal(("every-key", "A profile of release 0.1.0."), (profile.Name, profile.Description));
        Assert.Equal((0, 1), (profile.WarmUp, profile.Workers));
        Assert.Equal((0.5, 0.9), (profile.Report.TimeShift, profile.Report.Confidence));
        Assert.Equal((3, 2), (profile.Slurm.Shards, profile.Slurm.MaxParallel));
        Assert.Equal(("short", "lab", "low"), (profile.Slurm.Partition, profile.Slurm.Account, profile.Slurm.Qos));
        Assert.Equal(["--exclusive"], profile.Slurm.Options);
    }

    private static string Fixture(string name) => Path.Combine(AppContext.BaseDirectory, "Release", "Files", name);

    private static void AssertPlan(decimal objective, decimal[] loads, string problem, string plan, params string[] options)
    {
        var check = Invocation.Of(["check", Fixture(problem), Fixture(Path.Combine("plans", plan)), "--json", .. options]);
        Assert.True(check.Code == 0, check.Out + check.Error);
        JsonNode verdict = Assert.Single(check.Json);
        Assert.Equal(objective, (decimal)verdict["objective"]);
        Assert.Equal(loads, verdict["loads"]?.AsArray().Select(load => (decimal)load["load"]) ?? []);
    }
}
