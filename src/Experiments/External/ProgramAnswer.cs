using static System.FormattableString;

namespace Satchel.Experiments;

/// <summary>
/// Gathers what an outside program prints. Solutions are checked. Bounds cannot be, so they are kept as the program's own claims, for
/// the report to hold against the other solvers.
/// </summary>
internal sealed class ProgramAnswer(ProgramTask task, bool maximises)
{
    public const string ClaimNote = "The bound or proof is the program's own claim.";

    private const int LongestHistory = 2000;

    private readonly List<Improvement> history = [];
    private CheckedSolution? best;
    private decimal? bound;
    private bool infeasible;
    private long lines;

    /// <summary>Takes a line of output. One that starts with no word of the protocol is the program's own log.</summary>
    public void Read(string line, TimeSpan at)
    {
        (decimal?, decimal?) before = (best?.Objective, bound);
        lines++;
        try
        {
            Take(line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
            if (best is not null && (infeasible || (bound is { } limit && IsBetter(best.Objective, limit))))
            {
                string claim = infeasible ? "that there is none" : Invariant($"a bound of {bound}");
                throw new ProgramFailedException(Invariant($"It gave a solution worth {best.Objective} and claimed {claim}."));
            }
        }
        catch (ProgramFailedException fault)
        {
            throw new ProgramFailedException($"Line {lines} of the program's output: {fault.Message}", fault);
        }

        if ((best?.Objective, bound) == before)
            return;
        if (history.Count == LongestHistory)
            history.RemoveAt(LongestHistory - 1);
        history.Add(new(at, best?.Objective, bound));
    }

    public Result ToResult(StopReason reason, TimeSpan elapsed, double tolerance)
    {
        if (best is null && !infeasible && reason == StopReason.Completion)
            throw new ProgramFailedException("The program ended without a line that starts with 'solution' or says 'infeasible'.");
        SolveStatus status = Status();
        return new(ExternalProgram.SolverName)
        {
            Status = status,
            StoppedBy = StoppedBy(status, reason, tolerance),
            Objective = best?.Objective,
            Bound = infeasible ? null : bound,
            Elapsed = elapsed,
            Selection = best?.Selection ?? Selection.Empty,
            ModelSolution = best?.Values,
            History = [.. history],
            Messages = infeasible || bound is not null ? [ClaimNote] : [],
        };
    }

    private SolveStatus Status()
    {
        if (infeasible)
            return SolveStatus.Infeasible;
        if (best is null)
            return SolveStatus.Unknown;
        return best.Objective == bound ? SolveStatus.Optimal : SolveStatus.Feasible;
    }

    private StopReason StoppedBy(SolveStatus status, StopReason reason, double tolerance)
    {
        if (status is SolveStatus.Optimal or SolveStatus.Infeasible && reason != StopReason.Cancellation)
            return StopReason.Proof;
        bool meetsGap = Gaps.Between(best?.Objective, bound) <= tolerance;
        return reason == StopReason.Completion && meetsGap ? StopReason.Gap : reason;
    }

    private void Take(string[] words)
    {
        switch (words)
        {
            case ["solution", .. string[] picks]:
                CheckedSolution solution = task.Check(picks);
                best = best is null || IsBetter(solution.Objective, best.Objective) ? solution : best;
                break;
            case ["bound", string number]:
                Claim(ProgramTask.Number(number));
                break;
            case ["bound", ..]:
                throw new ProgramFailedException("'bound' takes one number.");
            case ["optimal"]:
                Claim(best?.Objective ?? throw new ProgramFailedException("'optimal' must follow a solution."));
                break;
            case ["infeasible"]:
                infeasible = true;
                break;
        }
    }

    private void Claim(decimal limit) => bound = bound is { } known && IsBetter(limit, known) ? known : limit;

    private bool IsBetter(decimal value, decimal than) => maximises ? value > than : value < than;
}
