using System.Net;
using System.Text;

namespace Satchel.Experiments;

/// <summary>Builds a page. All text passes through <see cref="Text"/>, so a name cannot become markup.</summary>
internal sealed class HtmlWriter
{
    private const int MostNarrowColumns = 3;
    private const int LongText = 20;
    private const int LongestText = 300;

    private readonly StringBuilder html = new();

    /// <summary>The rows that further tables may still show in full, which bounds the size of the page.</summary>
    private int rowsLeft = 6000;

    /// <summary>Opens a page that has no script and loads nothing.</summary>
    public HtmlWriter(string title)
    {
        using StreamReader style = new(typeof(HtmlWriter).Assembly.GetManifestResourceStream("report.css")!);
        Markup("""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            """);
        Element("title", title).Markup($"<style>\n{style.ReadToEnd()}</style></head><body><main>\n");
    }

    public HtmlWriter Markup(string markup)
    {
        html.Append(markup);
        return this;
    }

    public HtmlWriter Text(string text) => Markup(WebUtility.HtmlEncode(Figures.OneLine(text)));

    public HtmlWriter Element(string tag, string text, string attributes = "") =>
        Markup($"<{tag}{attributes}>").Text(text).Markup($"</{tag}>\n");

    public HtmlWriter Note(string text) => text.Length == 0 ? this : Element("p", text, " class=\"note\"");

    /// <summary>Sentences that stand out, in one of the style's kinds of box; nothing if there are none.</summary>
    public void Box(string kind, IEnumerable<string> sentences)
    {
        string[] all = [.. sentences];
        if (all is [])
            return;
        Markup($"<section class=\"{kind}\">");
        foreach (string sentence in all)
            Element("p", sentence);
        Markup("</section>\n");
    }

    /// <summary>On a narrow screen, each row of a wide table becomes a card, whose cells carry their headers.</summary>
    public void Table(ReportTable table, int mostRows = 600)
    {
        bool labelCells = table.Columns.Count > MostNarrowColumns || table.Columns.Count(column => column.IsText) > 1;
        Markup($"<div id=\"{table.Name}\"{(labelCells ? " class=\"wide\"" : "")}>").Element("h3", table.Title);
        Markup("<div class=\"scroll\" tabindex=\"0\"><table><thead>");
        if (table.Columns.Any(column => column.Heading is not null))
        {
            Markup("<tr>");
            foreach ((string text, int span) in TableFiles.Headings(table))
                Element("th", text, $" colspan=\"{span}\"");
            Markup("</tr>");
        }

        Markup("<tr>");
        foreach (ReportColumn column in table.Columns)
            Element("th", column.Header, column.IsText ? " class=\"text\"" : "");
        Markup("</tr></thead><tbody>\n");
        int shown = Math.Min(table.Rows.Count, Math.Clamp(rowsLeft, 10, mostRows));
        rowsLeft -= shown * (1 + (table.Columns.Count / 16));
        for (int index = 0; index < shown; index++)
            Row(table, index, labelCells);
        Markup("</tbody></table></div>");
        if (shown < table.Rows.Count)
            Note($"The first {Figures.Whole(shown)} of {Figures.Whole(table.Rows.Count)} rows. All are in tables/{table.Name}.csv.");
        Note(table.Note).Markup("</div>\n");
    }

    public void Charts(IEnumerable<Chart> charts)
    {
        Markup("<div class=\"charts\">\n");
        foreach (Chart chart in charts)
        {
            Markup($"<figure id=\"{chart.Name}\"><figcaption>").Element("b", chart.Title).Element("span", chart.Caption);
            Markup("</figcaption>").Markup(chart.Svg).Markup("</figure>\n");
        }

        Markup("</div>\n");
    }

    /// <summary>Ends the page, and returns it.</summary>
    public string Close() => Markup("</main></body></html>\n").html.ToString();

    /// <summary>Rows that begin with the same text form a block, which shows it once.</summary>
    private void Row(ReportTable table, int index, bool labelCells)
    {
        TableRow row = table.Rows[index];
        bool first = index == 0 || table.Rows[index - 1].Cells[0].Text != row.Cells[0].Text;
        int span = table.Rows.Skip(index).Take(1000).TakeWhile(other => other.Cells[0].Text == row.Cells[0].Text).Count();
        Markup($"<tr class=\"{(first ? "first" : "")}{(row.IsTotal ? " total" : "")}\">");
        foreach ((int at, ReportCell cell) in row.Cells.Index().Skip(first ? 0 : 1))
        {
            Markup("<td").Markup(at == 0 && span > 1 ? $" rowspan=\"{span}\"" : "");
            if (table.Columns[at].IsText)
                Markup(cell.Text.Length > LongText ? " class=\"text long\"" : " class=\"text\"");
            if (labelCells && at > 0)
                Markup(" data-label=\"").Text(table.Columns[at].FullHeader).Markup("\"");
            string text = cell.Text.Length > LongestText ? $"{cell.Text[..LongestText]}..." : cell.Text;
            if (at == 1 && !first && table.Columns[1].IsKey && table.Rows[index - 1].Cells[1] == cell)
                text = "";
            Markup(cell.IsBest ? "><b>" : ">").Text(text).Markup(cell.IsBest ? "</b></td>" : "</td>");
        }

        Markup("</tr>\n");
    }
}
