using System.Diagnostics;

namespace Satchel.Modeling;

/// <summary>The behaviour that all back ends share, as checks that run on any <see cref="IBackend"/>.</summary>
public static class ConformanceSuite
{
    internal static IReadOnlyList<Check> Checks { get; } =
    [
        new("optimum", "Small integer models agree with enumeration.", AnswerChecks.Optimum),
        new("continuous", "A mixed model has its known optimum.", AnswerChecks.Continuous),
        new("infeasible", "No solution is a result, even beside an unbounded variable.", AnswerChecks.Infeasible),
        new("unbounded", "An endless objective is a result of its own.", AnswerChecks.Unbounded),
        new("exact", "With weights up to 10^15, no packing is over and no bound is short.", AnswerChecks.Exact),
        new("near-ties", "Among profits that differ in their ninth digit, the best is proved.", AnswerChecks.NearTies),
        new("big-m", "With a big M of up to 10^12, no plan is false and no bound is short.", AnswerChecks.BigM),
        new("gap", "The gap is |bound - objective| / |objective|, and 0 unless asked.", AnswerChecks.Gap),
        new("parameters", "An unknown parameter is refused by name.", AnswerChecks.Parameters),
        new("concurrent", "Solves at once, with different thread counts, are right.", AnswerChecks.Concurrent),
        new("constructs", "Each function, set and indicator agrees with enumeration.", ModellingChecks.Constructs),
        new("nested-constructs", "So do several within each other, with fractions.", ModellingChecks.NestedConstructs),
        new("doubles", "Rows and objectives of computed doubles lose no solution to their noise.", ModellingChecks.Doubles),
        new("lazy", "With lazy constraints, the optimum is that of the whole model.", ModellingChecks.Lazy),
        new("failing-callback", "An exception in a callback ends the solve, and the solver is freed.", ModellingChecks.FailingCallback),
        new("edits", "After each edit, the optimum is that of the model as it then is.", ModellingChecks.Edits),
        new("log", "The solver's log goes to the writer that is given.", ModellingChecks.Log),
        new("warm-start", "A feasible start survives limits of 0 and 0.1 s.", SearchChecks.WarmStart),
        new("partial-start", "A partial start is passed on and completed.", SearchChecks.PartialStart),
        new("infeasible-start", "A bad start is reported with the constraint that it breaks.", SearchChecks.InfeasibleStart),
        new("progress", "Solutions and bounds arrive during the search.", SearchChecks.Progress),
        new("signals", "No signal handler is taken.", ProcessChecks.Signals),
        new("silence", "Nothing is printed to standard output.", ProcessChecks.Silence, Measures: true),
        new("time-limit", "A time limit is kept within a second.", LimitChecks.TimeLimit, Measures: true),
        new("cancellation", "Cancellation is obeyed within a second.", LimitChecks.Cancellation, Measures: true),
        new("phases", "SSIT phases share one loaded model.", LimitChecks.Phases, Measures: true),
        new("late-return", "A call that hangs is left behind, and freed when it ends.", LimitChecks.LateReturn, Measures: true),
        new("leaks", "1,000 solves leak no native memory.", ProcessChecks.Leaks, Measures: true),
        new("large-model", "Limits hold while 45,000 variables load and presolve.", LimitChecks.LargeModel, Measures: true, IsLarge: true),
    ];

    /// <summary>Runs the checks one by one, as the results are enumerated.</summary>
    /// <param name="backend">What to check.</param>
    /// <param name="measure">
    /// Whether to run the checks that measure the time, memory and standard output of the process, which should then do nothing else.
    /// Without them the suite suits a unit test.
    /// </param>
    /// <param name="cancellationToken">Ends the run with <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="SolverUnavailableException">The solver's library or licence is missing.</exception>
    public static IEnumerable<ConformanceResult> Run(IBackend backend, bool measure = true, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(backend);
        return Checks.Select(check => check.Measures && !measure
            ? new(check.Name, ConformanceOutcome.Skipped, "It measures the process, which was not asked for.", TimeSpan.Zero)
            : Run(check, new(backend, cancellationToken)));
    }

    internal static ConformanceResult Run(Check check, Trial trial)
    {
        long started = Stopwatch.GetTimestamp();
        ConformanceOutcome outcome = ConformanceOutcome.Passed;
        string detail = check.Promise;
        try
        {
            check.Run(trial);
            trial.RequireFreed(trial.Patience);
        }
        catch (CheckEndedException end)
        {
            outcome = end.Outcome;
            detail = end.Message;
        }
        catch (Exception refusal) when (check.IsLarge && refusal is InvalidInputException or SolverUnavailableException)
        {
            outcome = ConformanceOutcome.Skipped;
            detail = $"The solver does not take a model of this size. {refusal.Message}";
        }
        catch (Exception error) when (error is not SolverUnavailableException || check != Checks[0])
        {
            outcome = ConformanceOutcome.Failed;
            detail = $"It threw {error.GetType().Name}: {error.Message}";
        }

        trial.Cancellation.ThrowIfCancellationRequested();
        return new(check.Name, outcome, detail, Stopwatch.GetElapsedTime(started));
    }

    /// <summary>Only a large check passes the 2,000 variables or rows of a size-limited licence.</summary>
    internal sealed record Check(string Name, string Promise, Action<Trial> Run, bool Measures = false, bool IsLarge = false);
}
