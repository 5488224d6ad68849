using System.Runtime.CompilerServices;

namespace Satchel.Instances;

/// <summary>The table that a problem was read from, kept when <see cref="ReadOptions.KeepsColumns"/> is set.</summary>
/// <param name="grid">The file's rows.</param>
/// <param name="header">The header's cells, one for each column that has a header or holds anything.</param>
/// <param name="rows">The row of the grid for each item.</param>
internal sealed class Sheet(Grid grid, IReadOnlyList<string> header, IReadOnlyList<int> rows)
{
    /// <summary>How many rows are looked at to tell how a column is written.</summary>
    private const int RowsSampled = 200;

    private static readonly ConditionalWeakTable<Problem, Sheet> Kept = [];
    private static readonly ConditionalWeakTable<ItemTable, Sheet> KeptByItems = [];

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

    /// <summary>The table of the problem's items, also where rules or resources have been added since it was read.</summary>
    public static Sheet? OfItems(Problem problem) => KeptByItems.TryGetValue(problem.Table, out Sheet? sheet) ? sheet : null;

    /// <summary>Keeps the headers and the formats of the columns of numbers, and if asked the whole table.</summary>
    public void KeepFor(Problem problem, IEnumerable<NumberColumn> numbers, bool keepsRows)
    {
        new TypedHeaders(this, numbers).KeepFor(problem);
        if (!keepsRows)
            return;
        Kept.AddOrUpdate(problem, this);
        KeptByItems.AddOrUpdate(problem.Table, this);
    }

    /// <summary>The item's cells, one for each of <see cref="Header"/>; those of its pair with the knapsack, if there is one.</summary>
    public GridCell[] Row(int item, int? knapsack = null)
    {
        int row = RowOf(item, knapsack);
        return [.. Enumerable.Range(0, header.Count).Select(column => grid.Cell(row, column))];
    }

    /// <summary>The style of one of the cells of <see cref="Row"/>.</summary>
    public CellStyle StyleOf(int item, int? knapsack, int column) => grid.StyleOf(RowOf(item, knapsack), column);

    /// <summary>Whether one of the cells of <see cref="Row"/> was typed as text, as all of a text file's are.</summary>
    public bool IsText(int item, int? knapsack, int column) => grid.Kind(RowOf(item, knapsack), column) == CellKind.Text;

    /// <summary>The style of a column's first number that has one.</summary>
    public CellStyle UsualStyle(int column)
    {
        for (int item = 0; item < Math.Min(rows.Count, RowsSampled); item++)
        {
            if (grid.StyleOf(rows[item], column) is { Code: not null, IsDate: false } style)
                return style;
        }

        return default;
    }

    /// <summary>The fewest and the most decimals that are typed in the first cells of a column that hold text.</summary>
    public (int Fewest, int Most) TypedPlaces(int column)
    {
        int fewest = int.MaxValue;
        int most = 0;
        for (int item = 0; item < Math.Min(rows.Count, RowsSampled); item++)
        {
            ReadOnlySpan<char> text = grid.Text(rows[item], column);
            if (text.IsEmpty || grid.Kind(rows[item], column) != CellKind.Text)
                continue;
            ReadOnlySpan<char> fraction = text.LastIndexOf(DecimalMark) is >= 0 and int mark ? text[(mark + 1)..] : [];
            int places = fraction.Length - fraction.TrimStart("0123456789").Length;
            fewest = Math.Min(fewest, places);
            most = Math.Max(most, places);
        }

        return (Math.Min(fewest, most), most);
    }

    private int RowOf(int item, int? knapsack) => (knapsack is { } place ? Pairs?.RowOf(item, place) : null) ?? rows[item];
}
