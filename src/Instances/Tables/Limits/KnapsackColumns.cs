namespace Satchel.Instances;

/// <summary>Finds what the columns of a table with a row for each knapsack stand for.</summary>
internal sealed class KnapsackColumns
{
    private static readonly HashSet<string> NameKeys = ["name", "knapsack", "truck", "vehicle", "container", "bin", "bag"];

    /// <summary>Headers of names that may look like numbers, as "6 m" does.</summary>
    private static readonly HashSet<string> KindWords =
        [.. "bar board plank pipe tube rod beam profile roll coil sheet material stock type kind model".Split(' ')];

    private readonly Table table;
    private readonly Table items;
    private readonly ColumnRoles roles;
    private readonly bool statesGoal;

    public KnapsackColumns(Table table, Table items, ColumnRoles roles, ReadOptions options)
    {
        this.table = table;
        this.items = items;
        this.roles = roles;
        statesGoal = options.StatesGoal;
        if (statesGoal)
        {
            FindFloors();
            Cost = FindCost(isLeastCost: roles.SetsCostsApart || options.PackAll);
        }

        FindResources();
        Count = FindCount();
        Name = First(column => IsName(table.Header[column]))
            ?? First(column => Headers.RoleOf(table.Header[column]) == Role.Name)
            ?? First(column => statesGoal && column != Count && GoalHeaders.NamesKind(table.Header[column]))
            ?? First(column => column != Count && table.Rows.Count > 0 && table.Grid.Text(table.Rows[0], column) is { IsEmpty: false } text
                && !NumberText.Of(text).IsNumber)
            ?? First(column => column != Count && HeadsKinds(table.Header[column]));
    }

    /// <summary>For each column of capacities, the column of the items that it limits.</summary>
    public Dictionary<int, int> Resources { get; } = [];

    /// <summary>For each column of floors, the column of the items whose sum it is for.</summary>
    public Dictionary<int, int> Floors { get; } = [];

    public int? Cost { get; }

    public int? Count { get; }

    public int? Name { get; }

    /// <summary>The columns of numbers, but for the count.</summary>
    public IEnumerable<int> Amounts => Resources.Keys.Concat(Floors.Keys).Concat(Cost is { } cost ? [cost] : []);

    public static bool IsName(string header) => Headers.Words(header) is [_] or [_, "name" or "id"]
        && NameKeys.Contains(Headers.Words(header)[0]);

    /// <summary>"Volume capacity (l)" gives "volume", and "Capacity" gives "weight".</summary>
    public static string ResourceKey(string header) => Headers.Key(header).Replace("capacity", "", StringComparison.Ordinal) switch
    {
        "" or "limit" or "max" or "payload" or "load" or "kapazität" when header.Length > 0 => "weight",
        string key => key,
    };

    /// <summary>Tells of each column that may not have been read as it was meant.</summary>
    public void WarnOfDoubts()
    {
        foreach (int column in table.Columns.Where(column => column != Name && column != Count && table.HoldsNumbers(column)))
        {
            if (DoubtOf(column) is { } doubt)
                table.Tell(table.HeaderRow, $"{table.Name(column)} {doubt}", isDoubt: true);
        }

        foreach ((int column, int limited) in Resources.Concat(Floors))
            LimitUnits.Doubt(table, table.HeaderRow, [table.Header[column]], items, limited);
    }

    private static bool HeadsKinds(string header) => Headers.Words(header) is [_] or [_, "type" or "kind" or "model"]
        && KindWords.Contains(Headers.Words(header)[^1]);

    private HintedText? DoubtOf(int column)
    {
        string header = table.Header[column];
        if (statesGoal && Resources.TryGetValue(column, out int limited) && GoalHeaders.MentionsCost(header))
            return $"is read as a limit on the items' {items.Name(limited)}. If it is what a knapsack costs, head it 'Fixed cost'.";
        if (Amounts.Contains(column))
            return null;
        if (Headers.Words(header).Exists(RowLabels.IsLimitWord) || IgnoredColumns.NamesQuantity(header))
        {
            return "looks like a limit or a quantity, but is ignored. Head a limit like the column of the items that it limits, and the "
                + "number of knapsacks 'count'.";
        }

        if (!GoalHeaders.MentionsCost(header) && GoalHeaders.FloorOf(header) is null)
            return UnusedLimits.IsFigure(table, column) ? UnusedLimits.InWideTable(items, Resources.Values, statesGoal) : null;
        if (!statesGoal)
            return $"looks like a cost or a floor, but is ignored. {Hints.StateGoal}";
        return "looks like a cost or a floor, but is ignored. Head what one knapsack costs 'Cost', and a floor like 'Min weight'.";
    }

    private int? First(Func<int, bool> suits) => table.Columns.Except(Amounts).Where(suits).Cast<int?>().FirstOrDefault();

