using System.Text;
using System.Text.Unicode;

namespace Satchel.Instances;

/// <summary>A rule as it was written, and where.</summary>
/// <param name="Text">The sentence.</param>
/// <param name="File">The file that holds it; null for one of <see cref="ReadOptions.Rules"/>.</param>
/// <param name="Line">Its line in a text file.</param>
/// <param name="Place">Its sheet and row in a workbook.</param>
internal sealed record RuleText(string Text, string? File = null, int? Line = null, string? Place = null)
{
    /// <summary>The option that gave it, if no file did.</summary>
    public OptionHint Option { get; init; } = Hints.Rules;

    /// <summary>The sentences of a workbook, of the rules file and of the options themselves, in that order.</summary>
    public static RuleText[] AllOf(ReadOptions options)
    {
        IEnumerable<RuleText> inFile = options.RulesFile is { } path ? Read(path) : [];
        IEnumerable<RuleText> given = options.Rules.SelectMany(
            text => Lines(text ?? throw new InvalidInputException("A rule is null.")).Select(line => new RuleText(line)));
        return [.. options.SheetRules.Concat(inFile).Concat(given).Where(rule => !IsComment(rule.Text))];
    }

    public static bool IsComment(string text) => text is "" or ['#', ..] or ['/', '/', ..];

    public static bool IsHeader(string text) => Headers.Key(text) is "rule" or "rules" or "sentence" or "constraint" or "constraints";

    public InvalidInputException Error(HintedText cause)
    {
        if (File is null)
            return InvalidInputException.Hinting($"{Option} \"{Text}\": {cause}");
        HintedText quoted = $"{(Place is null ? "" : $"{Place}: ")}In \"{Text}\": {cause}";
        return new(File, Line, quoted.ToString(), InvalidInputException.Hinting(quoted));
    }

    /// <summary>A remark on the sentence, with its place.</summary>
    public HintedText Remark(HintedText text)
    {
        InvalidInputException placed = Error(text);
        return new(placed.Message, placed.Hints);
    }

    private static string[] Lines(string text) => text.Split(["\r\n", "\n", "\r"], StringSplitOptions.TrimEntries);

    private static IEnumerable<RuleText> Read(string path)
    {
        using FileStream stream = Disk.OpenRead(path);
        var source = Source.Load(stream, path);
        if (GridFile.IsWorkbook(source))
        {
            throw InvalidInputException.Hinting(path, $"{Hints.RulesFile} needs a text file with a rule on each line. "
                + $"A sheet named Rules is read from the workbook of the items.");
        }

        Encoding encoding = Utf8.IsValid(source.Text) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        return Lines(encoding.GetString(source.Text)).Select((text, index) => new RuleText(text, path, index + 1))
            .SkipWhile(rule => IsComment(rule.Text) || IsHeader(rule.Text));
    }
}
