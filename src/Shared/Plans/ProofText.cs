using static Satchel.Phrases;

namespace Satchel;

/// <summary>How sure a result is, in sentences.</summary>
internal static class ProofText
{
    /// <summary>The verdict, how far off the result can be, its tie-break, and what all that rests on.</summary>
    /// <param name="result">The result.</param>
    /// <param name="wording">That of its problem; null for a model.</param>
    /// <param name="maximises">The sense of the objective.</param>
    /// <param name="isRunnerUp">Whether it follows another in a list of the best plans.</param>
    public static List<string> Of(Result result, Wording? wording, bool maximises, bool isRunnerUp)
    {
        List<string> sentences = [Verdict(result, isRunnerUp)];
        if (result.Status == SolveStatus.Feasible && !LacksOnlyTieBreak(result))
            sentences.Add(HowFarOff(result, wording, maximises));
        if (wording is not null && result is { TieBreak: { } goal, Objectives: [_, var reached, ..] })
            sentences.Add(TieBreakOf(wording.Problem, goal, reached));
        if (result.Evidence is { } evidence)
            sentences.Add(Grounds(result, evidence));
        return sentences;
    }

    /// <summary>The status in two or three words, for a table.</summary>
    public static string Status(Result result) => result.Status switch
    {
        SolveStatus.Optimal => "proved",
        SolveStatus.Feasible => LacksOnlyTieBreak(result) ? "proved but for the tie-break" : "not proved",
        SolveStatus.Infeasible => "infeasible",
        SolveStatus.Unbounded => "unbounded",
        _ => "no plan found",
    };

    private static bool LacksOnlyTieBreak(Result result) =>
        result is { Status: SolveStatus.Feasible, TieBreak: not null, Objectives.Count: > 1 } && result.Bound == result.Objective;

    private static string Verdict(Result result, bool isRunnerUp) => result.Status switch
    {
        SolveStatus.Optimal => isRunnerUp ? "Proved best of the plans not listed before it." : "Proved best.",
        SolveStatus.Infeasible => "Infeasible: there is no solution.",
        SolveStatus.Unbounded => "Unbounded: there are solutions as good as one likes.",
        SolveStatus.Feasible when LacksOnlyTieBreak(result) =>
            $"The first objective is proved best, but the tie-break is not: {Why(result.StoppedBy)}.",
        SolveStatus.Feasible => $"Not proved best: {Why(result.StoppedBy)}.",
        _ => $"No solution was found, and none ruled out: {Why(result.StoppedBy)}.",
    };

    private static string TieBreakOf(Problem problem, TieBreak goal, ObjectiveResult reached)
    {
        string opening = $"Tie-break: {problem.Describe(goal, reached.Value)}";
        if (reached.Bound is not { } bound)
            return $"{opening}; no bound is known.";
        return bound == reached.Value
            ? $"{opening}, which no plan as good can beat."
            : $"{opening}; no plan as good can beat {problem.Describe(goal, bound)}.";
    }

    private static string Grounds(Result result, Evidence evidence)
    {
        string claim = result.StoppedBy == StopReason.Proof ? "proof" : "bound";
        return evidence == Evidence.Exact
            ? $"The {claim} rests on exact arithmetic."
            : $"The {claim} is a MIP solver's word, in floating point and within its tolerances.";
    }

    private static string HowFarOff(Result result, Wording? wording, bool maximises)
    {
        if (result.Bound is null)
            return "No bound is known.";
        Func<decimal?, string> amount = wording is null ? Number : wording.Value;
        string verb = wording is null ? "is" : "costs";
        string distance = maximises
            ? $"The best is worth at most {amount(result.Bound)}, which is {amount(result.Bound - result.Objective)} more"
            : $"The best {verb} at least {amount(result.Bound)}, which is {amount(result.Objective - result.Bound)} less";
        return result.Gap is null ? $"{distance}." : $"{distance} (gap {Percent(result.Gap)}).";
    }

    private static string Why(StopReason reason) => reason switch
    {
        StopReason.Gap => "the gap is within the tolerance",
        StopReason.Time => "time ran out",
        StopReason.Memory => "the memory limit was reached",
        StopReason.Cancellation => "the solve was interrupted",
        _ => "the solver ended without a proof",
    };
}
