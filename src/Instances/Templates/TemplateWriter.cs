using System.Drawing;
using System.Globalization;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using WorkbookCell = SpreadCheetah.Cell;

namespace Satchel.Instances;

/// <summary>Writes a template's sheets as a workbook. A column's format holds for the rows that are added later too.</summary>
internal static class TemplateWriter
{
    /// <summary>Room for the indent, and for bold or wide letters.</summary>
    private const int Margin = 4;

    /// <summary>Stands between a formula and its result.</summary>
    private const string Result = " -> ";

    private static readonly Color HeaderFill = Color.FromArgb(0x1F, 0x3A, 0x5F);
    private static readonly Color NoteInk = Color.FromArgb(0x59, 0x63, 0x6E);

    /// <summary>The library is asynchronous only. The thread pool keeps it clear of the caller's synchronisation context.</summary>
    public static void Write(TemplateSheet[] sheets, Stream stream) => Task.Run(() => WriteAsync(sheets, stream)).GetAwaiter().GetResult();

    private static async Task WriteAsync(TemplateSheet[] sheets, Stream stream)
    {
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream);
        foreach (TemplateSheet sheet in sheets)
        {
            Style[] styles = [.. sheet.Header.Select((_, column) => StyleOf(sheet, column))];
            await book.StartWorksheetAsync(sheet.Name, Layout(sheet, styles));
            WorkbookCell[] header = [.. sheet.Header.Zip(styles, (text, below) => Stored(text, book.AddStyle(HeaderStyle(below))))];
            await book.AddRowAsync(header, new RowOptions { Height = 21 });
            foreach (string[] row in sheet.Rows)
                await book.AddRowAsync(row.Select((text, column) => Stored(text, book.AddStyle(styles[column]))).ToArray());
        }

        await book.FinishAsync();
    }

    private static Style StyleOf(TemplateSheet sheet, int column)
    {
        Style style = new() { Alignment = { Horizontal = HorizontalAlignment.Left, Vertical = VerticalAlignment.Center, Indent = 1 } };
        if (sheet.Formats[column] is { } format)
        {
            style.Format = NumberFormat.Custom(format);
            style.Alignment.Horizontal = HorizontalAlignment.Right;
            style.Alignment.Indent = 0;
        }

        if (sheet.Header[column] == "Note")
            style.Font.Color = NoteInk;
        return style;
    }

    private static Style HeaderStyle(Style below) => new()
    {
        Font = { Bold = true, Color = Color.White },
        Fill = { Color = HeaderFill },
        Alignment = { Horizontal = below.Alignment.Horizontal, Vertical = VerticalAlignment.Center, Indent = below.Alignment.Indent },
    };

    private static WorksheetOptions Layout(TemplateSheet sheet, Style[] styles)
    {
        WorksheetOptions layout = new() { FrozenRows = 1 };
        foreach ((int column, string header) in sheet.Header.Index())
        {
            layout.Column(column + 1).Width = Math.Max(LongestIn(sheet, column), header.Length) + Margin;
            layout.Column(column + 1).DefaultStyle = styles[column];
        }

        return layout;
    }

    /// <summary>A number shows with separators, and may grow.</summary>
    private static int LongestIn(TemplateSheet sheet, int column) =>
        sheet.Rows.Max(row => row[column].Split(Result)[^1].Length) + (sheet.Formats[column] is null ? 0 : 2);

    private static WorkbookCell Stored(string text, StyleId style)
    {
        if (text.Split(Result) is [string formula, string result])
            return new(new Formula(formula), double.Parse(result, CultureInfo.InvariantCulture), style);
        if (double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number))
            return new(number, style);
        if (DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime day))
            return new(day, style);
        return new(text.Length > 0 ? text : null, style);
    }
}
