using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Satchel.Instances;

/// <summary>What a cell's number format says of its meaning (ECMA-376, part 1, 18.8.30 and 18.8.31).</summary>
/// <param name="IsDate">Whether it shows a date or a time.</param>
/// <param name="Zeros">To how many digits it pads a whole number.</param>
/// <param name="Unit">The unit or currency that it shows beside the number.</param>
internal readonly partial record struct CellStyle(bool IsDate, int Zeros = 0, string? Unit = null)
{
    /// <summary>Whether it shows a hundred times the number, with a percent sign.</summary>
    public bool IsPercentage { get; init; }

    /// <summary>The workbook's styles, by the index that cells give.</summary>
    public static CellStyle[] AllOf(WorkbookPart book)
    {
        X.Stylesheet? sheet = book.WorkbookStylesPart?.Stylesheet;
        ILookup<uint, CellStyle> custom = (sheet?.NumberingFormats?.Elements<X.NumberingFormat>() ?? [])
            .ToLookup(format => format.NumberFormatId?.Value ?? 0, format => Of(format.FormatCode?.Value ?? ""));
        return [.. (sheet?.CellFormats?.Elements<X.CellFormat>() ?? []).Select(style => style.NumberFormatId?.Value ?? 0).Select(id =>
            custom[id].FirstOrDefault(
                new CellStyle(id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58))
                {
                    IsPercentage = id is 9 or 10,
                }))];
    }

    public static CellStyle Of(string code)
    {
        string bare = Literal().Replace(code, "");
        string? unit = Units.Find(AroundUnit().Replace(code.Split(';')[0], "$1"));
        int zeros = code.All(digit => digit == '0') ? code.Length : 0;
        return new(DatePart().IsMatch(bare), zeros, unit == Units.Percent ? null : unit) { IsPercentage = bare.Contains('%') };
    }

    /// <summary>A stored number as a cell. Excel shows 15 digits, which hides the noise of binary fractions.</summary>
    public GridCell Show(string stored)
    {
        string shown = stored.All(char.IsAsciiDigit)
            ? stored.PadLeft(Zeros, '0')
            : double.Parse(stored, NumberStyles.Float, CultureInfo.InvariantCulture).ToString("G15", CultureInfo.InvariantCulture);
        return new(shown, IsPercentage ? CellKind.Percentage : CellKind.Number);
    }

    [GeneratedRegex("""
        "[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].
        """)]
    private static partial Regex Literal();

    [GeneratedRegex("^[^#?0]*[dmyhs]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DatePart();

    /// <summary>All of a format but its unit. That of a currency such as [$€-407] is the first group.</summary>
    [GeneratedRegex("""\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|General|[#?0,.\s"\\]""")]
    private static partial Regex AroundUnit();
}
