using System.Globalization;
using System.Text;
using System.Text.Unicode;
using CsvHelper;
using CsvHelper.Configuration;

namespace Satchel.Instances;

/// <summary>Reads CSV and TSV. The delimiter is that of Excel's "sep=" line, or else the one that gives the best header.</summary>
internal static class DelimitedText
{
    public const string Delimiters = ",;\t|";

    public static Grid Read(Source source, Func<string, bool> knows)
    {
        ArraySegment<byte> text = source.Text;
        if (text.AsSpan().Contains((byte)0))
            throw new InvalidInputException(source.Name, null, "This is neither a text file nor an xlsx workbook.");
        if (IsTooLarge(text))
            throw Grid.TooLarge(source.Name);
        bool isValid = Utf8.IsValid(text);
        bool isUtf8 = isValid || IsMostlyUtf8(text);
        Encoding encoding = isUtf8 ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        ArraySegment<byte> opening = text[..Math.Min(text.Count, 1 << 18)];
        char delimiter = Declared(text) ?? Delimiters.Where(one => one == ',' || opening.AsSpan().Contains((byte)one)).MaxBy(Merit);
        Grid grid = Parse(source.Name, text, encoding, delimiter, isTrial: false);
        if (!isValid)
        {
            grid.EncodingNote = isUtf8
                ? "The text is UTF-8 with stray bytes, which are read as \uFFFD."
                : "The text is not UTF-8, and is read as Windows-1252.";
        }

        return grid;

        (int Known, int Width) Merit(char candidate)
        {
            Grid trial = Parse(source.Name, opening, encoding, candidate, isTrial: true);
            (int row, int known) = GridFile.FindHeader(trial, knows);
            return (known, row < 0 ? 0 : trial.Width(row));
        }
    }

    public static char? Declared(ReadOnlySpan<byte> text) =>
        text.TrimStart("\"\r\n "u8) is { Length: > 4 } line && Ascii.EqualsIgnoreCase(line[..4], "sep="u8)
            && line[4] is 9 or (> 32 and < 127 and not (byte)'"') ? (char)line[4] : null;

    /// <summary>Counts before the parser holds anything, so that a refusal needs no memory.</summary>
    private static bool IsTooLarge(ReadOnlySpan<byte> text)
    {
        if (Math.Max(text.Count((byte)'\n'), text.Count((byte)'\r')) > Grid.MaxRows)
            return true;
        foreach (Range range in text.SplitAny("\r\n"u8))
        {
            foreach (char delimiter in text[range].Length >= Grid.MaxColumns ? Delimiters : "")
            {
                if (text[range].Count((byte)delimiter) >= Grid.MaxColumns)
                    return true;
            }
        }

        return false;
    }

    private static bool IsMostlyUtf8(ReadOnlySpan<byte> text)
    {
        int valid = 0;
        int invalid = 0;
        while (text.IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and int next)
        {
            if (Rune.DecodeFromUtf8(text[next..], out _, out int length) == System.Buffers.OperationStatus.Done)
                valid++;
            else
                invalid++;
            text = text[(next + length)..];
        }

        return valid >= invalid;
    }

    private static Grid Parse(string file, ArraySegment<byte> text, Encoding encoding, char delimiter, bool isTrial)
    {
        ReadOnlySpan<byte> sized = isTrial ? [] : text.AsSpan();
        int rows = sized.Count((byte)'\n') + 1;
        int cells = rows + sized.Count((byte)delimiter);
        int length = Math.Max(0, sized.Length - cells + 1);

        // Room is set aside at once, but not for a mass of blank cells, which are never stored.
        Grid grid = new(file, length, Math.Min(rows, length), Math.Min(cells, length)) { Delimiter = delimiter };
        int line = 0;
        CsvConfiguration settings = new(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BufferSize = 1 << 16,

            // A stray quote, as in 5" pipe, is text. One that opens a cell and runs on would swallow rows.
            BadDataFound = bad =>
            {
                if (!isTrial && bad.Field.AsSpan().TrimEnd().ContainsAny('\r', '\n'))
                    throw new InvalidInputException(
                        file, null, $"Row {line}: A quote (\") opens a cell and is not closed where the cell ends.");
            },
        };
        using StreamReader reader = new(new MemoryStream(text.Array!, text.Offset, text.Count), encoding, false, 1 << 16);
        using CsvParser parser = new(reader, settings);
        bool skipsFirst = Declared(text) is not null;
        while (!(isTrial && grid.Count >= GridFile.OpeningRows) && parser.Read())
        {
            line++;
            if (skipsFirst)
            {
                skipsFirst = string.IsNullOrWhiteSpace(parser.RawRecord);
                continue;
            }

            for (int column = 0; column < (isTrial ? Math.Min(parser.Count, Grid.MaxColumns) : parser.Count); column++)
                grid.Add(column, Unwrapped(parser[column]));
            grid.EndRow(line, parser.Count);
        }

        return grid;
    }

    /// <summary>Exports write ="0042" to stop Excel from making a number of it. DOS ends a file with Ctrl-Z.</summary>
    private static ReadOnlySpan<char> Unwrapped(ReadOnlySpan<char> cell) => cell switch
    {
        ['=', '"', .. var inner, '"'] when !inner.Contains('"') => inner,
        ['\u001A'] => [],
        _ => cell,
    };
}
