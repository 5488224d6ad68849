using static Satchel.Runner.Words;

namespace Satchel.Runner;

/// <summary>
/// An answer for a person: what to take, its worth, the room left, and how sure that is. The verdict comes last, to stay in view.
/// </summary>
internal static class AnswerText
{
    public static void Write(TextWriter output, Answer answer)
    {
        (Subject subject, Result result, TimeSpan elapsed) = answer;
        if (answer.Rank is { } rank)
            output.Write($"Plan {Number(rank)} of ");
        Wording? wording = (subject as ProblemSubject)?.Wording;
        if (wording is null)
            ModelAnswerText.Write(output, (ModelSubject)subject, result);
        else
            WriteSelection(output, wording, result, answer.Earlier);
        foreach (string sentence in ProofText.Of(result, wording, subject.Maximises, isRunnerUp: answer.Rank > 1))
            output.WriteLine(sentence);
        foreach (string message in ShowsMessages(result) ? answer.Messages : [])
            output.WriteLine(Printable(message));
        foreach (string note in answer.Notes.Concat(answer.Caveats))
            output.WriteLine(Printable(note));
        foreach (string doubt in subject.Doubts)
            output.WriteLine($"Warning: {Printable(doubt)}");
        output.WriteLine($"Solver {result.Solver}, {Time(elapsed.TotalSeconds)}.");
    }

    /// <summary>Why there is no solution, such as the rules that conflict, is part of the answer.</summary>
    public static bool ShowsMessages(Result result) => result.Status == SolveStatus.Infeasible;

    private static void WriteSelection(TextWriter output, Wording wording, Result result, Selection? earlier)
    {
        Problem problem = wording.Problem;
        string knapsacks = problem.Knapsacks.Any(knapsack => knapsack.Quantity is not null)
            ? $"{Count(problem.Knapsacks.Count, "kind")} of knapsack"
            : Count(problem.Knapsacks.Count, "knapsack");
        string size = $"{Count(problem.Items.Count, "item")}, {knapsacks}";
        output.WriteLine($"{Printable(problem.Name ?? "problem")}: {problem.Kind.Code()}, {size}");
        PackingText? plan = result.Objective is null ? null : new(output, wording, result.Selection);
        ChangesText? changes = plan is null || earlier is null ? null : new(wording, earlier, result.Selection);
        plan?.WriteTables();
        changes?.WriteTable(output);
        WritePhases(output, result.Phases);
        output.WriteLine();
        plan?.WriteTotals(result.Objective!.Value);
        if (changes is not null)
            output.WriteLine($"Since the earlier plan: {changes.Tally}.");
    }

    public static void WritePhases(TextWriter output, IReadOnlyList<PhaseResult> phases) => PlainTable.Write(
        output,
        phases.Count,
        new("SSIT phase", row => Number(row + 1)),
        new("Tolerance", row => Percent(phases[row].Tolerance)),
        new("Time", row => Time(phases[row].Elapsed.TotalSeconds)),
        new("Objective", row => Number(phases[row].Objective)),
        new("Bound", row => Number(phases[row].Bound)),
        new("Gap", row => Percent(phases[row].Gap)));
}
