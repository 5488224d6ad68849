using Satchel.Modeling;

namespace Satchel.Tests;

public sealed class GurobiSolveTests : IDisposable
{
    private readonly Model model = new();
    private GurobiStandIn gurobi = new();

    public void Dispose() => gurobi.ExpectProperUse();

    [Theory]
    [InlineData("11.0.3")]
    [InlineData("12.0.0")]
    [InlineData("12.0.2")]
    [InlineData("13.0.0")]
    public void Every_version_solves_rows_of_every_sense(string version)
    {
        gurobi = new(version);
        Variable chairs = model.AddInteger(0, 40, "chairs"), tables = model.AddInteger(0, 30, "tables");
        model.Add((2 * chairs) + (5 * tables) <= 103);
        model.Add((chairs - (4 * tables)).Between(0, 6));
        model.Add(model.AddInteger(0, double.PositiveInfinity, "legs") - (4 * chairs) == 0);
        model.Maximize((30 * chairs) + (80 * tables) - 100);
        model.SetStart(tables, 7);
        Result result = Solve();
        Assert.Equal((SolveStatus.Optimal, 1480), (result.Status, result.Objective));
        Assert.Equal([("chairs", 34m), ("tables", 7m), ("legs", 136m)], result.ValuesByName().Select(one => (one.Key, one.Value)));
        Assert.Equal("<><=", string.Concat(gurobi.Models.First().Rows.Select(row => row.Sense)));
        Assert.True(result.Statistics["nodes"] > 0);
    }

    [Theory]
    [InlineData(ProblemKind.Kp)]
    [InlineData(ProblemKind.Mckp)]
    [InlineData(ProblemKind.Dkp)]
    public void Knapsacks_agree_with_brute_force(ProblemKind kind) => Expect.ForSeeds(15, seed =>
    {
        Problem problem = RandomProblems.Of(kind, seed, largest: 1000);
        Expect.Proved(problem, gurobi.Backend.Solve(Formulation.Of(problem)), BruteForce.Optimum(problem));
    });

    [Fact]
    public void A_model_without_integers_takes_its_bound_from_its_optimum()
    {
        Variable x = model.AddContinuous(0, 9), y = model.AddContinuous(0, 9);
        model.Add(x + y >= 4);
        model.Minimize((2 * x) + (3 * y));
        Result result = Solve();
        Assert.Equal((SolveStatus.Optimal, 8), (result.Status, result.Objective));
    }

    [Theory]
    [InlineData(7, SolveStatus.Infeasible)]
    [InlineData(8, SolveStatus.Unbounded)]
    public void A_ray_alone_does_not_make_a_model_unbounded(long total, SolveStatus status)
    {
        model.Add((3 * model.AddInteger(0, 9)) + (5 * model.AddInteger(0, 9)) == total);
        model.Maximize(model.AddContinuous(0, double.PositiveInfinity));
        Assert.Equal(status, Solve().Status);
    }

    [Theory]
    [InlineData(8)]
    [InlineData(2)]
    public void A_start_reaches_Gurobi_with_its_gaps_undefined(int given)
    {
        foreach (Variable x in Knapsack().Take(given))
            model.SetStart(x, x.Index == 1 ? 1 : 0);
        Assert.Equal(Optimum, Solve().Objective);
        Assert.Equal(Enumerable.Range(0, 8).Select(at => at >= given ? 1e101 : at == 1 ? 1 : 0), gurobi.Models.First().Start);
    }

    [Fact]
    public void Phases_go_on_in_one_tree_each_with_its_own_time()
    {
        Knapsack();
        double nodes = Solve().Statistics["nodes"];
        var clock = new Microsoft.Extensions.Time.Testing.FakeTimeProvider();
        gurobi = new() { NodesPerTimeLimit = 40, BeforeSearch = () => clock.Advance(TimeSpan.FromSeconds(10)) };
        Result result = Solve(new() { Ssit = SsitSchedule.Parse("0.0001:10,0.001:10000"), TimeProvider = clock });
        Assert.Equal((Optimum, nodes), (result.Objective, result.Statistics["nodes"]));
        Assert.Single(gurobi.Models);
        Assert.Equal([10.0, 10000.0, 9990.0], gurobi.Calls.Take(3).Select(call => (double)call["TimeLimit"]));
    }

