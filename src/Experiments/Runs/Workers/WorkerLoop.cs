using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel.Experiments;

/// <summary>The inside of a worker process: takes a <see cref="RunOrder"/> a line, and answers each with a record.</summary>
internal sealed class WorkerLoop(Stream replies)
{
    private readonly HashSet<(string Solver, ProblemKind Problem)> warm = [];
    private readonly Dictionary<(string Solver, string Backend), string?> versions = [];
    private (string Name, IReadOnlyList<LoadedInstance> Instances)? loaded;
    private (InstanceInfo Instance, LoadedInstance Loaded)? current;

    /// <summary>
    /// Serves until the orders end, as they do however the parent ends. A solve in progress is then cancelled, and
    /// <paramref name="onOrphaned"/> is called on another thread, in case that solve does not return.
    /// </summary>
    public void Serve(Stream orders, Action onOrphaned)
    {
        BlockingCollection<byte[]> queue = [];
        CancellationTokenSource orphaned = new();
        new Thread(Listen) { IsBackground = true }.Start();
        Send(Reply.Ready, "\n"u8);
        foreach (byte[] line in queue.GetConsumingEnumerable())
        {
            try
            {
                byte[] record = Execute(RunOrder.Parse(line), orphaned.Token);
                if (!WaitForIdleSolvers())
                    Send(Reply.RestartNeeded, "\n"u8);
                Send(Reply.Record, record);
            }
            catch (Exception fault) when (fault is InvalidInputException or SolverUnavailableException)
            {
                Send(Reply.Refusal, Encoding.UTF8.GetBytes(fault.Message.ReplaceLineEndings(" ") + "\n"));
            }
        }

        void Listen()
        {
            LineReader lines = new(orders);
            while (lines.Next() is { Span: [.., (byte)'\n'] } line)
                queue.Add(line.ToArray());
            queue.CompleteAdding();
            _ = orphaned.CancelAsync();
            onOrphaned();
        }
    }

    /// <summary>Waits for MIP solvers, which end and free their memory in the background. False if one is still at work.</summary>
    private static bool WaitForIdleSolvers() => SpinWait.SpinUntil(() => Watchdog.IsIdle, TimeSpan.FromSeconds(3));

    /// <summary>Only a MIP solver itself knows its parameters. A fault that a trivial model has too is the profile's.</summary>
    private static bool RefusesParameters(SolveOptions options, string fault, CancellationToken cancellation)
    {
        if (options.Parameters.Count == 0)
            return false;
        try
        {
            SolveOptions plain = options with { WarmStart = "none", Reduce = false, Formulation = null };
            _ = Solver.Solve(new KnapsackProblem([new Item(3, 2), new Item(4, 3)], 4), plain, cancellation);
            return false;
        }
        catch (InvalidInputException again)
        {
            return again.Message == fault;
        }
    }

    private byte[] Execute(RunOrder order, CancellationToken cancellation)
    {
        PlannedRun run = order.Run;
        LoadedInstance instance = Load(run);
        run.Program?.RequireUnchanged();
        SolveOptions options = run.Options with { MemoryLimit = order.MemoryBudget };
        RunRecord record = new(order, DateTimeOffset.UtcNow) { Backend = BackendOf(run) };
        long started = Stopwatch.GetTimestamp();
        try
        {
            TimeSpan brief = options.TimeLimit < Profile.WarmUpLimit ? options.TimeLimit.Value : Profile.WarmUpLimit;
            if (run.Program is null && order.WarmUp > 0 && warm.Add((run.Solver, instance.Kind)))
                WarmUp(options with { TimeLimit = brief });
            record = record with { Started = DateTimeOffset.UtcNow };
            return record.Solved(instance, Solve(options));
        }
        catch (Exception fault) when (fault is not SolverUnavailableException)
        {
            TimeSpan elapsed = Stopwatch.GetElapsedTime(started);
            if (fault is InvalidInputException && RefusesParameters(options, fault.Message, cancellation))
                throw new InvalidInputException($"Solver '{run.Solver}': {fault.Message}", fault);
            FailureReason reason = fault.GetBaseException() is OutOfMemoryException ? FailureReason.Memory : FailureReason.Error;
            return record.Failed(reason, fault.Message, elapsed);
        }

        void WarmUp(SolveOptions limits)
        {
            // Loading a solver can use up the limit before any search has run, so a first solve that is cut short does not count.
            for (int done = Solve(limits).StoppedBy == StopReason.Time ? 0 : 1; done < order.WarmUp; done++)
                Solve(limits);
        }

        Result Solve(SolveOptions limits)
        {
            WaitForIdleSolvers();
            Send(Reply.Solving, "\n"u8);
            started = Stopwatch.GetTimestamp();
            return run.Program?.Solve(instance, limits, cancellation) ?? instance.Solve(limits, cancellation);
        }
    }

    /// <summary>Keeps the last source, since a plan's runs go instance by instance and a file may hold many.</summary>
    private LoadedInstance Load(PlannedRun run)
    {
        if (current?.Instance == run.Instance)
            return current.Value.Loaded;
        current = null;
        LoadedInstance? instance = loaded?.Name == run.Source.Name ? Find(loaded.Value.Instances) : null;
        if (instance is null)
        {
            loaded = null;
            loaded = (run.Source.Name, run.Source.Load());
            instance = Find(loaded.Value.Instances)
                ?? throw new InvalidInputException(run.Source.Name, null, "The file changed while the experiment was running.");
        }

        current = (run.Instance, instance);
        return instance;

        LoadedInstance? Find(IReadOnlyList<LoadedInstance> instances) =>
            instances.ElementAtOrDefault(run.Position) is { } found && found.Describe("", "").Hash == run.Instance.Hash ? found : null;
    }

    private (string Name, string Version)? BackendOf(PlannedRun run)
    {
        string name = run is { Instance.Problem: ProblemKind.Mip, Options.Solver: SolveOptions.Auto }
            ? BackendCatalogue.Default
            : run.Options.Solver;
        if (!versions.TryGetValue((run.Solver, name), out string? version))
        {
            version = BackendVersions.Of(name, run.Options);
            versions[(run.Solver, name)] = version;
        }

        return version is null ? null : (name, version);
    }

    private void Send(Reply kind, ReadOnlySpan<byte> line)
    {
        // The line feed ends any stray text that came before the channel was guarded.
        replies.Write([(byte)'\n', (byte)kind]);
        replies.Write(line);
        replies.Flush();
    }
}
