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
    /// <summary>Room beside a header for the button of its filter.</summary>
    private const int Margin = 5;

    /// <summary>A longer text wraps, so that a sheet prints on one page.</summary>
    private const int WidestText = 52;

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
            await book.StartWorksheetAsync(sheet.Name, Layout(sheet, styles, hasFilter: sheet == sheets[0]));
            WorkbookCell[] header = [.. sheet.Header.Select((text, column) => new WorkbookCell(text, book.AddStyle(HeaderStyle(styles[column]))))];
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
            style.Alignment.Indent = 2;
        }

        if (sheet.Header[column] == "Note")
            style.Font.Color = NoteInk;
        style.Alignment.WrapText = LongestIn(sheet, column) > WidestText;
        return style;
    }

    private static Style HeaderStyle(Style below) => new()
    {
        Font = { Bold = true, Color = Color.White },
        Fill = { Color = HeaderFill },
        Alignment = { Horizontal = below.Alignment.Horizontal, Vertical = VerticalAlignment.Center, Indent = below.Alignment.Indent },
    };

    private static WorksheetOptions Layout(TemplateSheet sheet, Style[] styles, bool hasFilter)
    {
        WorksheetOptions layout = new() { FrozenRows = 1 };
        if (hasFilter)
            layout.AutoFilter = new($"A1:{Grid.Letter(sheet.Header.Length - 1)}{sheet.Rows.Length + 1}");
        foreach ((int column, string header) in sheet.Header.Index())
        {
            layout.Column(column + 1).Width = Math.Clamp(LongestIn(sheet, column), header.Length, WidestText) + Margin;
            layout.Column(column + 1).DefaultStyle = styles[column];
        }

        return layout;
    }

    /// <summary>A number shows with separators, and may grow.</summary>
    private static int LongestIn(TemplateSheet sheet, int column) =>
        sheet.Rows.Max(row => row[column].Length) + (sheet.Formats[column] is null ? 0 : 2);

    private static WorkbookCell Stored(string text, StyleId style)
    {
        if (double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number))
            return new(number, style);
        if (DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime day))
            return new(day, style);
        return new(text.Length > 0 ? text : null, style);
    }
}
