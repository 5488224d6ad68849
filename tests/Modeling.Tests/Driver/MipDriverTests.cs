using Microsoft.Extensions.Time.Testing;
using Satchel.Modeling;

namespace Satchel.Tests;

public class MipDriverTests
{
    private readonly FakeTimeProvider clock = new();
    private readonly Model model = new();
    private readonly Variable x;

    public MipDriverTests()
    {
        x = model.AddInteger(0, 2000, "x");
        model.Add(x <= 1500, "cap");
        model.Maximize(x);
    }

    private SolveOptions Scheduled => new() { TimeProvider = clock, Ssit = SsitSchedule.Parse("0.001:60,0.01:180,0.05:180,0.1:180") };

    [Fact]
    public void A_back_end_that_resumes_gets_a_call_for_each_phase_until_one_is_met()
    {
        var backend = new ScriptedBackend(BackendCapabilities.ResumesSearch, UseTime(900, 1100), UseTime(1000, 1040));
        Result result = backend.Solve(model, Scheduled);
        Assert.Single(backend.Models);
        Assert.Equal([60, 180], backend.Runs.Select(run => run.TimeLimit.Value.TotalSeconds));
        Assert.Equal([(60.0, 900m, 1100m), (180, 1000, 1040), (0, 1000, 1040)],
            result.Phases.Select(phase => (phase.Elapsed.TotalSeconds, phase.Objective.Value, phase.Bound.Value)));
        Assert.Equal((SolveStatus.Feasible, StopReason.Gap, 1000), (result.Status, result.StoppedBy, result.ValueOf(x)));
    }

    [Fact]
    public void Any_other_gets_one_call_that_is_interrupted_when_the_gap_is_met()
    {
        var backend = new ScriptedBackend(BackendCapabilities.None, run =>
        {
            run.ReportSolution([1000]);
            run.ReportBound(-1009);
            Assert.False(run.Cancellation.IsCancellationRequested);
            clock.Advance(TimeSpan.FromSeconds(61));
            run.Cancellation.WaitHandle.WaitOne();
            return BackendStatus.Interrupted;
        });
        Result result = backend.Solve(model, Scheduled);
        Assert.Equal(600, Assert.Single(backend.Runs).TimeLimit.Value.TotalSeconds);
        Assert.Equal((StopReason.Gap, 2), (result.StoppedBy, result.Phases.Count));
    }

    [Fact]
    public void A_time_limit_caps_the_schedule()
    {
        var backend = new ScriptedBackend(BackendCapabilities.ResumesSearch, UseTime(900, 1100), UseTime(901, 1200));
        Result result = backend.Solve(model, Scheduled with { TimeLimit = TimeSpan.FromSeconds(70) });
        Assert.Equal([60, 10], result.Phases.Select(phase => phase.Elapsed.TotalSeconds));
        Assert.Equal((StopReason.Time, 901, 1100), (result.StoppedBy, result.Objective, result.Bound));
    }

    [Fact]
    public async Task A_call_that_hangs_is_left_behind_and_freed_when_it_ends()
    {
        using var cancellation = new CancellationTokenSource();
        using var release = new ManualResetEventSlim();
        var backend = new ScriptedBackend(BackendCapabilities.None, run =>
        {
            run.ReportSolution([7]);
            cancellation.Cancel();
            release.Wait();
            return BackendStatus.Interrupted;
        });
        Result result = backend.Solve(model, cancellation: cancellation.Token);
        Assert.Equal((StopReason.Cancellation, 7, 2000), (result.StoppedBy, result.Objective, result.Bound));
        Assert.False(backend.Freed.Task.IsCompleted);
        release.Set();
        await backend.Freed.Task;
    }

    [Theory]
    [InlineData(1200, 1200, null)]
    [InlineData(1600, 0, "The start was not used: it breaks constraint 'cap'.")]
    public void With_no_time_there_is_still_a_start_and_a_bound(long start, long objective, string? message)
    {
        model.SetStart(x, start);
        Result result = new ScriptedBackend(BackendCapabilities.None).Solve(model, new() { TimeLimit = TimeSpan.Zero });
        Assert.Equal((objective, 2000, message), (result.Objective, result.Bound, result.Messages.SingleOrDefault()));
    }

    [Fact]
    public void A_partial_start_is_passed_on_and_a_false_claim_of_infeasibility_is_not_believed()
    {
        model.AddBinary();
        model.SetStart(x, 5);
        var backend = new ScriptedBackend(BackendCapabilities.None, _ => BackendStatus.Infeasible);
        Result result = backend.Solve(model);
        Assert.Equal([5, double.NaN], backend.Runs[0].Start.ToArray());
        Assert.Equal((SolveStatus.Feasible, StopReason.Completion), (result.Status, result.StoppedBy));
        Assert.Single(result.Messages);
    }

    [Fact]
    public void A_solution_that_breaks_a_row_is_never_returned_and_the_solve_goes_on()
    {
        var backend = new ScriptedBackend(BackendCapabilities.None, Claim(1501), Claim(1500));
        Result result = backend.Solve(model);
        Assert.Equal((SolveStatus.Optimal, 1500), (result.Status, result.Objective));
        Assert.Equal([1, 2], backend.Models.Select(loaded => loaded.RowCount));

        static Func<BackendRun, BackendStatus> Claim(double value) => run =>
        {
            run.ReportSolution([value]);
            run.ReportBound(-value);
            return BackendStatus.Optimal;
        };
    }

    [Fact]
    public void A_bound_that_the_start_refutes_does_not_prove_the_start()
    {
        Variable share = model.AddContinuous(0, 1);
        model.Maximize(x + share);
        model.SetStart(x, 1200);
        model.SetStart(share, 0);
        var backend = new ScriptedBackend(BackendCapabilities.ContinuousVariables, run =>
        {
            run.ReportSolution([900, 1]);
            run.ReportBound(-901);
            return BackendStatus.Optimal;
        });
        Result result = backend.Solve(model);
        Assert.Equal((SolveStatus.Feasible, 1200, 2001), (result.Status, result.Objective, result.Bound));
    }

    [Fact]
    public void A_missing_capability_is_an_input_error()
    {
        model.AddContinuous(0, 1);
        Assert.Throws<InvalidInputException>(() => new ScriptedBackend(BackendCapabilities.None).Solve(model));
    }

    private Func<BackendRun, BackendStatus> UseTime(double solution, double bound) => run =>
    {
        run.ReportSolution([solution]);
        run.ReportBound(-bound - 0.4);
        clock.Advance(run.TimeLimit.Value);
        return BackendStatus.TimeLimit;
    };
}
