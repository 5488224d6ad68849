using System.Diagnostics;
using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel.Experiments;

/// <summary>Carries out runs in this process, one at a time, and keeps solvers warm and the last instance loaded between them.</summary>
/// <param name="onSolving">Called as each solve begins.</param>
internal sealed class RunExecutor(Action onSolving)
{
    private readonly HashSet<(string Solver, ProblemKind Problem)> warm = [];
    private readonly Dictionary<(string Solver, string Backend), string?> versions = [];
    private (string Name, IReadOnlyList<LoadedInstance> Instances)? loaded;
    private (InstanceInfo Instance, LoadedInstance Loaded)? current;

    /// <summary>Waits for MIP solvers, which end and free their memory in the background. False if one is still at work.</summary>
    public static bool WaitForIdleSolvers() => SpinWait.SpinUntil(() => Watchdog.IsIdle, TimeSpan.FromSeconds(3));

    /// <summary>Gives the run's record.</summary>
    /// <exception cref="InvalidInputException">An instance or the user's code has changed, or a MIP solver refuses a parameter.</exception>
    /// <exception cref="SolverUnavailableException">A MIP solver is not installed.</exception>
    public byte[] Execute(RunOrder order, CancellationToken cancellation)
    {
        PlannedRun run = order.Run;
        LoadedInstance instance = Load(run);
        run.Program?.RequireUnchanged();
        SolveOptions options = (run.Assembly?.Register(run.Options) ?? run.Options) with { MemoryLimit = order.MemoryBudget };
        IFormulation? formulation = run.Assembly?.FindFormulation();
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

            // A fault that a trivial problem has too is the profile's.
            bool mayBeParameter = fault is InvalidInputException && options.Parameters.Count > 0;
            if (mayBeParameter && BackendProbe.FindFault(options, cancellation) == fault.Message)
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
            onSolving();
            started = Stopwatch.GetTimestamp();
            if (formulation is not null && instance is ProblemInstance { Problem: var problem })
                return OwnModel.Solve(formulation, problem, limits, cancellation);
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
}
