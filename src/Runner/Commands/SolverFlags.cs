using System.CommandLine;

namespace Satchel.Runner;

/// <summary>The flags that make up <see cref="SolveOptions"/>.</summary>
internal sealed class SolverFlags(Command command)
{
    public const string Auto = "auto";

    private readonly Option<string> solver = command.Value("--solver", "S", "The solver; 'satchel solvers' lists them. Default: auto.");

    private readonly Option<string> timeLimit =
        command.Value("--time-limit", "SECONDS", "Stop then, with the best solution so far. Default: no limit.");

    private readonly Option<string> gap = command.Value("--gap", "G", "Stop once this close to the bound: 0.01 is 1%. Default: 0.");

    private readonly Option<string> ssit =
        command.Value("--ssit", "NAME|T:SECONDS,...", "Loosen the gap in phases: ssit1, ssit2, base, or your own.");

    private readonly Option<string> warmStart =
        command.Value("--warm-start", "none|auto|SOLVER", "Where the first solution comes from. Default: auto.");

    private readonly Option<string> formulation =
        command.Value("--formulation", "assignment|reflect", "The model that a MIP solver is given. Default: assignment.");

    private readonly Option<string> threads = command.Value("--threads", "N", "The most threads to use. Default: all cores.");
    private readonly Option<string> seed = command.Value("--seed", "N", "Seeds every random choice. Default: 0.");

    private readonly Option<string> memoryLimit =
        command.Value("--memory-limit", "SIZE", "What the search may hold, such as 4GB. Default: half of the memory.");

    private readonly Option<bool> reduce = command.Switch("--reduce", "Shrink a MIP solver's model by native fixings.");
    private readonly Option<string[]> parameters = command.Values("--param", "NAME=VALUE", "A setting of the named solver. Repeatable.");

    public SolveOptions Read(ParseResult parsed) => new()
    {
        Solver = parsed.GetValue(solver) ?? Auto,
        TimeLimit = parsed.Number(timeLimit) is { } seconds ? Quantities.TimeLimit(seconds) : null,
        Gap = parsed.Number(gap) ?? 0,
        Ssit = parsed.GetValue(ssit) is { } schedule ? SsitSchedule.Parse(schedule) : null,
        WarmStart = parsed.GetValue(warmStart) ?? Auto,
        Reduce = parsed.GetValue(reduce),
        Formulation = parsed.Formulation(formulation),
        Threads = parsed.Integer(threads),
        Seed = parsed.Integer(seed) ?? 0,
        MemoryLimit = parsed.GetValue(memoryLimit) is { } size ? Quantities.Bytes(size) : null,
        Parameters = FlagParsing.Settings(parsed.GetValue(parameters) ?? [], parameters.Name),
    };
}
