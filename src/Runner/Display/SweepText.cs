using static Satchel.Runner.Words;

namespace Satchel.Runner;

/// <summary>A sweep for a person: a row for each point, with a bar that grows from the least objective to the greatest.</summary>
internal static class SweepText
{
    private const int LongestBar = 24;

    public static void Write(TextWriter output, Sweep sweep)
    {
        Wording wording = new(sweep.Problem);
        SweepStep[] steps = SweepStep.Of(sweep);
        int resource = wording.ResourceNamed(sweep.Resource);
        string gain = SweepStep.GainHeader(sweep);
        bool areProved = Array.TrueForAll(steps, step => step.Result.Status == SolveStatus.Optimal);
        decimal? least = steps.Min(step => step.Result.Objective);
        decimal? most = steps.Max(step => step.Result.Objective);
        Problem problem = sweep.Problem;
        output.WriteLine($"{Printable(problem.Name ?? "problem")}: {problem.Kind.Code()}, {Count(problem.Items.Count, "item")}");
        PlainTable.WriteRows(
            output,
            steps.Length,
            whereTheRestIs: null,
            [
                new(SweepStep.CapacityHeader(sweep, wording), row => wording.Amount(resource, steps[row].Capacity)),
                new(wording.ObjectiveHeader, row => wording.Value(steps[row].Result.Objective)),
                new(gain, row => steps[row].Gain is { } step ? wording.Value(step) : null),
                new("Per unit", row => steps[row].GainPerUnit is { } rate ? Number(rate) : null),
                new("Items", row => steps[row].Items is { } items ? Number(items) : null),
                new("Bound", row => steps[row].IsOpen ? wording.Value(steps[row].Result.Bound) : null),
                new("Status", row => areProved ? null : ProofText.Status(steps[row].Result), IsText: true),
                new("", row => Bar(steps[row].Result.Objective, least, most), IsText: true),
            ]);
        output.WriteLine();
        if (least != most)
            output.WriteLine($"The bars run from {wording.Value(least)} to {wording.Value(most)}.");
        foreach (string sentence in SweepStep.Verdict(steps))
            output.WriteLine(sentence);
    }

    private static string? Bar(decimal? objective, decimal? least, decimal? most) => objective is null || least == most
        ? null
        : new('#', 1 + (int)Math.Round((double)((objective - least) / (most - least))! * (LongestBar - 1)));
}
