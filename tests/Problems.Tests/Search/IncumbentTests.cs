using Microsoft.Extensions.Time.Testing;

namespace Satchel.Tests;

public class IncumbentTests
{
    private readonly FakeTimeProvider clock = new();

    [Theory]
    [InlineData(120, Evidence.FloatingPoint)]
    [InlineData(110, Evidence.Exact)]
    public void The_evidence_is_that_of_the_best_bound(int exactBound, Evidence evidence)
    {
        Incumbent incumbent = Start(new());
        incumbent.OfferBound(110, Evidence.FloatingPoint);
        incumbent.OfferBound(exactBound);
        Result result = incumbent.Finish("x", null);
        Assert.Equal((110, evidence), (result.Bound, result.Evidence));
        Assert.Null(Start(new()).Finish("x", null).Evidence);
    }

    [Fact]
    public void A_gap_that_is_met_as_the_solver_ends_is_the_reason()
    {
        Incumbent incumbent = Start(new() { Gap = 0.02, TimeLimit = TimeSpan.FromSeconds(1) });
        incumbent.Offer(100, null);
        Wait(2);
        Assert.True(incumbent.ShouldStop());
        incumbent.OfferBound(101);
        Assert.Equal(StopReason.Gap, incumbent.Finish("x", null).StoppedBy);
    }

    [Fact]
    public void It_keeps_the_best_of_each_and_stamps_the_time()
    {
        Incumbent incumbent = Start(new());
        incumbent.OfferBound(120);
        Wait(2);
        Assert.True(incumbent.Offer(100, null));
        Assert.False(incumbent.Offer(90, null));
        incumbent.OfferBound(130);
        Assert.Equal([new(TimeSpan.Zero, null, 120), new(TimeSpan.FromSeconds(2), 100, 120)], incumbent.Finish("x", null).History);
    }

    [Fact]
    public void Meeting_a_tolerance_is_feasible_and_only_a_proof_is_optimal()
    {
        Assert.Equal((SolveStatus.Feasible, StopReason.Gap), Outcome(Start(new() { Gap = 0.01 }, 100, 101)));
        Assert.Equal((SolveStatus.Optimal, StopReason.Proof), Outcome(Start(new() { Gap = 0.01 }, 100, 100)));
        Assert.False(Start(new() { Gap = 0.01 }, 100, 102).ShouldStop());
    }

    [Fact]
    public void A_phase_that_is_met_on_entry_is_listed_with_no_time()
    {
        Incumbent incumbent = Start(new() { Ssit = SsitSchedule.Ssit1 }, 1000, 1008);
        Wait(239);
        Assert.False(incumbent.ShouldStop());
        Wait(1);
        Assert.Equal((SolveStatus.Feasible, StopReason.Gap), Outcome(incumbent));
        Assert.Equal([(0.001, 60), (0.005, 180), (0.01, 0)],
            incumbent.Finish("x", null).Phases.Select(phase => (phase.Tolerance, phase.Elapsed.TotalSeconds)));
    }

    [Theory]
    [InlineData(100, 100, 2)]
    [InlineData(5000, 600, 4)]
    public void The_limit_or_the_last_phase_ends_a_schedule(int limit, int end, int phases)
    {
        Incumbent incumbent = Start(new() { Ssit = SsitSchedule.Ssit1, TimeLimit = TimeSpan.FromSeconds(limit) }, 100, 150);
        Wait(end - 1);
        Assert.False(incumbent.ShouldStop());
        Wait(1);
        Assert.Equal((SolveStatus.Feasible, StopReason.Time), Outcome(incumbent));
        Assert.Equal(phases, incumbent.Finish("x", null).Phases.Count);
    }

    [Fact]
    public void A_solution_outranks_the_bound_that_it_refutes()
    {
        Incumbent incumbent = Start(new(), 10, 50);
        incumbent.OfferBound(20);
        incumbent.Offer(30, null);
        Assert.Equal((30, 50), incumbent.Best);
    }

    [Theory]
    [InlineData(9, 0, "claimed 9")]
    [InlineData(7, 1, "checker refused")]
    public void The_checker_has_the_last_word(int worth, int item, string words)
    {
        Incumbent incumbent = Start(new());
        incumbent.Offer(worth, new([new(item)]));
        Assert.Contains(
            words, Assert.Throws<InvalidOperationException>(() => incumbent.Finish("x", new KnapsackProblem([5, 7], [1, 4], 3))).Message);
    }

    private static (SolveStatus, StopReason) Outcome(Incumbent incumbent)
    {
        Assert.True(incumbent.ShouldStop());
        Result result = incumbent.Finish("x", null);
        return (result.Status, result.StoppedBy);
    }

    private Incumbent Start(SolveOptions options) => new(options with { TimeProvider = clock }, default);

    private Incumbent Start(SolveOptions options, decimal objective, decimal bound)
    {
        Incumbent incumbent = Start(options);
        incumbent.Offer(objective, null);
        incumbent.OfferBound(bound);
        return incumbent;
    }

    private void Wait(int seconds) => clock.Advance(TimeSpan.FromSeconds(seconds));
}
