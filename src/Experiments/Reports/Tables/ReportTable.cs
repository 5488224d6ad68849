using System.Globalization;

namespace Satchel.Experiments;

/// <summary>A table's entry: what people read, and for a number what CSV holds in its place.</summary>
internal readonly record struct ReportCell(string Text, string? Exact = null)
{
    public static ReportCell None => new("-", "");

    public bool IsBest { get; init; }

    public static implicit operator ReportCell(string text) => new(text);

    public static implicit operator ReportCell(int count) => new(Figures.Whole(count), count.ToString(CultureInfo.InvariantCulture));

    public static ReportCell Of(double? number) => number is { } value && !double.IsNaN(value) ? Of(value, Figures.Short(value)) : None;

    public static ReportCell Of(double number, string text) => new(text, number.ToString(CultureInfo.InvariantCulture));

    public static ReportCell Of(decimal? number) =>
        number is { } value && Decimals.Trim(value).ToString(CultureInfo.InvariantCulture) is { } text ? new(text, text) : None;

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
    string Name, string Title, string Note, IReadOnlyList<ReportColumn> Columns, IReadOnlyList<TableRow> Rows);
