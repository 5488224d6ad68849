using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace Satchel.Modeling;

/// <summary>
/// Keeps time limits and cancellation when a native call does not. The search has a thread of its own; once the incumbent says stop,
/// it is interrupted and given a moment to report, and then left to end and free its solver in the background.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The token source holds no timer, and an abandoned search goes on using it.")]
internal sealed class Watchdog
{
    public static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(10);

    private static int searches;

    private readonly CancellationTokenSource stop = new();
    private readonly TaskCompletionSource<ExceptionDispatchInfo?> ended = new();

    /// <summary>Starts a search. Its solver is freed after it has ended.</summary>
    public Watchdog(Action<CancellationToken> search, IDisposable? solver)
    {
        Interlocked.Increment(ref searches);
        SolverThread.Start(() => Work(search, solver));
    }

    /// <summary>Whether every search of this process has ended and freed its solver, those that were left behind included.</summary>
    public static bool IsIdle => Volatile.Read(ref searches) == 0;

    /// <summary>Completes when the search has ended, with the error that it threw, if any.</summary>
    public Task<ExceptionDispatchInfo?> Ended => ended.Task;

    public static void Run(Incumbent incumbent, Action<CancellationToken> search, IDisposable? solver = null)
    {
        Watchdog watchdog = new(search, solver);
        while (!watchdog.Ended.Wait(Poll))
        {
            if (!incumbent.ShouldStop())
                continue;
            watchdog.Interrupt();
            if (!watchdog.Ended.Wait(Grace))
                return;
        }

        watchdog.Ended.Result?.Throw();
    }

    /// <summary>The back end's own handler could block, so it does not run on this thread.</summary>
    public void Interrupt() => _ = stop.CancelAsync();

    private void Work(Action<CancellationToken> search, IDisposable? solver)
    {
        try
        {
            using (solver)
            {
                search(stop.Token);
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
