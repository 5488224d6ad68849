using System.CommandLine;
using Satchel.Experiments;
using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>The names that a flag or an argument accepts, taken from the catalogues.</summary>
internal static class KnownValues
{
    public static IEnumerable<string> Of(Option option) => option.Name switch
    {
        "--solver" => Solver.Catalogue.Select(solver => solver.Name),
        "--verify" => Solvers(SolverKind.Mip),
        "--warm-start" => ["none", SolverFlags.Auto, .. Solvers(SolverKind.Exact), .. Solvers(SolverKind.Heuristic)],
        "--problem" => Enum.GetValues<ProblemKind>().Select(kind => kind.Code()),
        "--format" or "--to" => ProblemOutput.Formats,
        "--ssit" => ["ssit1", "ssit2", "base"],

        // A placeholder such as assignment|reflect lists its choices.
        _ => option.HelpName?.Split('|') is { Length: > 1 } choices ? choices.Where(choice => !choice.Any(char.IsUpper)) : [],
    };

    public static IEnumerable<string> OfFirstArgument(Command command) => command switch
    {
        // A shell offers files only when nothing is suggested, so a shipped name would hide a profile that starts alike.
        RunCommand => [.. ShippedProfiles.Names, .. new DirectoryInfo(".").EnumerateFiles("*.json").Select(file => file.Name)],
        ProfilesCommand => ShippedProfiles.Names,
        GenerateCommand => Generator.Catalogue.Select(generator => generator.Name),
        TemplateCommand => WorkbookTemplate.Kinds,
        CompletionCommand => CompletionCommand.Shells,
        _ => [],
    };

    private static IEnumerable<string> Solvers(SolverKind kind) =>
        Solver.Catalogue.Where(solver => solver.Kind == kind).Select(solver => solver.Name);
}
