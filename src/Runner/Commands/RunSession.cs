using Satchel.Experiments;

namespace Satchel.Runner;

/// <summary>The solving that one <c>satchel run</c> does: those of its runs that the folder lacks.</summary>
internal sealed class RunSession(Terminal terminal, IReadOnlyList<PlannedRun> runs, Dictionary<string, RunOutcome> stored, int left)
{
    public static RunSession Run(Terminal terminal, Plan plan, IReadOnlyList<PlannedRun> runs, string folder, bool retryFailed)
    {
        CancellationTokenSource cancellation = new();
        using IDisposable? interrupts = terminal.OnInterrupt(cancellation.Cancel);
        Dictionary<string, RunOutcome> stored = RunStore.Read(folder);
        StoredPlan.Of(plan).Write(folder);
        PlannedRun[] due = [.. runs.Where(run => RunStore.IsDue(run, stored, retryFailed))];
        var allocation = CoreAllocation.For(due, plan.Profile.Workers, Environment.ProcessorCount);
        int before = runs.Count - due.Length;
        terminal.Error.WriteLine(
            $"{Words.Printable(plan.Name)}: {Words.Count(runs.Count, "run")}"
            + (before > 0 ? $", {before} already stored" : "")
            + (due.Length > 0 ? $", {Words.Count(allocation.Workers, "worker")}" : ""));
        if (due.Max(run => run.Options.Threads) is { } threads && threads > allocation.Cores)
        {
            terminal.Tell($"Runs with {threads} threads will be slow on {Words.Count(allocation.Cores, "core")}. "
                + $"For times that can be compared, set 'threads' to {allocation.Cores}.");
        }

        RunProgress progress = new(due, allocation);
        if (due.Length > 0)
        {
            using RunStore store = new(folder);
            using IDisposable display =
                ProgressText.Show(terminal, runs.Count, () => (before + progress.Done, progress.Failed, progress.SecondsLeft));
            RunQueue queue = new(plan, due, allocation, () => new Supervisor(WorkerCommand.Launch())) { OnStored = Note };
            queue.Run(store, cancellation.Token);
        }

        return new(terminal, runs, stored, due.Length - progress.Done);

        void Note(PlannedRun run, RunOutcome outcome, TimeSpan elapsed)
        {
            progress.Add(run, outcome, elapsed);
            lock (stored)
                stored[run.Key] = outcome;
        }
    }

    /// <summary>Says what went wrong or is left. Returns the exit code that the runs call for, those stored before included.</summary>
    public int Conclude()
    {
        PlannedRun[] failed = [.. runs.Where(run => stored.GetValueOrDefault(run.Key) is { IsFailed: true })];
        FailureText.Tell(terminal, failed.Select(run => (run.Solver, run.Instance.Name, stored[run.Key])));
        if (left == 0)
            return failed.Length > 0 ? ExitCode.Fault : ExitCode.Success;
        terminal.Tell($"Interrupted with {runs.Count - left} of {runs.Count} runs stored. The same command does the rest.");
        return ExitCode.Stopped;
    }
}
