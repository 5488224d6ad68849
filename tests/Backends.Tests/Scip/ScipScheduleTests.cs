using Microsoft.Extensions.Time.Testing;
using Satchel.Modeling;
using static Satchel.Tests.Solves;

namespace Satchel.Tests;

public class ScipScheduleTests
{
    [Fact]
    public void The_tree_goes_on_from_phase_to_phase()
    {
        // The schedule's clock moves only when SCIP has used up a phase, so the test does not depend on the machine's speed.
        var clock = new FakeTimeProvider();
        var spy = new Spy(clock);
        SsitSchedule schedule = new(Enumerable.Repeat(new SsitPhase(0, TimeSpan.FromSeconds(0.1)), 1000));
        var incumbent = new Incumbent(new() { Ssit = schedule, TimeProvider = clock }, default);
        List<double> nodes = [];
        spy.OnNodes = count =>
        {
            nodes.Add(count);
            if (nodes.Count(seen => seen > 1) == 4)
                incumbent.Stop(StopReason.Cancellation);
        };
        Formulation plan = Hard(40, 10);
        MipDriver.Run(spy, plan, incumbent);
        Result result = incumbent.Finish("scip", plan.Problem);
        Assert.Equal(1, spy.Loads);
        Assert.Equal(nodes.Order(), nodes);
        Assert.True(nodes[^1] > nodes[^4] && nodes[^4] > 1);
        Assert.Equal(nodes.Count, result.Phases.Count);
    }

    [Fact]
    public void A_looser_phase_ends_the_solve()
    {
        Result result = Scip.Solve(Hard(60, 15), new() { Ssit = SsitSchedule.Parse("0:0.3,0.3:100") });
        Assert.Equal((SolveStatus.Feasible, StopReason.Gap, 2), (result.Status, result.StoppedBy, result.Phases.Count));
        Assert.InRange(result.Gap.Value, 0, 0.3);
    }

    [Fact]
    public void Its_own_gap_is_not_taken_for_a_proof()
    {
        Result result = Scip.Solve(Hard(60, 15), new() { Parameters = new Dictionary<string, string> { ["limits/gap"] = "0.5" } });
        Assert.Equal((SolveStatus.Feasible, StopReason.Gap, 1), (result.Status, result.StoppedBy, result.Statistics["rounds"]));
    }

    [Fact]
    public void A_large_model_stops_with_its_warm_start_and_a_bound()
    {
        Formulation plan = Hard(300, 150);
        var incumbent = new Incumbent(new() { TimeLimit = TimeSpan.FromSeconds(0.5) }, default);
        int lightest = plan.Problem.Items.Index().MinBy(entry => entry.Item.Weight).Index;
        incumbent.Offer(plan.Problem.Items[lightest].Profit, new([new(lightest)]));
        MipDriver.Run(Scip, plan, incumbent);
        Result result = incumbent.Finish("scip", plan.Problem);
        Assert.Equal(StopReason.Time, result.StoppedBy);
        Assert.InRange(result.Objective.Value, plan.Problem.Items[lightest].Profit, result.Bound.Value);
    }

    [Fact]
    public void Live_progress_can_cancel_and_its_errors_reach_the_caller()
    {
        using var cancellation = new CancellationTokenSource();
        Result result = Scip.Solve(Hard(60, 15), new() { Progress = new OnFirstSolution(cancellation.Cancel) }, cancellation.Token);
        Assert.Equal((SolveStatus.Feasible, StopReason.Cancellation), (result.Status, result.StoppedBy));
        Assert.Throws<TimeoutException>(
            () => Scip.Solve(Hard(60, 15), new() { Progress = new OnFirstSolution(() => throw new TimeoutException()) }));
    }

    private static Formulation Hard(int items, int knapsacks)
    {
        var random = new Random(1);
        int[] weights = [.. Enumerable.Range(0, items).Select(_ => random.Next(10, 1000))];
        decimal[] capacities = [.. Enumerable.Range(0, knapsacks).Select(_ => weights.Sum() * random.Next(40, 60) / 100 / knapsacks)];
        return Formulation.Of(new MultipleKnapsackProblem(weights.Select(weight => new Item(weight + 100, weight)), capacities));
    }

    private sealed class OnFirstSolution(Action action) : IProgress<Improvement>
    {
        public void Report(Improvement value)
        {
            if (value.Objective > 0)
                action();
        }
    }

    /// <summary>SCIP, with its loads counted and its node count told after each call.</summary>
    private sealed class Spy(FakeTimeProvider clock) : IBackend, IBackendSession
    {
        private IBackendSession session;

        public string Name => Scip.Name;

        public BackendCapabilities Capabilities => Scip.Capabilities;

        public int Loads { get; private set; }

        public Action<double> OnNodes { get; set; }

        public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken)
        {
            Loads++;
            session = Scip.Load(model, options, cancellationToken);
            return this;
        }

        public BackendStatus Solve(BackendRun run)
        {
            using var never = new CancellationTokenSource();
            BackendStatus status = session.Solve(new(run.ReportSolution, run.ReportBound, (_, nodes) => OnNodes(nodes), never)
            {
                TimeLimit = run.TimeLimit,
                Start = run.Start,
            });
            clock.Advance(run.TimeLimit.Value);
            return status;
        }

        public void Dispose() => session.Dispose();
    }
}
