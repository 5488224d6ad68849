using System.CommandLine;

namespace Satchel.Runner;

/// <summary><c>satchel solvers</c>: prints the catalogue, or verifies a MIP solver.</summary>
internal sealed class SolversCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly Option<bool> json;
    private readonly Option<string> verify;

    public SolversCommand(Terminal terminal)
        : base("solvers", "List the solvers and the problems that each takes.", "satchel solvers", "satchel solvers --verify scip")
    {
        this.terminal = terminal;
        json = this.Switch("--json", "Print one JSON object for each entry or check, and nothing else.");
        verify = this.Value("--verify", "NAME", "Run the conformance suite on this MIP solver.");
    }

    protected override int Execute(ParseResult parsed)
    {
        if (parsed.GetValue(verify) is { } name)
            return Verification.Run(terminal, name, parsed.GetValue(json));
        if (!parsed.GetValue(json))
        {
            Tables.WriteSolvers(terminal, Solver.Catalogue);
            return ExitCode.Success;
        }

        foreach (SolverInfo solver in Solver.Catalogue)
        {
            JsonLines.Write(terminal.Output, writer =>
            {
                writer.WriteString("name", solver.Name);
                writer.WriteString("kind", solver.Kind.Code());
                writer.WriteStrings("problems", solver.Problems.Select(Codes.Code));
                writer.WriteString("description", solver.Description);
                writer.WriteStrings("parameters", solver.Parameters);
            });
        }

        return ExitCode.Success;
    }
}
