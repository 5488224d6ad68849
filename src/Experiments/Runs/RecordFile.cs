using System.Text.Json;

namespace Satchel.Experiments;

/// <summary>Reads one file of records, holding a line at a time.</summary>
internal static class RecordFile
{
    /// <summary>A last line that is not whole is passed over in silence: its writer was stopped, or is still at work.</summary>
    /// <exception cref="InvalidInputException">A record is of a newer format.</exception>
    public static IEnumerable<T> Read<T>(string path, Action<string>? warn, Func<JsonElement, T> read)
        where T : class
    {
        using FileStream file = Disk.OpenRead(path);
        LineReader lines = new(file);
        for (long number = 1; lines.Next() is { } line; number++)
        {
            if (Parse(line, path, number, read) is { } record)
                yield return record;
            else if (line.Span is [_, .., (byte)'\n'])
                warn?.Invoke($"{path}, line {number}: Skipped, since it is not a whole record.");
        }
    }

    /// <summary>Null if the line is not a whole record.</summary>
    public static RunOutcome? Parse(ReadOnlyMemory<byte> line, string path, long? number) => Parse(line, path, number, RunOutcome.From);

    /// <inheritdoc cref="Parse(ReadOnlyMemory{byte}, string, long?)"/>
    public static T? Parse<T>(ReadOnlyMemory<byte> line, string path, long? number, Func<JsonElement, T> read)
        where T : class
    {
        try
        {
            using var document = JsonDocument.Parse(WithoutSelection(line));
            CheckVersion(document.RootElement, path, number);
            return read(document.RootElement);
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            return null;
        }
    }

    public static bool IsDamage(Exception fault) =>
        fault is JsonException or KeyNotFoundException or InvalidOperationException or FormatException;

    public static void CheckVersion(JsonElement stored, string path, long? line)
    {
        if (stored.GetProperty("formatVersion").GetInt32() is > RunRecord.FormatVersion and int version)
        {
            throw new InvalidInputException(
                path,
                line,
                $"A newer Satchel wrote this, in format version {version}; this one reads up to {RunRecord.FormatVersion}. "
                + "Update Satchel, or use another folder.");
        }
    }

    /// <summary>
    /// The selection is most of a record and no report needs it. Quotes in strings are escaped, so the marks match only fields.
    /// A zero byte is the hole that a lost write leaves, and joined files can put a record right behind a torn one. Such lines are left
    /// whole for the parser to refuse.
    /// </summary>
    private static ReadOnlyMemory<byte> WithoutSelection(ReadOnlyMemory<byte> line)
    {
        ReadOnlySpan<byte> text = line.Span;
        int start = text.IndexOf(",\"selection\":["u8);
        int end = text.LastIndexOf(",\"phases\":["u8);
        return start < 0 || end < start || text.Contains((byte)0) || text[start..].IndexOf("{\"formatVersion\":"u8) >= 0
            ? line
            : (byte[])[.. text[..start], .. text[end..]];
    }
}
