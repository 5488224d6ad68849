using System.CommandLine;
using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>
/// The flags that <c>solve</c>, <c>why</c> and <c>sweep</c> share: what to read, how to solve it, and where the answer goes.
/// </summary>
internal sealed class SolveFlags
{
    private static readonly Dictionary<string, TieBreak> TieBreaks = Enum.GetValues<TieBreak>().ToDictionary(tieBreak => tieBreak.Code());

    private readonly Terminal terminal;
    private readonly SolverFlags solver;
    private readonly Option<string> then, from, maxChanges, output;
    private readonly Option<bool> json, log;

    /// <param name="command">Gets the flags.</param>
    /// <param name="terminal">Gets the warnings and the log.</param>
    /// <param name="jsonPrints">What <c>--json</c> prints.</param>
    /// <param name="outputHolds">What <c>--output</c> writes.</param>
    public SolveFlags(Command command, Terminal terminal, string jsonPrints, string outputHolds)
    {
        this.terminal = terminal;
        Input = new(command);
        solver = new(command);
        then = command.Value(
            "--then", string.Join('|', TieBreaks.Keys), "What decides among plans that are equally good, or within --gap of the best.");
        from = command.Value("--from", "PLAN", "An earlier plan to stay near. The changes since are listed.");
        maxChanges = command.Value("--max-changes", "K", "Add, drop or move at most K items of the plan of --from.");
        json = command.Switch("--json", $"Print {jsonPrints}, and nothing else.");
        log = command.Switch("--log", "Show the MIP solver's own log, on standard error.");
        output = command.Value("--output", "FILE", $"Also write {outputHolds} to a .csv, .tsv, .xlsx, .html or .json file.");
    }

    public InputFlags Input { get; }

    public bool AsJson(ParseResult parsed) => parsed.GetValue(json);

    /// <summary>The options as far as the flags alone give them. Their faults are found before any file is read.</summary>
    public SolveOptions Options(ParseResult parsed)
    {
        SolveOptions options = solver.Read(parsed) with
        {
            SolverLog = parsed.GetValue(log) ? terminal.Error : null,
            Then = parsed.GetValue(then) is { } name ? TieBreakNamed(name) : null,
            MaxChanges = parsed.Integer(maxChanges),
        };
        Solver.Validate(options, Input.Kind(parsed));
        if (options.MaxChanges is not null && parsed.GetValue(from) is null)
            throw new InvalidInputException("--max-changes counts from an earlier plan. Give it with --from PLAN.");
        if (parsed.GetValue(from) == InputFlags.StandardInput && Input.Paths(parsed).Contains(InputFlags.StandardInput))
            throw new InvalidInputException("Only one file can come from standard input.");
        return options;
    }

    /// <summary>The first of the flags for a second goal that is given; null if none is.</summary>
    public string? SecondGoal(ParseResult parsed) => new[] { then, from }.FirstOrDefault(flag => parsed.GetValue(flag) is not null)?.Name;

    /// <summary>Whether a table's columns must stay in memory: a written plan repeats them, and so may an earlier one.</summary>
    public bool KeepsColumns(ParseResult parsed) => (parsed.GetValue(output) ?? parsed.GetValue(from)) is not null;

    public OutputFile? Output(ParseResult parsed) =>
        parsed.GetValue(output) is { } path ? new(path, Input.Paths(parsed).Append(parsed.GetValue(from)).OfType<string>()) : null;

    /// <summary>Reads a file that must hold one knapsack problem.</summary>
    /// <param name="parsed">The arguments.</param>
    /// <param name="through">The terminal to read with; null for the command's own.</param>
    public ProblemSubject ReadProblem(ParseResult parsed, Terminal? through = null) =>
        Input.ReadOne(parsed, through ?? terminal, KeepsColumns(parsed)) as ProblemSubject
        ?? throw new InvalidInputException(Input.Path(parsed), null, "This is a model, which has no items or capacities to ask about.");

    /// <summary>The options with the settings of the workbook that was read, and with the earlier plan.</summary>
    public SolveOptions Complete(ParseResult parsed, SolveOptions options, IReadOnlyList<Subject> subjects)
    {
        options = Input.WithSettings(parsed, options);
        if (subjects is [ModelSubject] && SecondGoal(parsed) is { } flag)
            throw new InvalidInputException(Input.Path(parsed), null, $"This is a model, which has no items or knapsacks for {flag}.");
        if (parsed.GetValue(from) is not { } path)
        {
            return options.Then == TieBreak.FewestChanges
                ? throw new InvalidInputException("The fewest changes are counted from an earlier plan. Give it with --from PLAN.")
                : options;
        }

        return subjects is [ProblemSubject subject]
            ? options with { From = ReadEarlier(path, subject) }
            : throw new InvalidInputException($"--from needs one instance, and there are {subjects.Count}. Choose one with --instance.");
    }

    private static TieBreak TieBreakNamed(string name) => TieBreaks.TryGetValue(name.Trim().ToLowerInvariant(), out TieBreak tieBreak)
        ? tieBreak
        : throw new InvalidInputException(Spelling.Unknown("tie-break", name, TieBreaks.Keys));

    private Selection ReadEarlier(string path, ProblemSubject subject)
    {
        using FileStream? file = path == InputFlags.StandardInput ? null : Disk.OpenRead(path);
        return PlanFile.ReadEarlier(file ?? terminal.Input, file is null ? InputFlags.StandardInputName : path, subject.Problem, Warn);

        void Warn(string warning)
        {
            terminal.Tell(warning);
            subject.Warnings = [.. subject.Warnings, warning];
        }
    }
}
