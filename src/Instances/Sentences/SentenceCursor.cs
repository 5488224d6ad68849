namespace Satchel.Instances;

/// <summary>Walks through the tokens of a sentence, and finds where a name of several words ends.</summary>
internal sealed class SentenceCursor
{
    /// <summary>A name that holds words of the language is looked for over so many tokens at most.</summary>
    private const int LongestName = 24;

    /// <summary>The words that end a name.</summary>
    private static readonly string[] Joints =
        ["where", "per", "by", "in", "from", "for", "and", "or", "is", "not", "contains", "between", "needs", "requires", "#", "//"];

    private readonly string text;
    private readonly Token[] tokens;

    public SentenceCursor(RuleText source)
    {
        Source = source;
        text = source.Text.TrimEnd('.', ';', ' ');
        tokens = Token.Split(text);
    }

    public RuleText Source { get; }

    /// <summary>The position of the next token. Set it back to try another reading.</summary>
    public int Position { get; set; }

    /// <summary>Whether nothing but a comment is left.</summary>
    public bool IsAtEnd => Position == tokens.Length || Next.Is("#") || Next.Is("//");

    /// <summary>Whether the next token can be no part of a name.</summary>
    public bool IsAtJoint => EndsName(Position);

    public Token Next => tokens[Position];

    public IEnumerable<Token> Rest => tokens.Skip(Position);

    /// <summary>The sentence up to here, on one line.</summary>
    public string Passed => (Position == tokens.Length ? text : text[..Next.Start].TrimEnd()).ReplaceLineEndings(" ");

    /// <summary>Passes the first of these phrases that comes next, if any does.</summary>
    public bool Accept(params ReadOnlySpan<string> phrases)
    {
        foreach (string phrase in phrases)
        {
            string[] words = phrase.Split(' ');
            if (Position + words.Length <= tokens.Length && words.Index().All(word => tokens[Position + word.Index].Is(word.Item)))
            {
                Position += words.Length;
                return true;
            }
        }

        return false;
    }

    public void Expect(string word)
    {
        if (!Accept(word))
            throw Unexpected($"'{word}'", [word]);
    }

    /// <summary>Passes the longest name that is known and is followed by a word of the language; null if there is none.</summary>
    public string? Known(Func<string, bool> isKnown)
    {
        int end = Position;
        while (end < tokens.Length && end < Position + LongestName && !tokens[end].IsQuoted)
            end++;
        for (; end > Position; end--)
        {
            if (EndsName(end) && isKnown(Span(end)))
                return Take(end);
        }

        return Position < tokens.Length && Next.IsQuoted && isKnown(Next.Text) ? Take(Position + 1) : null;
    }

    /// <summary>Passes a quoted name, or the words up to the next one of the language.</summary>
    /// <param name="what">What is expected, for the error if there is nothing.</param>
    public string Name(string what)
    {
        if (IsAtEnd || Next.IsSign)
            throw Unexpected(what, []);
        int end = Position + 1;
        while (!Next.IsQuoted && !EndsName(end) && !tokens[end].IsQuoted)
            end++;
        return Take(end);
    }

    /// <summary>Passes the longest run of a few tokens that suits, whatever follows it; null if there is none.</summary>
    public string? Longest(int mostTokens, Func<string, bool> suits)
    {
        for (int end = Math.Min(tokens.Length, Position + mostTokens); end > Position; end--)
        {
            if (suits(Span(end)))
                return Take(end);
        }

        return null;
    }

    public InvalidInputException Unexpected(string expected, IEnumerable<string> known)
    {
        if (IsAtEnd)
            return Source.Error($"Expected {expected}, but the sentence ends.");
        return Source.Error($"Expected {expected}, but found '{Next.Text}'.{Guess(Next.Text, known)}");
    }

    /// <summary>The sentence that suggests the nearest known word; empty if none is near.</summary>
    public static string Guess(string word, IEnumerable<string> known) =>
        Spelling.Nearest(word, known.Take(20_000)) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    private bool EndsName(int position) => position == tokens.Length || tokens[position].IsSign || tokens[position].IsAny(Joints);

    private string Span(int end) => end == Position + 1 ? Next.Text : text[Next.Start..tokens[end - 1].End];

    private string Take(int end)
    {
        string taken = Span(end);
        Position = end;
        return taken;
    }
}
