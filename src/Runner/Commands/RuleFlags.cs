using System.CommandLine;
using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>The flags that add rules to those of a file.</summary>
internal sealed class RuleFlags(Command command)
{
    private readonly Option<string[]> sentences = command.Values(
        "--rule", "TEXT", "A rule in words, such as \"at most 3 per Team\" or \"together by Customer\". Repeatable.");

    private readonly Option<string> file = command.Value("--rules", "FILE", "A text file with such a rule on each line.");
    private readonly Option<string[]> required = command.Values("--require", "NAME", "This item must be taken. Repeatable.");
    private readonly Option<string[]> forbidden = command.Values(
        "--forbid", "NAME", "This item must be left, even under --pack-all. Repeatable.");

    public string? Path(ParseResult parsed) => parsed.GetValue(file);

    public ReadOptions Apply(ParseResult parsed, ReadOptions options) => options with
    {
        Rules = parsed.GetValue(sentences) ?? [],
        RulesFile = Path(parsed),
        Require = parsed.GetValue(required) ?? [],
        Forbid = parsed.GetValue(forbidden) ?? [],
    };
}
