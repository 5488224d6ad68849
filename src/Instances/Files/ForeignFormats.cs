using System.Text;
using System.Text.RegularExpressions;

namespace Satchel.Instances;

/// <summary>Names the format of a file that could not be read, if it is another tool's, and says what to do.</summary>
internal static partial class ForeignFormats
{
    private const string SaveAs = "Open it in a spreadsheet program, and save it as .xlsx or CSV.";

    private static HintedText Retype =>
        $"Write the items as a table with a header row, such as 'name,value,weight', and add {Hints.Capacities}.";

    /// <summary>Null if the file is of no format that is known here.</summary>
    public static HintedText? Describe(Source source)
    {
        ReadOnlySpan<byte> opening = source.Text.AsSpan(0, Math.Min(source.Text.Count, 1 << 14));
        if (BinaryKind(opening) is { } binary)
            return $"This is {binary}, which is not read. Export the table as .xlsx or CSV.";
        if (GridFile.IsWorkbook(source))
            return null;
        string text = Encoding.UTF8.GetString(opening).TrimStart();
        if (text.Contains("urn:schemas-microsoft-com:office:spreadsheet", StringComparison.Ordinal) && text[0] == '<')
            return $"This is an XML Spreadsheet 2003 file, whatever its name says. {SaveAs}";
        if (Html().IsMatch(text))
            return $"This is a web page (HTML), whatever its name says. {SaveAs}";
        if (Xml().IsMatch(text) && text.Contains("opendocument", StringComparison.Ordinal))
            return $"This is an OpenDocument file. {SaveAs}";
        if (Xml().IsMatch(text))
            return $"This is XML. {Retype}";
        if (text.StartsWith("ID;P", StringComparison.Ordinal))
            return $"This is a SYLK file. {SaveAs}";
        if (TableFile.HasHeader(opening))
            return null;
        if (Fence().IsMatch(text))
            return "The content is inside a Markdown code fence. Remove the lines of ``` and all that is outside them.";
        if (text is ['{', ..] || TextKind(text) is not { } kind)
            return null;
        return $"This looks like {kind}, which is not read. {Retype}";
    }

    /// <summary>The same for a zip archive that is no xlsx workbook, by the names of its entries.</summary>
    public static string? DescribeArchive(IReadOnlyCollection<string> entries)
    {
        if (entries.Contains("mimetype") && entries.Contains("content.xml"))
            return "This is an OpenDocument file, such as .ods. Save it as .xlsx or CSV.";
        if (entries.Any(entry => entry.EndsWith(".iwa", StringComparison.Ordinal) || entry.EndsWith("Index.zip", StringComparison.Ordinal)))
            return "This is an Apple Numbers file. In Numbers, choose File, Export To, and then Excel or CSV.";
        if (entries.Contains("xl/workbook.bin"))
            return "This is an Excel binary workbook (.xlsb). Save it as .xlsx or CSV.";
        if (entries.Contains("word/document.xml") || entries.Contains("ppt/presentation.xml"))
            return "This is a Word or PowerPoint document. Copy its table into a spreadsheet, and save that as .xlsx or CSV.";
        return entries.Contains("[Content_Types].xml") ? null : "This is a zip archive, not an xlsx workbook. Unpack it first.";
    }

    /// <summary>What to add to an error in JSON that lacks the keys of every problem; null for any other file.</summary>
    public static string? DescribeJson(Source source)
    {
        ReadOnlySpan<byte> text = source.Text.AsSpan().TrimStart(" \t\r\n"u8);
        bool isOurs = text is [(byte)'{', ..] && text.IndexOf("\"items\""u8) >= 0
            && (text.IndexOf("\"profit\""u8) >= 0 || text.IndexOf("\"goal\""u8) >= 0 || text.IndexOf("\"packAll\""u8) >= 0);
        bool isList = text is [(byte)'[', ..] && text.TrimEnd(" \t\r\n"u8) is [.., (byte)']'];
        bool isJson = isList || text is [(byte)'{', ..];
        if (!isJson || isOurs)
            return null;
        return "The layout of this JSON is not recognised, and may be another tool's. Satchel's is "
            + "{ \"capacity\": 10, \"items\": [{ \"name\": \"tent\", \"profit\": 60, \"weight\": 5 }] }.";
    }

    private static string? BinaryKind(ReadOnlySpan<byte> opening) => opening switch
    {
        _ when opening.StartsWith("%PDF-"u8) => "a PDF document",
        _ when opening.StartsWith(@"{\rtf"u8) => "a rich text (RTF) document",
        _ when opening.StartsWith("SQLite format"u8) => "an SQLite database",
        _ when opening.StartsWith("PAR1"u8) && opening.Contains((byte)0) => "a Parquet file",
        _ when opening.StartsWith("ARROW1"u8) => "an Arrow or Feather file",
        _ when opening.StartsWith("MATLAB"u8) && opening.Contains((byte)0) => "a MATLAB file",
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] => "a picture",
        _ => null,
    };

    private static string? TextKind(string text) => text switch
    {
        _ when MathProg().IsMatch(text) => "a MathProg or AMPL file",
        _ when Gams().IsMatch(text) => "a GAMS model",
        _ when Assignments().IsMatch(text) => "MiniZinc or OPL data, or a program's code",
        _ when Toml().IsMatch(text) => "TOML or INI",
        _ when Yaml().IsMatch(text) => "YAML",
        _ => null,
    };

    [GeneratedRegex(@"^(<[^>]*>\s*)*?<(!doctype html|html|table|body|meta|div|style)\b|^MIME-Version:", RegexOptions.IgnoreCase)]
    private static partial Regex Html();

    [GeneratedRegex(@"^<(\?xml|[A-Za-z][\w:.-]*[\s>])")]
    private static partial Regex Xml();

    [GeneratedRegex(@"^ *(```|~~~)", RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"^[ \t]*((param|set)\b[^;\n]*(:=|;|:)|data;)", RegexOptions.Multiline)]
    private static partial Regex MathProg();

    [GeneratedRegex(@"^[ \t]*(sets?|parameters?|scalars?)\b[^;/]{0,200}/", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Gams();

    [GeneratedRegex(@"^[ \t]*[A-Za-z_][\w :]{0,60}(=|<-)\s{0,20}(\[|\{|c\()", RegexOptions.Multiline)]
    private static partial Regex Assignments();

    [GeneratedRegex(@"^\[\[?\w+\]\]?\s*\n\w+ *=", RegexOptions.Multiline)]
    private static partial Regex Toml();

    [GeneratedRegex(@"^\w+:[ \t]*(\r?\n[ \t]*- |\[)|^- +\w+: ", RegexOptions.Multiline)]
    private static partial Regex Yaml();
}
