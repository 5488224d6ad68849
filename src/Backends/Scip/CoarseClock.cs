using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>
/// On Windows the wall clock of SoPlex counts whole seconds, so a call during which the second changes seems to last a whole second. SoPlex
/// may end it long before its limit.
/// </summary>
internal static class CoarseClock
{
    /// <summary>Calls the solver again, with the time that is left, for as long as it reports a time limit that has not come.</summary>
    public static BackendStatus SolveWithin(
        TimeSpan? limit, Func<TimeSpan?, BackendStatus> solve, TimeProvider clock, CancellationToken cancellation)
    {
        long started = clock.GetTimestamp();
        BackendStatus status = solve(limit);

        // SoPlex reports an interrupt as a time limit too.
        while (status == BackendStatus.TimeLimit && !cancellation.IsCancellationRequested)
        {
            TimeSpan? left = limit - clock.GetElapsedTime(started);
            if (left is null || left <= TimeSpan.Zero)
                break;
            status = solve(left);
        }

        return status;
    }
}
