using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace Satchel.Instances;

/// <summary>A JSON file as valid UTF-8, which turns places into lines for messages.</summary>
internal sealed class JsonText
{
    private readonly Reading reading;
    private readonly ArraySegment<byte> bytes;

    public JsonText(Reading reading)
    {
        this.reading = reading;
        bytes = reading.Source.Text;
        if (Utf8.IsValid(bytes))
            return;
        bytes = Encoding.Convert(CodePagesEncodingProvider.Instance.GetEncoding(1252)!, Encoding.UTF8, [.. bytes]);
        Warn(Bytes.IndexOfAnyExceptInRange((byte)0, (byte)127), "The file is not UTF-8, and was read as Windows-1252.");
    }

    public ReadOnlySpan<byte> Bytes => bytes;

    public InvalidInputException Error(int place, string cause) => new(reading.Source.Name, LineOf(place), cause);

    public void Warn(int place, string text) => reading.Warn(LineOf(place), text);

    /// <summary>The parser's own messages speak of its options and states, so this shows the place instead.</summary>
    public InvalidInputException Malformed(JsonException error)
    {
        int place = 0;
        for (long line = 0; line < error.LineNumber; line++)
            place += Bytes[place..].IndexOf((byte)'\n') + 1;
        place = (int)Math.Min(Bytes.Length, place + (error.BytePositionInLine ?? 0));
        ReadOnlySpan<byte> rest = Bytes[place..].TrimStart(" \t\r\n"u8);
        if (rest.IsEmpty)
            return Error(Bytes.TrimEnd(" \t\r\n"u8).Length, "The JSON ends too early: a closing bracket, brace or quote is missing.");
        string found = Scanner.Quote(rest.IndexOfAny("\r\n"u8) is > 0 and int end ? rest[..end] : rest);
        return Error(place, $"This is not valid JSON at {found}. "
            + "Look for a missing comma or bracket. Keys and names need straight double quotes, and decimals a point.");
    }

    private int LineOf(int place)
    {
        ReadOnlySpan<byte> before = Bytes[..place];
        return 1 + before.Count((byte)'\n') + before.Count((byte)'\r') - before.Count("\r\n"u8);
    }
}
