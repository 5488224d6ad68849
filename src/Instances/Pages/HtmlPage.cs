using System.Globalization;
using System.Text;

namespace Satchel.Instances;

/// <summary>Writes one page that needs no network and allows no script. All text passes through <see cref="Escaped"/>.</summary>
internal sealed class HtmlPage : IDisposable
{
    private const int LongestUnwrapped = 28;

    private readonly StreamWriter writer;

    public HtmlPage(Stream stream, string title)
    {
        writer = new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        using StreamReader style = new(typeof(HtmlPage).Assembly.GetManifestResourceStream("page.css")!);
        Markup($"""
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escaped(title)}</title>
            <style>
            {style.ReadToEnd()}</style>
            <body>
            <h1>{Isolated(title)}</h1>
            """);
    }

    public static string Escaped(string text) => new StringBuilder(Phrases.Printable(text))
        .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").ToString();

    /// <summary>A name that may run from right to left, and must not take the figures beside it along.</summary>
    public static string Isolated(string text) => Ascii.IsValid(text) ? Escaped(text) : $"<bdi>{Escaped(text)}</bdi>";

    /// <summary>A share of 1 as a length in CSS or SVG.</summary>
    public static string Percent(double share) => (100 * share).ToString("0.###", CultureInfo.InvariantCulture) + "%";

    public void Dispose() => writer.Dispose();

    /// <summary>Writes a line of markup, in which any text has been escaped.</summary>
    public void Markup(string html) => writer.WriteLine(html);

    public void Element(string tag, string text, string? kind = null) =>
        Markup($"<{tag}{(kind is null ? "" : $" class=\"{kind}\"")}>{Escaped(text)}</{tag}>");

    public void Verdict(IEnumerable<string> sentences, bool isProved) =>
        Element("p", string.Join(' ', sentences), isProved ? "verdict proved" : "verdict");

    /// <summary>A list under its title; nothing if it is empty.</summary>
    public void Box(string title, IReadOnlyList<string> lines, string kind)
    {
        if (lines.Count == 0)
            return;
        Markup($"<aside class=\"{kind}\">");
        Element("h2", title);
        List(lines);
        Markup("</aside>");
    }

    public void List(IEnumerable<string> lines)
    {
        Markup("<ul class=\"lines\">");
        foreach (string line in lines)
            Element("li", line);
        Markup("</ul>");
    }

    /// <summary>What <paramref name="write"/> writes, under a title that opens and closes it. A closed part is not printed.</summary>
    public void Folding(string title, bool isOpen, Action write)
    {
        Markup($"<details{(isOpen ? " open" : "")}><summary>{Escaped(title)}</summary>");
        write();
        Markup("</details>");
    }

    /// <summary>Writes at most so many rows, and says if there are more.</summary>
    public void Table(OutputTable table, int mostRows = int.MaxValue - 1)
    {
        OutputCell[][] rows = [.. table.Rows.Take(mostRows + 1)];
        string[] kinds = [.. table.Header.Select((_, column) => KindOf(rows, column))];
        Markup("<div class=\"scroll\"><table><thead><tr>");
        Markup(string.Concat(table.Header.Select((name, column) => $"<th{kinds[column]}>{Isolated(name)}")) + "<tbody>");
        foreach (OutputCell[] row in rows.Take(mostRows))
            Markup("<tr>" + string.Concat(row.Select((cell, column) => $"<td{kinds[column]}>{TextOf(cell)}")));
        Markup("</table></div>");
        if (rows.Length > mostRows)
            Element("p", $"These are the first {Figure.Count(mostRows).Text} rows. The plan as xlsx or CSV has them all.", "cut-short");

        static string TextOf(OutputCell cell) => cell.Number is null ? Isolated(cell.Text) : Escaped(cell.Text);
    }

    /// <summary>A column of long text wraps, and one with any number is aligned on the right.</summary>
    private static string KindOf(OutputCell[][] rows, int column)
    {
        if (Array.Exists(rows, row => row[column] is { Number: null, Text.Length: > LongestUnwrapped }))
            return " class=long";
        return Array.Exists(rows, row => row[column].Number is not null) ? " class=n" : "";
    }
}
