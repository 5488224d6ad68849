using System.Globalization;

namespace Satchel.Experiments;

/// <summary>A table's entry: what people read, and for a number what CSV holds in its place.</summary>
internal readonly record struct ReportCell(string Text, string? Exact = null)
{
    public static ReportCell None => new("-", "");

    public bool IsBest { get; init; }

    /// <summary>A measured figure, which its table prints with the decimals of its column.</summary>
    public double? Figure { get; init; }

    public int LeastDecimals { get; init; }

    public static implicit operator ReportCell(string text) => new(text);

    public static implicit operator ReportCell(int count) => new(Figures.Whole(count), count.ToString(CultureInfo.InvariantCulture));

    public static ReportCell Of(double? number) =>
        number is { } value && !double.IsNaN(value) ? Of(value, Figures.Short(value)) with { Figure = value } : None;

    public static ReportCell Of(double number, string text) => new(text, number.ToString(CultureInfo.InvariantCulture));

    public static ReportCell Of(decimal? number, int decimals) => number is { } value
        ? new(value.ToString($"F{decimals}", CultureInfo.InvariantCulture), Decimals.Trim(value).ToString(CultureInfo.InvariantCulture))
        : None;

    public static ReportCell Percent(double? fraction) => Of(100 * fraction);
}

/// <summary>A column, which may stand with its neighbours under a common heading.</summary>
internal sealed record ReportColumn(string Header, bool IsText = false, string? Heading = null)
{
    /// <summary>Whether it divides a block of rows further, so that the page need not repeat its text.</summary>
    public bool IsKey { get; init; }

    public string FullHeader => Heading is null ? Header : $"{Heading}: {Header}";

    public static ReportColumn Text(string header) => new(header, IsText: true);

    public static IEnumerable<ReportColumn> Texts(params IEnumerable<string> headers) => headers.Select(Text);

    public static IEnumerable<ReportColumn> Numbers(params IEnumerable<string> headers) =>
        headers.Select(header => new ReportColumn(header));
}

internal sealed record TableRow(IReadOnlyList<ReportCell> Cells, bool IsTotal = false);

/// <summary>A table, before it takes a format. Its name is that of its files.</summary>
internal sealed record ReportTable(
    string Name, string Title, string Note, IReadOnlyList<ReportColumn> Columns, IReadOnlyList<TableRow> Rows)
{
    public IReadOnlyList<TableRow> Rows { get; init; } = WithEvenDecimals(Rows, Columns.Count);

    private static TableRow[] WithEvenDecimals(IReadOnlyList<TableRow> rows, int columns)
    {
        Func<double, string>[] printers =
        [
            .. Enumerable.Range(0, columns).Select(column => Figures.Even(
                rows.Select(row => row.Cells[column].Figure).OfType<double>(),
                rows.Select(row => row.Cells[column].LeastDecimals).DefaultIfEmpty().Max())),
        ];
        return [.. rows.Select(row => row with { Cells = [.. row.Cells.Select(Print)] })];

        ReportCell Print(ReportCell cell, int column) => cell.Figure is { } figure ? cell with { Text = printers[column](figure) } : cell;
    }
}
