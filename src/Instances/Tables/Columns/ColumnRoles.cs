namespace Satchel.Instances;

/// <summary>Finds the column that plays a role: the one that the user named, or else the only one whose header suggests it.</summary>
internal sealed class ColumnRoles
{
    private readonly Table table;
    private readonly ProblemKind? problem;
    private readonly Dictionary<Role, int?> named = [];

    public ColumnRoles(Table table, IReadOnlyDictionary<string, string> choices, ProblemKind? problem)
    {
        this.table = table;
        this.problem = problem;
        foreach ((string word, string header) in choices)
        {
            Role role = Headers.RoleOf(word) ?? throw UnknownRole(word);
            int? column = string.IsNullOrWhiteSpace(header) ? null : table.Find(header) ?? throw table.HeaderError(
                $"There is no column '{header}' for {Hints.Column(word)}. The headers are: {table.HeaderList}.");
            if (!named.TryAdd(role, column))
                throw InvalidInputException.Hinting($"{Hints.Columns} sets the {Word(role)} twice.");
        }
    }

    public static string Word(Role role) => role.ToString().ToLowerInvariant();

    /// <param name="role">The role.</param>
    /// <param name="taken">Columns that are resources, and so play the role only if no other can.</param>
    /// <param name="guesses">Whether <see cref="UsualHeaders"/> count.</param>
    public int? Find(Role role, IEnumerable<int>? taken = null, bool guesses = true)
    {
        if (named.TryGetValue(role, out int? chosen))
            return chosen;
        int[] found = [.. table.Columns.Where(column => Headers.RoleOf(table.Header[column]) == role && !named.ContainsValue(column))];
        if (found.Except(taken ?? []).ToArray() is { Length: > 0 } free)
            found = free;
        if (Array.FindAll(found, column => Headers.IsStrong(table.Header[column])) is { Length: > 0 } strong)
            found = strong;
        if (found.Length == 0 && guesses)
            found = Suggested(role, [.. table.Columns.Except(taken ?? []).Where(column => !named.ContainsValue(column))]);

        // Many tables have both a code and a description, and the choice of a name changes no answer.
        if (role == Role.Name && found.Length > 1)
            return found.MinBy(column => Headers.Rank(role, table.Header[column]));
        return found.Length <= 1 ? found.Cast<int?>().FirstOrDefault() : throw table.HeaderError(
            $"The {Word(role)} could be {table.Alternatives(found)}. Choose one with {Hints.Column(Word(role), table.Header[found[0]])}.");
    }

    public int Require(Role role, IEnumerable<int>? taken = null) => Find(role, taken) ?? throw Missing(role, taken);

    /// <summary>Whether the user has said that no column plays the role which a header has or suggests.</summary>
    public bool IsTurnedOff(string header) => named.Any(choice => choice.Value is null && (Headers.RoleOf(header) == choice.Key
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

    private int[] Suggested(Role role, int[] free)
    {
        int[] found = Array.FindAll(free, column => UsualHeaders.Suggests(table.Header[column], role));
        if (role is Role.Name or Role.Depends)
            return [.. found.Take(1)];
        if (role == Role.Quantity)
            return [.. found.Where(column => IgnoredColumns.HoldsCounts(table, column)).Take(1)];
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
        if (role == Role.Weight && problem != ProblemKind.Ssp && IsMissing(Role.Value))
            missing.Insert(0, Role.Value);
        if (role != Role.Group && problem == ProblemKind.Mckp && IsMissing(Role.Group))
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
            subsetSum = $" To get as close to the capacity as can be, with no values, add {Hints.Problem(ProblemKind.Ssp)}.";
        return table.HeaderError($"There is {lacks}. The headers are: {table.HeaderList}. {string.Concat(rates)}"
            + $"Name the {(missing.Count == 1 ? "column" : "columns")} with {naming}.{subsetSum}");

        bool IsMissing(Role other) => named.TryGetValue(other, out int? chosen)
            ? chosen is null
            : !table.Header.Any(header => Headers.RoleOf(header) == other)
                && Suggested(other, [.. table.Columns.Except(taken ?? [])]) is [];
    }
}
