using System.Globalization;

namespace Satchel.Experiments;

/// <summary>Numbers and names as the report prints them.</summary>
internal static class Figures
{
    // The most decimals of a column, where it has larger numbers too, and where it has none.
    private const int UsualDecimals = 4;
    private const int MostDecimals = 7;

    public static string Whole(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Share(int part, int whole) => $"{Whole(part)}/{Whole(whole)}";

    public static string Plain(double number) => number.ToString("0.##########", CultureInfo.InvariantCulture);

    public static string Percent(double fraction) => $"{Plain(100 * fraction)}%";

    /// <summary>Three significant digits, or all the whole ones. What is not zero never reads as zero.</summary>
    public static string Short(double number) => Math.Abs(number) switch
    {
        0 => "0",
        double.PositiveInfinity => "infinite",
        < 1e-6 or >= 1e15 => number.ToString("0.0e0", CultureInfo.InvariantCulture),
        double size => number.ToString($"N{DecimalsFor(size, digits: 3)}", CultureInfo.InvariantCulture),
    };

    /// <summary>
    /// Prints the numbers of a column with the same decimals: enough for three digits of the largest and, within reason, two of the
    /// smallest. What is not zero never reads as zero.
    /// </summary>
    public static Func<double, string> Even(IEnumerable<double> column, int leastDecimals = 0)
    {
        double[] sizes = [.. column.Select(Math.Abs).Where(size => size > 0 && double.IsFinite(size))];
        int ofLargest = sizes is [] ? 0 : Math.Min(DecimalsFor(sizes.Max(), digits: 3), MostDecimals);
        int ofSmallest = sizes is [] ? 0 : Math.Min(DecimalsFor(sizes.Min(), digits: 2), UsualDecimals);
        int decimals = Math.Max(leastDecimals, Math.Max(ofLargest, ofSmallest));
        double unit = Math.Pow(10, -decimals);
        return number => Math.Abs(number) switch
        {
            >= 1e15 => Short(number),
            > 0 and double size when size < unit / 2 => number > 0 ? $"<{Fixed(unit)}" : $">{Fixed(-unit)}",
            _ => Fixed(number + 0.0),
        };

        string Fixed(double number) => number.ToString($"N{decimals}", CultureInfo.InvariantCulture);
    }

    /// <summary>A user's text on one line, without the characters that XML forbids.</summary>
    public static string OneLine(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => rune.Value is < 32 or (>= 127 and < 160) or 0xFFFE or 0xFFFF ? " " : $"{rune}"));

    private static int DecimalsFor(double size, int digits) => Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size * 1.0005)));
}
