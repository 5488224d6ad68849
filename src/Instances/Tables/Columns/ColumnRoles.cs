namespace Satchel.Instances;

/// <summary>Finds the column that plays a role: the one that the user named, or else the only one whose header suggests it.</summary>
internal sealed class ColumnRoles
{
    private readonly Table table;
    private readonly ReadOptions options;
    private readonly Dictionary<Role, int?> named = [];

    public ColumnRoles(Table table, ReadOptions options, bool setsCostsApart)
    {
        this.table = table;
        this.options = options;
        SetsCostsApart = setsCostsApart;
        foreach ((string word, string header) in options.Columns)
        {
            Role role = RoleOfWord(word);
            int? column = string.IsNullOrWhiteSpace(header) ? null : table.Find(header) ?? throw table.HeaderError(
                $"There is no column '{header}' for {Hints.Column(word)}. The headers are: {table.HeaderList}.");
            if (!named.TryAdd(role, column))
                throw InvalidInputException.Hinting($"{Hints.Columns} sets the {Word(role)} twice.");
        }
    }

    /// <summary>Whether least cost is the goal, so that a column of costs is the weight only if no other can be.</summary>
    public bool SetsCostsApart { get; }

    public static string Word(Role role) => role == Role.ApartFrom ? "apart-from" : role.ToString().ToLowerInvariant();

    /// <summary>Whether the user has said which column plays the role, or that none does.</summary>
    public bool IsChosen(Role role) => named.ContainsKey(role);

    /// <param name="role">The role.</param>
    /// <param name="taken">Columns that are resources, and so play the role only if no other can.</param>
    /// <param name="guesses">Whether <see cref="UsualHeaders"/> count.</param>
    public int? Find(Role role, IEnumerable<int>? taken = null, bool guesses = true)
    {
        if (named.TryGetValue(role, out int? chosen))
            return chosen;
        int[] open = [.. table.Columns.Where(column => !named.ContainsValue(column))];
        if (role == Role.Weight && SetsCostsApart
            && FindAmong([.. open.Where(one => !IsCostByHeader(one))], role, taken, guesses) is { } other)
            return other;
        return FindAmong(open, role, taken, guesses);
    }

    /// <summary>The column of values, unless it is one of those.</summary>
    public int? FindValueBeside(int[] others) => Find(Role.Value, others) is { } value && !others.Contains(value) ? value : null;

    /// <summary>The column that the user named, or else the only one of costs, or else of prices.</summary>
    public int? FindCost(int[] besides)
    {
        if (named.TryGetValue(Role.Value, out int? chosen))
            return chosen;
        int[] open = [.. table.Columns.Except(besides).Where(column => !named.ContainsValue(column))];
        int[] costs = Array.FindAll(open, IsCostByHeader);
        return Only("cost", costs.Length > 0 ? costs : Array.FindAll(open, column => GoalHeaders.IsPrice(table.Header[column])));
    }

    /// <summary>Whether a column would be taken for the costs, since least cost is the goal.</summary>
    public bool IsCostByHeader(int column) => SetsCostsApart && !named.ContainsValue(column) && GoalHeaders.IsCost(table.Header[column]);

    /// <summary>The column for one of the roles of <see cref="GoalHeaders"/>.</summary>
    /// <param name="role">The role.</param>
    /// <param name="byHeader">Whether a header counts, or only the user's choice.</param>
    public int? FindRule(Role role, bool byHeader)
    {
        if (named.TryGetValue(role, out int? chosen) || !byHeader)
            return chosen;
        IEnumerable<int> open = table.Columns.Where(column => !named.ContainsValue(column));
        return Only(Word(role), [.. open.Where(column => GoalHeaders.RoleOf(table.Header[column]) == role)]);
    }

    public int Require(Role role, IEnumerable<int>? taken = null) =>
        Find(role, taken) ?? (role == Role.Value ? Only(Word(role), Points(taken)) : null) ?? throw Missing(role, taken);

    /// <summary>Whether the user has said that no column plays the role which a header has or suggests.</summary>
    public bool IsTurnedOff(string header) => named.Any(choice => choice.Value is null && (Headers.RoleOf(header) == choice.Key
        || GoalHeaders.RoleOf(header) == choice.Key
        || UsualHeaders.Suggests(header, choice.Key) || (choice.Key == Role.Quantity && IgnoredColumns.NamesQuantity(header))));

    /// <summary>The column that a capacity's name stands for, if any. "weight" is whichever column plays that role.</summary>
    public int? Resource(string name, IEnumerable<int>? taken = null) => Headers.Key(name) == "weight"
        ? named.GetValueOrDefault(Role.Weight) ?? table.Find(name) ?? Require(Role.Weight, taken)
        : table.Find(name);

    private static InvalidInputException UnknownRole(string word)
    {
        OptionHint option = Hints.Columns;
        string message = Spelling.Unknown($"role in {option}", word, Enum.GetValues<Role>().Select(Word));
        return InvalidInputException.Hinting(new HintedText(message, [option]));
    }

