using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Satchel.Experiments;

/// <summary>Carries out runs of a plan on workers, in order and side by side, storing each as it finishes.</summary>
internal sealed class RunQueue(Plan plan, IReadOnlyList<PlannedRun> runs, CoreAllocation allocation, Func<IWorker> hire)
{
    /// <summary>Ctrl-C and a cluster's cancellation reach the workers too, and may reach them first.</summary>
    private static readonly TimeSpan SignalDelay = TimeSpan.FromMilliseconds(300);

    private readonly Lock gate = new();
    private int next;

    /// <summary>Told of each run once it is on disk, with the time for which it held its worker. Called on many threads.</summary>
    public Action<PlannedRun, RunOutcome, TimeSpan>? OnStored { get; init; }

    /// <summary>A run that cancellation cuts short says nothing about its solver, and is not stored.</summary>
    /// <exception cref="InvalidInputException">A run cannot be stored, an instance has changed, or a solver is not installed.</exception>
    public void Run(RunStore store, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using SemaphoreSlim cores = new(allocation.Cores);
        ExceptionDispatchInfo? firstFault = null;
        List<Thread> threads = [.. Enumerable.Range(0, allocation.Workers).Select(_ => new Thread(Work))];
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        firstFault?.Throw();

        void Work()
        {
            try
            {
                using IWorker worker = hire();
                while (Take(cores, stop.Token) is { } run)
                {
                    Execute(run, worker, store, stop.Token);
                    cores.Release(allocation.CoresOf(run));
                }
            }
            catch (Exception fault)
            {
                if (fault is not OperationCanceledException)
                    Interlocked.CompareExchange(ref firstFault, ExceptionDispatchInfo.Capture(fault), null);
                stop.Cancel();
            }
        }
    }

    /// <summary>The next run, once it has its cores. Later runs wait behind it, so a wide one is never starved.</summary>
    private PlannedRun? Take(SemaphoreSlim cores, CancellationToken cancellation)
    {
        lock (gate)
        {
            if (next == runs.Count)
                return null;
            for (int core = 0; core < allocation.CoresOf(runs[next]); core++)
                cores.Wait(cancellation);
            PlannedRun run = runs[next];
            next++;
            return run;
        }
    }

    private void Execute(PlannedRun run, IWorker worker, RunStore store, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        (ReadOnlyMemory<byte> line, RunOutcome outcome) =
            worker.Execute(new(plan.Name, run, plan.Profile.WarmUp, allocation.Workers), cancellation);
        if (outcome.IsFailed && cancellation.WaitHandle.WaitOne(SignalDelay))
            return;
        store.Append(line.Span);
        OnStored?.Invoke(run, outcome, Stopwatch.GetElapsedTime(started));
    }
}
