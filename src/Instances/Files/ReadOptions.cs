namespace Satchel.Instances;

/// <summary>What to read from a file, and how to settle what its content leaves open.</summary>
public sealed record ReadOptions
{
    private static readonly IReadOnlyDictionary<string, string> NoColumns =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The kind of problem that the file holds; null to detect it.</summary>
    public ProblemKind? Problem { get; init; }

    /// <summary>One of <see cref="ProblemFile.Formats"/>; null to detect it.</summary>
    public string? Format { get; init; }

    /// <summary>The one instance to read, by its name or by its position from 1; null for all.</summary>
    public string? Instance { get; init; }

    /// <summary>
    /// Knapsacks that replace the file's. Several turn a 0-1 knapsack problem into a multiple knapsack problem.
    /// For a table, one that is named after a column is the capacity for that resource. In a workbook that gives limits, each replaces
    /// only the limit of the resource or the knapsack that it names.
    /// </summary>
    public IReadOnlyList<Knapsack> Capacities
    {
        get;
        init
        {
            field = value ?? [];
            CapacityUnits = [];
        }
    } = [];

    /// <summary>
    /// Whether the items have profits or costs; null to go by the file and the other options. With this or any of the next four options,
    /// a table's columns of costs, floors, pairs and rules on sharing a knapsack are read too.
    /// </summary>
    public Goal? Goal { get; init; }

    /// <summary>
    /// Whether every item must be packed, by default for the least cost. Each of <see cref="Capacities"/> is then a kind of knapsack in
    /// unlimited supply, at a cost of 1.
    /// </summary>
    public bool PackAll { get; init; }

    /// <summary>Amounts that the items taken must reach. A table then needs no capacity.</summary>
    public IReadOnlyList<SumTarget> AtLeast { get; init => field = value ?? []; } = [];

    /// <summary>Amounts that the items taken must equal. A table then needs no capacity.</summary>
    public IReadOnlyList<SumTarget> Exactly { get; init => field = value ?? []; } = [];

    /// <summary>The weight that is lost between two items in a knapsack, in place of the file's.</summary>
    public decimal? Kerf
    {
        get;
        init
        {
            field = value;
            KerfUnit = null;
        }
    }

    /// <summary>
    /// Rules as sentences, such as "at most 3 per Team", which add to those of the file. They speak of a table's columns, or of the name,
    /// profit or cost, weight, resources and group of any other file's items.
    /// </summary>
    public IReadOnlyList<string> Rules { get; init => field = value ?? []; } = [];

    /// <summary>The path of a text file with more of <see cref="Rules"/>, one on each line.</summary>
    public string? RulesFile { get; init; }

    /// <summary>The names of items that must be taken. "#3" is the item at that position, from 0.</summary>
    public IReadOnlyList<string> Require { get; init => field = value ?? []; } = [];

    /// <summary>
    /// The names of items that must be left, given as for <see cref="Require"/>. Where everything is packed, their quantity becomes 0.
    /// </summary>
    public IReadOnlyList<string> Forbid { get; init => field = value ?? []; } = [];

    /// <summary>For a table: the path of a second table, with a row for each knapsack and a column for each resource.</summary>
    public string? KnapsacksFile { get; init; }

    /// <summary>
    /// For a table: the header of the column that plays a role ("name", "value", "weight", "quantity", "group", "required",
    /// "depends", "knapsack", "together", "apart", "class" or "apart-from"; for the least cost, also "cost").
    /// An empty header means that no column does.
    /// </summary>
    public IReadOnlyDictionary<string, string> Columns { get; init => field = value ?? NoColumns; } = NoColumns;

    /// <summary>For a table: '.' or ',', which settles numbers such as "1,200"; null to go by the other numbers.</summary>
    public char? DecimalSeparator { get; init; }

    /// <summary>For a table: what an empty cell means where a number is needed.</summary>
    public BlankNumbers Blank { get; init; }

    /// <summary>For a workbook: the sheet, by its name or by its position from 1; null for the only one that holds a table.</summary>
    public string? SheetName { get; init; }

    /// <summary>Is told how a table was understood: its columns, those that were ignored, and the problem that they give.</summary>
    public Action<string>? OnUnderstood { get; init; }

