using Satchel.Experiments;

namespace Satchel.Tests;

public sealed class PlanTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_grid_gives_every_combination_with_every_seed()
    {
        Plan plan = Load("{'generator': 'kp', 'parameters': {'n': [10, 20], 'range': [50, 60, 70]}, 'seeds': [4, 5]}", "'repetitions': 2,");

        Assert.Equal(24, plan.Runs.DistinctBy(run => run.Key).Count());
        Assert.Equal(12, plan.Runs.DistinctBy(run => run.Instance.Hash).Count());
        Assert.Equal(("kp n=10 range=50 seed=4", "kp n=10 range=50"), (plan.Runs[0].Instance.Name, plan.Runs[0].Instance.Class));
    }

    [Fact]
    public void Globs_start_at_the_profile()
    {
        scratch.Write("data/b.txt", Scratch.SmallKp);
        scratch.Write("data/deep/a.txt", Scratch.SmallKp);
        scratch.Write("data/c.md", "not an instance");
        Assert.Equal(["../data/b.txt", "../data/deep/a.txt"], Load("{'files': '../data/**/*.txt'}").Runs.Select(run => run.Instance.Name));
    }

    [Theory]
    [InlineData("{'files': 'none/*.txt'}", "instances[0]: No file matches")]
    [InlineData("{'generator': 'kp', 'parameters': {'n': 5}, 'seeds': [1, 1]}", "listed twice")]
    [InlineData("{'files': '../bad.txt'}", "bad.txt")]
    public void Faulty_instances_are_found_while_planning(string entry, string expected)
    {
        scratch.Write("bad.txt", "2 5\n1 2\n3 x\n");
        Assert.Contains(expected, Assert.Throws<InvalidInputException>(() => Load(entry)).Message);
    }

    [Fact]
    public void A_key_follows_the_settings_and_nothing_else_in_the_profile()
    {
        const string Entry = "{'generator': 'kp', 'parameters': {'n': 5}}";
        string key = Load(Entry).Runs[0].Key;
        Assert.Equal(key, Load(Entry, "'name': 'other', 'repetitions': 3,").Runs[0].Key);
        Assert.NotEqual(key, Load(Entry, "'timeLimit': 3,").Runs[0].Key);
    }

    [Fact]
    public void A_formulation_is_part_of_the_key_and_is_checked_while_planning()
    {
        const string Entry = "{'generator': 'mksp', 'parameters': {'n': 9, 'knapsacks': 2}}", Reflect = "'scip', 'formulation': 'reflect'";
        Assert.NotEqual(Load(Entry, solver: "'scip'").Runs[0].Key, Load(Entry, solver: Reflect).Runs[0].Key);
        Assert.Contains("not kp", Assert.Throws<InvalidInputException>(() => Load("{'generator': 'kp'}", solver: Reflect)).Message);
    }

    [Fact]
    public void The_hash_follows_the_numbers_alone()
    {
        string hash = InstanceInfo.HashOf(new KnapsackProblem([new(1, 2), new(3, 4)], 5));
        Assert.Equal(hash, InstanceInfo.HashOf(new KnapsackProblem([new(1.0m, 2, "tent"), new(3, 4)], 5.00m) { Name = "camp" }));
        Assert.NotEqual(hash, InstanceInfo.HashOf(new KnapsackProblem([new(1, 2), new(3, 4)], 6)));
        Assert.NotEqual(hash, InstanceInfo.HashOf(new KnapsackProblem([new(2, 1), new(3, 4)], 5)));
        Assert.NotEqual(hash, InstanceInfo.HashOf(new MultipleKnapsackProblem([new(1, 2), new(3, 4)], [5m])));
    }

    [Fact]
    public void Every_term_and_new_rule_changes_the_hash()
    {
        Item[] items = [new(1, 2), new(3, 4)];
        Knapsack bin = new(9) { Cost = 1, Quantity = 2 };
        Resource volume = new("volume", [1, 1], 5);
        Resource area = new("area", [1, 1], 5);
        Problem[] problems =
        [
            Of(bin), Of(bin with { Cost = 2 }), Of(bin with { Quantity = 1 }), Of(bin with { Quantity = null }),
            Of(bin, Goal.Maximize), Of(bin, kerf: 1), Of(new(9)), Of(new(9), packAll: false),
            Of(bin, pair: new(0, 0) { Weight = 1 }), Of(bin, pair: new(1, 0) { Weight = 1 }), Of(bin, pair: new(0, 0) { Profit = 5 }),
            Of(bin).WithRules(Rule.Together(0, 1)), Of(bin).WithRules(Rule.ApartFrom([0], [1])),
            Of(bin).WithRules(Rule.SumAtLeast("weight", 1)), Of(bin).WithRules(Rule.SumAtMost("weight", 1)),
            Of(bin).WithResources(volume, area).WithRules(Rule.SumAtMost("area", 1)),
            Of(bin).WithResources(area, volume).WithRules(Rule.SumAtMost("area", 1)),
        ];
        Assert.Distinct(problems.Select(InstanceInfo.HashOf));

        Problem Of(Knapsack knapsack, Goal goal = Goal.Minimize, bool packAll = true, decimal kerf = 0, Placement? pair = null) =>
            new GeneralKnapsackProblem(goal, items, [knapsack], packAll: packAll, kerf: kerf, placements: pair is { } one ? [one] : []);
    }

    [Fact]
    public void An_instance_has_the_sense_of_its_problem() => Assert.Equal(
        [true, false], Load("{'generator': 'kp'}, {'generator': 'bpp'}").Runs.Select(run => run.Instance.Maximises));

    private Plan Load(string instances, string keys = "", string solver = "'auto'")
    {
        string text = $"{{{keys} 'instances': [{instances}], 'solvers': [{{'solver': {solver}}}]}}";
        return Plan.Load(scratch.Write("configs/p.json", text.Replace('\'', '"')), Assert.Fail);
    }
}
