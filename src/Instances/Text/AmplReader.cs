using System.Text;

namespace Satchel.Instances;

/// <summary>Walks AMPL data token by token. Lines may break anywhere, # starts a comment, and ":", ":=" and ";" need no blanks.</summary>
internal sealed class AmplReader
{
    private readonly Source source;
    private readonly string format;
    private int start;
    private int end;

    /// <summary>Stands on the first token.</summary>
    public AmplReader(Source source, string format)
    {
        this.source = source;
        this.format = format;
        Advance();
    }

    /// <summary>The current token; empty at the end of the file.</summary>
    public ReadOnlySpan<byte> Token => Text[start..end];

    /// <summary>Where the current token stands, for an error that is found once it has been passed.</summary>
    public int Place => start;

    private ReadOnlySpan<byte> Text => source.Text;

    /// <summary>Passes the current token if it is this one, in any letter case.</summary>
    public bool Take(string word)
    {
        if (!Ascii.EqualsIgnoreCase(Token, word))
            return false;
        Advance();
        return true;
    }

    public void Expect(string word)
    {
        if (!Take(word))
            throw Expected($"'{word}'");
    }

    public decimal Number(string what)
    {
        if (NumberParser.TryParseDigits(Token, out long whole))
        {
            Advance();
            return whole;
        }

        if (Token is [] or [(byte)';'])
            throw Expected(what);
        if (NumberParser.Parse(Token, out decimal value) is { } fault)
            throw Error($"Expected {what}, but {Scanner.Quote(Token)} {fault}");
        Advance();
        return value;
    }

    public InvalidInputException Expected(string what) =>
        Error(Token.IsEmpty ? $"The file ends where {what} should follow" : $"Expected {what}, but found {Scanner.Quote(Token)}");

    public InvalidInputException Error(string cause, int? place = null)
    {
        ReadOnlySpan<byte> before = Token.IsEmpty && place is null ? Text.TrimEnd(" \t\r\n"u8) : Text[..(place ?? start)];
        int line = 1 + before.Count((byte)'\n') + before.Count((byte)'\r') - before.Count("\r\n"u8);
        return new(source.Name, line, $"{cause} (read as the {format} format).");
    }

    public void Advance()
    {
        ReadOnlySpan<byte> text = Text;
        start = end;
        while (GapAt(text[start..]) is > 0 and int gap)
            start += gap;
        end = start + MarkAt(text[start..]);
        if (end > start)
            return;
        while (end < text.Length && GapAt(text[end..]) == 0 && MarkAt(text[end..]) == 0)
            end++;
    }

    /// <summary>The length of the blank or the comment that the text opens with.</summary>
    private static int GapAt(ReadOnlySpan<byte> text) => text switch
    {
        [<= (byte)' ', ..] => 1,
        [0xC2, 0xA0, ..] => 2,
        [0xEF, 0xBB, 0xBF, ..] => 3,
        [(byte)'#', ..] => text.IndexOfAny("\r\n"u8) is >= 0 and int length ? length : text.Length,
        _ => 0,
    };

    /// <summary>The length of the punctuation that the text opens with.</summary>
    private static int MarkAt(ReadOnlySpan<byte> text) => text switch
    {
        [(byte)':', (byte)'=', ..] => 2,
        [(byte)':' or (byte)';' or (byte)'(' or (byte)')' or (byte)',', ..] => 1,
        _ => 0,
    };
}