    [Fact]
    public void Progress_comes_during_the_search_and_cancellation_keeps_what_was_found()
    {
        Knapsack();
        using var cancellation = new CancellationTokenSource();
        Result result = Solve(new() { Progress = new CancelsAtFirstProfit(cancellation) }, cancellation.Token);
        Assert.Equal((SolveStatus.Feasible, StopReason.Cancellation), (result.Status, result.StoppedBy));
        Assert.InRange(result.Objective.Value, 1, Optimum - 1);
        Assert.True(result.Bound >= Optimum);
        gurobi.ExpectProperUse();
        Assert.Equal(11, gurobi.Models.Single().Status);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_request_to_end_is_heard_before_the_search_and_between_callbacks(bool isEarly)
    {
        using var interruption = new CancellationTokenSource();
        gurobi = isEarly ? new() { BeforeSearch = interruption.Cancel } : new() { BeforeNode = Interrupt };
        Knapsack();
        BackendModel loaded = new Translation(new(model), false, new HashSet<int>(), false).Build(null, default);
        using IBackendSession session = gurobi.Backend.Load(loaded, new(), default);
        Assert.Equal(BackendStatus.Interrupted, session.Solve(new(_ => { }, _ => { }, (_, _) => { }, interruption)));
        Assert.Equal(0, gurobi.Models.Single().Nodes);

        int Interrupt(StandInModel _)
        {
            interruption.Cancel();
            return 0;
        }
    }

    [Theory]
    [InlineData(12, false)]
    [InlineData(13, false)]
    [InlineData(10014, false)]
    [InlineData(17, true)]
    [InlineData(10001, true)]
    public void A_search_that_breaks_down_is_finished_exactly_unless_memory_ran_out(int code, bool isMemory)
    {
        gurobi = new() { BeforeNode = search => search.Nodes == 20 ? code : 0 };
        Knapsack();
        Result result = Solve();
        Assert.Equal(isMemory ? StopReason.Memory : StopReason.Proof, result.StoppedBy);
        Assert.Equal(isMemory ? 0 : 1, result.Statistics.GetValueOrDefault("confirmations"));
        Assert.InRange(result.Objective.Value, isMemory ? 1 : Optimum, isMemory ? Optimum - 1 : Optimum);
        Assert.All(result.History, step => Assert.False(step.Bound < Optimum));
    }

    [Fact]
    public void Solves_run_side_by_side()
    {
        Knapsack();
        Parallel.For(0, 6, _ => Assert.Equal(Optimum, Solve().Objective));
        Assert.Equal(6, gurobi.Models.Select(search => search.Parent).Distinct().Count());
    }

    /// <summary>Of <see cref="Knapsack"/>: its five lightest items.</summary>
    private const decimal Optimum = 75;

    private Variable[] Knapsack()
    {
        Variable[] x = [.. Enumerable.Range(0, 8).Select(_ => model.AddBinary())];
        model.Add(x.Sum(item => (item.Index + 3) * item) <= 25);
        model.Maximize(x.Sum(item => (item.Index + 13) * item));
        return x;
    }

    private Result Solve(SolveOptions options = null, CancellationToken cancellation = default)
    {
        var incumbent = new Incumbent(options ?? new(), cancellation, model.Maximizes);
        MipDriver.Run(gurobi.Backend, model, incumbent);
        return incumbent.Finish("gurobi", null);
    }

    private sealed class CancelsAtFirstProfit(CancellationTokenSource cancellation) : IProgress<Improvement>
    {
        public void Report(Improvement value)
        {
            if (value.Objective > 0)
                cancellation.Cancel();
        }
    }
}
