using System.Text.Json.Nodes;
using Satchel.Experiments;

namespace Satchel.Tests;

public sealed class SubmissionTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly List<BatchJob> sent = [];
    private string queue = "";
    private string configuration = "";
    private int accepted = int.MaxValue;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_array_asks_for_what_the_profile_needs_and_the_report_follows_it()
    {
        Plan plan = Load(
            "'shards': 2, 'maxParallel': 1, 'partition': 'long', 'account': 'a b'", "'threads': 3, 'workers': 2, 'memoryLimit': '2G',");

        Assert.Equal(("101", "102"), Send(plan));

        // Three runs of 1,335 s on two workers take two rounds, and starting takes five minutes.
        Assert.Superset(
            new HashSet<string> { "--array=1-2%1", "--cpus-per-task=6", "--mem=8448M", "--time=50", "--partition=long", "--account=a b" },
            sent[0].Options.ToHashSet());
        Assert.Superset(
            new HashSet<string> { "--dependency=afterany:101", "--cpus-per-task=1", "--partition=long", "--account=a b" },
            sent[1].Options.ToHashSet());
        Assert.Equal(6, StoredPlan.Read(scratch["out"]).Runs.Count);
    }

    [Fact]
    public void Only_shards_that_are_neither_finished_nor_queued_are_sent_again()
    {
        Plan plan = Load("'shards': 3");
        Store([.. plan.Share(1, 3), plan.Share(2, 3)[0]]);
        queue = $"CLUSTER: one\n50|3|{Jobs(plan).Deal}\n51|N/A|(null)\n";

        Send(plan);

        Assert.Contains("--array=2", sent[0].Options);
        Assert.Contains("--time=28", sent[0].Options);
        Assert.Contains("--dependency=afterany:50:51:101", sent[1].Options);
    }

    [Theory]
    [InlineData("MaxArraySize            = 3\n")]
    [InlineData("MaxArraySize = 1001\nSchedulerParameters = defer,max_array_tasks=2\n")]
    public void An_array_past_the_clusters_limit_is_split(string settings)
    {
        Plan plan = Load("'shards': 6, 'maxParallel': 1");
        configuration = settings;
        queue = $"50|1|{Jobs(plan).Deal}+2\n";

        Assert.Equal(("101, 102, 103", "104"), Send(plan));

        Assert.Equal(["--array=1-2%1", "--array=2%1", "--array=1-2%1"], sent[..3].Select(job => job.Options[1]));
        Assert.EndsWith("--shard \"$((SLURM_ARRAY_TASK_ID+4))/6\"\n", sent[2].Script);
        Assert.Contains("--dependency=afterany:102", sent[2].Options);
        Assert.Contains("--dependency=afterany:50:101:102:103", sent[3].Options);
    }

    [Fact]
    public void A_finished_experiment_is_not_sent_unless_its_failures_are_retried()
    {
        Plan plan = Load("'shards': 3");
        Store(plan.Runs);

        Assert.Equal((null, null), Send(plan));
        Assert.Equal([1, 2, 3], new Submission(plan, Jobs(plan), SlurmQueue.Empty, retryFailed: true, Assert.Fail).Shards);
    }

    [Fact]
    public void A_refused_array_leaves_the_stored_plan_as_it_was()
    {
        Send(Load(""));
        accepted = sent.Count;

        Assert.Throws<InvalidInputException>(() => Send(Load("", "'repetitions': 2,")));
        Assert.Equal(6, StoredPlan.Read(scratch["out"]).Runs.Count);
    }

    [Fact]
    public void A_refused_report_is_made_up_for_once()
    {
        Plan plan = Load("'shards': 1");
        accepted = 1;
        Assert.Contains("queued as job 101", Assert.Throws<InvalidInputException>(() => Send(plan)).Message);

        (accepted, queue) = (2, $"101|1|{Jobs(plan).Deal}\n");
        Assert.Equal((null, "102"), Send(plan));

        queue += "102|N/A|(null)\n";
        Assert.Equal((null, null), Send(plan));
    }

    [Theory]
    [InlineData("'shards': 2", "")]
    [InlineData("'shards': 3", "'seed': 9,")]
    public void Tasks_with_other_shares_must_end_first(string slurm, string settings)
    {
        queue = $"50|3|{Jobs(Load("'shards': 3")).Deal}\n";

        Assert.Contains("scancel --name=out-", Assert.Throws<InvalidInputException>(() => Send(Load(slurm, settings))).Message);
        Assert.Empty(sent);
    }

    [Fact]
    public void The_number_of_shards_follows_the_work_and_leaves_none_empty()
    {
        Assert.Equal(3, Jobs(Load("", timeLimit: "250")).Shards);
        Assert.Equal(1, Jobs(Load("", timeLimit: "1")).Shards);
        Assert.Equal(6, Jobs(Load("'shards': 50")).Shards);
        Assert.Equal("1-3,5,7-8", SlurmJobs.Ranges([1, 2, 3, 5, 7, 8]));
    }

    [Fact]
    public void The_users_options_replace_the_derived_ones()
    {
        Send(Load("'options': ['--mem-per-cpu=1G', '--time=9', '--exclusive']"));

        Assert.Equal(
            ["--mem-per-cpu=1G", "--time=9", "--exclusive"], sent[0].Options.Where(option => option[2..5] is "mem" or "tim" or "exc"));
        Assert.Contains("--array", Assert.Throws<InvalidInputException>(() => Jobs(Load("'options': ['--array=1']"))).Message);
    }

    [Fact]
    public void Runs_that_take_every_CPU_are_timed_one_after_another()
    {
        Send(Load("'shards': 2", "'workers': 2,"));

        Assert.Contains("--time=72", sent[0].Options);
    }

    [Fact]
    public void Runs_without_a_limit_leave_the_time_to_the_cluster()
    {
        Send(Load("", timeLimit: "null"));

        Assert.DoesNotContain(sent[0].Options, option => option.StartsWith("--time", StringComparison.Ordinal));
    }

    [Fact]
    public void A_shipped_profile_and_overrides_reach_the_tasks_as_text()
    {
        Plan plan = Load("'shards': 2") with { Location = "quickstart", Overrides = ["name=it's $(x)\nEND\n`y`"] };
        SlurmJobs jobs = new(plan, scratch["5%a b"], ["/my tools/satchel"]);

        BatchJob array = jobs.Array([1], Resources.OfReport, []);

        Assert.EndsWith(
            $"exec '/my tools/satchel' run quickstart --out '{jobs.Folder}' --set 'name=it'\\''s $(x)\nEND\n`y`' --set workers=1 "
            + "--shard \"$SLURM_ARRAY_TASK_ID/2\"\n",
            array.Script);
        Assert.Contains($"--output={Path.Combine(scratch["5%%a b"], "slurm")}/shard-%a-%A.log", array.Options);
        Assert.EndsWith($"<<'END_'\n{array.Script}END_", array.ToString());
    }

    [Fact]
    public void Trouble_with_Slurms_programs_is_explained()
    {
        Assert.Contains("login node", Fault(() => SlurmCommands.Call(scratch["sbatch"], [], "")));
        Assert.Matches("refused, with exit code 1: .+", Fault(() => SlurmCommands.Call("dotnet", [scratch["absent.dll"]], "")));
        Assert.Contains("no job id", Fault(() => new BatchJob([], "").Submit((_, _, _) => "Welcome\n")));

        static string Fault(Func<string> call) => Assert.Throws<InvalidInputException>(call).Message;
    }

    private Plan Load(string slurm, string settings = "", string timeLimit = "1200")
    {
        string profile = $$"""
            { {{settings}} 'timeLimit': {{timeLimit}}, 'slurm': { {{slurm}} }, 'solvers': [{'solver': 'greedy'}],
              'instances': [{'generator': 'kp', 'parameters': {'n': 5}, 'seeds': [1, 2, 3, 4, 5, 6]}] }
            """;
        return Plan.Load(scratch.Write("profile.json", profile.Replace('\'', '"')), Assert.Fail);
    }

    private SlurmJobs Jobs(Plan plan) => new(plan, scratch["out"], ["satchel"]);

    private (string, string) Send(Plan plan) =>
        new Submission(plan, Jobs(plan), SlurmQueue.Read(Jobs(plan), Slurm), retryFailed: false, Assert.Fail).Send(Slurm);

    private string Slurm(string program, IReadOnlyList<string> arguments, string input)
    {
        if (program == "squeue")
            return queue;
        if (program == "scontrol")
            return configuration;
        if (sent.Count == accepted)
            throw new InvalidInputException("sbatch refused.");
        sent.Add(new(arguments, input));
        return $"{100 + sent.Count};cluster\n";
    }

    /// <summary>Stores each run as failed, which is the shortest record that there is.</summary>
    private void Store(IEnumerable<PlannedRun> runs) => scratch.Write("out/runs/stored.jsonl", string.Concat(runs.Select(run =>
    {
        JsonNode record = JsonNode.Parse("""
            { "formatVersion": 1, "started": "2026-01-01T00:00:00Z", "versions": {},
              "machine": { "architecture": "x64", "cores": 1, "memory": 1, "os": "Linux", "workers": 1 },
              "failure": { "reason": "crash", "message": "Crashed.", "seconds": 1 } }
            """);
        record["key"] = run.Key;
        return $"{record.ToJsonString()}\n";
    })));
}
