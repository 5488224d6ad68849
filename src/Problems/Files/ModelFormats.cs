using System.Text;

namespace Satchel;

/// <summary>Names and recognises the formats of models, so that reading a knapsack does not load the modelling layer.</summary>
internal static class ModelFormats
{
    public const string Lp = "lp";
    public const string Mps = "mps";
    public const string FixedMps = "mps-fixed";

    /// <summary>The format of that name; null if it is not a model's.</summary>
    public static string? Find(string name) => name.Trim().ToLowerInvariant() is (Lp or Mps or FixedMps) and var known ? known : null;

    /// <summary>The format that a file's extension stands for, if any.</summary>
    public static string? OfPath(string path) =>
        Find(Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path).TrimStart('.'));

    /// <summary>Goes by the first word outside comments. A table may open with "name" too, so MPS needs a second section.</summary>
    public static string? Detect(Source source)
    {
        bool isNamed = false;
        ReadOnlySpan<byte> whiteSpace = " \t\r\n"u8;
        ReadOnlySpan<byte> text = source.Text;
        for (ReadOnlySpan<byte> rest = text.TrimStart(whiteSpace); !rest.IsEmpty; rest = rest.TrimStart(whiteSpace))
        {
            ReadOnlySpan<byte> line = rest.IndexOfAny("\r\n"u8) is >= 0 and int end ? rest[..end] : rest;

            // lp_solve's comments are passed over too, so that the LP reader can name that format.
            if (line.StartsWith("/*"u8) && rest.IndexOf("*/"u8) is >= 0 and int close)
                line = rest[..(close + 2)];
            rest = rest[line.Length..];
            if (line[0] is (byte)'*' or (byte)'\\' || line.StartsWith("/*"u8) || line.StartsWith("//"u8))
                continue;
            ReadOnlySpan<byte> word = line.IndexOfAny(" \t\\:"u8) is >= 0 and int blank ? line[..blank] : line;
            if (word.Length > 8 || !char.IsAsciiLetter((char)line[0]))
                return null;
            switch (Encoding.UTF8.GetString(word).ToUpperInvariant())
            {
                case "NAME" when !isNamed:
                    isNamed = true;
                    break;
                case "ROWS" or "OBJSENSE" or "OBJSEN" or "OBJNAME":
                    return Mps;
                case "MIN" or "MAX" or "MINIMIZE" or "MAXIMIZE" or "MINIMISE" or "MAXIMISE" or "MINIMUM" or "MAXIMUM":
                    return Lp;
                default:
                    return null;
            }
        }

        return null;
    }
}
