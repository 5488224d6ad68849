using System.Runtime.InteropServices;

namespace Satchel.Instances;

/// <summary>The rows of a CSV file or a worksheet that are not blank, in one buffer. Rows and columns count from 0.</summary>
internal sealed class Grid(string file, int expectedLength = 0, int expectedRows = 0, int expectedCells = 0)
{
    public const int MaxColumns = 16_384;
    public const int MaxRows = 20_000_000;
    public const int MaxCells = 200_000_000;
    public const int MaxLength = 1 << 30;

    private readonly List<char> text = new(expectedLength);
    private readonly List<int> cellStarts = new(expectedCells + 1) { 0 };
    private readonly List<int> rowStarts = new(expectedRows + 1) { 0 };
    private readonly List<int> lines = new(expectedRows);
    private readonly List<int> fieldCounts = new(expectedRows);
    private readonly List<CellKind> kinds = new(expectedCells);

    /// <summary>For each column of a workbook, the styles of its numbers and dates, each with the line from which it holds.</summary>
    private readonly Dictionary<int, (List<int> Lines, List<CellStyle> Styles)> styleRuns = [];

    public string File => file;

    /// <summary>The worksheet's name; null for a text file.</summary>
    public string? SheetName { get; init; }

    /// <summary>What separates the cells; null for a workbook.</summary>
    public char? Delimiter { get; init; }

    /// <summary>How text that is not valid UTF-8 was read.</summary>
    public string? EncodingNote { get; set; }

    /// <summary>A workbook's merged cells: their left column, and their first and last <see cref="Line"/>.</summary>
    public List<(int Column, int First, int Last)> Merges { get; } = [];

    /// <summary>The units that a workbook's number formats show in each column, and the last <see cref="Line"/> of each.</summary>
    public Dictionary<(int Column, string Unit), int> ShownUnits { get; } = [];

    /// <summary>
    /// A workbook's formulas that sum up their own column, by <see cref="Line"/> and column. The value is the first line of the single
    /// cells that one adds, or <see cref="int.MaxValue"/> for a range.
    /// </summary>
    public Dictionary<(int Line, int Column), int> Aggregates { get; } = [];

    /// <summary>Each <see cref="Line"/> that a workbook declares as the totals row of a table.</summary>
    public HashSet<int> TotalsLines { get; } = [];

    /// <summary>How many of a workbook's rows are hidden or filtered out.</summary>
    public int HiddenRows { get; private set; }

    public int Count => lines.Count;

    /// <summary>The row's number as a spreadsheet shows it.</summary>
    public int Line(int row) => lines[row];

    /// <summary>How many cells a text file's row has, blank ones at its end included; 0 in a workbook.</summary>
    public int Fields(int row) => fieldCounts[row];

    public bool FollowsBlank(int row) => row > 0 && lines[row] > lines[row - 1] + 1;

    /// <summary>The column of the row's first cell that is not blank.</summary>
    public int FirstFilled(int row)
    {
        int column = 0;
        while (Text(row, column).IsEmpty)
            column++;
        return column;
    }

    public int Width(int row) => rowStarts[row + 1] - rowStarts[row];

    /// <summary>The cell's text without the spaces around it; empty past the row's end.</summary>
    public ReadOnlySpan<char> Text(int row, int column) => Typed(row, column).Trim();

    public CellKind Kind(int row, int column) => column < Width(row) ? kinds[rowStarts[row] + column] : CellKind.Text;

    public GridCell Cell(int row, int column) => new(Typed(row, column).ToString(), Kind(row, column));

    /// <summary>The style of a workbook's number or date. Any other cell has the default.</summary>
    public CellStyle StyleOf(int row, int column)
    {
        if (!HasStyle(Kind(row, column)) || !styleRuns.TryGetValue(column, out (List<int> Lines, List<CellStyle> Styles) runs))
            return default;
        int found = runs.Lines.BinarySearch(Line(row));
        return runs.Styles.ElementAtOrDefault(found >= 0 ? found : ~found - 1);
    }

    public GridCell[] Row(int row) => [.. Enumerable.Range(0, Width(row)).Select(column => Cell(row, column))];

    /// <summary>A column's name in a spreadsheet: A, B, ..., AA.</summary>
    public static string Letter(int column) => (column < 26 ? "" : Letter((column / 26) - 1)) + (char)('A' + (column % 26));

    public string Place(int row) => SheetName is null ? $"Row {Line(row)}" : $"Sheet '{SheetName}', row {Line(row)}";

    /// <summary>The cell as messages quote it.</summary>
    public string Quote(int row, int column) => Quote(Text(row, column));

    public static string Quote(ReadOnlySpan<char> text) =>
        $"'{(text.Length > 60 ? $"{text[..60]}..." : text.ToString()).ReplaceLineEndings(" ")}'";

    public InvalidInputException Error(int row, int column, string header, HintedText cause)
    {
        string headed = header.Length > 0 ? $" ('{header}')" : "";
        return InvalidInputException.Hinting(file, $"{Place(row)}, column {Letter(column)}{headed}: {cause}");
    }

    /// <summary>Adds a cell to the row that is being read, to the right of those it has. Blank cells need not be added.</summary>
    public void Add(int column, ReadOnlySpan<char> content, CellKind kind = CellKind.Text)
    {
        if (content.IsWhiteSpace())
            return;
        if (column >= MaxColumns || kinds.Count + column >= MaxCells || (long)text.Count + content.Length > MaxLength)
            throw TooLarge(file);
        while (kinds.Count - rowStarts[^1] < column)
            Close(CellKind.Text);
        text.AddRange(content);
        Close(kind);
    }

    /// <summary>Adds a workbook's cell, and notes its style and the unit that this shows.</summary>
    public void Add(int column, GridCell cell, CellStyle style, int line)
    {
        Add(column, cell.Text, cell.Kind);
        if (cell.IsNumber && style.Unit is { } unit)
            ShownUnits[(column, unit)] = line;
        if (HasStyle(cell.Kind))
            NoteStyle(column, style, line);
    }

    public void EndRow(int line, int fields, bool isHidden = false)
    {
        if (kinds.Count == rowStarts[^1])
            return;
        if (Count == MaxRows)
            throw TooLarge(file);
        rowStarts.Add(kinds.Count);
        lines.Add(line);
        fieldCounts.Add(fields);
        if (isHidden)
            HiddenRows++;
    }

    public static InvalidInputException TooLarge(string file) => new(file, null, FormattableString.Invariant(
        $"The table is too large. The most are {MaxRows:N0} rows, {MaxColumns:N0} columns, {MaxCells:N0} cells and 1 GiB of text."));

    private static bool HasStyle(CellKind kind) => kind is CellKind.Number or CellKind.Percentage or CellKind.Date;

    private void NoteStyle(int column, CellStyle style, int line)
    {
        if (!styleRuns.TryGetValue(column, out (List<int> Lines, List<CellStyle> Styles) runs))
        {
            runs = ([], []);
            styleRuns[column] = runs;
        }

        if (style.Code == runs.Styles.LastOrDefault().Code)
            return;
        runs.Lines.Add(line);
        runs.Styles.Add(style);
    }

    private void Close(CellKind kind)
    {
        cellStarts.Add(text.Count);
        kinds.Add(kind);
    }

    private ReadOnlySpan<char> Typed(int row, int column)
    {
        int cell = rowStarts[row] + column;
        return cell < rowStarts[row + 1] ? CollectionsMarshal.AsSpan(text)[cellStarts[cell]..cellStarts[cell + 1]] : [];
    }
}
