using System.Globalization;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using WorkbookCell = SpreadCheetah.Cell;

namespace Satchel.Instances;

/// <summary>Writes a table as a workbook of one sheet. Text is stored as text, so it is never a formula and keeps its zeros.</summary>
internal static class XlsxOutput
{
    /// <summary>The most rows that a worksheet has below its header.</summary>
    public const int MaxRows = 1_048_575;

    private const int MaxColumns = 16_384;
    private const int MaxLetters = 32_767;
    private const int RowsMeasured = 200;

    public static InvalidInputException TooManyRows() =>
        new($"A worksheet holds {MaxRows} rows below its header, and this table has more. Write CSV or JSON.");

    /// <summary>The library is asynchronous only. The thread pool keeps it clear of the caller's synchronisation context.</summary>
    public static void Write(OutputTable table, Stream stream) => Task.Run(() => WriteAsync(table, stream)).GetAwaiter().GetResult();

    private static async Task WriteAsync(OutputTable table, Stream stream)
    {
        if (table.Header.Count > MaxColumns)
            throw new InvalidInputException($"A worksheet holds {MaxColumns} columns, and this table has more. Write CSV or JSON.");
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, new() { PreserveStringWhitespace = true });
        await book.StartWorksheetAsync("Sheet1", Layout(table));
        await book.AddHeaderRowAsync(table.Header.ToArray(), book.AddStyle(new() { Font = { Bold = true } }));
        StyleId text = book.AddStyle(new() { Format = NumberFormat.Custom("@") });
        StyleId day = book.AddStyle(new() { Format = NumberFormat.Custom("yyyy-mm-dd") });
        int written = 0;
        foreach (OutputCell[] row in table.Rows)
        {
            written++;
            if (written > MaxRows)
                throw TooManyRows();
            await book.AddRowAsync(Array.ConvertAll(row, cell => Stored(cell, text, day)));
        }

        await book.FinishAsync();
    }

    /// <summary>A workbook's numbers have 15 digits. One with more is stored as text, which loses none.</summary>
    private static WorkbookCell Stored(OutputCell cell, StyleId text, StyleId day) => cell switch
    {
        { Number: { } number } when Significant(number) <= 15 => new(double.Parse(Digits(number), CultureInfo.InvariantCulture)),
        { Number: { } number } => new(Digits(number), text),
        { Date: { Year: >= 1901 } date } => new(date, date.TimeOfDay == TimeSpan.Zero ? day : null),
        { Text.Length: 0 } => new((string?)null),
        { Text.Length: > MaxLetters } =>
            throw new InvalidInputException($"A workbook's cell holds {MaxLetters} characters, and one has more. Write CSV or JSON."),
        _ => new(cell.Text, text),
    };

    private static string Digits(decimal number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Significant(decimal number) => Digits(number).Trim('-', '0', '.').Count(char.IsAsciiDigit);

    private static WorksheetOptions Layout(OutputTable table)
    {
        WorksheetOptions layout = new() { FrozenRows = 1 };
        OutputCell[][] first = [.. table.Rows.Take(RowsMeasured)];
        foreach ((int column, string name) in table.Header.Index())
            layout.Column(column + 1).Width = Math.Clamp(first.Select(row => row[column].Text.Length).Append(name.Length).Max() + 2, 8, 60);
        return layout;
    }
}
