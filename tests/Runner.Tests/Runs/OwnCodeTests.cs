using Satchel.Experiments;
using Satchel.Modeling;

namespace Satchel.Tests;

/// <summary>A copy of this assembly is the user's, with the classes below.</summary>
public sealed class OwnCodeTests : IDisposable
{
    private readonly Scratch scratch = new();

    public OwnCodeTests()
    {
        scratch.Write("a.txt", Scratch.SmallKp);
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory, "*.dll").Where(IsNeeded))
            File.Copy(file, scratch[Path.GetFileName(file)]);

        static bool IsNeeded(string file) =>
            Path.GetFileName(file) is "Satchel.Runner.Tests.dll" or "satchel.dll" or ['x' or 'C' or 'M', ..];
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Workers_run_an_algorithm_a_back_end_and_a_formulation_under_ssit()
    {
        string profile = Profile(
            "{'solver': 'first-item', 'ssit': '0.9:60'@}, {'solver': 'wrapped', 'warmStart': 'first-item'@}, "
            + "{'name': 'model', 'solver': ['highs', 'wrapped'], 'formulation': 'left-out', 'ssit': '0:60'@}");
        var run = Invocation.Of(["run", profile, "--out", scratch["out"]]);
        Assert.True(run.Code == 0, run.Error);
        Assert.Equal([10, 13, 13, 13], Experiment.Read(scratch["out"]).Runs.Select(one => one.Objective));
        Assert.Equal(["gap", "proof", "proof", "proof"], RunStore.Read(scratch["out"]).Values.Select(it => it.StoppedBy).Order());
    }

    [Fact]
    public void A_false_formulation_fails_its_run()
    {
        ExperimentRun run = Assert.Single(Experiment.Run(Profile("{'formulation': 'no-capacity'@}"), scratch["out"]).Runs);
        Assert.Contains("The checker refused a solution of 'no-capacity'", run.Error);
    }

    [Fact]
    public void Changed_code_is_run_again_and_other_solvers_are_not()
    {
        string profile = Profile("{'solver': 'first-item'@}, {'solver': 'greedy'}");
        string[] before = [.. Plan.Load(profile, Assert.Fail).Runs.Select(run => run.Key)];
        File.AppendAllText(scratch["Satchel.Runner.Tests.dll"], "rebuilt");
        Assert.Equal([false, true], Plan.Load(profile, Assert.Fail).Runs.Select(run => before.Contains(run.Key)));
    }

    [Theory]
    [InlineData("{'solver': 'first-itme'@}", "Did you mean 'first-item'")]
    [InlineData("{'formulation': 'left-uot'@}", "Did you mean 'left-out'")]
    [InlineData("{'formulation': 'left-out', 'solver': 'minknap'@}", "not mip")]
    [InlineData("{'formulation': 'left-out', 'reduce': true@}", "takes no 'warmStart' or 'reduce'")]
    [InlineData("{'solver': 'first-item'}", "Unknown solver")]
    public void A_name_is_checked_against_the_assembly(string solver, string expected) =>
        Assert.Contains(expected, Assert.Throws<InvalidInputException>(() => Plan.Load(Profile(solver), Assert.Fail)).Message);

    [Fact]
    public void The_api_stops_on_cancellation_and_resumes()
    {
        string profile = Profile("{'solver': ['greedy', 'dp', 'minknap']}");
        using CancellationTokenSource stop = new();
        ExperimentResult first = Experiment.Run(profile, scratch["out"], new() { Progress = new Then(stop.Cancel) }, stop.Token);
        Assert.Equal((1, 2), (first.Runs.Count, first.Missing));

        string tool = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "satchel.exe" : "satchel");
        ExperimentResult rest = Experiment.Run(profile, scratch["out"], new() { Tool = tool });
        Assert.Equal(first.Runs[0].Elapsed, rest.Runs[0].Elapsed);
        Assert.Equal((SolveStatus.Optimal, 0, true), (rest.Runs[2].Status, rest.Missing, File.Exists(rest.ReportPath)));
    }

    private string Profile(string solvers) => scratch.Write("p.json", $"{{'instances': [{{'files': 'a.txt'}}], 'solvers': [{solvers}]}}"
        .Replace("@", ", 'assembly': 'Satchel.Runner.Tests.dll'").Replace('\'', '"'));

    private sealed class Then(Action act) : IProgress<ExperimentRun>
    {
        public void Report(ExperimentRun value) => act();
    }

    /// <summary>Only a limit ends it.</summary>
    private sealed class FirstItem : IAlgorithm
    {
        public string Name => "first-item";

        public bool CanSolve(Problem problem) => problem is KnapsackProblem;

        public void Solve(Problem problem, SolveContext context)
        {
            context.Offer(new([new(0)]));
            SpinWait.SpinUntil(() => context.Options.Solver != Name || context.ShouldStop());
        }
    }

    private sealed class Wrapped : IBackend
    {
        public string Name => "wrapped";

        public BackendCapabilities Capabilities => Solver.GetBackend("highs").Capabilities;

        public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken) =>
            Solver.GetBackend("highs").Load(model, options, cancellationToken);
    }

    /// <summary>A variable says that an item is left out.</summary>
    private class LeftOut : IFormulation
    {
        public virtual string Name => "left-out";

        public Func<Result, Selection> Write(Problem problem, Model model)
        {
            Variable[] left = [.. problem.Items.Select((_, item) => model.AddBinary($"left{item}"))];
            LinearExpression Sum(Func<Item, decimal> of) => problem.Items.Zip(left).Sum(item => of(item.First) * (1 - item.Second));
            if (this is not NoCapacity)
                model.Add(Sum(item => item.Weight) <= problem.Knapsacks[0].Capacity);
            model.Maximize(Sum(item => item.Profit));
            return result => new(left.Index().Where(it => result.ValueOf(it.Item) == 0).Select(it => new Pick(it.Index)));
        }
    }

    private sealed class NoCapacity : LeftOut
    {
        public override string Name => "no-capacity";
    }
}
