using System.Globalization;
using static System.FormattableString;

namespace Satchel;

/// <summary>Numbers and names as the terminal, the workbook and the page all word them.</summary>
internal static class Phrases
{
    public const string Missing = "-";

    public static string Number(decimal? value) =>
        value is { } number ? Decimals.Trim(number).ToString(CultureInfo.InvariantCulture) : Missing;

    public static string Count(decimal count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A gap that is not zero never reads as zero.</summary>
    public static string Percent(double? fraction) => fraction switch
    {
        null => Missing,
        0 => "0%",
        < 1e-6 => "<0.0001%",
        < 1e-3 => Invariant($"{fraction * 100:0.####}%"),
        _ => Invariant($"{fraction * 100:0.##}%"),
    };

    /// <summary>Text from a file, without the characters that steer a terminal or reverse the figures beside it.</summary>
    public static string Printable(string text) => new(Array.ConvertAll(text.ToCharArray(), letter => Steers(letter) ? ' ' : letter));

    /// <summary>A name at the start of a sentence. Only a plain word gets a capital: kg, m3 and vCPU stay as they are.</summary>
    public static string Opening(string name) =>
        name.Length > 3 && !name.AsSpan(0, 4).ContainsAnyExceptInRange('a', 'z') ? char.ToUpperInvariant(name[0]) + name[1..] : name;

    /// <summary>The first of a list, and how many more there are.</summary>
    public static string Listed<T>(IReadOnlyList<T> all, int most, Func<T, string> word)
    {
        string listed = string.Join(", ", all.Take(most).Select(word));
        return all.Count <= most ? listed : $"{listed} and {Number(all.Count - most)} more";
    }

    private static bool Steers(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
