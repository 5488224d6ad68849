using System.Collections.ObjectModel;

namespace Satchel;

/// <content>What goes into the result beside solution and bound, and the making of the result.</content>
internal sealed partial class Incumbent
{
    private List<string>? messages;
    private Dictionary<string, double>? statistics;

    /// <summary>The time at which the clock was stopped, or else at which the first result was made.</summary>
    private TimeSpan? ended;
    private bool hasResult;

    /// <summary>Settles the time of a result that is made only once other solves have added what they know.</summary>
    public void StopClock()
    {
        lock (gate)
            ended ??= Elapsed;
    }

    /// <summary>Turns the solution into one of the caller's problem, after a solve of another that stood for it.</summary>
    public void Restate(Func<Selection, Selection> restore)
    {
        lock (gate)
        {
            Selection = Selection is null ? null : restore(Selection);
            ModelSolution = null;
            isRestated = true;
        }
    }

    /// <summary>Takes only selections from now on, and so nothing from a MIP solver that is still ending in the background.</summary>
    public void IgnoreModelSolutions() => Restate(selection => selection);

    /// <summary>
    /// Ends the solve after the runtime has refused memory, which it can do short of the limit when the rest of the program has filled the
    /// heap. A solution that could not be written out is given up.
    /// </summary>
    public void StopAfterRefusedMemory()
    {
        lock (gate)
        {
            Stop(StopReason.Memory);
            Tell("The process ran out of memory before the search reached its memory limit.");
            if (objective == delivered)
                return;
            reason = StopReason.Memory;
            objective = delivered;
            history.RemoveAll(point => point.Objective is { } worth && IsBetter(worth, delivered));
        }
    }

    /// <summary>Takes a solution that beats the one in hand only in digits that a decimal cannot hold.</summary>
    public void Prefer(decimal worth, Selection selection)
    {
        lock (gate)
        {
            if (finished || isRestated || worth != delivered)
                return;
            Selection = selection;
            ModelSolution = null;
        }
    }

    /// <summary>Drops the messages so far, when a better explanation is at hand.</summary>
    public void ForgetMessages()
    {
        lock (gate)
            messages = null;
    }

    /// <summary>Drops the modelling layer's form of the solution, when it belongs to a model that the caller never sees.</summary>
    public void ForgetModelSolution()
    {
        lock (gate)
            ModelSolution = null;
    }

    /// <summary>Adds a sentence to the result's messages, once.</summary>
    public void Tell(string message)
    {
        lock (gate)
        {
            if (finished || messages?.Contains(message) == true)
                return;
            messages ??= [];
            messages.Add(message);
            log?.Told(message);
        }
    }

    /// <summary>Sets one of the result's statistics. Names are in camel case.</summary>
    public void Record(string statistic, double value)
    {
        lock (gate)
        {
            if (finished)
                return;
            statistics ??= [];
            statistics[statistic] = value;
        }
    }

    /// <summary>Makes the result; later offers are ignored. Given a problem, it runs the checker on the solution.</summary>
    /// <exception cref="InvalidOperationException">The solution is not what its solver claimed: a fault of ours.</exception>
    public Result Finish(string solver, Problem? problem)
    {
        lock (gate)
        {
            finished = true;
            ThrowIfFailed();
            if (provedStatus is not null)
                ForgetSolution();
            Verify(solver, problem);
            SolveStatus status = FinalStatus();
            ended ??= Elapsed;
            Result result = new(solver)
            {
                Status = status,
                StoppedBy = FinalReason(status),
                Objective = objective,
                Bound = bound,
                Evidence = FinalEvidence(),
                Objectives = laterObjectives.Length > 0 && objective is { } first ? [new(first, bound), .. laterObjectives] : [],
                TieBreak = laterObjectives.Length > 0 ? TieBreak : null,
                Elapsed = ended.Value,
                Selection = Selection ?? Selection.Empty,
                ModelSolution = ModelSolution,
                Phases = phases?.Close(ended.Value, objective, bound) ?? [],
                History = history.ToArray().AsReadOnly(),
                Messages = messages?.ToArray() ?? [],
                Statistics = statistics?.AsReadOnly() ?? ReadOnlyDictionary<string, double>.Empty,
            };
            if (!hasResult)
                log?.Ended(result);
            hasResult = true;
            return result;
        }
    }

    /// <summary>
    /// After <see cref="Finish"/>, replaces the bound by one that other solves have shown, for a result that is to be made again.
    /// </summary>
    /// <param name="limit">The bound; null for none.</param>
    /// <param name="evidence">What it rests on.</param>
    /// <param name="unproved">What kept it from meeting the objective, if it does not.</param>
    /// <param name="modelSolution">The same solution, as the caller's model reads it.</param>
    public void Revise(decimal? limit, Evidence evidence, StopReason unproved, object? modelSolution)
    {
        lock (gate)
        {
            if (limit != bound)
                history.Add(new(ended!.Value, objective, limit));
            bound = limit;
            exactBound = evidence == Evidence.Exact ? limit : null;
            reason = unproved;
            ModelSolution = modelSolution;
        }
    }

    private void ForgetSolution()
    {
        objective = null;
        delivered = null;
        bound = null;
        Selection = null;
        ModelSolution = null;
    }

    private SolveStatus FinalStatus()
    {
        if (provedStatus is { } proved)
            return proved;
        if (objective is null)
            return SolveStatus.Unknown;
        return objective == bound && laterUnprovedBy is null ? SolveStatus.Optimal : SolveStatus.Feasible;
    }

    /// <summary>
    /// A solver that is told to stop may still offer a solution or bound that meets the gap. The stop reason is then the gap.
    /// </summary>
    private StopReason FinalReason(SolveStatus status)
    {
        if (status is not (SolveStatus.Unknown or SolveStatus.Feasible))
            return StopReason.Proof;
        if (laterUnprovedBy is { } later)
            return later;
        return IsWithinGap && reason != StopReason.Cancellation ? StopReason.Gap : reason;
    }

    private Evidence? FinalEvidence()
    {
        if (provedStatus is not null)
            return evidenceOfStatus;
        if (bound is null)
            return null;
        return bound == exactBound && laterEvidence == Evidence.Exact ? Evidence.Exact : Evidence.FloatingPoint;
    }

    private void Verify(string solver, Problem? problem)
    {
        if (objective != delivered)
            throw new InvalidOperationException($"Solver '{solver}' announced a solution worth {objective} and did not deliver it.");
        if (problem is null || objective is null)
            return;
        Verdict verdict = problem.Check(Selection ?? Selection.Empty);
        if (!verdict.IsFeasible)
            throw new InvalidOperationException($"The checker refused the solution of solver '{solver}'. {verdict.Violations[0]}");
        if (verdict.Objective != objective)
            throw new InvalidOperationException($"Solver '{solver}' claimed {objective} for a solution worth {verdict.Objective}.");
    }
}
