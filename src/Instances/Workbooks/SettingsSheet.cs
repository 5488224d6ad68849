namespace Satchel.Instances;

/// <summary>Reads a sheet with a setting in each row. A setting without a value is not set.</summary>
internal sealed class SettingsSheet
{
    private static readonly string[] Known =
    [
        "Goal", "Pack all", "Kerf", "Capacity", "At least", "Exactly", "Problem", "Blank", "Decimal", "Items sheet", "Limits sheet",
        "Time limit", "Gap", "Then", "Cost column",
        .. Enum.GetValues<Role>().Select(ColumnRoles.Word).Select(word => $"{char.ToUpperInvariant(word[0])}{word[1..]} column"),
    ];

    private readonly Dictionary<string, string> columns = [];
    private readonly List<string> given = [];
    private readonly char? mark;
    private ReadOptions own = new();

    /// <param name="sheet">The sheet.</param>
    /// <param name="caller">The caller's options, whose decimal mark holds for this sheet too.</param>
    public SettingsSheet(Grid sheet, ReadOptions caller)
    {
        (SettingRow[] titles, SettingRow[] rows) = Split(sheet);
        if (rows is [var first, _, ..] && IsTitle(first))
        {
            titles = [.. titles, first];
            rows = rows[1..];
        }

        foreach (SettingRow title in titles)
        {
            caller.ListenerFor(isDoubt: !IsTitle(title))?.Invoke(
                title.Remark($"Skipped {Grid.Quote(title.Name)} as a title. Start a title or a note with #."));
        }

        SettingRow? decimals = Array.Find(rows, row => row.Words is ["decimal", ..] && row.Value.Length > 0);
        mark = caller.DecimalSeparator ?? (decimals is { } stated ? MarkIn(stated) : null);
        HashSet<string> seen = [];
        foreach (SettingRow row in rows)
        {
            Action set = SetterOf(row) ?? throw row.Error(
                $"{Spelling.Unknown("setting", row.Name, Known)}{(row.IsLone ? " Start a title or a note with #." : "")}");
            if (row.Value.Length == 0)
                continue;
            bool mayRepeat = row.Words is ["capacity" or "exactly" or "column", ..] or ["at", "least", ..];
            if (!seen.Add(string.Concat(row.Words)) && !mayRepeat)
                throw row.Error($"'{row.Name}' is set twice.");
            set();
            given.Add($"{row.Name} = {row.Value}");
        }
    }

    private SettingsSheet()
    {
    }

    /// <summary>The time limit, the gap and the tie-break.</summary>
    public SolveOptions Solve { get; private set; } = new();

    public string? ItemsSheet { get; private set; }

    /// <summary>The sheet of knapsacks or limits; empty if the workbook says that it has none.</summary>
    public string? LimitsSheet { get; private set; }

    /// <summary>The settings that have a value, as they were typed.</summary>
    public IReadOnlyList<string> Given => given;

    /// <summary>Whether it has a setting, or would but for a slip, or has nothing but a header.</summary>
    public static bool Resembles(Grid sheet) => Split(sheet).Rows is var rows && (rows is [] || Array.Exists(rows, row => IsKnown(row)
        || (row.Name.Length > 4 && Spelling.Nearest(row.Name, Known) is { } nearest && Accents.Same(nearest[..2], row.Name[..2]))));

    /// <summary>These settings, wherever the caller's options leave something open.</summary>
    public ReadOptions Under(ReadOptions caller)
    {
        Goal? goal = caller.Goal ?? own.Goal;
        bool hasCosts = goal == Goal.Minimize || (goal is null && (caller.PackAll || own.PackAll));
        Role? RoleOf(string word) => hasCosts && GoalHeaders.IsCost(word) ? Role.Value : Headers.RoleOf(word) ?? GoalHeaders.RoleOf(word);
        return caller with
        {
            Goal = goal,
            PackAll = caller.PackAll || own.PackAll,
            Problem = caller.Problem ?? own.Problem,
            Kerf = caller.Kerf ?? own.Kerf,
            KerfUnit = caller.Kerf is null ? own.KerfUnit : caller.KerfUnit,
            AtLeast = Merged(own.AtLeast, caller.AtLeast),
            Exactly = Merged(own.Exactly, caller.Exactly),
            Blank = caller.Blank == BlankNumbers.Error ? own.Blank : caller.Blank,
            DecimalSeparator = mark,
            Columns = caller.Columns.Concat(columns.ExceptBy(caller.Columns.Keys.Select(RoleOf), one => RoleOf(one.Key))).ToDictionary(),
            SheetCapacities = own.Capacities.Count > 0 && caller.KnapsacksFile is null ? own : null,
        };
    }

    /// <summary>A target replaces that of its column. Where each side has one and either names no column, they are for the same.</summary>
    private static SumTarget[] Merged(IReadOnlyList<SumTarget> stated, IReadOnlyList<SumTarget> given)
    {
        if (stated is [var old] && given is [var only] && (old.Resource is null || only.Resource is null))
            return [only with { Resource = only.Resource ?? old.Resource }];
        HashSet<string> replaced = [.. given.Select(KeyOf)];
        return [.. stated.Where(target => !replaced.Contains(KeyOf(target))), .. given];

        static string KeyOf(SumTarget target) => Headers.Key(target.Resource ?? "weight");
    }

    /// <summary>The rows above any header and those below it, without comments.</summary>
    private static (SettingRow[] Titles, SettingRow[] Rows) Split(Grid sheet)
    {
        SettingRow[] rows =
            [.. Enumerable.Range(0, sheet.Count).Select(row => new SettingRow(sheet, row)).Where(row => !RuleText.IsComment(row.Name))];
        int opening = rows.TakeWhile(row => !IsKnown(row)).Count();
        int header = Array.FindLastIndex(rows[..opening], row => row.Words is ["setting" or "settings" or "option" or "name" or "key"]);
        return (rows[..Math.Max(header, 0)], rows[(header + 1)..]);
    }

    /// <summary>"Kerf 3" in one cell is a setting that was typed wrongly.</summary>
    private static bool IsTitle(SettingRow row) => row.IsLone && !IsKnown(row) && Spelling.Nearest(row.Name, Known) is null
        && !Array.Exists(Known, name => row.Words.Take(Headers.Words(name).Count).SequenceEqual(Headers.Words(name)));

    private static bool IsKnown(SettingRow row) => new SettingsSheet().SetterOf(row) is not null;

    private static TimeSpan TimeLimitIn(SettingRow row, char? mark)
    {
        (decimal amount, string? unit) = row.Number(mark, row.Value.EndsWith(" minute", StringComparison.Ordinal) ? $"{row.Value}s" : null);
        int? seconds = unit switch
        {
            null or "s" => 1,
            "min" => 60,
            "h" => 3600,
            _ => null,
        };
        return amount >= 0 && seconds is { } factor
            ? Durations.FromSeconds((double)amount * factor)
            : throw row.Error($"The time limit is a number of seconds from 0, or a time such as 2 min, not '{row.Value}'.");
    }

    private static double GapIn(SettingRow row, char? mark)
    {
        (decimal amount, string? unit) = row.Number(mark);
        return (amount, unit) is ( >= 0 and < 1, null) or ( >= 0, Units.Percent)
            ? (double)amount
            : throw row.Error($"The gap is a share below 1 or a percentage, such as 0.01 or 1%, not '{row.Value}'.");
    }

    /// <summary>What reads the row's value; null if its name is no setting.</summary>
    private Action? SetterOf(SettingRow row) => row.Words switch
    {
        ["goal" or "objective"] => () => own = own with { Goal = GoalIn(row) },
        ["pack", "all" or "everything"] or ["packall"] => () => own = own with
        {
            PackAll = ItemColumns.YesOrNo(row.Value) ?? throw row.Error($"'{row.Name}' needs yes or no, not '{row.Value}'."),
        },
        ["kerf"] => () => SetKerf(row),
        ["capacity", ..] => () => AddCapacity(row),
        ["at", "least", ..] => () => own = own with { AtLeast = [.. own.AtLeast, TargetIn(row, words: 2)] },
        ["exactly", ..] => () => own = own with { Exactly = [.. own.Exactly, TargetIn(row, words: 1)] },
        ["problem"] => () => own = own with { Problem = row.Choose([.. ProblemFamily.All.Select(one => (one.Kind.Code(), one.Kind))]) },
        ["blank" or "blanks"] => () => own = own with
        {
            Blank = row.Choose(("zero|0", BlankNumbers.Zero), ("skip", BlankNumbers.Skip), ("error", BlankNumbers.Error)),
        },
        ["decimal"] or ["decimal", "mark" or "separator"] => () => _ = MarkIn(row),
        ["sheet"] or ["items" or "item", "sheet"] => () => ItemsSheet = row.Value,
        ["limits" or "knapsacks", "sheet"] or ["knapsacks"] => () => LimitsSheet = row.Key == "none" ? "" : row.Value,
        ["time", "limit"] => () => Solve = Solve with { TimeLimit = TimeLimitIn(row, mark) },
        ["gap"] => () => Solve = Solve with { Gap = GapIn(row, mark) },
        ["then"] => () => Solve = Solve with { Then = TieBreakIn(row) },
        ["column"] => () => AddColumn(row, row.Value.Split('=', 2, StringSplitOptions.TrimEntries)),
        ["column", .. var role] when IsRole(string.Join('-', role)) => () => AddColumn(row, [string.Join('-', role), row.Value]),
        [.. var role, "column"] when IsRole(string.Join('-', role)) => () => AddColumn(row, [string.Join('-', role), row.Value]),
        _ => null,
    };

    private static bool IsRole(string word) => word == "cost" || Enum.GetValues<Role>().Select(ColumnRoles.Word).Contains(word);

    private static Goal GoalIn(SettingRow row) => row.Choose(
        ("maximize|maximise|max|maximum|most value|most profit", Goal.Maximize),
        ("minimize|minimise|min|minimum|least cost", Goal.Minimize));

    private static TieBreak TieBreakIn(SettingRow row) => row.Choose([.. Enum.GetValues<TieBreak>().Select(one => (one.Code(), one))]);

    private static char MarkIn(SettingRow row) => row.Choose(("point|dot|.", '.'), ("comma|,", ','));

    private SumTarget TargetIn(SettingRow row, int words)
    {
        (decimal amount, string? unit, string? column) = row.NamedNumber(words, mark);
        return new(amount, column) { Unit = unit };
    }

    private void SetKerf(SettingRow row)
    {
        (decimal amount, string? unit) = row.Number(mark);
        if (amount < 0 || unit == Units.Percent)
            throw row.Error($"The kerf is a length from 0, such as 3 or 1/8in, not '{row.Value}'.");
        own = own with { Kerf = amount, KerfUnit = unit };
    }

    private void AddCapacity(SettingRow row)
    {
        (decimal amount, string? unit, string? name) = row.NamedNumber(words: 1, mark);
        own = own with { Capacities = [.. own.Capacities, new(amount, name)], CapacityUnits = [.. own.CapacityUnits, unit] };
    }

    private void AddColumn(SettingRow row, string[] roleAndHeader)
    {
        if (roleAndHeader is not [string role, string header])
            throw row.Error($"'{row.Name}' needs ROLE=HEADER, such as value=Margin, not '{row.Value}'.");
        if (!columns.TryAdd(role.ToLowerInvariant(), header.Equals("none", StringComparison.OrdinalIgnoreCase) ? "" : header))
            throw row.Error($"The column of the {role} is set twice.");
    }
}
