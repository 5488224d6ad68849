using System.Text;

namespace Satchel.Instances;

/// <summary>
/// Walks a text line by line and token by token, without allocating. Blank lines and # comments are skipped.
/// Blanks, quotes and semicolons separate tokens, and so do commas where the format or the file says so.
/// </summary>
/// <param name="source">The file.</param>
/// <param name="commasSeparate">Null to let the file decide.</param>
internal sealed class Scanner(Source source, bool? commasSeparate = null)
{
    private const byte EndOfFileMark = 0x1A;

    private readonly byte[] text = source.Text.Array!;
    private readonly int end = source.Text.Offset + source.Text.Count;
    private readonly bool commas = commasSeparate ?? SeparatesByCommas(source.Text);
    private int at = source.Text.Offset;
    private int lineStart = -1;

    /// <summary>The current line, from 1. At the end of the text, the last line that had a token.</summary>
    public int Line { get; private set; } = 1;

    /// <summary>Whether there is a current line.</summary>
    public bool IsStarted => lineStart >= 0;

    public int BytesLeft => end - at;

    /// <summary>The current line from its first token on.</summary>
    public ReadOnlySpan<byte> LineText
    {
        get
        {
            ReadOnlySpan<byte> rest = text.AsSpan(lineStart, end - lineStart);
            return rest.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int length ? rest[..length] : rest;
        }
    }

    /// <summary>A piece of the file, short and printable, for a message.</summary>
    public static string Quote(ReadOnlySpan<byte> piece) =>
        $"'{Printable(piece[..Math.Min(piece.Length, 40)])}{(piece.Length > 40 ? "..." : "")}'";

    public static string Printable(ReadOnlySpan<byte> piece) =>
        string.Concat(Encoding.UTF8.GetString(piece).Select(PrintableLetter)).Trim();

    /// <summary>Leaves the current line for the next that has a token.</summary>
    public bool NextLine()
    {
        if (IsStarted)
            SkipToLineEnd();
        int line = Line;
        while (!HasToken())
        {
            SkipToLineEnd();
            if (at == end)
                return false;
            at += text[at] == '\r' && at + 1 < end && text[at + 1] == '\n' ? 2 : 1;
            line++;
        }

        Line = line;
        lineStart = at;
        return true;
    }

    /// <summary>Whether the current line has another token.</summary>
    public bool HasToken()
    {
        while (at < end && SeparatorWidth() is > 0 and int width)
            at += width;
        return at < end && !EndsLine(text[at]);
    }

    /// <summary>The next token of the current line; empty when there is none.</summary>
    public ReadOnlySpan<byte> Token()
    {
        if (!HasToken())
            return [];
        int start = at;
        while (at < end && (NumberParser.IsDigit(text[at]) || (SeparatorWidth() == 0 && text[at] is not ((byte)'\n' or (byte)'\r'))))
            at++;
        return text.AsSpan(start, at - start);
    }

    /// <summary>How many tokens the whole current line has.</summary>
    public int Width()
    {
        int resume = at;
        int count = 0;
        for (at = lineStart; !Token().IsEmpty;)
            count++;
        at = resume;
        return count;
    }

    /// <summary>Whether the line so far has a cell such as "1,200" beside others, which would pass for two numbers.</summary>
    public bool HasQuotedComma()
    {
        ReadOnlySpan<byte> line = text.AsSpan(lineStart, at - lineStart);
        bool inQuotes = lineStart > source.Text.Offset && text[lineStart - 1] == '"';
        bool inside = false;
        bool outside = false;
        foreach (byte letter in line)
        {
            inQuotes ^= letter == '"';
            inside |= letter == ',' && inQuotes;
            outside |= letter == ',' && !inQuotes;
        }

        return inside && outside;
    }

    public string QuoteLine() => Quote(LineText);

    public InvalidInputException Error(string cause) => new(source.Name, IsStarted ? Line : null, cause);

    private static char PrintableLetter(char letter)
    {
        if (char.IsWhiteSpace(letter))
            return ' ';
        return char.IsControl(letter) ? '?' : letter;
    }

    private static bool EndsLine(byte letter) => letter is (byte)'\n' or (byte)'\r' or (byte)'#';

    /// <summary>Commas separate only in a file whose opening shows no other separator. Elsewhere they may be part of a number.</summary>
    private static bool SeparatesByCommas(ReadOnlySpan<byte> text)
    {
        bool inComment = false;
        bool afterDigit = false;
        bool afterGap = false;
        foreach (byte letter in text[..Math.Min(text.Length, 1 << 14)])
        {
            inComment = letter == '#' || (inComment && !EndsLine(letter));
            if (letter == '"')
                continue;
            if (letter is (byte)' ' or (byte)'\t' or (byte)';' or 0xC2 or 0xA0)
            {
                afterGap = afterDigit;
            }
            else if (afterGap && !inComment && letter != ',' && !EndsLine(letter))
            {
                return false;
            }
            else
            {
                afterDigit = NumberParser.IsDigit(letter);
                afterGap = false;
            }
        }

        return true;
    }

    private int SeparatorWidth() => text[at] switch
    {
        (byte)' ' or (byte)'\t' or (byte)';' or (byte)'"' or (byte)'\f' or EndOfFileMark => 1,
        (byte)',' => commas ? 1 : 0,
        0xC2 when text.AsSpan(at, end - at).StartsWith("\u00A0"u8) => 2,
        0xEF when text.AsSpan(at, end - at).StartsWith("\uFEFF"u8) => 3,
        _ => 0,
    };

    private void SkipToLineEnd()
    {
        while (at < end && text[at] is not ((byte)'\n' or (byte)'\r'))
            at++;
    }
}
