using System.Runtime.ExceptionServices;

namespace Satchel.Modeling;

/// <summary>
/// Keeps time limits and cancellation when a native call does not. The search has a thread of its own; once the incumbent says stop,
/// it is interrupted and given a moment to report, and then left to end and free its solver in the background.
/// </summary>
internal static class Watchdog
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(300);

    private static int searches;

    /// <summary>Whether every search of this process has ended and freed its solver, those that were left behind included.</summary>
    public static bool IsIdle => Volatile.Read(ref searches) == 0;

    public static void Run(Incumbent incumbent, Action<CancellationToken> search, IDisposable? solver = null)
    {
        // Not disposed: it holds no timer, and an abandoned search goes on using it.
        var stop = new CancellationTokenSource();
        var ended = new TaskCompletionSource<ExceptionDispatchInfo?>();
        Interlocked.Increment(ref searches);
        SolverThread.Start(() => Work(search, solver, ended, stop.Token));
        while (!ended.Task.Wait(Poll))
        {
            if (!incumbent.ShouldStop())
                continue;

            // The back end's own handler could block, so it does not run on this thread.
            _ = stop.CancelAsync();
            if (!ended.Task.Wait(Grace))
                return;
        }

        ended.Task.Result?.Throw();
    }

    private static void Work(
        Action<CancellationToken> search, IDisposable? solver, TaskCompletionSource<ExceptionDispatchInfo?> ended, CancellationToken stop)
    {
        try
        {
            using (solver)
            {
                search(stop);
                ended.SetResult(null);
            }
        }
        catch (Exception error)
        {
            bool wasStopped = error is OperationCanceledException && stop.IsCancellationRequested;
            ended.TrySetResult(wasStopped ? null : ExceptionDispatchInfo.Capture(error));
        }
        finally
        {
            Interlocked.Decrement(ref searches);
        }
    }
}
