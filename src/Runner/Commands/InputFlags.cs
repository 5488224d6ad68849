using System.CommandLine;
using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>The FILE argument and the flags that say how to read it.</summary>
internal sealed class InputFlags
{
    public const string StandardInput = "-";
    public const string StandardInputName = "stdin";

    private readonly Argument<string> file = new("FILE") { Description = "The problem's file, or - for standard input." };
    private readonly Option<string> problem, format, instance, knapsacks, decimalMark, blank, sheet;
    private readonly Option<string[]> capacities, columns;
    private readonly GoalFlags goal;
    private readonly RuleFlags rules;

    /// <summary>What the file that was read last says about its solve.</summary>
    private SolveOptions settings = new();

    public InputFlags(Command command)
    {
        command.Arguments.Add(file);
        problem = command.Value("--problem", "P", "The problem, such as kp, bkp, ukp, ssp, mksp, mckp, bpp or mip. Default: detected.");
        format = command.Value("--format", "F", "The file's layout, such as csv, xlsx, plain, pisinger, lp or mps. Default: detected.");
        instance = command.Value("--instance", "NAME|K", "One instance of the file, by name or counted from 1. Default: each in turn.");
        capacities = command.Values("--capacity", "[NAME=]C",
            "A capacity, in place of the file's. Repeat it for several knapsacks. NAME is a knapsack, or a table's column to limit.");
        goal = new(command);
        rules = new(command);
        knapsacks = command.Value(
            "--knapsacks", "FILE", "For a table: a table of named knapsacks, with their capacities, and any cost and quantity.");
        columns = command.Values(
            "--column", "ROLE=HEADER",
            "For a table: the column of the name, value, cost, weight, quantity, group, required, depends, knapsack, together, apart, "
                + "class or apart-from. No HEADER: none.");
        decimalMark = command.Value("--decimal", "point|comma", "For a table: the decimal mark, which settles 1,200. Default: detected.");
        blank = command.Value("--blank", "zero|skip", "For a table: read an empty number as 0, or leave its row out. Default: an error.");
        sheet = command.Value("--sheet", "NAME|K", "For a workbook: the sheet of the items, by name or counted from 1.");
    }

    /// <summary>The texts to read with in place of those of --capacity; null for these.</summary>
    public string[]? OtherCapacities { get; set; }

    public string[] Capacities(ParseResult parsed) => parsed.GetValue(capacities) ?? [];

    public string Path(ParseResult parsed) => parsed.GetRequiredValue(file) is { Length: > 0 } path
        ? path
        : throw new InvalidInputException("The file's name is empty.");

    public ProblemKind? Kind(ParseResult parsed) => parsed.GetValue(problem) is { } code ? Codes.Parse<ProblemKind>(code, "problem") : null;

    /// <summary>Every file that is read.</summary>
    public string[] Paths(ParseResult parsed) =>
        [Path(parsed), .. new[] { parsed.GetValue(knapsacks), rules.Path(parsed) }.OfType<string>().Where(path => path.Length > 0)];

    /// <summary>The options with the settings of the workbook that was read last, wherever no flag gave one.</summary>
    public SolveOptions WithSettings(ParseResult parsed, SolveOptions options) => options with
    {
        TimeLimit = options.TimeLimit ?? settings.TimeLimit,
        Gap = options.Gap > 0 || IsGiven(parsed, "--gap") ? options.Gap : settings.Gap,
        Then = options.Then ?? settings.Then,
    };

    /// <summary>Reads a file of one instance, with its table if it has one.</summary>
    public Subject ReadOne(ParseResult parsed, Terminal terminal, bool keepsColumns = true) => Read(parsed, terminal, keepsColumns) switch
    {
        [Subject only] => only,
        var all => throw new InvalidInputException(Path(parsed), null, $"It holds {all.Count} instances. Choose one with --instance."),
    };

    public IReadOnlyList<Subject> Read(ParseResult parsed, Terminal terminal, bool keepsColumns)
    {
        ReadOptions options = new();
        foreach (string capacity in OtherCapacities ?? Capacities(parsed))
            options = WithCapacity(options, capacity);
        List<string> warnings = [];
        List<string> doubts = [];
        options = options with
        {
            Problem = Kind(parsed),
            Format = parsed.GetValue(format),
            Instance = parsed.GetValue(instance),
            KnapsacksFile = parsed.GetValue(knapsacks),
            Columns = FlagParsing.Settings(parsed.GetValue(columns) ?? [], columns.Name),
            DecimalSeparator = parsed.GetValue(decimalMark)?.ToLowerInvariant() switch
            {
                null => null,
                "point" or "dot" or "." => '.',
                "comma" or "," => ',',
                string other => throw new InvalidInputException($"--decimal needs point or comma, not '{other}'."),
            },
            Blank = parsed.GetValue(blank)?.ToLowerInvariant() switch
            {
                null => BlankNumbers.Error,
                "zero" or "0" => BlankNumbers.Zero,
                "skip" => BlankNumbers.Skip,
                string other => throw new InvalidInputException($"--blank needs zero or skip, not '{other}'."),
            },
            SheetName = parsed.GetValue(sheet),
            OnUnderstood = terminal.Tell,
            KeepsColumns = keepsColumns,
            HintWording = FlagWording.Of,
            OnWarning = Warn,
            OnDoubt = Doubt,
        };
        string path = Path(parsed);
        IReadOnlyList<Subject> subjects = ReadSubjects(path, terminal, rules.Apply(parsed, goal.Apply(parsed, options)));
        foreach (Subject subject in subjects)
        {
            subject.Warnings = warnings;
            subject.Doubts = doubts;
        }

        return subjects;

        void Warn(string warning)
        {
            terminal.Tell(warning);
            warnings.Add(warning);
        }

        void Doubt(string doubt)
        {
            Warn(doubt);
            doubts.Add(doubt);
        }
    }

    private static bool IsGiven(ParseResult parsed, string flag) =>
        parsed.CommandResult.Command.Options.Any(option => option.Name == flag && parsed.GetResult(option) is { Implicit: false });

    private Subject[] ReadSubjects(string path, Terminal terminal, ReadOptions options)
    {
        using FileStream? stream = path == StandardInput ? null : Disk.OpenRead(path);
        string name = stream is null ? StandardInputName : path;
        var input = InputFile.Read(stream ?? terminal.Input, name, options);
        settings = input.SolveOptions;
        if (input.IsModel)
            return [ModelSubject.Read(input, name, options, options.Goal is { } sense ? sense == Goal.Maximize : null)];
        var subjects = new Subject[input.Problems.Count];
        for (int index = 0; index < subjects.Length; index++)
            subjects[index] = new ProblemSubject(input.Problems[index]) { UnusedColumns = input.UnusedColumns };
        return subjects;
    }

    private static ReadOptions WithCapacity(ReadOptions options, string text) => FlagParsing.NamedAmount(
        text, $"--capacity needs a number or NAME=NUMBER, such as 250 or van=12.5, not '{text}'.", options.WithCapacity);
}
