using System.Text;
using System.Text.Unicode;

namespace Satchel.Instances;

/// <summary>What the readers of plans share: a file as lines, and errors that name their place.</summary>
internal static class PlanText
{
    /// <summary>The lines that are not blank, trimmed, with their numbers; for a workbook, its rows with tabs between the cells.</summary>
    public static (int Number, string Text)[] Lines(Source source)
    {
        if (GridFile.IsWorkbook(source))
        {
            Grid grid = GridFile.Read(source, knows: header => header.Length > 0);
            return [.. Enumerable.Range(0, grid.Count)
                .Select(row => (grid.Line(row), string.Join('\t', grid.Row(row).Select(cell => cell.Text)).Trim()))];
        }

        Encoding encoding = Utf8.IsValid(source.Text) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        return [.. encoding.GetString(source.Text).Split(["\r\n", "\n", "\r"], StringSplitOptions.TrimEntries)
            .Select((text, index) => (index + 1, text)).Where(line => line.text.Length > 0)];
    }

    /// <summary>Runs a step, and gives its errors their place in the file.</summary>
    public static T At<T>(string place, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidInputException error) when (error.File is null)
        {
            throw new InvalidInputException($"{place}: {error.Message}", error);
        }
    }
}