    private int? FindAmong(int[] open, Role role, IEnumerable<int>? taken, bool guesses)
    {
        int[] found = Array.FindAll(open, column => Headers.RoleOf(table.Header[column]) == role);
        if (found.Except(taken ?? []).ToArray() is { Length: > 0 } free)
            found = free;
        if (Array.FindAll(found, column => Headers.IsStrong(table.Header[column])) is { Length: > 0 } strong)
            found = strong;
        if (found.Length == 0 && guesses)
            found = Suggested(role, [.. open.Except(taken ?? [])]);

        // Many tables have both a code and a description, and the choice of a name changes no answer.
        if (role == Role.Name && found.Length > 1)
            return found.MinBy(column => Headers.Rank(role, table.Header[column]));
        return Only(Word(role), found);
    }

    private int[] Points(IEnumerable<int>? taken) => IsChosen(Role.Value) ? [] :
    [
        .. table.Columns.Except(taken ?? [])
            .Where(column => !named.ContainsValue(column) && UsualHeaders.IsPoints(table.Header[column]) && table.HoldsNumbers(column)),
    ];

    private int? Only(string role, int[] found) => found.Length <= 1 ? found.Cast<int?>().FirstOrDefault() : throw table.HeaderError(
        $"The {role} could be {table.Alternatives(found)}. Choose one with {Hints.Column(role, table.Header[found[0]])}.");

    private Role RoleOfWord(string word)
    {
        if (SetsCostsApart && GoalHeaders.IsCost(word))
            return Role.Value;
        if (Headers.Key(word) == Word(Role.Knapsack))
            return Role.Knapsack;
        return Headers.RoleOf(word) ?? GoalHeaders.RoleOf(word) ?? throw UnknownRole(word);
    }

    private int[] Suggested(Role role, int[] free)
    {
        int[] found = Array.FindAll(free, column => UsualHeaders.Suggests(table.Header[column], role));
        if (role is Role.Name or Role.Depends)
            return [.. found.Take(1)];
        if (role == Role.Quantity)
        {
            IEnumerable<int> demands = free.Where(column => options.PackAll && GoalHeaders.IsDemand(table.Header[column]));
            return [.. found.Concat(demands).Where(column => IgnoredColumns.HoldsCounts(table, column)).Take(1)];
        }

        found = Array.FindAll(found, table.HoldsNumbers);
        return found.Length > 0 || role is not (Role.Value or Role.Weight)
            ? found
            : Array.FindAll(free, column => UsualHeaders.IsAmount(table.Header[column]) && table.HoldsNumbers(column));
    }

    /// <summary>The error for a role that no column plays. It names the other needed columns that are missing too.</summary>
    private InvalidInputException Missing(Role role, IEnumerable<int>? taken)
    {
        string[] cells = [.. table.Header.Where(header => header.Length > 0)];
        if (cells.Any(cell => NumberText.Of(cell).IsNumber) && cells.Count(UsualHeaders.Knows) < 2)
            return table.HeaderError($"There is no header row: the table opens with {table.HeaderList}. So {BareNumbers.AddHeader}.");
        List<Role> missing = [role];
        if (role == Role.Weight && options is { Problem: not ProblemKind.Ssp, PackAll: false } && !SetsCostsApart && IsMissing(Role.Value)
            && Points(taken) is [])
            missing.Insert(0, Role.Value);
        if (role != Role.Group && options.Problem == ProblemKind.Mckp && IsMissing(Role.Group))
            missing.Add(Role.Group);
        IEnumerable<string> rates =
            from one in missing
            from column in table.Columns.Where(column => Headers.IsRateOf(one, table.Header[column])).Take(1)
            select $"{table.Name(column)} looks like a rate, not the {Word(one)} of one item. ";
        string lacks = string.Join(" and ", missing.Select(one => $"no {Word(one)} column (a header such as {Headers.WordsFor(one)})"));
        OptionHint[] choices = [.. missing.Select(one => Hints.Column(Word(one), "HEADER"))];
        HintedText naming = new(string.Join(' ', choices.AsEnumerable()), choices);
        HintedText subsetSum = "";
        if (missing is [Role.Value])
        {
            subsetSum = $" To get as close to the capacity as can be, with no values, add {Hints.Problem(ProblemKind.Ssp)}."
                + $" To pack everything for the least, add {Hints.PackAll}.";
        }

        return table.HeaderError($"There is {lacks}. The headers are: {table.HeaderList}. {string.Concat(rates)}"
            + $"Name the {(missing.Count == 1 ? "column" : "columns")} with {naming}.{subsetSum}");

        bool IsMissing(Role other) => named.TryGetValue(other, out int? chosen)
            ? chosen is null
            : !table.Header.Any(header => Headers.RoleOf(header) == other)
                && Suggested(other, [.. table.Columns.Except(taken ?? [])]) is [];
    }
}
