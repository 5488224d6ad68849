using Microsoft.Extensions.Time.Testing;
using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel.Tests;

public sealed class CoarseClockTests
{
    private readonly FakeTimeProvider clock = new();
    private readonly List<double?> limits = [];

    [Fact]
    public void A_solve_that_ended_early_goes_on_with_the_time_left()
    {
        Assert.Equal(BackendStatus.Optimal, Solve(500, callsNeeded: 2));
        Assert.Equal([500, 300], limits);
    }

    [Fact]
    public void The_true_limit_ends_it()
    {
        Assert.Equal(BackendStatus.TimeLimit, Solve(500, callsNeeded: 9));
        Assert.Equal([500, 300, 100], limits);
    }

    [Fact]
    public void An_interrupt_is_not_retried()
    {
        Assert.Equal(BackendStatus.TimeLimit, Solve(500, callsNeeded: 2, new(canceled: true)));
        Assert.Equal([500], limits);
    }

    /// <summary>Each call takes 200 ms, and all but the last that is needed report the time limit.</summary>
    private BackendStatus Solve(int milliseconds, int callsNeeded, CancellationToken cancellation = default)
    {
        return CoarseClock.SolveWithin(TimeSpan.FromMilliseconds(milliseconds), Call, clock, cancellation);

        BackendStatus Call(TimeSpan? limit)
        {
            limits.Add(limit?.TotalMilliseconds);
            clock.Advance(TimeSpan.FromMilliseconds(200));
            return limits.Count < callsNeeded ? BackendStatus.TimeLimit : BackendStatus.Optimal;
        }
    }
}
