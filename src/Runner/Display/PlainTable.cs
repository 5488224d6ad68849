namespace Satchel.Runner;

/// <summary>Aligned columns for <c>solve</c>, which has to start too quickly to load a rendering library.</summary>
internal static class PlainTable
{
    private const int MostRows = 100;
    private const int RowsWhenCut = 20;

    /// <summary>Writes a table of so many rows, or the start of a long one. A column that is null in every row is left out.</summary>
    public static void Write(TextWriter output, int count, params Field[] columns)
    {
        if (count == 0)
            return;
        int shown = count <= MostRows ? count : RowsWhenCut;
        string[] lines = new string[shown + 1];
        foreach (Field column in columns)
        {
            string?[] cells = [column.Header, .. Enumerable.Range(0, shown).Select(column.Cell)];
            if (cells.Skip(1).All(cell => cell is null))
                continue;
            int width = cells.Max(cell => cell?.Length ?? 0);
            for (int line = 0; line < lines.Length; line++)
            {
                string cell = Words.Printable(cells[line] ?? "");
                lines[line] += "  " + (column.IsText ? cell.PadRight(width) : cell.PadLeft(width));
            }
        }

        output.WriteLine();
        foreach (string line in lines)
            output.WriteLine(line.TrimEnd());
        if (shown < count)
            output.WriteLine($"  ... and {count - shown} more. --json or --output FILE.json gives the whole solution.");
    }

    /// <summary>A column: its header, and its cell in a given row.</summary>
    public sealed record Field(string Header, Func<int, string?> Cell, bool IsText = false);
}
