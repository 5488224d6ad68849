namespace Satchel.Instances;

/// <summary>Removes the rows whose text shows that they are not data: headings, notes, repeated headers, limits and formulas.</summary>
internal sealed class TextRows(Table table, RowShapes shapes, RowReport report, bool holdsItems)
{
    public const string Limit = "which states a limit";

    private static readonly HashSet<string> Placeholders = new(
        ["n/a", "na", "tbd", "tbc", "tba", "none", "null", "nan", "unknown", "?"], StringComparer.OrdinalIgnoreCase);

    private readonly Grid grid = table.Grid;

    public void Remove()
    {
        HashSet<int> gone = [];
        foreach (int row in table.Rows)
        {
            if (KindOf(row) is not { } what)
                continue;
            report.Skip(row, what);
            gone.Add(row);
        }

        table.Rows.RemoveAll(gone.Contains);
    }

    private string? KindOf(int row)
    {
        if (shapes.DeclaredTotal(row) is { } declared)
            return declared;
        if (OpensWithDigits(row))
            return null;
        if (holdsItems && shapes.HasGap(row) && RowLabels.IsLimit(shapes.Label(row)))
            return Limit;
        int[] filled = [.. Enumerable.Range(0, grid.Width(row)).Where(column => !grid.Text(row, column).IsEmpty)];
        if (filled.All(column => grid.Text(row, column).Trim("-–—=_:+ ").IsEmpty) && grid.Text(row, filled[0]).Length > 1)
            return "a ruled line";
        if (table.RepeatsHeader(row))
            return "which repeats the header";
        if (shapes.CountNumbers(row) > 0 || filled.Any(column => grid.Kind(row, column) is CellKind.Error or CellKind.Formula))
            return null;
        if (RowLabels.OpensNote(grid.Text(row, filled[0])) || (filled is [int only] && IsHeading(row, only)) || IsNumbered(row, filled))
            return "a heading or a note: it has no numbers";
        return row == table.Rows[0] && DescribesColumns(row) ? "a second header row" : null;
    }

    /// <summary>The fast path: a row whose amounts all start with a digit is data, unless it is a header of years.</summary>
    private bool OpensWithDigits(int row)
    {
        foreach (int column in shapes.Amounts)
        {
            if (grid.Text(row, column) is not [>= '0' and <= '9', ..])
                return false;
        }

        return grid.Text(row, shapes.Amounts[0]).Length != 4 || !table.RepeatsHeader(row);
    }

    /// <summary>A lone cell is a heading, unless it is a mistyped number, or a code like that of an item next to it.</summary>
    private bool IsHeading(int row, int column)
    {
        ReadOnlySpan<char> text = grid.Text(row, column);
        if (NumberText.Of(text).IsNumber)
            return column != shapes.Name || !IsLikeNeighbour(row, column);
        if (shapes.Amounts.Contains(column))
            return !Placeholders.Contains(text.ToString()) && (text.Contains(' ') || (table.Header.Length > 1 && char.IsLetter(text[0])));
        return !text.ContainsAnyInRange('0', '9') || !IsLikeNeighbour(row, column);
    }

    /// <summary>Whether a row is a heading in an outline: "2, Tools" above "2.1, Hammer".</summary>
    private bool IsNumbered(int row, int[] filled) => filled is [int number, _] && row + 1 < grid.Count
        && grid.Text(row + 1, number).StartsWith($"{grid.Text(row, number).TrimEnd('.')}.", StringComparison.Ordinal);

    private bool IsLikeNeighbour(int row, int column) => ((int[])[row - 1, row + 1]).Any(other =>
        other > table.HeaderRow && other < grid.Count && shapes.CountNumbers(other) > 0 && Stem(other, column) == Stem(row, column));

    private string Stem(int row, int column) =>
        string.Concat(grid.Text(row, column).ToString().Where(letter => !char.IsAsciiDigit(letter)));

    /// <summary>Whether the row has words under every header of numbers, and is not an item whose numbers are mistyped.</summary>
    private bool DescribesColumns(int row)
    {
        string[] texts = [.. shapes.Amounts.Select(column => grid.Text(row, column).ToString())];
        bool areWords = texts.All(text => text.Any(char.IsLetter) && !char.IsAsciiDigit(text[0]) && !Placeholders.Contains(text));
        bool hasNoName = shapes.Name is { } name && (grid.Text(row, name).IsEmpty || UsualHeaders.Knows(grid.Text(row, name).ToString()));
        return areWords && (texts.Length > 1 || hasNoName || UsualHeaders.Knows(texts[0]))
            && !table.Columns.Any(column => NumberText.Of(grid.Text(row, column)).IsNumber);
    }
}
