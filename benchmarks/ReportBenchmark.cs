using System.Diagnostics;
using System.Text.Json;
using Satchel.Experiments;
using static System.FormattableString;

namespace Satchel.Benchmarks;

/// <summary>
/// <c>report [DIR]</c> times the report of 100,000 synthetic records, and fails above 30 s or 10 MB. <c>tune [DIR]</c> times the tuning
/// of a schedule on 10,000, and fails above 10 s.
/// </summary>
internal static class ReportBenchmark
{
    private const int Classes = 100, Shards = 16, Picks = 20;

    public static int TimeReport(string? kept) => InFolder(kept, folder =>
    {
        long recordBytes = WriteRecords(folder, instances: 20_000, solvers: 5, improvements: 10);
        var clock = Stopwatch.StartNew();
        Campaign campaign = Report.Write(folder, Console.Error.WriteLine).Campaign;
        double seconds = clock.Elapsed.TotalSeconds, megabytes = new FileInfo(Path.Combine(folder, Report.Page)).Length / 1e6;
        Console.WriteLine(Invariant($"{campaign.Runs.Count - campaign.Missing.Count} runs in {recordBytes / 1e6:0} MB of records"));
        Console.WriteLine(Invariant($"{seconds:0.0} s, {Report.Page} {megabytes:0.00} MB"));
        return seconds < 30 && megabytes < 10 && campaign.Missing.Count == 0;
    });

    public static int TimeTuning(string? kept) => InFolder(kept, folder =>
    {
        long recordBytes = WriteRecords(folder, instances: 10_000, solvers: 1, improvements: 50);
        var clock = Stopwatch.StartNew();
        Campaign campaign = StoredCampaign.Of([StoredFolder.Read(folder, Console.Error.WriteLine)], new());
        Tuned[] tuned = Tuner.Tune(campaign, new());
        TuningPage.Write(folder, campaign, tuned);
        Console.WriteLine(Invariant($"{campaign.Runs.Count} histories in {recordBytes / 1e6:0} MB of records"));
        Console.WriteLine(Invariant($"{clock.Elapsed.TotalSeconds:0.0} s: {tuned[0].Refusal ?? $"{tuned[0].Schedules[0].Schedule}"}"));
        return clock.Elapsed.TotalSeconds < 10 && tuned[0].Refusal is null;
    });

    private static int InFolder(string? kept, Func<string, bool> passes)
    {
        string folder = kept ?? Directory.CreateTempSubdirectory("satchel-").FullName;
        if (Path.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
        {
            Console.Error.WriteLine($"{folder} is not empty.");
            return 2;
        }

        try
        {
            return passes(folder) ? 0 : 1;
        }
        finally
        {
            if (kept is null)
                Directory.Delete(folder, recursive: true);
        }
    }

    private static long WriteRecords(string folder, int instances, int solvers, int improvements)
    {
        JsonElement settings = JsonSerializer.SerializeToElement(new { solver = "scip", ssit = "0.0001:10,0.001:10,0.01:10" });
        StoredPlan plan = new(
            RunRecord.FormatVersion,
            "synthetic",
            new(),
            [.. Enumerable.Range(1, solvers).Select(solver => new StoredSolver($"solver {solver}", settings))],
            [.. Enumerable.Range(0, instances).Select(Instance)],
            [.. Enumerable.Range(0, instances * solvers).Select(run => new StoredRun($"{run:x32}", run / solvers, run % solvers, 1))]);
        plan.Write(folder);
        DirectoryInfo runs = Directory.CreateDirectory(Path.Combine(folder, "runs"));
        Random random = new(1);
        foreach ((int shard, StoredRun[] share) in plan.Runs.Chunk(plan.Runs.Count / Shards).Index())
        {
            File.WriteAllLines(
                Path.Combine(runs.FullName, $"{shard}.jsonl"),
                share.Select(run => Record(run, plan.Instances[run.Instance], improvements, random)));
        }

        return runs.GetFiles().Sum(file => file.Length);
    }

    private static StoredInstance Instance(int index) => new(
        $"instance {index}", $"class {index % Classes}", $"{index:x64}", index % 2 == 0 ? "kp" : "mksp", true, 50 + index, 1, 0, 0);

    private static string Record(StoredRun run, StoredInstance instance, int improvements, Random random)
    {
        double wanted = instance.Items * 1e-4 * (1 + run.Solver) * Math.Exp(3 * random.NextDouble()), seconds = Math.Min(30, wanted);
        bool proved = wanted <= 30, failed = random.Next(200) == 0;
        int optimum = 1000 * instance.Items, slack = proved ? 0 : random.Next(1, optimum / 50), phases = 1 + (int)(seconds / 10.001);
        object result = new
        {
            status = proved ? "optimal" : "feasible",
            stoppedBy = proved ? "proof" : "time",
            objective = optimum - slack,
            bound = optimum + slack,
            gap = 2.0 * slack / (optimum - slack),
            seconds,
            selection = Enumerable.Range(0, Picks).Select(item => new { item, name = $"item {item}", count = 1, knapsack = 0 }),
            phases = Enumerable.Range(0, phases).Select(phase => Point(Math.Min(10, seconds - (10 * phase)), slack)),
            history = Enumerable.Range(1, improvements)
                .Select(step => Point(seconds * step / improvements, slack + (optimum / 20 * (improvements - step) / improvements / step))),
        };
        return JsonSerializer.Serialize(new Dictionary<string, object>
        {
            ["formatVersion"] = RunRecord.FormatVersion,
            ["key"] = run.Key,
            ["started"] = DateTime.UnixEpoch,
            ["instance"] = instance,
            ["versions"] = new { satchel = "synthetic" },
            ["machine"] = new { architecture = "x64", cores = 8, memory = 1L << 34, os = "synthetic", workers = 1 },
            [failed ? "failure" : "result"] = failed ? new { reason = "crash", message = "A synthetic crash.", seconds } : result,
        });

        object Point(double at, int off) => new { objective = optimum - off, bound = optimum + off, seconds = at };
    }
}
