namespace Satchel.Instances;

/// <summary>A word, a sign or a quoted name of a sentence.</summary>
/// <param name="Text">Its text, without quotes.</param>
/// <param name="Start">Where it starts in the sentence.</param>
/// <param name="End">Where what follows it starts.</param>
/// <param name="IsQuoted">Whether it stood in quotes, and so is never a word of the language.</param>
internal readonly record struct Token(string Text, int Start, int End, bool IsQuoted = false)
{
    private const string Signs = "<>=!≤≥≠(),";
    private const string Quotes = "\"'“”„‘’«»";

    private static readonly string[] Pairs = ["<=", ">=", "=<", "=>", "!=", "<>", "=="];

    public bool IsSign => !IsQuoted && Signs.Contains(Text[0]);

    public bool Is(string word) => !IsQuoted && Text.Equals(word, StringComparison.OrdinalIgnoreCase);

    public bool IsAny(IEnumerable<string> words) => words.Any(Is);

    public static Token[] Split(string text)
    {
        List<Token> tokens = [];
        int place = 0;
        while (place < text.Length)
        {
            if (char.IsWhiteSpace(text[place]))
            {
                place++;
                continue;
            }

            tokens.Add(At(text, place));
            place = tokens[^1].End;
        }

        return [.. tokens];
    }

    private static Token At(string text, int start)
    {
        if (ClosingQuote(text, start) is { } close)
            return new(text[(start + 1)..close], start, close + 1, IsQuoted: true);
        int end = start + 1;
        if (IsSignAt(text, start))
            end = start + (Array.Find(Pairs, pair => text.AsSpan(start).StartsWith(pair))?.Length ?? 1);
        while (!IsSignAt(text, start) && !IsBoundary(text, end))
            end++;
        return new(text[start..end], start, end);
    }

    /// <summary>A quote opens a name only at the start of a word and closes it only at the end of one, so O'Neill needs no care.</summary>
    private static int? ClosingQuote(string text, int start)
    {
        if (!Quotes.Contains(text[start]))
            return null;
        string closers = text[start] is '\'' or '‘' or '’' ? "'‘’" : "\"“”«»";
        for (int place = start + 1; place < text.Length; place++)
        {
            if (closers.Contains(text[place]) && IsBoundary(text, place + 1))
                return place;
        }

        return null;
    }

    private static bool IsBoundary(string text, int place) =>
        place >= text.Length || char.IsWhiteSpace(text[place]) || IsSignAt(text, place);

    /// <summary>A comma between digits belongs to its number, and an exclamation mark is a sign only in "!=".</summary>
    private static bool IsSignAt(string text, int place) => text[place] switch
    {
        ',' => !(place > 0 && place + 1 < text.Length && char.IsAsciiDigit(text[place - 1]) && char.IsAsciiDigit(text[place + 1])),
        '!' => text.AsSpan(place).StartsWith("!="),
        char letter => Signs.Contains(letter),
    };
}
