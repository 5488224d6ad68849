namespace Satchel.Tests;

public class OwnBackendTests
{
    private readonly Model model = new();

    [Fact]
    public void A_partial_start_reaches_it_even_when_the_least_point_is_a_solution()
    {
        Variable x = model.AddInteger(1, 9), y = model.AddInteger(1, 9);
        model.Add((2 * x) + (3 * y) <= 17);
        model.Maximize((3 * x) + (5 * y));
        model.SetStart(x, 4);
        var recorder = new Recorder();
        Result result = Solver.Solve(model, recorder);
        Assert.Equal(("recorder", SolveStatus.Optimal, 28), (result.Solver, result.Status, result.Objective));
        Assert.Equal([4, double.NaN], recorder.Start);
    }

    [Theory]
    [InlineData(1, "it breaks constraint 'enough'")]
    [InlineData(10, "variable 'x' cannot be 10")]
    [InlineData(4.5, "variable 'x' cannot be 4.5")]
    public void A_partial_start_that_cannot_be_completed_is_reported_and_held_back(double value, string cause)
    {
        Variable x = model.AddInteger(0, 9, "x"), y = model.AddBinary();
        model.Add(x + y >= 3, "enough");
        model.SetStart(x, value);
        var recorder = new Recorder();
        Assert.Equal([$"The start was not used: {cause}."], Solver.Solve(model, recorder).Messages);
        Assert.Empty(recorder.Start);
    }

    [Fact]
    public void A_solve_with_no_time_does_not_wait_for_a_huge_formulation()
    {
        // Over 100 million variables, so writing it would be refused.
        var problem = new MultipleKnapsackProblem(Enumerable.Repeat(new Item(2, 1), 20_000), [.. Enumerable.Repeat(1m, 10_000)]);
        Result result = Solver.Solve(problem, new() { Solver = "scip", WarmStart = "none", TimeLimit = TimeSpan.Zero });
        Assert.Equal((StopReason.Time, 0, 40_000), (result.StoppedBy, result.Objective, result.Bound));
    }

    [Fact]
    public void A_back_end_that_runs_out_of_memory_leaves_the_warm_start()
    {
        var problem = new KnapsackProblem([new(9, 8), new(5, 5), new(5, 5), new(5, 5)], 15);
        Result result = Solver.Solve(problem, new SolveOptions { Solver = "starved" }.WithBackend(new Starved()));
        Assert.Equal(StopReason.Memory, result.StoppedBy);
        Expect.Sound(problem, result, 15);
    }

    private sealed class Starved : IBackend
    {
        public string Name => "starved";

        public BackendCapabilities Capabilities => BackendCapabilities.None;

        public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken) =>
            throw new InsufficientMemoryException();
    }

    private sealed class Recorder : IBackend, IBackendSession
    {
        private IBackendSession session;

        public string Name => "recorder";

        public BackendCapabilities Capabilities => BackendCapabilities.None;

        public double[] Start { get; private set; }

        public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken)
        {
            session = Solver.GetBackend("scip").Load(model, options, cancellationToken);
            return this;
        }

        public BackendStatus Solve(BackendRun run)
        {
            Start = run.Start.ToArray();
            return session.Solve(run);
        }

        public void Dispose() => session.Dispose();
    }
}
