using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace Satchel.Instances;

/// <summary>Writes sheets as a workbook.</summary>
internal sealed class XlsxOutput
{
    /// <summary>The most rows that a worksheet has below its header.</summary>
    public const int MaxRows = 1_048_575;

    private const int MaxColumns = 16_384;
    private const int RowsMeasured = 2000;
    private const int WidthOfFilterButton = 3;
    private const int WidestColumn = 60;
    private const double LineHeight = 15;
    private const double TallestRow = 409;

    /// <summary>The columns that a sentence of a summary spans. Together they fit the width of a printed page.</summary>
    private static readonly int[] SummaryWidths = [26, 14, 14, 14, 13];

    private readonly Spreadsheet book;
    private readonly XlsxCells cells;
    private readonly List<double> sheetWidths = [];

    private XlsxOutput(Spreadsheet book)
    {
        this.book = book;
        cells = new(book);
    }

    public static InvalidInputException TooManyRows() =>
        new($"A worksheet holds {MaxRows} rows below its header, and this table has more. Write CSV or JSON.");

    /// <summary>The library is asynchronous only. The thread pool keeps it clear of the caller's synchronisation context.</summary>
    public static void Write(IEnumerable<OutputSheet> sheets, Stream stream)
    {
        using MemoryStream workbook = new();
        List<double> widths = Task.Run(() => WriteAsync(sheets, workbook)).GetAwaiter().GetResult();
        PrintSetup.Apply(workbook, widths);
        workbook.WriteTo(stream);
    }

    /// <summary>Gives the width of each sheet.</summary>
    private static async Task<List<double>> WriteAsync(IEnumerable<OutputSheet> sheets, Stream stream)
    {
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, new() { PreserveStringWhitespace = true });
        XlsxOutput output = new(book);
        foreach (OutputSheet sheet in sheets)
            await (sheet.Table is { } table ? output.AddTableAsync(sheet.Name, table) : output.AddSummaryAsync(sheet));
        await book.FinishAsync();
        return output.sheetWidths;
    }

    private static WorksheetOptions Layout(OutputTable table, OutputCell[][] first)
    {
        WorksheetOptions layout = new() { FrozenRows = 1 };
        foreach ((int column, string name) in table.Header.Index())
        {
            int ofHeader = TextWidth.Of(name) + (table.HasFilter ? WidthOfFilterButton : 0);
            int widest = first.Select(row => XlsxCells.WidthOf(row[column])).Append(ofHeader).Max();
            layout.Column(column + 1).Width = Math.Clamp(widest + 3, 8, WidestColumn);
        }

        if (table.HasFilter)
        {
            int rows = table.Rows.TryGetNonEnumeratedCount(out int known) ? known : table.Rows.Count();
            layout.AutoFilter = rows <= MaxRows ? new($"A1:{Grid.Letter(table.Header.Count - 1)}{rows + 1}") : throw TooManyRows();
        }

        return layout;
    }

    /// <summary>Text wraps, but a number that does not fit its column cannot be read.</summary>
    private static int[] WidthsOf(IReadOnlyList<Section> sections)
    {
        OutputCell[][] rows = [.. sections.SelectMany(section => section.Table?.Rows ?? [])];
        int[] widths = new int[rows.Select(row => row.Length).Append(SummaryWidths.Length).Max()];
        for (int column = 0; column < widths.Length; column++)
        {
            IEnumerable<OutputCell> numbers = rows.Select(row => row.ElementAtOrDefault(column)).Where(cell => cell.Number is not null);
            widths[column] = numbers.Select(XlsxCells.WidthOf).Append(SummaryWidths[Math.Min(column, SummaryWidths.Length - 1)]).Max();
        }

        return widths;
    }

    private static bool Wraps(OutputCell cell) => cell.Text.Length > WidestColumn || cell.Text.Contains('\n');

    private static void RequireRoom(int columns)
    {
        if (columns > MaxColumns)
            throw new InvalidInputException($"A worksheet holds {MaxColumns} columns, and this table has more. Write CSV or JSON.");
    }

    private async Task StartAsync(string name, WorksheetOptions layout, int columns)
    {
        sheetWidths.Add(Enumerable.Range(1, columns).Sum(column => layout.Column(column).Width ?? 0));
        await book.StartWorksheetAsync(name, layout);
    }

    private async Task AddTableAsync(string name, OutputTable table)
    {
        RequireRoom(table.Header.Count);
        OutputCell[][] first = [.. table.Rows.Take(RowsMeasured)];
        await StartAsync(name, Layout(table, first), table.Header.Count);
        await book.AddRowAsync(table.Header.Select((header, column) => cells.Stored(new(header), LookOf(column))).ToArray());
        int written = 0;
        foreach (OutputCell[] row in table.Rows)
        {
            written++;
            if (written > MaxRows)
                throw TooManyRows();
            await book.AddRowAsync(Array.ConvertAll(row, cell => cells.Stored(cell, Wraps(cell) ? CellLook.Long : CellLook.Plain)));
        }

        CellLook LookOf(int column) =>
            Array.Exists(first, row => row[column] is not { Number: null, Date: null }) ? CellLook.HeaderOfNumbers : CellLook.Header;
    }

    private async Task AddSummaryAsync(OutputSheet sheet)
    {
        int[] widths = WidthsOf(sheet.Sections);
        RequireRoom(widths.Length);
        WorksheetOptions layout = new() { ShowGridlines = false };
        foreach ((int column, int width) in widths.Index())
            layout.Column(column + 1).Width = width;
        await StartAsync(sheet.Name, layout, widths.Length);
        foreach (Section section in sheet.Sections.Where(section => !section.IsEmpty))
        {
            await book.AddRowAsync([cells.Stored(new(XlsxCells.Fitted(section.Title)), CellLook.Title)]);
            foreach (string line in section.Lines)
                await AddSentenceAsync(line);
            if (section.Table is { } table)
                await AddBlockAsync(table, widths);
            await book.AddRowAsync(Array.Empty<Cell>());
        }
    }

    /// <summary>A spreadsheet program does not fit the height of a row to merged cells.</summary>
    private async Task AddSentenceAsync(string sentence)
    {
        int row = book.NextRowNumber;
        int lines = 1 + (TextWidth.Of(sentence) / (SummaryWidths.Sum() - 4));
        Cell[] cell = [cells.Stored(new(XlsxCells.Fitted(sentence)), CellLook.Wrapped)];
        await book.AddRowAsync(cell, new RowOptions { Height = Math.Min(lines * LineHeight, TallestRow) });
        book.MergeCells($"A{row}:{Grid.Letter(SummaryWidths.Length - 1)}{row}");
    }

    private async Task AddBlockAsync(OutputTable table, int[] widths)
    {
        if (table.Header.Count > 0)
            await AddAsync([.. table.Header.Select(header => new OutputCell(header))], CellLook.BlockHeader, CellLook.BlockHeaderRight);
        foreach (OutputCell[] row in table.Rows)
            await AddAsync(row, CellLook.Wrapped, CellLook.WrappedRight);

        async Task AddAsync(OutputCell[] row, CellLook first, CellLook further)
        {
            int lines = row.Select((cell, column) => cell.Number is null ? 1 + (TextWidth.Of(cell.Text) / (widths[column] + 1)) : 1).Max();
            Cell[] stored = [.. row.Select((cell, column) => cells.Stored(cell, column == 0 ? first : further))];
            await book.AddRowAsync(stored, new RowOptions { Height = Math.Min(lines * LineHeight, TallestRow) });
        }
    }
}
