using System.Runtime.CompilerServices;

namespace Satchel.Instances;

/// <summary>What was read with a table that its problem does not hold.</summary>
/// <param name="Solve">A workbook's settings for the solve.</param>
/// <param name="Sheets">The sheets that were read beside that of the items.</param>
/// <param name="RuleHeaders">The headers of the columns by which sentences choose items.</param>
internal sealed record TableExtras(SolveOptions Solve, IReadOnlyList<string> Sheets, string[] RuleHeaders)
{
    private static readonly ConditionalWeakTable<Problem, TableExtras> Kept = [];

    public static TableExtras? Of(Problem problem) => Kept.TryGetValue(problem, out TableExtras? extras) ? extras : null;

    public void KeepFor(Problem problem) => Kept.AddOrUpdate(problem, this);
}
