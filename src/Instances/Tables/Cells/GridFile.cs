namespace Satchel.Instances;

/// <summary>Reads the rows of a CSV, TSV, xlsx or xls file, whatever they mean.</summary>
internal static class GridFile
{
    /// <summary>How many rows, blank ones aside, are searched for a header.</summary>
    public const int OpeningRows = 100;

    public static bool IsWorkbook(Source source) => source.Text.AsSpan() is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <param name="source">The file.</param>
    /// <param name="sheet">A workbook's sheet, by name or by position from 1; null for the only one that suits.</param>
    /// <param name="knows">Whether a cell is a header that the caller expects. It decides the delimiter and the sheet.</param>
    /// <param name="warn">Is told of anything doubtful.</param>
    /// <param name="besides">A sheet that is not to be chosen, since it has been read for something else.</param>
    public static Grid Read(
        Source source, string? sheet = null, Func<string, bool>? knows = null, Action<HintedText>? warn = null, string? besides = null)
    {
        knows ??= header => Headers.RoleOf(header) is not null;
        if (IsWorkbook(source))
            return ReadWorkbook(source, new(source, sheet, knows, warn, besides));
        return sheet is null
            ? DelimitedText.Read(source, knows)
            : throw InvalidInputException.Hinting(
                source.Name, $"This is a text file, which has no sheets for {Hints.Sheet} to choose from.");
    }

    public static Grid ReadWorkbook(Source source, SheetChoice choice) =>
        source.Text[0] == 'P' ? Workbook.Read(source, choice) : BinaryWorkbook.Read(source, choice);

    /// <summary>The row that looks most like a header, and how many of its cells are known. A grid of no rows gives -1.</summary>
    /// <remarks><see cref="UsualHeaders"/> count only if no row has two headers that the caller knows.</remarks>
    public static (int Row, int Known) FindHeader(Grid grid, Func<string, bool> knows)
    {
        (int Row, int Known) best = BestRow(grid, knows);
        if (best.Known >= 2)
            return best;
        (int Row, int Known) usual = BestRow(grid, header => knows(header) || UsualHeaders.Knows(header));
        return usual.Known >= 2 ? usual : best;
    }

    /// <summary>The same, by the caller's headers alone.</summary>
    public static (int Row, int Known) BestRow(Grid grid, Func<string, bool> knows)
    {
        (int Row, int Known, int Words) best = (-1, 0, -1);
        for (int row = 0; row < Math.Min(grid.Count, OpeningRows); row++)
        {
            string[] cells = [.. grid.Row(row).Select(cell => cell.Text.Trim()).Where(text => text.Length > 0)];
            int numbers = cells.Count(text => NumberText.Of(text).IsNumber);

            // The numbers below a header end the search, so that a second table never hides the first.
            if (numbers > 0 && best.Known >= 2)
                break;
            bool isTitle = cells.Length < 2 && grid.Count > 1 && grid.Width(1) > 1;
            int known = isTitle ? 0 : cells.Count(knows);
            int words = cells.Length - numbers;
            if (known > best.Known || (known == best.Known && words > best.Words && (numbers == 0 || row == 0)))
                best = (row, known, words);
        }

        return (best.Row, best.Known);
    }
}
