using static Satchel.Runner.Words;

namespace Satchel.Runner;

/// <summary>What <c>check</c> found, for a person. The verdict comes last, to stay in view.</summary>
internal static class FindingsText
{
    public static void Write(TextWriter output, Findings findings, string title, bool isFirst)
    {
        IReadOnlyList<ResourceUse> loads = findings.Loads;
        bool areSeveral = loads.Count > 0 && loads[^1].Knapsack > 0;
        if (!isFirst)
            output.WriteLine();
        string objective = findings.Wording?.Value(findings.Objective) ?? Number(findings.Objective);
        output.WriteLine($"{Printable(title)}: {findings.Measure} {objective}");
        if (findings.Wording is { } wording)
        {
            PlainTable.Write(
                output,
                loads.Count,
                new("Knapsack", row => areSeveral ? loads[row].KnapsackName ?? Number(loads[row].Knapsack) : null, IsText: true),
                new("Used", row => loads[row].Copies is { } copies ? Number(copies) : null),
                new("Resource", row => wording.ResourceHeader(loads[row].Position), IsText: true),
                new("Load", row => wording.Amount(loads[row].Position, loads[row].Used)),
                new("Capacity", row => wording.Limit(loads[row].Position, loads[row].Capacity)));
        }

        output.WriteLine();
        foreach (string violation in findings.Violations)
            output.WriteLine(Printable(violation));
        output.WriteLine(findings.Violations.Count == 0 ? "Valid." : $"Not valid: {Count(findings.Violations.Count, "violation")}.");
    }
}
