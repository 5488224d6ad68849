using System.CommandLine;
using Satchel.Instances;

namespace Satchel.Runner;

/// <summary><c>satchel generate</c>: draws a problem, or lists the generators.</summary>
internal sealed class GenerateCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly Argument<string?> generator = new("GENERATOR")
    {
        Description = "The generator, such as kp. Leave it out to list them all, with their parameters.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Argument<string[]> parameters = new("NAME=VALUE") { Description = "The generator's parameters." };
    private readonly Option<string> seed, output, format;

    public GenerateCommand(Terminal terminal)
        : base(
            "generate",
            "Draw a random problem from a seed, or list the generators.",
            "satchel generate",
            "satchel generate kp class=strong n=1000 --seed 7 | satchel solve -",
            "satchel generate bkp n=500 tightness=0.25 --output stock.txt")
    {
        this.terminal = terminal;
        Arguments.Add(generator);
        Arguments.Add(parameters);
        seed = this.Value("--seed", "N", "The same seed gives the same problem. Default: 1.");
        output = this.Value("--output", "FILE", "The file to write; gzipped if the name ends in .gz. Default: standard output.");
        format = this.Value("--format", "F", "The format to write. Default: lp or mps by FILE's extension, or else the usual layout.");
    }

    protected override int Execute(ParseResult parsed)
    {
        if (parsed.GetValue(generator) is { } name)
            Draw(name, parsed);
        else if ((parsed.GetValue(seed) ?? parsed.GetValue(output) ?? parsed.GetValue(format)) is null)
            GeneratorText.Write(terminal.Out, Generator.Catalogue);
        else
            throw new InvalidInputException($"Name a generator: {string.Join(", ", Generator.Catalogue.Select(info => info.Name))}.");
        return ExitCode.Success;
    }

    private void Draw(string name, ParseResult parsed)
    {
        string? path = parsed.GetValue(output) switch
        {
            "" => throw new InvalidInputException("--output needs the name of a file."),
            "-" => null,
            var given => given,
        };
        Dictionary<string, string> settings = FlagParsing.Settings(parsed.GetValue(parameters) ?? [], Name);
        Problem problem = Generator.Generate(name, settings, parsed.Integer(seed) ?? 1);
        string? chosen = parsed.GetValue(format) ?? (path is null ? null : ProblemOutput.FormatOf(path));
        ProblemOutput.Write(terminal, new(problem), path, chosen);
    }
}
