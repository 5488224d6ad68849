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
    /// <summary>The built-in format of a date, which a spreadsheet program shows as its user's country does.</summary>
    public const string LocalDate = "mm-dd-yy";

    /// <summary>The same for a date with its time.</summary>
    public const string LocalDateAndTime = "m/d/yy h:mm";

    /// <summary>The most characters of a format that a spreadsheet program takes.</summary>
    private const int LongestCode = 255;

    /// <summary>The number format itself; null for the general one, and for that of text.</summary>
    public string? Code { get; init; }

    /// <summary>How many decimals it always shows.</summary>
    public int Places { get; init; }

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
                BuiltInCode(id) is { } code
                    ? Of(code)
                    : new CellStyle(id is (>= 18 and <= 21) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58))))];
    }

    public static CellStyle Of(string code)
    {
        string bare = Literal().Replace(code, "");
        string? unit = Units.Find(AroundUnit().Replace(code.Split(';')[0], "$1"));
        int zeros = code.All(digit => digit == '0') ? code.Length : 0;
        bool isGeneral = code is "" or "@" || code.Equals("General", StringComparison.OrdinalIgnoreCase);
        return new(DatePart().IsMatch(bare), zeros, unit == Units.Percent ? null : unit)
        {
            IsPercentage = bare.Contains('%'),
            Code = isGeneral || code.Length > LongestCode ? null : code,
            Places = bare.Split(';')[0].Split('.') is [_, string fraction] ? fraction.Length - fraction.TrimStart('0').Length : 0,
        };
    }

    /// <summary>A stored number as a cell. Excel shows 15 digits, which hides the noise of binary fractions.</summary>
    public GridCell Show(string stored)
    {
        string shown = stored.All(char.IsAsciiDigit)
            ? stored.PadLeft(Zeros, '0')
            : double.Parse(stored, NumberStyles.Float, CultureInfo.InvariantCulture).ToString("G15", CultureInfo.InvariantCulture);
        return new(shown, IsPercentage ? CellKind.Percentage : CellKind.Number);
    }

    /// <summary>The formats of numbers and days that a workbook names by number alone.</summary>
    private static string? BuiltInCode(uint id) => id switch
    {
        1 => "0",
        2 => "0.00",
        3 => "#,##0",
        4 => "#,##0.00",
        9 => "0%",
        10 => "0.00%",
        11 => "0.00E+00",
        12 => "# ?/?",
        13 => "# ??/??",
        14 => LocalDate,
        15 => "d-mmm-yy",
        16 => "d-mmm",
        17 => "mmm-yy",
        22 => LocalDateAndTime,
        37 => "#,##0 ;(#,##0)",
        38 => "#,##0 ;[Red](#,##0)",
        39 => "#,##0.00;(#,##0.00)",
        40 => "#,##0.00;[Red](#,##0.00)",
        _ => null,
    };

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
