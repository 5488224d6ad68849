using System.Buffers;

namespace Satchel.Modeling;

/// <summary>Finds where the words of an LP file's line end.</summary>
internal static class LpWords
{
    private static readonly SearchValues<char> Operators = SearchValues.Create("+-<>=:*^\u2212\u2013\u2264\u2265");

    public static int SkipBlanks(string line, int position) => Skip(line, position, char.IsWhiteSpace);

    public static int SkipWord(string line, int position) => Skip(line, position, letter => !char.IsWhiteSpace(letter));

    public static bool StartsNumber(ReadOnlySpan<char> text) => text is [>= '0' and <= '9', ..] or ['.', >= '0' and <= '9', ..];

    /// <summary>Whether a name or a number goes on at this position.</summary>
    public static bool IsInName(string line, int position) =>
        position < line.Length && !char.IsWhiteSpace(line[position]) && !Operators.Contains(line[position]);

    public static int EndOfNumber(string line, int start)
    {
        int end = Skip(line, start, letter => char.IsAsciiDigit(letter) || letter == '.');
        return line.AsSpan(end) is ['e' or 'E', >= '0' and <= '9', ..] or ['e' or 'E', '+' or '-', >= '0' and <= '9', ..]
            ? Skip(line, end + 2, char.IsAsciiDigit)
            : end;
    }

    /// <summary>Within brackets a name may hold signs, as in x[a-b] and x(-1).</summary>
    public static int EndOfName(string line, int start)
    {
        int end = start;
        for (; IsInName(line, end); end++)
        {
            if (end > start && line[end] is '[' or '(')
                end += Math.Max(0, line.AsSpan(end..SkipWord(line, end)).IndexOf(line[end] == '[' ? ']' : ')'));
        }

        return end;
    }

    /// <summary>Where a name that ends here would end if hyphens could be part of it.</summary>
    public static int EndOfHyphenated(string line, int end)
    {
        while (end < line.Length && line[end] == '-' && IsInName(line, end + 1))
            end = EndOfName(line, end + 1);
        return end;
    }

    /// <summary>The parts of a word between its hyphens, other than those within brackets.</summary>
    public static IEnumerable<string> SplitAtHyphens(string word)
    {
        for (int start = 0; start < word.Length;)
        {
            int end = EndOfName(word, start);
            yield return word[start..end];
            start = end + 1;
        }
    }

    public static string WithoutCoefficient(string term) => StartsNumber(term) ? term[EndOfNumber(term, 0)..] : term;

    private static int Skip(string line, int position, Func<char, bool> skips)
    {
        while (position < line.Length && skips(line[position]))
            position++;
        return position;
    }
}
