using System.CommandLine;

namespace Satchel.Runner;

/// <summary><c>satchel check</c>: holds anyone's plan against a problem.</summary>
internal sealed class CheckCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly InputFlags input;
    private readonly Argument<string> solution = new("SOLUTION")
    {
        Description = "The plan: a table, JSON, a list of names or a line of zeros and ones; or - for standard input.",
    };

    private readonly Option<bool> json;

    public CheckCommand(Terminal terminal)
        : base(
            "check",
            "Verify a plan against a problem: its worth or cost, its loads, and all that it breaks.",
            "satchel check items.csv plan.xlsx --capacity 250",
            "satchel check cuts.csv plan.csv --pack-all --capacity 6000 --kerf 3",
            "echo 0 1 1 | satchel check items.txt -",
            "satchel check model.lp values.sol --json")
    {
        this.terminal = terminal;
        input = new(this);
        Arguments.Add(solution);
        json = this.Switch("--json", "Print one JSON object for each plan, and nothing else.");
    }

    protected override int Execute(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(solution);
        if (path == InputFlags.StandardInput && input.Paths(parsed).Contains(path))
            throw new InvalidInputException("Only one file can come from standard input.");
        Subject subject = input.ReadOne(parsed, terminal);
        using FileStream? file = path == InputFlags.StandardInput ? null : Disk.OpenRead(path);
        string name = file is null ? InputFlags.StandardInputName : path;
        IReadOnlyList<Findings> plans = subject.Check(file ?? terminal.Input, name, terminal.Tell);
        foreach ((int index, Findings findings) in plans.Index())
        {
            if (parsed.GetValue(json))
                JsonLines.Write(terminal.Output, writer => findings.WriteJson(writer, subject));
            else
                FindingsText.Write(terminal.Out, findings, plans.Count == 1 ? name : $"{name}, plan {index + 1}", index == 0);
        }

        return plans.All(findings => findings.Violations.Count == 0) ? ExitCode.Success : ExitCode.InfeasibleOrUnbounded;
    }
}