    /// <summary>Is told of anything doubtful that did not stop the reading.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>
    /// Words each option that is named in what <see cref="OnUnderstood"/> and <see cref="OnWarning"/> are told; null to name it as
    /// C# does. For errors, see <see cref="InvalidInputException.Reword"/>.
    /// </summary>
    public Func<OptionHint, string>? HintWording { get; init; }

    /// <summary>Is told, in place of <see cref="OnWarning"/>, of the warnings that may make the answer wrong for the user.</summary>
    public Action<string>? OnDoubt { get; init; }

    /// <summary>For a table: whether all its columns stay in memory with the problem, so that a written plan repeats them.</summary>
    public bool KeepsColumns { get; init; }

    /// <summary>The unit that each of <see cref="Capacities"/> was typed in, as <see cref="CapacityText"/> gives it.</summary>
    internal IReadOnlyList<string?> CapacityUnits { get; init; } = [];

    /// <summary>The same for <see cref="Kerf"/>.</summary>
    internal string? KerfUnit { get; init; }

    /// <summary>The sentences of a workbook's sheet of rules.</summary>
    internal IReadOnlyList<RuleText> SheetRules { get; init; } = [];

    /// <summary>A workbook's sheet of knapsacks or limits. All its columns count, as under a goal.</summary>
    internal Grid? LimitsSheet { get; init; }

    /// <summary>Options that hold the capacities of a workbook's sheet of settings.</summary>
    internal ReadOptions? SheetCapacities { get; init; }

    /// <summary>Whether the file is a workbook with a sheet of rules or of settings, and so was made for Satchel.</summary>
    internal bool IsPlannersWorkbook { get; init; }

    internal bool HasSentences => Rules.Count > 0 || RulesFile is not null || SheetRules.Count > 0;

    internal bool AddsRules => HasSentences || Require.Count > 0 || Forbid.Count > 0;

    internal IEnumerable<SumTarget> Targets => AtLeast.Concat(Exactly);

    /// <summary>Whether the caller asks for anything but the plain knapsack problem of a file.</summary>
    internal bool StatesGoal =>
        Goal is not null || PackAll || AtLeast.Count > 0 || Exactly.Count > 0 || Kerf is not null || LimitsSheet is not null;

    /// <summary>These options with a <see cref="Kerf"/>, as a person types it.</summary>
    /// <param name="amount">A number or a fraction. For a table it may also be in inches.</param>
    /// <exception cref="InvalidInputException">The amount is none of these.</exception>
    public ReadOptions WithKerf(string amount)
    {
        ArgumentNullException.ThrowIfNull(amount);
        return CapacityText.Parse(amount) is { Amount: >= 0, Unit: not Units.Percent } kerf
            ? this with { Kerf = kerf.Amount, KerfUnit = kerf.Unit }
            : throw new InvalidInputException($"'{amount}' is not a kerf, such as 3, 0.125 or 1/8in.");
    }

    /// <summary>These options with one more of <see cref="Capacities"/>, as a person types it.</summary>
    /// <param name="amount">A number or a fraction. For a table it may also be a percentage, or feet and inches.</param>
    /// <param name="name">The knapsack's name, or the column of a table that it limits.</param>
    /// <exception cref="InvalidInputException">The amount is none of these.</exception>
    public ReadOptions WithCapacity(string amount, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(amount);
        if (CapacityText.Parse(amount) is not { } capacity)
            throw new InvalidInputException($"'{amount}' is not a capacity, such as 250, 12.5 or 8%.");
        string?[] units = new string?[Capacities.Count + 1];
        for (int index = 0; index < Math.Min(Capacities.Count, CapacityUnits.Count); index++)
            units[index] = CapacityUnits[index];
        units[^1] = capacity.Unit;
        return this with { Capacities = [.. Capacities, new(capacity.Amount, name)], CapacityUnits = units };
    }

    /// <summary>A warning or a note in the caller's words.</summary>
    internal string Word(HintedText text) => HintWording is null ? text.ToString() : text.Reword(HintWording);

    /// <summary>Who is told of a warning. One that is a doubt goes to <see cref="OnDoubt"/>, if that is set.</summary>
    internal Action<string>? ListenerFor(bool isDoubt) => (isDoubt ? OnDoubt : null) ?? OnWarning;
}
