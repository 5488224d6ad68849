namespace Satchel.Instances;

/// <summary>Rows under a header, ready to be written as CSV, TSV or xlsx.</summary>
internal sealed record OutputTable(IReadOnlyList<string> Header, IEnumerable<OutputCell[]> Rows)
{
    public const string Csv = "csv";
    public const string Tsv = "tsv";
    public const string Xlsx = "xlsx";
    public const string Html = "html";

    /// <summary>What parts the cells of a CSV file.</summary>
    public char Delimiter { get; init; } = ',';

    /// <summary>Whether a workbook puts a filter on the header.</summary>
    public bool HasFilter { get; init; }

    /// <summary>The table format of that name; null if it is none.</summary>
    public static string? FindFormat(string? name) => name?.Trim().ToLowerInvariant() is (Csv or Tsv or Xlsx) and var known ? known : null;

    /// <summary>The delimiter of the Excel that saved the sheet: a semicolon wherever the comma marks decimals.</summary>
    public static char DelimiterFor(Sheet? sheet) => sheet is { Delimiter: ';' } or { DecimalMark: ',', Delimiter: not ',' } ? ';' : ',';

    /// <summary>Writes the table, and leaves the stream open.</summary>
    public void Write(Stream stream, string format)
    {
        if (format == Xlsx)
            XlsxOutput.Write([new(PlanSheets.First, this)], stream);
        else
            DelimitedOutput.Write(this, stream, format == Tsv ? '\t' : Delimiter);
    }
}