    private void FindFloors()
    {
        foreach (int column in table.Columns.Where(column => table.HoldsNumbers(column) && items.Find(table.Header[column]) is null))
        {
            if (GoalHeaders.FloorOf(table.Header[column]) is { } rest
                && roles.Resource(rest == "" ? "weight" : ResourceKey(rest)) is { } summed
                && Headers.RoleOf(items.Header[summed]) is null or Role.Weight or Role.Value)
                Floors[column] = summed;
        }
    }

    /// <summary>Where profit is the goal, a header that the items have too is a limit on their column, as a budget is.</summary>
    private int? FindCost(bool isLeastCost)
    {
        int[] found = [.. table.Columns.Where(column => table.Header[column] is var header && GoalHeaders.MentionsCost(header)
            && !Headers.IsRate(Role.Value, header) && table.HoldsNumbers(column) && (isLeastCost || items.Find(header) is null))];
        return found.Length <= 1
            ? found.Cast<int?>().FirstOrDefault()
            : throw table.HeaderError($"A knapsack's cost could be {table.Alternatives(found)}. Rename or remove all but one of them.");
    }

    private void FindResources()
    {
        int[] candidates = [.. table.Columns.Except(Amounts).Where(column => table.Header[column] is { Length: > 0 } header
            && !IsName(header) && Headers.RoleOf(header) is null or Role.Weight or Role.Value && HoldsCapacities(column)
            && !UsualHeaders.Suggests(header, Role.Quantity))];
        int[] others = [.. candidates.Select(Limited).Where(key => key != "weight").Select(items.Find).OfType<int>()];
        foreach (int column in candidates)
            AddResource(column, roles.Resource(Limited(column), others));

        // "Stock length" limits "Length", and "Length" limits "Cut length".
        foreach (int column in Resources.Count == 0 && statesGoal ? candidates : [])
        {
            if (Headers.Words(Headers.Bare(table.Header[column])).Exists(word => word is "length" or "width" or "size" or "länge"))
                AddResource(column, items.Find(Headers.Words(Headers.Bare(table.Header[column]))[^1]) ?? roles.Find(Role.Weight));
        }

        if (Resources.Count == 0 && Floors.Count == 0)
        {
            if (First(column => TallLimits.HeadsLabels(table.Header[column])) is { } labels && table.Rows is [int row, ..])
                throw TallLimits.NoSuchColumn(table.Grid, row, labels, table.Header[labels], items);
            throw table.HeaderError("There is no column of capacities: one headed 'capacity', or like a column of the items. "
                + $"The headers are: {table.HeaderList}.");
        }
    }

    private void AddResource(int column, int? limitedColumn)
    {
        if (limitedColumn is not { } limited)
            return;
        if (Resources.ContainsValue(limited))
        {
            string both = table.Alternatives([Resources.First(pair => pair.Value == limited).Key, column]);
            throw table.HeaderError($"The capacity for {items.Name(limited)} could be {both}. Rename one of them.");
        }

        Resources[column] = limited;
    }

    /// <summary>"Capacity (m3)" limits the volume, if the items have one.</summary>
    private string Limited(int column) => ResourceKey(table.Header[column]) is var key && key == "weight"
        && Headers.UnitOf(table.Header[column]) is { } unit && Units.IsVolume(unit) && items.Find("volume") is not null
        ? "volume"
        : key;

    /// <summary>Keeps apart a column of text, such as notes, that both tables happen to have.</summary>
    private bool HoldsCapacities(int column) => ResourceKey(table.Header[column]) is "weight" or "volume" || table.HoldsNumbers(column);

    /// <summary>In a list of bars, "Stock" may head their names.</summary>
    private int? FindCount()
    {
        if (!statesGoal)
            return First(IsQuantity) ?? First(SuggestsQuantity);
        return First(column => IsQuantity(column) && Headers.IsStrong(table.Header[column]))
            ?? First(column => Headers.Key(table.Header[column]) is "supply")
            ?? First(column => IsQuantity(column) && (Headers.Key(table.Header[column]) != "stock" || HoldsOnlyCounts(column)))
            ?? First(SuggestsQuantity);

        bool IsQuantity(int column) => Headers.RoleOf(table.Header[column]) == Role.Quantity;

        bool SuggestsQuantity(int column) =>
            UsualHeaders.Suggests(table.Header[column], Role.Quantity) && IgnoredColumns.HoldsCounts(table, column);

        bool HoldsOnlyCounts(int column) => table.Rows.TrueForAll(row => table.Grid.Text(row, column) is var text
            && (text.IsEmpty || NumberColumn.IsUnlimited(text) || NumberText.Of(text) is { IsNumber: true, Unit: null or "pcs" }));
    }
}
