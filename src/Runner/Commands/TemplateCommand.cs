using System.CommandLine;
using Satchel.Instances;

namespace Satchel.Runner;

/// <summary><c>satchel template</c>: writes a starting workbook for a common job.</summary>
internal sealed class TemplateCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> kind = new("KIND") { Description = $"The job: {string.Join(", ", WorkbookTemplate.Kinds)}." };
    private readonly Argument<string> file = new("FILE") { Description = "The .xlsx file to write. It must not exist." };

    public TemplateCommand(Terminal terminal)
        : base(
            "template",
            "Write a starting workbook for a common job, with example items, limits, rules and settings.",
            "satchel template budget budget.xlsx",
            "satchel template cut-list cuts.xlsx")
    {
        this.terminal = terminal;
        Arguments.Add(kind);
        Arguments.Add(file);
    }

    protected override int Execute(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        WorkbookTemplate.Write(parsed.GetRequiredValue(kind), path);
        string quoted = path.Any(char.IsWhiteSpace) ? $"\"{path}\"" : path;
        terminal.Tell($"Wrote {path}. Put in your own rows, and run: satchel solve {quoted}");
        return ExitCode.Success;
    }
}
