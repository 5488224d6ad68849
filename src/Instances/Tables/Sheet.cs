using System.Runtime.CompilerServices;

namespace Satchel.Instances;

/// <summary>The table that a problem was read from, kept when <see cref="ReadOptions.KeepsColumns"/> is set.</summary>
/// <param name="grid">The file's rows.</param>
/// <param name="header">The header's cells, one for each column that has a header or holds anything.</param>
/// <param name="rows">The row of the grid for each item.</param>
internal sealed class Sheet(Grid grid, IReadOnlyList<string> header, IReadOnlyList<int> rows)
{
    private static readonly ConditionalWeakTable<Problem, Sheet> Kept = [];

    /// <summary>The header as typed. It is empty for a column that has none.</summary>
    public IReadOnlyList<string> Header => header;

    /// <summary>What separates the cells; null for a workbook.</summary>
    public char? Delimiter => grid.Delimiter;

    /// <summary>'.' or ',': the mark of the numbers that were typed as text.</summary>
    public char DecimalMark { get; init; } = '.';

    /// <summary>The column of each role that the table has.</summary>
    public IReadOnlyDictionary<Role, int> Columns { get; init; } = new Dictionary<Role, int>();

    /// <summary>The column of each of <see cref="GeneralKnapsackProblem.Resources"/>.</summary>
    public IReadOnlyList<int> ResourceColumns { get; init; } = [];

    /// <summary>For a table with a row for each pair of item and knapsack: those rows. An item's own row is its first.</summary>
    public PairRows? Pairs { get; init; }

    public static Sheet? Of(Problem problem) => Kept.TryGetValue(problem, out Sheet? sheet) ? sheet : null;

    public void KeepFor(Problem problem) => Kept.AddOrUpdate(problem, this);

    /// <summary>The item's cells, one for each of <see cref="Header"/>; those of its pair with the knapsack, if there is one.</summary>
    public GridCell[] Row(int item, int? knapsack = null)
    {
        int row = (knapsack is { } place ? Pairs?.RowOf(item, place) : null) ?? rows[item];
        return [.. Enumerable.Range(0, header.Count).Select(column => grid.Cell(row, column))];
    }
}
