namespace Satchel.Tests;

/// <summary>Back ends of the test's own take the places of ours, so that the order of events is the test's to choose.</summary>
public class RaceTests
{
    private static readonly SolveOptions TwoThreads = new() { Threads = 2, WarmStart = "none" };
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>The optimum is 19 at (3, 1), and (1, 0) is worth 5. No knapsack has such rows.</summary>
    private readonly Model model = new();

    public RaceTests()
    {
        Variable x = model.AddInteger(0, 9), y = model.AddInteger(0, 9);
        model.Add(((2 * x) - (3 * y)).Between(1, 4));
        model.Add((3 * x) + (4 * y) <= 16);
        model.Add(x - y >= 1);
        model.Maximize((5 * x) + (4 * y));
        model.AddLazy(_ => []);
    }

    [Theory]
    [InlineData(BackendStatus.Optimal, "no solution is better than 5")]
    [InlineData(BackendStatus.Infeasible, "there is no solution")]
    public void A_false_proof_is_caught_and_reported(BackendStatus claim, string words)
    {
        using ManualResetEventSlim hasLied = new();
        Scripted liar = new("scip", run =>
        {
            if (claim == BackendStatus.Optimal)
            {
                run.ReportSolution([1, 0]);
                run.ReportBound(-5);
            }

            return claim;
        })
        { OnFreed = hasLied.Set };
        Scripted honest = new("highs", run =>
        {
            run.ReportSolution([3, 1]);
            run.ReportBound(-19);
            return BackendStatus.Optimal;
        })
        { OnLoad = () => hasLied.Wait(Patience) };

        Result result = Solver.Solve(model, TwoThreads.WithBackend(liar).WithBackend(honest));
        Assert.Equal((SolveStatus.Optimal, 19, 1), (result.Status, result.Objective, result.Statistics["disagreements"]));
        Assert.Contains(result.Messages, message => message.Contains($"'scip' claimed that {words}, but a checked solution is worth 19"));
    }

    [Fact]
    public void One_back_ends_bound_proves_anothers_solution_and_both_are_stopped_and_freed()
    {
        using CountdownEvent freed = new(2);
        Scripted finder = new("scip", run => ThenWait(run, () => run.ReportSolution([3, 1]))) { OnFreed = () => freed.Signal() };
        Scripted prover = new("highs", run => ThenWait(run, () => run.ReportBound(-19))) { OnFreed = () => freed.Signal() };
        Result result = Solver.Solve(model, TwoThreads.WithBackend(finder).WithBackend(prover));
        Assert.Equal((SolveStatus.Optimal, 19), (result.Status, result.Objective));
        Assert.Empty(result.Messages);
        Assert.True(freed.Wait(Patience));
    }

    [Fact]
    public void A_solution_passes_into_the_other_search()
    {
        Scripted finder = new("scip", run => ThenWait(run, () => run.ReportSolution([3, 1])));
        double[] shared = null;
        Scripted taker = new("highs", run =>
        {
            SpinWait.SpinUntil(() => (shared = run.Hooks.NextSolution()) is not null, Patience);
            run.ReportBound(-19);
            return BackendStatus.Optimal;
        });
        Solver.Solve(model, TwoThreads.WithBackend(finder).WithBackend(taker));
        Assert.Equal([3, 1], shared);
    }

    [Fact]
    public void SCIP_takes_a_shared_solution()
    {
        // It is the only one, and no search finds it unaided.
        var sample = Sample.Hard(mustFill: true);
        BackendModel given = new Translation(new(sample.Model), false, new HashSet<int>(), false).Build(null, default);
        given.SharesSolutions = true;
        Queue<double[]> shared = new([Array.ConvertAll(sample.Point, value => (double)value)]);
        using CancellationTokenSource stop = new(Patience);
        BackendRun run = new(_ => { }, _ => { }, (_, _) => { }, stop)
        {
            Hooks = new() { NextSolution = () => shared.TryDequeue(out double[] next) ? next : null },
        };
        using IBackendSession session = Solver.GetBackend("scip").Load(given, new(), default);
        Assert.Equal(BackendStatus.Optimal, session.Solve(run));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_back_end_that_fails_is_named_and_replaced(int threads)
    {
        Scripted broken = new("scip", _ => throw new InvalidOperationException("It broke."));
        Result result = Solver.Solve(model, (TwoThreads with { Threads = threads }).WithBackend(broken));
        Assert.Equal((SolveStatus.Optimal, 19), (result.Status, result.Objective));
        Assert.Contains("'scip' failed", Assert.Single(result.Messages));
    }

    [Fact]
    public void A_race_runs_under_one_schedule()
    {
        var sample = Sample.Hard();
        sample.Model.AddLazy(_ => []);
        SsitSchedule schedule = new([new(0, TimeSpan.FromSeconds(0.1)), new(0.2, Patience)]);
        Result result = Solver.Solve(sample.Model, TwoThreads with { Ssit = schedule });
        Assert.Equal((StopReason.Gap, 2), (result.StoppedBy, result.Phases.Count));
        Assert.InRange(sample.Optimum.Value, result.Objective.Value, result.Bound.Value);
    }

    private static BackendStatus ThenWait(BackendRun run, Action report)
    {
        report();
        run.Cancellation.WaitHandle.WaitOne(Patience);
        return BackendStatus.Interrupted;
    }

    private sealed class Scripted(string name, Func<BackendRun, BackendStatus> search) : IBackend, IBackendSession
    {
        public string Name => name;

        public BackendCapabilities Capabilities => BackendCapabilities.None;

        public Action OnLoad { get; init; }

        public Action OnFreed { get; init; }

        public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken)
        {
            OnLoad?.Invoke();
            return this;
        }

        public BackendStatus Solve(BackendRun run) => search(run);

        public void Dispose() => OnFreed?.Invoke();
    }
}
