namespace Satchel.Instances;

/// <summary>A sheet of a template.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Header">The header of each column.</param>
/// <param name="Formats">The number format of each column; null for one of text.</param>
/// <param name="Rows">The cells below the header.</param>
internal sealed record TemplateSheet(string Name, string[] Header, string?[] Formats, string[][] Rows)
{
    /// <summary>A line "# Name" opens a sheet. Bars part the cells, and in the header a colon comes before a number format.</summary>
    public static TemplateSheet[] Parse(string text) => Array.ConvertAll($"\n{text}".Split("\n# ")[1..], Of);

    private static TemplateSheet Of(string section)
    {
        string[] lines = section.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[][] rows = Array.ConvertAll(lines[1..], line => line.Split('|', StringSplitOptions.TrimEntries));
        string[][] header = Array.ConvertAll(rows[0], cell => cell.Split(':', 2));
        return new(lines[0], [.. header.Select(cell => cell[0])], [.. header.Select(cell => cell.ElementAtOrDefault(1))], rows[1..]);
    }
}
