using System.Drawing;
using System.Globalization;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Satchel.Instances;

/// <summary>The part that a cell plays on its sheet.</summary>
internal enum CellLook
{
    Plain,
    Long,
    Header,
    HeaderOfNumbers,
    Title,
    Wrapped,
    WrappedRight,
    BlockHeader,
    BlockHeaderRight,
}

/// <summary>Makes a workbook's cells and their styles. Text is stored as text, so it is never a formula and keeps its zeros.</summary>
internal sealed partial class XlsxCells(Spreadsheet book)
{
    private const int MaxLetters = 32_767;
    private const int MaxDigits = 15;
    private const int BesideFilterButton = 2;
    private const string TextFormat = "@";

    /// <summary>Excel shows a longer text in the format of text as a row of #.</summary>
    private const int LongestInTextFormat = 255;

    private readonly Dictionary<(string? Format, CellLook Look), StyleId> styles = [];

    /// <summary>A sentence of ours, cut to what a cell holds.</summary>
    public static string Fitted(string text) => text.Length <= MaxLetters ? text : $"{text[..(MaxLetters - 3)]}...";

    /// <summary>About how many digits wide the cell is shown.</summary>
    public static int WidthOf(OutputCell cell)
    {
        if (cell.Format is null || (cell.Number is null && cell.Date is null))
            return TextWidth.Of(cell.Text);
        string code = Hidden().Replace(cell.Format.Split(';')[0], "$1");
        if (cell.Number is not { } number)
            return code.Length + 3 + (code.Contains("mmmm") ? 5 : 0) + (code.Contains("dddd") ? 5 : 0);
        int whole = Digits(decimal.Truncate(number)).Length + (code.Contains('%') ? 2 : 0);
        return whole + (whole / 3) + code.Replace("#,##0", "", StringComparison.Ordinal).Length + 1;
    }

    /// <summary>A workbook's numbers have 15 digits. One with more is stored as text, which loses none.</summary>
    public Cell Stored(OutputCell cell, CellLook look) => cell switch
    {
        { Number: { } number } when Significant(number) <= MaxDigits =>
            new(double.Parse(Digits(number), CultureInfo.InvariantCulture), StyleOf(cell.Format, look)),
        { Number: { } number } => new(Digits(number), StyleOf(TextFormat, look)),
        { Date: { Year: >= 1901 } date } =>
            new(date, StyleOf(cell.Format ?? (date.TimeOfDay == TimeSpan.Zero ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss"), look)),
        { Text.Length: 0 } => new((string?)null, StyleOf(null, look)),
        { Text.Length: > MaxLetters } =>
            throw new InvalidInputException($"A workbook's cell holds {MaxLetters} characters, and one has more. Write CSV or JSON."),
        _ => new(Escaped(cell.Text), StyleOf(cell.Text.Length > LongestInTextFormat ? null : TextFormat, look)),
    };

    private static string Digits(decimal number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Significant(decimal number) => Digits(number).Trim('-', '0', '.').Count(char.IsAsciiDigit);

    /// <summary>
    /// What XML cannot hold is written as _x001B_, and so is an underscore that starts such a code (ECMA-376, 22.9.2.19).
    /// </summary>
    private static string Escaped(string text) => Unwritable().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    private static Style Styled(string? format, CellLook look)
    {
        Style style = new()
        {
            Format = format switch
            {
                null => null,
                CellStyle.LocalDate => NumberFormat.Standard(StandardNumberFormat.ShortDate),
                CellStyle.LocalDateAndTime => NumberFormat.Standard(StandardNumberFormat.DateAndTime),
                _ => NumberFormat.Custom(format),
            },
        };
        bool isHeader = look is CellLook.Header or CellLook.HeaderOfNumbers or CellLook.BlockHeader or CellLook.BlockHeaderRight;
        style.Font.Bold = isHeader || look == CellLook.Title;
        if (isHeader)
            style.Fill.Color = Color.FromArgb(0xE3, 0xEA, 0xF2);
        if (look == CellLook.Title)
            style.Font.Size = 13;
        if (look is CellLook.WrappedRight or CellLook.BlockHeaderRight)
            style.Alignment.Horizontal = HorizontalAlignment.Right;
        if (look is CellLook.Wrapped or CellLook.BlockHeader)
            style.Alignment.Horizontal = HorizontalAlignment.Left;
        if (look == CellLook.HeaderOfNumbers)
            Indent(HorizontalAlignment.Right, BesideFilterButton);

        // Text would otherwise touch the number on its left.
        if (look is CellLook.Header or CellLook.Long || (look == CellLook.Plain && format == TextFormat))
            Indent(HorizontalAlignment.Left, 1);
        style.Alignment.WrapText = look is not (CellLook.Plain or CellLook.Header or CellLook.HeaderOfNumbers or CellLook.Title);
        style.Alignment.Vertical = VerticalAlignment.Top;
        return style;

        void Indent(HorizontalAlignment side, int steps)
        {
            style.Alignment.Horizontal = side;
            style.Alignment.Indent = steps;
        }
    }

    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}[_\x00-\x08\x0B\x0C\x0E-\x1F])")]
    private static partial Regex Unwritable();

    /// <summary>What a format does not show: its colours, locales, quotes and escapes. A currency in brackets is the first group.</summary>
    [GeneratedRegex("""\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|["\\_*]""")]
    private static partial Regex Hidden();

    private StyleId StyleOf(string? format, CellLook look)
    {
        if (!styles.TryGetValue((format, look), out StyleId? style))
        {
            style = book.AddStyle(Styled(format, look));
            styles[(format, look)] = style;
        }

        return style;
    }
}
