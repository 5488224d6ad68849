using System.Text;
using System.Text.Json.Nodes;
using Satchel.Experiments;

namespace Satchel.Tests;

public sealed class RunStoreTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Plan plan;

    public RunStoreTests()
    {
        scratch.Write("a.txt", Scratch.SmallKp);
        plan = Load("""{"name": "mine"}""");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_file_cut_at_any_byte_gives_exactly_its_whole_records()
    {
        byte[] first = Solved(0), text = [.. first, .. Solved(1)];
        string path = scratch.Write("runs/a.jsonl", "");
        for (int length = 0; length <= text.Length; length += length > first.Length - 3 ? 1 : 97)
        {
            File.WriteAllBytes(path, text[..length]);
            int whole = length >= text.Length - 1 ? 2 : length >= first.Length - 1 ? 1 : 0;
            Assert.Equal(whole, RunStore.Read(scratch.Folder, Assert.Fail).Count);
        }
    }

    [Fact]
    public void A_damaged_line_is_named_and_costs_only_itself()
    {
        byte[] holed = Solved(0);
        holed[holed.AsSpan().IndexOf("\"count\""u8)] = 0;
        Store(holed, Solved(1));
        List<string> warnings = [];

        Assert.Equal(plan.Runs[1].Key, Assert.Single(RunStore.Read(scratch.Folder, warnings.Add)).Key);
        Assert.Contains("line 1", Assert.Single(warnings));
    }

    [Fact]
    public void A_record_behind_a_torn_one_is_not_spliced_with_it()
    {
        byte[] torn = Solved(0);
        Store(torn[..torn.AsSpan().IndexOf("\"count\""u8)], Solved(1));
        List<string> warnings = [];
        Assert.Empty(RunStore.Read(scratch.Folder, warnings.Add));
        Assert.Single(warnings);
    }

    [Fact]
    public void A_long_selection_is_stored_as_bits()
    {
        KnapsackProblem problem = new(Enumerable.Range(0, 4001).Select(at => new Item(at % 3 == 1 ? 5 : 1, 1)), 1334);
        ProblemInstance instance = new(problem);
        byte[] line = Record(0, 1).Solved(instance, instance.Solve(new(), default));
        byte[] bits = Convert.FromBase64String((string)JsonNode.Parse(line)["result"]["selectionBits"]);

        Assert.InRange(line.Length, 0, 4000);
        Assert.Equal(501, bits.Length);
        Assert.All(Enumerable.Range(0, 4001), at => Assert.Equal(at % 3 == 1, ((bits[at / 8] >> (at % 8)) & 1) == 1));
        Assert.Equal(5 * 1334, RecordFile.Parse(line, "", null).Objective);
    }

    [Fact]
    public void A_command_reports_its_own_plan_whatever_another_has_stored_since()
    {
        Store(Solved(0), Solved(1));
        StoredPlan.Of(Load("""{"name": "other", "seed": 9}""")).Write(scratch.Folder);
        Assert.Contains("Left out: 2 stored runs", Report.Write(scratch.Folder).Caveats[1]);

        Assert.Empty(Report.Write(scratch.Folder, plan).Caveats);
        Assert.Equal("mine", Assert.Single(StoredPlan.Read(scratch.Folder).Solvers).Name);
    }

    [Fact]
    public void The_first_result_stands_over_later_results_and_all_failures()
    {
        Store(Failed(0, day: 1), Solved(0, day: 3), Failed(0, day: 4), Failed(1, day: 2));
        Store(Solved(0, day: 2), Failed(1, day: 1));
        Dictionary<string, RunOutcome> stored = RunStore.Read(scratch.Folder, Assert.Fail);

        Assert.Equal([("optimal", 2), ("failed", 2)], plan.Runs.Select(run => (stored[run.Key].Status, stored[run.Key].Started.Day)));
    }

    [Fact]
    public void A_newer_format_is_refused_by_name()
    {
        scratch.Write("runs/a.jsonl", "{\"formatVersion\":2}\n");
        scratch.Write("plan.json", "{\"formatVersion\":2}");
        Action[] uses =
            [() => RunStore.Read(scratch.Folder), () => StoredPlan.Read(scratch.Folder), () => StoredPlan.Of(plan).Write(scratch.Folder)];
        Assert.All(uses, use => Assert.Contains("format version 2", Assert.Throws<InvalidInputException>(use).Message));
    }

    [Fact]
    public void Lines_of_any_length_come_back_as_they_were()
    {
        string[] lines = ["a\n", new string('b', 200_000) + "\n", "\n", new string('c', 65_535) + "\n", "d"];
        LineReader reader = new(new MemoryStream(Encoding.UTF8.GetBytes(string.Concat(lines))));
        Assert.All(lines, line => Assert.Equal(line, Encoding.UTF8.GetString(reader.Next().Value.Span)));
        Assert.Null(reader.Next());
    }

    [Fact]
    public void A_key_ignores_the_solvers_name_yet_equal_solvers_each_get_their_runs()
    {
        string[] keys = [.. Load("""{"name": "renamed"}, {"name": "twin"}""").Runs.Select(run => run.Key)];
        Assert.Equal(plan.Runs.Select(run => run.Key), keys[..2]);
        Assert.Equal(4, keys.Distinct().Count());
    }

    [Fact]
    public void An_order_reaches_the_worker_with_all_its_settings()
    {
        PlannedRun run = Load("""
            {"solver": "scip", "ssit": "0.001:0.1,0.01:2", "warmStart": "none", "reduce": true, "timeLimit": 1.5, "gap": 0.01,
             "seed": 3, "threads": 2, "memoryLimit": "1GB"}
            """).Runs[1];
        PlannedRun sent = RunOrder.Parse(new RunOrder("p", run, 1, 1).ToLine()).Run;
        Assert.Equal((run.Key, run.Instance), (sent.Key, sent.Instance));
        Assert.Equal(run.Instance.Hash, sent.Source.Load()[0].Describe("", "").Hash);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(40)]
    public void Shards_split_the_plan_and_each_solver_evenly(int count)
    {
        Plan large = Load("""{"name": "a"}, {"name": "b", "seed": 1}, {"name": "c", "seed": 2}""", repetitions: 7);
        IReadOnlyList<PlannedRun>[] shares = [.. Enumerable.Range(1, count).Select(shard => large.Share(shard, count))];

        Assert.Equal(large.Runs.Select(run => run.Key).Order(), shares.SelectMany(share => share).Select(run => run.Key).Order());
        Assert.All(shares, share => Assert.InRange(share.Count, 21 / count, (21 + count - 1) / count));
        Assert.All(shares, share => Assert.InRange(share.Count(run => run.Solver == "b"), 7 / count, (7 + count - 1) / count));
    }

    [Theory]
    [InlineData("", null, 1)]
    [InlineData(", \"threads\": 1", null, 8)]
    [InlineData(", \"threads\": 3", null, 2)]
    [InlineData(", \"threads\": 1", 3, 3)]
    [InlineData(", \"threads\": 4", 5, 2)]
    [InlineData(", \"threads\": 64", null, 1)]
    public void Workers_never_take_more_than_the_cores(string threads, int? asked, int workers) =>
        Assert.Equal(
            workers, CoreAllocation.For(Load($"{{\"name\": \"a\"{threads}}}", repetitions: 20).Runs, asked, cores: 8).Workers);

    [Fact]
    public void Time_left_starts_from_the_limit_and_then_follows_the_mean()
    {
        IReadOnlyList<PlannedRun> runs = Load("""{"threads": 1, "timeLimit": 10}""", repetitions: 5).Runs;
        RunProgress progress = new(runs, new(Cores: 2, Workers: 2));
        Assert.Equal(25, progress.SecondsLeft);
        progress.Add(runs[0], new("", default, "optimal", 3), TimeSpan.FromSeconds(3));
        Assert.Equal((1, 6.0), (progress.Done, progress.SecondsLeft));
    }

    private Plan Load(string solvers, int repetitions = 2) => Plan.Load(
        scratch.Write("p.json", $$"""{"repetitions": {{repetitions}}, "instances": [{"files": "a.txt"}], "solvers": [{{solvers}}]}"""),
        Assert.Fail);

    private RunRecord Record(int run, int day) => new(new("p", plan.Runs[run], 0, 1), new(2020, 1, day, 0, 0, 0, default));

    private byte[] Failed(int run, int day) => Record(run, day).Failed(FailureReason.Crash, "Gone.", default);

    private byte[] Solved(int run, int day = 1)
    {
        LoadedInstance instance = plan.Runs[run].Source.Load()[0];
        return Record(run, day).Solved(instance, instance.Solve(new(), default));
    }

    private void Store(params byte[][] lines)
    {
        using RunStore store = new(scratch.Folder);
        foreach (byte[] line in lines)
            store.Append(line);
    }
}
