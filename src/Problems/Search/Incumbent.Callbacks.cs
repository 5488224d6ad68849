using System.Runtime.ExceptionServices;

namespace Satchel;

/// <content>The caller's own code within a solve: it is told of progress and gets the log, and its exceptions end the solve.</content>
internal sealed partial class Incumbent
{
    private ExceptionDispatchInfo? fault;

    /// <summary>The worth of the last solution that a report has carried.</summary>
    private decimal? handedOver;

    /// <summary>
    /// Turns a solution as the running step has offered it into one of what the caller asked to solve. It gives null for one that the
    /// checker refuses. It may be called long after the solve, on any thread.
    /// </summary>
    public Func<Selection?, object?, (Selection? Selection, object? ModelSolution)?>? Presenter { get; set; }

    /// <summary>Whether the result has been made or a callback has failed, so that the caller's code must not be called again.</summary>
    public bool IsOver => Volatile.Read(ref finished) || Volatile.Read(ref fault) is not null || Parent?.IsOver == true;

    private Incumbent? Parent { get; init; }

    /// <summary>Ends the solve because the caller's code has thrown. <see cref="Finish"/> throws the first such error again.</summary>
    public void Fail(Exception error)
    {
        Interlocked.CompareExchange(ref fault, ExceptionDispatchInfo.Capture(error), null);
        lock (gate)
        {
            reason = StopReason.Cancellation;
            stopped = true;
        }

        Parent?.Fail(error);
    }

    public void ThrowIfFailed() => fault?.Throw();

    /// <summary>Writes a line to <see cref="SolveOptions.SolverLog"/>. It never throws, so a native callback may call it.</summary>
    public void WriteToSolverLog(string line)
    {
        if (Options.SolverLog is not { } writer)
            return;
        try
        {
            lock (writer)
            {
                if (!IsOver)
                    writer.WriteLine(line);
            }
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    /// <summary>A solution that is written out after it was announced goes with the next report.</summary>
    private void Report(Improvement improvement)
    {
        if (fault is not null)
            return;
        bool hasSolution = objective == delivered && delivered != handedOver && !isRestated;
        if (hasSolution)
            handedOver = delivered;
        try
        {
            Options.Progress!.Report(hasSolution ? improvement with { Solution = Present(improvement) } : improvement);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Fail(error);
        }
    }

    private Lazy<Result?> Present(Improvement state)
    {
        (Selection? Selection, object? ModelSolution) offered = (Selection, ModelSolution);
        Evidence? evidence = FinalEvidence();
        bool isProved = state.Objective == state.Bound;
        return new(() => (Presenter is null ? offered : Presenter(offered.Selection, offered.ModelSolution)) is not { } shown
            ? null
            : new(Options.Solver)
            {
                Status = isProved ? SolveStatus.Optimal : SolveStatus.Feasible,
                StoppedBy = isProved ? StopReason.Proof : StopReason.Completion,
                Objective = state.Objective,
                Bound = state.Bound,
                Evidence = evidence,
                Elapsed = state.Elapsed,
                Selection = shown.Selection ?? Selection.Empty,
                ModelSolution = shown.ModelSolution,
            });
    }
}
