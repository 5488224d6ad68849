using Satchel.Experiments;

namespace Satchel.Tests;

public sealed class SweepTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Lists_give_every_combination_under_a_name_of_its_own()
    {
        Plan plan = Load(
            "{'solver': ['scip', 'highs'], 'ssit': ['ssit1', null], 'warmStart': ['none']}, "
            + "{'name': 'dp', 'solver': 'list-dp', 'parameters': {'optimum': ['lightest', 'heaviest']}}");
        Assert.Equal(
            "scip ssit=ssit1|scip ssit=default|highs ssit=ssit1|highs ssit=default|dp optimum=lightest|dp optimum=heaviest",
            string.Join('|', plan.Runs.Select(run => run.Solver)));
        Assert.Equal(Load("{'solver': 'highs', 'warmStart': 'none'}").Runs[0].Key, plan.Runs[3].Key);
        Assert.Equal("heaviest", plan.Runs[5].Options.Parameters["optimum"]);
    }

    [Fact]
    public void Seeds_are_repetitions_and_keep_the_keys_that_each_has_alone()
    {
        Plan plan = Load("{'name': 'a'}, {'name': 'b', 'seed': 9}, {'seed': [5]}", "'seed': [7, '2..3'], 'repetitions': 2,");
        Assert.Equal(
            ["a 7", "a 2", "a 3", "b 9", "auto 5"],
            plan.Runs.Where(run => run.Repetition == 2).Select(run => $"{run.Solver} {run.Options.Seed}"));
        Assert.Equal(10, Estimate.Load(plan.Location, Assert.Fail).Runs);
        Assert.Equal(Load("{'seed': 3}").Runs[0].Key, plan.Runs[4].Key);

        Campaign campaign = StoredCampaign.Of([new(scratch.Folder, StoredPlan.Of(plan), Assert.Fail)], new());
        Assert.Equal(plan.Runs.Select(run => run.Options.Seed), campaign.Runs.Select(run => run.Seed));
        Assert.Equal(3, campaign.Solvers.Count);
    }

    [Fact]
    public void An_entry_of_instances_may_choose_its_solvers_and_name_its_classes_by_a_parameter()
    {
        const string Instances = "{'generator': 'kp', 'class': '{class} {n}', 'parameters': {'class': 'weak', 'n': 5}, 'solvers': ['x']}";
        Plan plan = Load("{'name': 'x', 'solver': ['greedy', 'dp']}, {'solver': 'mulknap'}", instances: Instances);
        Assert.Equal([("x greedy", "weak 5"), ("x dp", "weak 5")], plan.Runs.Select(run => (run.Solver, run.Instance.Class)));
    }

    [Theory]
    [InlineData("'by': 'knapsack'", "report.by: Unknown key to group by 'knapsack'. Did you mean 'knapsacks'?")]
    [InlineData("'baseline': 'b'", "report.baseline: Unknown solver")]
    public void A_faulty_setting_of_the_report_is_found_before_any_solve(string setting, string expected) =>
        Assert.Contains(expected, Assert.Throws<InvalidInputException>(() => Load("{'name': 'a'}", $"'report': {{{setting}}},")).Message);

    [Fact]
    public void A_section_that_is_written_twice_is_merged()
    {
        ReportSettings settings = Load("{'name': 'a'}", "'report': {'timeShift': 2}, 'report': {'confidence': 0.9},").Profile.Report;
        Assert.Equal((2, 0.9), (settings.TimeShift, settings.Confidence));
    }

    [Theory]
    [InlineData("{'solver': []}", "solvers[0].solver: Expected a value, or a list")]
    [InlineData("{'ssit': [['ssit1']]}", "solvers[0].ssit: Expected a value, or a list")]
    [InlineData("{'solver': ['dp', 'greedy']}, {'solver': ['scip', 'hihgs']}", "solvers[1]: Unknown solver 'hihgs'")]
    [InlineData("{'solver': ['dp', 'greedy']}, {'solver': ['scip', 'highs'], 'gab': 1}", "json: solvers[1]: Unknown key 'gab'")]
    [InlineData("{'seed': [1, '1..2']}", "solvers[0].seed: 1 is listed twice")]
    [InlineData("{'seed': ['x']}", "solvers[0].seed[0]: Expected a whole number")]
    [InlineData("{'seed': [1, -1]}", "0 or more")]
    [InlineData("{'assembly': 'absent.dll'}", "solvers[0]: There is no assembly 'absent.dll'")]
    [InlineData("{'assembly': 'p.json'}", "cannot be loaded")]
    public void A_fault_points_to_the_entry_as_written(string solvers, string expected) =>
        Assert.Contains(expected, Assert.Throws<InvalidInputException>(() => Load(solvers)).Message);

    [Theory]
    [InlineData("{'solver': 'gurobi', 'parameters': {'library': 'no-such-folder'}}", "Solver 'gurobi': ")]
    [InlineData("{'solver': ['scip', 'highs'], 'parameters': {'nope': 1}}", "Solver 'highs': ")]
    [InlineData("{'solver': 'scip', 'parameters': {'limits/nodes': 'many'}}", "limits/nodes")]
    public void A_dry_run_tries_each_mip_solver(string solvers, string expected)
    {
        string path = Load(solvers).Location;
        Assert.Contains(expected, Assert.Throws<InvalidInputException>(() => Estimate.Load(path, Assert.Fail)).Message);
    }

    private Plan Load(string solvers, string keys = "", string instances = "{'generator': 'kp', 'parameters': {'n': 5}}") => Plan.Load(
        scratch.Write("p.json", $"{{{keys} 'instances': [{instances}], 'solvers': [{solvers}]}}".Replace('\'', '"')), Assert.Fail);
}
