using static System.FormattableString;

namespace Satchel.Runner;

/// <summary>Numbers and names as people read them.</summary>
internal static class Words
{
    public const string Missing = Phrases.Missing;

    public static string Number(decimal? value) => Phrases.Number(value);

    public static string Count(long count, string noun) => Phrases.Count(count, noun);

    /// <inheritdoc cref="Phrases.Percent"/>
    public static string Percent(double? fraction) => Phrases.Percent(fraction);

    public static string Time(double seconds) => seconds switch
    {
        < 0.001 => Invariant($"{seconds * 1000:0.000} ms"),
        < 1 => Invariant($"{seconds * 1000:0.0} ms"),
        _ => Invariant($"{seconds:0.00} s"),
    };

    /// <summary>A name as it stands at the start of a line.</summary>
    public static string Capitalised(string name) => name == "" ? "" : Printable(char.ToUpperInvariant(name[0]) + name[1..]);

    /// <inheritdoc cref="Phrases.Printable"/>
    public static string Printable(string text) => Phrases.Printable(text);
}
