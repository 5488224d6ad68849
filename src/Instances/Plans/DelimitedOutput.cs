using System.Buffers;
using System.Text;

namespace Satchel.Instances;

/// <summary>Writes CSV (RFC 4180) and TSV for Excel: UTF-8 with a byte-order mark, and no cell that it would take for a formula.</summary>
internal static class DelimitedOutput
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");
    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789.,");

    public static void Write(OutputTable table, Stream stream, char delimiter)
    {
        using StreamWriter writer = new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16, leaveOpen: true);
        writer.Write('\uFEFF');
        foreach (OutputCell[] row in table.Rows.Prepend([.. table.Header.Select(name => new OutputCell(name))]))
        {
            for (int column = 0; column < row.Length; column++)
            {
                if (column > 0)
                    writer.Write(delimiter);
                (string text, decimal? number, _) = row[column];
                text = number is null ? AsText(text) : text;
                bool isQuoted = number is null ? text.AsSpan().ContainsAny(NeedQuotes) : text.AsSpan().ContainsAny(delimiter, '"', '\n');
                writer.Write(isQuoted ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text);
            }

            writer.Write("\r\n");
        }
    }

    /// <summary>Puts an apostrophe before what would start a formula. A sign before nothing but digits starts none.</summary>
    public static string AsText(string text) => text.AsSpan().TrimStart() switch
    {
        ['=' or '@', ..] => "'" + text,
        ['+' or '-', .. var rest] when rest.ContainsAnyExcept(Digits) => "'" + text,
        _ => text,
    };
}
