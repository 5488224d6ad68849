namespace Satchel;

/// <summary>The lower-case words by which messages, JSON and the command name the members of our enums.</summary>
internal static class Codes
{
    public static string Code<T>(this T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    public static string Code(this Evidence evidence) => evidence == Evidence.Exact ? "exact" : "floating-point";

    public static string Code(this TieBreak tieBreak) =>
        tieBreak.ToString().ToLowerInvariant().Replace("fewest", "fewest-", StringComparison.Ordinal);

    /// <summary>The member with that code, in any letter case.</summary>
    /// <param name="code">What the user wrote.</param>
    /// <param name="what">What it should name, such as "problem".</param>
    public static T Parse<T>(string code, string what)
        where T : struct, Enum
    {
        foreach (T value in Enum.GetValues<T>())
        {
            if (string.Equals(value.ToString(), code.Trim(), StringComparison.OrdinalIgnoreCase))
                return value;
        }

        throw new InvalidInputException(Spelling.Unknown(what, code, Enum.GetValues<T>().Select(Code)));
    }
}
