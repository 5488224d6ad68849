using static Satchel.Runner.Words;

namespace Satchel.Runner;

/// <summary>The answer of <c>why</c> for a person: what would change, what that costs, and how sure that is.</summary>
internal static class WhyText
{
    public static void Write(TextWriter output, ProblemSubject subject, Alternative why)
    {
        Wording wording = subject.Wording;
        Result other = why.Other!;
        string plan = why.Best.Objective == why.Best.Bound ? "The best plan" : "The best plan found";
        string decision = why.IsTaken ? "takes" : "leaves out";
        string objective = $"{wording.ObjectiveHeader}: {wording.Value(why.Best.Objective)}";
        output.WriteLine(Printable($"{plan} {decision} {wording.Item(why.Item)}. {objective}."));
        ChangesText? changes = other.Objective is null ? null : new(wording, why.Best.Selection, other.Selection);
        changes?.WriteTable(output);
        output.WriteLine();
        output.WriteLine(Printable(Verdict(wording, why)));
        if (changes is not null)
            output.WriteLine($"That takes {changes.Tally}.");
        foreach (string message in other.Status == SolveStatus.Infeasible ? other.Messages : [])
            output.WriteLine(Printable(message));
        if (changes is not null)
            output.WriteLine(Certainty(wording, why));
        if (why.Best.Evidence == Evidence.FloatingPoint || other.Evidence == Evidence.FloatingPoint)
            output.WriteLine("A bound on the cost or the changes is a MIP solver's word, in floating point and within its tolerances.");
        foreach (string doubt in subject.Doubts)
            output.WriteLine($"Warning: {Printable(doubt)}");
    }

    /// <summary>The cost of the other decision, in a sentence.</summary>
    public static string Verdict(Wording wording, Alternative why)
    {
        string item = wording.Item(why.Item);
        if (why.Other!.Status == SolveStatus.Infeasible)
            return $"No plan {(why.IsTaken ? "does without" : "takes")} {item}.";
        string action = why.IsTaken ? $"Leaving out {item}" : $"Taking {item}";
        string outcome = $"{wording.ObjectiveHeader} would be {wording.Value(why.Other.Objective)}";
        return why.Loss switch
        {
            null => $"The search for a plan {(why.IsTaken ? "without" : "with")} {item} was stopped before it found one.",
            0 => $"{action} costs nothing: that plan is as good.",
            > 0 => $"{action} costs {wording.Value(why.Loss)}: {outcome}.",
            _ => $"{action} {(wording.Problem.Maximizes ? "gains" : "saves")} {wording.Value(-why.Loss)}: {outcome}.",
        };
    }

    private static string Certainty(Wording wording, Alternative why)
    {
        if (why.LeastLoss == why.Loss && why.MostLoss == why.Loss)
            return "Both plans are proved best.";
        string least = why.LeastLoss is null ? "anything" : wording.Value(why.LeastLoss);
        string most = why.MostLoss is null ? "anything" : wording.Value(why.MostLoss);
        return $"The plans are not both proved best. By their bounds, the true cost is from {least} to {most}.";
    }
}
