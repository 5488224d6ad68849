namespace Satchel.Runner;

/// <summary>Aligned columns for <c>solve</c>, which has to start too quickly to load a rendering library.</summary>
internal static class PlainTable
{
    private const int MostRows = 100;
    private const int RowsWhenCut = 20;

    /// <summary>One long name does not push every other row's figures off the screen.</summary>
    private const int WidestPadding = 60;

    /// <summary>Writes a table of so many rows, or the start of a long one. A column that is null in every row is left out.</summary>
    public static void Write(TextWriter output, int count, params Field[] columns) =>
        WriteRows(output, count, "--json or --output FILE.json gives the whole solution.", columns);

    /// <summary>The same, with the sentence that says where the rest of a long table is; null to write every row.</summary>
    public static void WriteRows(TextWriter output, int count, string? whereTheRestIs, Field[] columns)
    {
        if (count == 0)
            return;
        int shown = count <= MostRows || whereTheRestIs is null ? count : RowsWhenCut;
        string[] lines = new string[shown + 1];
        foreach (Field column in columns)
        {
            string?[] found = [.. Enumerable.Range(0, shown).Select(column.Cell)];
            if (Array.TrueForAll(found, cell => cell is null))
                continue;
            string[] body = Array.ConvertAll(found, cell => Words.Printable(cell ?? ""));
            string[] cells = [Words.Printable(column.Header), .. column.IsText ? body : WithPointsAligned(body)];
            int width = Math.Min(cells.Max(TextWidth.Of), WidestPadding);
            for (int line = 0; line < lines.Length; line++)
            {
                string padding = new(' ', Math.Max(0, width - TextWidth.Of(cells[line])));
                lines[line] += "  " + (column.IsText ? cells[line] + padding : padding + cells[line]);
            }
        }

        output.WriteLine();
        foreach (string line in lines)
            output.WriteLine(line.TrimEnd());
        if (shown < count)
            output.WriteLine($"  ... and {count - shown} more. {whereTheRestIs}");
    }

    /// <summary>Pads the numbers on the right, so that their decimal points are below one another.</summary>
    private static string[] WithPointsAligned(string[] cells)
    {
        int longest = 0;
        foreach (string cell in cells)
            longest = Math.Max(longest, FractionOf(cell) ?? 0);
        return Array.ConvertAll(cells, cell => cell + new string(' ', longest - FractionOf(cell) ?? 0));
    }

    /// <summary>The length of a number from its point on; null if the cell is no bare number.</summary>
    private static int? FractionOf(string cell)
    {
        if (cell.AsSpan().TrimStart("-.0123456789").Length > 0)
            return null;
        return cell.Contains('.') ? cell.Length - cell.IndexOf('.') : 0;
    }

    /// <summary>A column: its header, and its cell in a given row.</summary>
    public sealed record Field(string Header, Func<int, string?> Cell, bool IsText = false);
}
