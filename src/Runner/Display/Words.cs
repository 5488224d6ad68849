using System.Globalization;
using static System.FormattableString;

namespace Satchel.Runner;

/// <summary>Numbers and names as people read them.</summary>
internal static class Words
{
    public const string Missing = "-";

    public static string Number(decimal? value) =>
        value is { } number ? Decimals.Trim(number).ToString(CultureInfo.InvariantCulture) : Missing;

    public static string Count(long count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>A gap that is not zero never reads as zero.</summary>
    public static string Percent(double? fraction) => fraction switch
    {
        null => Missing,
        0 => "0%",
        < 1e-6 => "<0.0001%",
        < 1e-3 => Invariant($"{fraction * 100:0.####}%"),
        _ => Invariant($"{fraction * 100:0.##}%"),
    };

    public static string Time(double seconds) => seconds switch
    {
        < 0.001 => Invariant($"{seconds * 1000:0.000} ms"),
        < 1 => Invariant($"{seconds * 1000:0.0} ms"),
        _ => Invariant($"{seconds:0.00} s"),
    };

    /// <summary>A name as it stands at the start of a line.</summary>
    public static string Capitalised(string name) => name == "" ? "" : Printable(char.ToUpperInvariant(name[0]) + name[1..]);

    /// <summary>Text from a file, without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) =>
        new(Array.ConvertAll(text.ToCharArray(), letter => char.IsControl(letter) ? ' ' : letter));
}
