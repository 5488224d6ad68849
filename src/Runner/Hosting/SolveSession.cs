namespace Satchel.Runner;

/// <summary>
/// The time in which a command solves. Until then there is nothing to save, so an interrupt ends the process; now it ends the search.
/// </summary>
internal sealed class SolveSession : IDisposable
{
    private readonly Terminal terminal;
    private readonly IDisposable? interrupts;

    public SolveSession(Terminal terminal)
    {
        this.terminal = terminal;
        terminal.GuardOutput();

        // The source is not disposed: a signal may still reach it.
        CancellationTokenSource cancellation = new();
        Cancellation = cancellation.Token;
        interrupts = terminal.OnInterrupt(cancellation.Cancel);
    }

    public CancellationToken Cancellation { get; }

    /// <summary>Runs a search, and shows its progress on a screen. A series of solves also writes to a log now and then.</summary>
    public T Watch<T>(SolveOptions options, Func<SolveOptions, T> search, bool isOneSolve = false)
    {
        if (options.SolverLog is not null || (isOneSolve && !terminal.ErrorIsScreen))
            return search(options);
        LiveFigures figures = new();
        using IDisposable shown = ProgressText.Show(terminal, figures.Describe, figures.Describe);
        return search(options with { Progress = figures });
    }

    public void Dispose() => interrupts?.Dispose();
}
