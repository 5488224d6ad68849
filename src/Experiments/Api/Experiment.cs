namespace Satchel.Experiments;

/// <summary>Runs experiment profiles and reads their folders, as the commands <c>run</c> and <c>report</c> do.</summary>
public static class Experiment
{
    /// <summary>
    /// Solves the runs of a profile that the folder lacks, stores each as it ends, and writes the report. Cancellation does not throw:
    /// the result holds the runs so far, and another call does the rest. A profile that names an assembly or a command runs that code.
    /// </summary>
    /// <param name="profile">The path of a profile, or the name of a shipped one.</param>
    /// <param name="folder">Where the records and the report go. It is made if need be.</param>
    /// <param name="options">How to run; null for the defaults.</param>
    /// <param name="cancellationToken">Ends the experiment. A run that it cuts short is not stored.</param>
    /// <exception cref="InvalidInputException">The profile or an instance is faulty, or a run cannot be stored.</exception>
    /// <exception cref="SolverUnavailableException">A MIP solver is not installed.</exception>
    /// <exception cref="IOException">The <see cref="ExperimentOptions.Tool"/> cannot be started.</exception>
    public static ExperimentResult Run(
        string profile, string folder, ExperimentOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(profile);
        ArgumentException.ThrowIfNullOrEmpty(folder);
        options ??= new();
        var plan = Plan.Load(profile, options.OnWarning ?? (_ => { }), options.Overrides);
        Dictionary<string, RunOutcome> stored = RunStore.Read(folder, options.OnWarning);
        StoredPlan.Of(plan).Write(folder);
        PlannedRun[] due = [.. plan.Runs.Where(run => RunStore.IsDue(run, stored, options.RetryFailed))];

        // Runs in one process would share its garbage collector, and disturb each other's times.
        var allocation = CoreAllocation.For(due, options.Tool is null ? 1 : plan.Profile.Workers, Environment.ProcessorCount);
        using (RunStore store = new(folder))
            new RunQueue(plan, due, allocation, Hire) { OnStored = Tell }.Run(store, cancellationToken);
        return new(Report.Write(folder, plan), folder);

        IWorker Hire() => options.Tool is { } tool ? new Supervisor([tool, Supervisor.WorkerArgument]) : new LocalWorker();

        void Tell(PlannedRun run, RunOutcome outcome, TimeSpan elapsed) =>
            options.Progress?.Report(new(run.Instance, run.Solver, run.Options.Seed, run.Repetition, outcome));
    }

    /// <summary>Reads the runs that a folder holds, and writes its report anew.</summary>
    /// <exception cref="InvalidInputException">The folder holds no experiment, or cannot be written.</exception>
    public static ExperimentResult Read(string folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return new(Report.Write(folder), folder);
    }
}
