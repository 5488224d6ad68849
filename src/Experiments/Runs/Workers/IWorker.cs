namespace Satchel.Experiments;

/// <summary>Carries out one run at a time.</summary>
internal interface IWorker : IDisposable
{
    /// <summary>Gives the run's record, as a line and as read.</summary>
    /// <exception cref="InvalidInputException">The instance has changed, or the solver is not installed.</exception>
    (ReadOnlyMemory<byte> Line, RunOutcome Outcome) Execute(RunOrder order, CancellationToken cancellation);
}

/// <summary>Works in this process. So a debugger sees the runs, but nothing guards against a crash or a hang.</summary>
internal sealed class LocalWorker : IWorker
{
    private readonly RunExecutor executor = new(onSolving: () => { });

    public (ReadOnlyMemory<byte> Line, RunOutcome Outcome) Execute(RunOrder order, CancellationToken cancellation)
    {
        byte[] line = executor.Execute(order, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return (line, RecordFile.Parse(line, "record", null)!);
    }

    public void Dispose() => RunExecutor.WaitForIdleSolvers();
}
