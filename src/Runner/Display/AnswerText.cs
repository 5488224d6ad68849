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
        if (subject is ProblemSubject knapsack)
            WriteSelection(output, knapsack.Problem, result);
        else
            ModelAnswerText.Write(output, (ModelSubject)subject, result);
        bool isRunnerUp = answer.Rank > 1 && result.Status == SolveStatus.Optimal;
        output.WriteLine(isRunnerUp ? "Proved best of the plans not listed before it." : Verdict(result, subject));
        if (result.Evidence is { } evidence)
            output.WriteLine(Grounds(result, evidence));
        foreach (string message in ShowsMessages(result) ? answer.Messages : [])
            output.WriteLine(Printable(message));
        foreach (string doubt in subject.Doubts)
            output.WriteLine($"Warning: {Printable(doubt)}");
        output.WriteLine($"Solver {result.Solver}, {Time(elapsed.TotalSeconds)}.");
    }

    /// <summary>Why there is no solution, such as the rules that conflict, is part of the answer.</summary>
    public static bool ShowsMessages(Result result) => result.Status == SolveStatus.Infeasible;

    private static void WriteSelection(TextWriter output, Problem problem, Result result)
    {
        string knapsacks = problem.Knapsacks.Any(knapsack => knapsack.Quantity is not null)
            ? $"{Count(problem.Knapsacks.Count, "kind")} of knapsack"
            : Count(problem.Knapsacks.Count, "knapsack");
        string size = $"{Count(problem.Items.Count, "item")}, {knapsacks}";
        output.WriteLine($"{Printable(problem.Name ?? "problem")}: {problem.Kind.Code()}, {size}");
        if (PackingText.Suits(problem))
            WritePacking(output, problem as GeneralKnapsackProblem ?? problem.WithRules(), result);
        else
            WriteProfits(output, problem, result);
    }

    private static void WritePacking(TextWriter output, GeneralKnapsackProblem problem, Result result)
    {
        PackingText? plan = result.Objective is null ? null : new(output, problem, result.Selection);
        plan?.WriteTables();
        WritePhases(output, result.Phases);
        output.WriteLine();
        plan?.WriteTotals(result.Objective!.Value);
    }

    private static void WriteProfits(TextWriter output, Problem problem, Result result)
    {
        ResourceUse[] loads = result.Objective is null ? [] : ResourceUse.Of(problem, result.Selection, problem.Check(result.Selection));
        WritePicks(output, problem, result.Selection);
        if (problem.Knapsacks.Count > 1)
            WriteLoads(output, problem.Knapsacks, loads);
        WritePhases(output, result.Phases);

        output.WriteLine();
        if (result.Objective is not null)
        {
            string taken = $"{result.Selection.DistinctBy(pick => pick.Item).Count()} of {Count(problem.Items.Count, "item")}";
            decimal copies = problem.HasQuantities ? result.Selection.Sum(pick => (decimal)pick.Count) : 0;
            string noun = copies == 1 ? "copy" : "copies";
            string inAll = copies == 0 ? "" : $", {Number(copies)} {noun} in all";
            output.WriteLine($"Take {taken}{inAll}, worth {Number(result.Objective)}.");
            foreach (ResourceUse load in problem.Knapsacks.Count == 1 ? loads : [])
            {
                string resource = Capitalised(load.Resource);
                output.WriteLine($"{resource} {Number(load.Used)} of {Number(load.Capacity)}; room left {Number(load.Left)}.");
            }
        }
    }

    private static void WritePicks(TextWriter output, Problem problem, Selection picks)
    {
        bool hasCopies = problem.HasQuantities;
        string each = hasCopies ? " each" : "";
        PlainTable.Write(
            output,
            picks.Count,
            new("Item (from 0)", row => Number(picks[row].Item)),
            new("Name", row => ItemAt(row).Name, IsText: true),
            new("Count", row => hasCopies ? Number(picks[row].Count) : null),
            new("Available", row => hasCopies && problem.QuantityOf(picks[row].Item) is < long.MaxValue and var all ? Number(all) : null),
            new("Profit" + each, row => problem is SubsetSumProblem ? null : Number(ItemAt(row).Profit)),
            new(Capitalised(ResourceUse.FirstResource(problem)) + each, row => Number(ItemAt(row).Weight)),
            new("Knapsack", row => problem.Knapsacks.Count == 1 ? null : NameOf(problem.Knapsacks, picks[row].Knapsack)));

        Item ItemAt(int row) => problem.Items[picks[row].Item];
    }

    private static void WriteLoads(TextWriter output, IReadOnlyList<Knapsack> knapsacks, ResourceUse[] loads) => PlainTable.Write(
        output,
        loads.Length,
        new("Knapsack", row => NameOf(knapsacks, loads[row].Knapsack)),
        new("Resource", row => loads.Length > knapsacks.Count ? Capitalised(loads[row].Resource) : null, IsText: true),
        new(loads.Length > knapsacks.Count ? "Used" : "Weight", row => Number(loads[row].Used)),
        new("Capacity", row => Number(loads[row].Capacity)),
        new("Room left", row => Number(loads[row].Left)));

    public static void WritePhases(TextWriter output, IReadOnlyList<PhaseResult> phases) => PlainTable.Write(
        output,
        phases.Count,
        new("SSIT phase", row => Number(row + 1)),
        new("Tolerance", row => Percent(phases[row].Tolerance)),
        new("Time", row => Time(phases[row].Elapsed.TotalSeconds)),
        new("Objective", row => Number(phases[row].Objective)),
        new("Bound", row => Number(phases[row].Bound)),
        new("Gap", row => Percent(phases[row].Gap)));

    private static string NameOf(IReadOnlyList<Knapsack> knapsacks, int index) => knapsacks[index].Name ?? Number(index);

    private static string Verdict(Result result, Subject subject) => result.Status switch
    {
        SolveStatus.Optimal => "Proved best.",
        SolveStatus.Infeasible => "Infeasible: there is no solution.",
        SolveStatus.Unbounded => "Unbounded: there are solutions as good as one likes.",
        SolveStatus.Feasible => $"Not proved best: {Why(result.StoppedBy)}.{Environment.NewLine}{HowFarOff(result, subject)}",
        _ => $"No solution was found, and none ruled out: {Why(result.StoppedBy)}.",
    };

    private static string Grounds(Result result, Evidence evidence)
    {
        string claim = result.StoppedBy == StopReason.Proof ? "proof" : "bound";
        return evidence == Evidence.Exact
            ? $"The {claim} rests on exact arithmetic."
            : $"The {claim} is a MIP solver's word, in floating point and within its tolerances.";
    }

    private static string HowFarOff(Result result, Subject subject)
    {
        if (result.Bound is null)
            return "No bound is known.";
        string verb = subject is ProblemSubject ? "costs" : "is";
        string distance = subject.Maximises
            ? $"The best is worth at most {Number(result.Bound)}, which is {Number(result.Bound - result.Objective)} more"
            : $"The best {verb} at least {Number(result.Bound)}, which is {Number(result.Objective - result.Bound)} less";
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
