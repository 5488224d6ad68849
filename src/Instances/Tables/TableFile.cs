using System.Text;

namespace Satchel.Instances;

/// <summary>Tells tables from other files without loading a library for either, and reads them.</summary>
internal static class TableFile
{
    public static readonly string[] Formats = ["csv", "tsv", "xlsx", "xls"];

    public static bool Claims(Source source, ReadOptions options)
    {
        if (options.Format is { } format)
            return IsFormat(format);
        if (GridFile.IsWorkbook(source))
            return true;
        ReadOnlySpan<byte> opening = source.Text.AsSpan(0, Math.Min(source.Text.Count, 1 << 14)).TrimStart(" \t\r\n"u8);
        if (opening is [] or [(byte)'{', ..])
            return false;
        bool isNamedSo = IsNamedSo(source);
        bool hasCells = opening.ContainsAny(",;\t|"u8) && (opening.ContainsAnyInRange((byte)'A', (byte)'z') || !Ascii.IsValid(opening));
        if (!hasCells && !isNamedSo)
            return (options.StatesGoal || options.HasSentences) && HeadsOneColumn(opening) && ModelFormats.Detect(source) is null;
        if (HasHeader(opening))
            return true;

        // With no header that is known, it is a table only if it is nothing else.
        Outline outline = new(source);
        bool isLoose = outline.FirstNumber is null && !opening.Contains((byte)0) && ModelFormats.OfPath(source.Name) is null
            && (options.Columns.Count > 0 || ModelFormats.Detect(source) is null);
        return (isNamedSo || isLoose) && !Array.Exists(FormatCatalogue.All, other => other.Matches(outline));
    }

    public static bool IsNamedSo(Source source) => IsFormat(Path.GetExtension(source.Name).TrimStart('.'));

    public static Problem Read(Source source, ReadOptions options)
    {
        if (options.DecimalSeparator is not (null or '.' or ','))
            throw new InvalidInputException($"The decimal separator must be '.' or ',', not '{options.DecimalSeparator}'.");
        if (!Enum.IsDefined(options.Blank))
            throw new InvalidInputException($"Blank must be Error, Zero or Skip, not {options.Blank}.");
        if (options is { KnapsacksFile: not null, Capacities.Count: > 0 })
            throw InvalidInputException.Hinting($"Give either {Hints.Capacities} or {Hints.KnapsacksFile}, not both.");
        if (options.Instance?.Trim() is { } wanted and not "1" && !wanted.Equals(source.Stem, StringComparison.OrdinalIgnoreCase))
            throw InvalidInputException.Hinting(
                source.Name, $"There is no instance '{wanted}'. A table holds one; {Hints.Sheet} picks a sheet.");
        try
        {
            return ReadSheets(source, options);
        }
        catch (InvalidInputException error) when (GridFile.IsWorkbook(source) && SettingAdvice.For(error, source.Name) is { } advised)
        {
            throw advised;
        }
        catch (InvalidInputException error) when (error.File is null)
        {
            throw new InvalidInputException(source.Name, null, error.Message, error);
        }
    }

    /// <summary>Refuses what only a table has a use for.</summary>
    public static void RefuseOptions(Source source, ReadOptions options)
    {
        OptionHint? option = options switch
        {
            { Columns.Count: > 0 } => Hints.Columns,
            { SheetName: not null } => Hints.Sheet,
            { KnapsacksFile: not null } => Hints.KnapsacksFile,
            { DecimalSeparator: not null } => Hints.DecimalSeparator,
            { Blank: not BlankNumbers.Error } => Hints.Blank,
            _ => null,
        };
        const string NeedsTable = "goes with a table (CSV, TSV or xlsx), and this is not one.";
        if (option is not null)
            throw InvalidInputException.Hinting(source.Name, $"{option} {NeedsTable}");
        if (options.CapacityUnits.OfType<string>().FirstOrDefault() is { } unit)
            throw new InvalidInputException(source.Name, null, $"A capacity in {unit} {NeedsTable}");
        if (options.Targets.Select(target => target.Unit).Append(options.KerfUnit).OfType<string>().FirstOrDefault() is { } other)
            throw new InvalidInputException(source.Name, null, $"An amount in {other} {NeedsTable}");
    }

    private static Problem ReadSheets(Source source, ReadOptions options)
    {
        WorkbookSheets? book = GridFile.IsWorkbook(source) ? new(source, WithGoalOfKind(options)) : null;
        Grid grid = book is null
            ? GridFile.Read(source, options.SheetName, ItemSheet.KnowsHeader(options))
            : GridFile.ReadWorkbook(source, book);
        (Problem problem, string[] ruleHeaders) = ItemSheet.Read(grid, source.Stem, WithGoalOfKind(book?.Options ?? options));
        if (book?.Settings?.Given is [_, ..] settings)
            options.OnUnderstood?.Invoke($"{source.Name}: Settings, unless an option says otherwise: {string.Join(", ", settings)}.");
        new TableExtras(book?.Settings?.Solve ?? new(), book?.Further ?? [], ruleHeaders).KeepFor(problem);
        return problem;
    }

    /// <summary>A table does not state its goal, so a kind of problem that has one says it.</summary>
    private static ReadOptions WithGoalOfKind(ReadOptions options) => options.Problem switch
    {
        ProblemKind.Bpp => options with { PackAll = true },
        ProblemKind.Gap when options.Goal is null => options with { PackAll = true },
        ProblemKind.Minkp => options with { Goal = options.Goal ?? Goal.Minimize },
        _ => options,
    };

    /// <summary>A list of lengths or of amounts needs no second column.</summary>
    private static bool HeadsOneColumn(ReadOnlySpan<byte> opening) =>
        Encoding.UTF8.GetString(opening).Split(['\r', '\n'], 2)[0] is var header
        && (Headers.RoleOf(header) is Role.Weight or Role.Value || UsualHeaders.Suggests(header, Role.Weight)
            || UsualHeaders.IsAmount(header));

    private static bool IsFormat(string name) => Formats.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether an early line, other than a comment, has cells for a value and a weight.</summary>
    public static bool HasHeader(ReadOnlySpan<byte> opening)
    {
        foreach (string line in Encoding.UTF8.GetString(opening).Split(['\r', '\n'], 41, StringSplitOptions.RemoveEmptyEntries).Take(40))
        {
            if (line is ['#' or '*' or '\\', not (',' or ';' or '\t'), ..] || !line.AsSpan().ContainsAny(DelimitedText.Delimiters)
                || !line.AsSpan().ContainsAnyInRange('A', 'z'))
                continue;
            string[] cells = line.Split([',', ';', '\t', '|']);
            if (cells.Any(cell => Headers.RoleOf(cell) == Role.Value) && cells.Any(cell => Headers.RoleOf(cell) == Role.Weight))
                return ModelFormats.Detect(new("", opening.ToArray())) is null || !(opening.IndexOf("ROWS"u8) >= 0 || line.Contains('+'));
        }

        return false;
    }
}
