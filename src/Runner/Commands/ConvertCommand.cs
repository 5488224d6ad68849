using System.CommandLine;
using Satchel.Modeling;

namespace Satchel.Runner;

/// <summary><c>satchel convert</c>: writes a file's problem in another format.</summary>
internal sealed class ConvertCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly InputFlags input;
    private readonly Argument<string> output = new("OUTPUT") { Description = "The file to write; gzipped if the name ends in .gz." };
    private readonly Option<string> to, formulation;

    public ConvertCommand(Terminal terminal)
        : base(
            "convert",
            "Write a problem in another format: a table, JSON, a benchmark layout, or an LP or MPS model.",
            "satchel convert items.xlsx items.json --capacity 250",
            "satchel convert cuts.csv cuts.json --pack-all --knapsacks stock.csv",
            "satchel convert items.txt items.lp",
            "satchel convert model.lp model.mps.gz",
            "satchel convert series.csv third.txt --instance 3 --to plain")
    {
        this.terminal = terminal;
        input = new(this);
        Arguments.Add(output);
        to = this.Value("--to", "F", "The format to write. Default: by OUTPUT's extension, or else the problem's usual layout.");
        formulation = this.Value("--formulation", "assignment|reflect", "The model to write of a knapsack problem. Default: assignment.");
    }

    protected override int Execute(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(output);
        if (path is "" or InputFlags.StandardInput)
            throw new InvalidInputException("OUTPUT needs the name of a file.");
        OutputFile.RefuseInputs(path, input.Paths(parsed));
        string? format = parsed.GetValue(to) ?? ProblemOutput.FormatOf(path);
        ProblemOutput.Validate(format);
        FormulationKind? kind = parsed.Formulation(formulation);
        Write(input.ReadOne(parsed, terminal), path, format, kind);
        return ExitCode.Success;
    }

    private void Write(Subject subject, string path, string? format, FormulationKind? kind)
    {
        // The model that is written is the one that a MIP solver would be given, so the same formulations apply.
        if (kind is not null)
            Solver.Validate(new() { Solver = "scip", Formulation = kind }, subject.Kind);
        switch (subject)
        {
            case ProblemSubject problem:
                ProblemOutput.Write(terminal, problem, path, format, kind);
                break;
            case ModelSubject { Model: var model } when ProblemOutput.IsModelFormat(format):
                ModelFile.Write(model, path, format);
                break;
            default:
                throw new InvalidInputException("A model is written as lp, mps or mps-fixed. End OUTPUT in .lp or .mps, or use --to.");
        }
    }
}
