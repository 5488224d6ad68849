using System.Buffers;

namespace Satchel.Modeling;

/// <summary>Gives names that a format can hold and that differ from each other. A name that is already so is kept.</summary>
internal static class SafeNames
{
    private static readonly SearchValues<char> LpLetters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!#$%&(),.;?@_{}~");

    public static string[] Of(IReadOnlyList<string> wanted, IEnumerable<string> reserved, string format)
    {
        int longest = format == ModelFormats.FixedMps ? 8 : 255;
        int serial = 0;
        string[] cleaned = [.. wanted.Select(name => Clean(name, format == ModelFormats.Lp, longest))];
        HashSet<string> taken = [.. reserved];
        bool[] isKept = [.. cleaned.Select((name, index) => name == wanted[index] && taken.Add(name))];
        for (int index = 0; index < cleaned.Length; index++)
        {
            for (string stem = cleaned[index]; !isKept[index] && !taken.Add(cleaned[index]);)
            {
                serial++;
                string suffix = FormattableString.Invariant($"_{serial}");
                cleaned[index] = stem[..Math.Clamp(longest - suffix.Length, 0, stem.Length)] + suffix;
            }
        }

        return cleaned;
    }

    public static string Clean(string name, bool isLp, int longest)
    {
        string clean = string.Concat(name.Select(letter => isLp ? ForLp(letter) : ForMps(letter)));
        if (clean.Length == 0 || (isLp ? IsMisreadInLp(clean) : clean[0] is '$' or '*'))
            clean = "_" + clean;
        return clean.Length > longest ? clean[..longest] : clean;
    }

    private static char ForMps(char letter) => letter is > ' ' and <= '~' and not '\'' ? letter : '_';

    private static char ForLp(char letter) => letter switch { '[' => '(', ']' => ')', _ => LpLetters.Contains(letter) ? letter : '_' };

    /// <summary>Whether some reader would take it for a number, an exponent or a keyword.</summary>
    private static bool IsMisreadInLp(string name) =>
        !(char.IsAsciiLetter(name[0]) || name[0] == '_')
        || name is ['e' or 'E'] or ['e' or 'E', >= '0' and <= '9', ..]
        || LpLexer.Section(name) is not null
        || name.StartsWith("inf", StringComparison.OrdinalIgnoreCase)
        || name.StartsWith("nan", StringComparison.OrdinalIgnoreCase)
        || name.ToLowerInvariant() is "free" or "subject" or "such" or "lazy" or "user";
}
