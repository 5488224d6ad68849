using System.Runtime.ExceptionServices;

namespace Satchel.Modeling;

/// <summary>
/// One call of a solver: its limits, and where it reports. Reports never throw, and may come from any thread or native
/// callback.
/// </summary>
public sealed class BackendRun
{
    private readonly Lock gate = new();
    private readonly Action<ReadOnlySpan<double>> onSolution;
    private readonly Action<double> onBound;
    private readonly Action<string, double> onStatistic;
    private readonly CancellationTokenSource interruption;
    private ExceptionDispatchInfo? fault;

    internal BackendRun(
        Action<ReadOnlySpan<double>> onSolution,
        Action<double> onBound,
        Action<string, double> onStatistic,
        CancellationTokenSource interruption)
    {
        this.onSolution = onSolution;
        this.onBound = onBound;
        this.onStatistic = onStatistic;
        this.interruption = interruption;
    }

    /// <summary>How long this call may take; null for no limit.</summary>
    public TimeSpan? TimeLimit { get; internal init; }

    /// <summary>
    /// A value for each variable to start from, NaN where there is none. Empty without a start, and when a search resumes.
    /// </summary>
    public ReadOnlyMemory<double> Start { get; internal init; }

    /// <summary>Signalled, perhaps from within a report, when the call should return as soon as it can.</summary>
    public CancellationToken Cancellation => interruption.Token;

    internal SearchHooks Hooks { get; set; } = SearchHooks.None;

    /// <summary>Reports a solution: a value for each variable.</summary>
    public void ReportSolution(ReadOnlySpan<double> values) => Guard(onSolution, values);

    /// <summary>Reports that no solution costs less than this. A number that is not finite is ignored.</summary>
    public void ReportBound(double bound) => Guard(onBound, bound);

    /// <summary>Sets one of <see cref="Result.Statistics"/>, such as <c>nodes</c>.</summary>
    public void ReportStatistic(string name, double value) => Guard(count => onStatistic(name, count), value);

    /// <summary>The same call, with its solutions and bounds sent elsewhere, and perhaps another start.</summary>
    internal BackendRun Through(Action<ReadOnlySpan<double>> solutions, Action<double> bounds, double[]? start = null) =>
        new(solutions, bounds, ReportStatistic, interruption) { TimeLimit = TimeLimit, Start = start?.AsMemory() ?? Start };

    /// <summary>Calls a hook as safely as a report. After an error the solver is told to end, and gets the fallback.</summary>
    internal T Guarded<T>(Func<T> hook, T fallback)
    {
        T outcome = fallback;
        Guard(call => outcome = call(), hook);
        return outcome;
    }

    /// <summary>Throws what a report caught.</summary>
    internal void ThrowIfFaulted() => fault?.Throw();

    private void Guard<T>(Action<T> handler, T report)
        where T : allows ref struct
    {
        try
        {
            lock (gate)
                handler(report);
        }
        catch (Exception error)
        {
            fault ??= ExceptionDispatchInfo.Capture(error);
            interruption.Cancel();
        }
    }
}
