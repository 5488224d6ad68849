using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Satchel.Instances;

/// <summary>Reads fractions, such as 31 1/4 or 2½ kg, and lengths in feet and inches, such as 5' 6 1/2".</summary>
internal static partial class MixedNumbers
{
    public const string Feet = "ft";
    public const string Inches = "in";
    public const int InchesPerFoot = 12;
    public const int Places = 9;

    /// <summary>A denominator has up to three digits.</summary>
    public const int LargestDenominator = 999;

    private const string Signs = "¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private const string Numerators = "113121234151357";
    private const string Denominators = "424335555668888";
    private const string Amount = @"(?:[0-9]{1,15}[\s-]+)?[1-9][0-9]{0,2}/[1-9][0-9]{0,2}|[0-9]{1,15}(?:\.[0-9]{1,9})?";

    private static readonly SearchValues<char> AnySign = SearchValues.Create(Signs);

    /// <summary>A length with feet is given in inches, where it is exact.</summary>
    public static NumberText Read(ReadOnlySpan<char> text)
    {
        Match match = Pattern().Match(Spelled(text));
        Group feet = match.Groups["feet"];
        Group rest = match.Groups["rest"];
        string mark = match.Groups["unit"].Value;
        string? unit = mark is "\"" or "″" or "”" or "“" or "''" or "’’" or "′′" ? Inches : Units.Find(mark);
        if (!match.Success || (unit is null && mark.Length > 0))
            return default;
        decimal? value = rest.Success ? ValueOf(rest.Value, 1) : 0;
        if (feet.Success)
        {
            bool restIsInches = unit == Inches || (unit is null && value < InchesPerFoot);
            value = restIsInches ? ValueOf(feet.Value, InchesPerFoot) + value : null;
            unit = Inches;
        }
        else if (unit != Inches && !rest.Value.Contains('/'))
        {
            return default;
        }

        value = match.Groups["minus"].Success ? -value : value;
        return new(value, value, unit) { IsMixed = true, HasFeet = feet.Success };
    }

    /// <summary>
    /// Cuts a quotient that has no exact decimal, such as 1/3. What items use is rounded down and capacities up, so that all that fits
    /// exactly still fits.
    /// </summary>
    public static decimal Round(decimal quotient, bool up) =>
        Decimals.Trim(Math.Round(quotient, Places, up ? MidpointRounding.ToPositiveInfinity : MidpointRounding.ToNegativeInfinity));

    /// <summary>The inches that were typed for a length in feet, which <see cref="Round"/> may have rounded up.</summary>
    public static decimal InchesOf(decimal feet)
    {
        decimal inches = feet * InchesPerFoot;
        if (feet.Scale < Places)
            return Decimals.Trim(inches);

        // The fractions that can be typed are over 1e-6 apart, so at most one of them rounds up to these feet.
        for (int denominator = 1; denominator <= LargestDenominator; denominator++)
        {
            decimal fraction = Math.Floor(inches % 1 * denominator) / denominator;
            decimal typed = Math.Floor(inches) + fraction;
            if (Round(typed / InchesPerFoot, up: true) == feet)
                return Round(typed, up: true);
        }

        decimal shortened = Math.Round(inches, Places - 2, MidpointRounding.ToNegativeInfinity);
        return Decimals.Trim(Round(shortened / InchesPerFoot, up: true) == feet ? shortened : inches);
    }

    /// <summary>The product of the denominators that a cell has; 1 if it has no fraction.</summary>
    public static long ProductOfDenominators(ReadOnlySpan<char> text) => Denominator().Matches(Spelled(text))
        .Aggregate(1L, (product, denominator) => product * int.Parse(denominator.ValueSpan, CultureInfo.InvariantCulture));

    private static string Spelled(ReadOnlySpan<char> text)
    {
        int at = text.IndexOfAny(AnySign);
        if (at < 0)
            return text.ToString().Replace('⁄', '/');
        int sign = Signs.IndexOf(text[at], StringComparison.Ordinal);
        return $"{text[..at]} {Numerators[sign]}/{Denominators[sign]}{text[(at + 1)..]}".Trim();
    }

    /// <summary>Null for an improper fraction, such as 25/12, which is more likely a date.</summary>
    private static decimal? ValueOf(string amount, int factor)
    {
        decimal[] parts = [.. Digits().Matches(amount).Select(part => decimal.Parse(part.Value, CultureInfo.InvariantCulture))];
        if (parts is not [.., decimal numerator, decimal denominator])
            return parts[0] * factor;
        decimal whole = parts.Length == 3 ? parts[0] : 0;
        return numerator < denominator ? (whole * factor) + (numerator * factor / denominator) : null;
    }

    [GeneratedRegex("(?<=[0-9]/)[1-9][0-9]{0,2}")]
    private static partial Regex Denominator();

    [GeneratedRegex("[0-9.]+")]
    private static partial Regex Digits();

    [GeneratedRegex(
        $@"^(?<minus>[-−]\s*)?(?:(?<feet>{Amount})\s*(?:['′’]|ft\.?|feet|foot)[\s,-]*)?(?:(?<rest>{Amount})\s*(?<unit>[^0-9\s].*)?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Pattern();
}
