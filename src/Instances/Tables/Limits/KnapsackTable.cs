namespace Satchel.Instances;

/// <summary>Reads a table with a row for each knapsack: its name, a column for each resource, and perhaps its cost and supply.</summary>
internal sealed class KnapsackTable
{
    private readonly Table table;
    private readonly Table items;
    private readonly KnapsackColumns columns;
    private readonly Dictionary<int, NumberColumn> numbers;

    private KnapsackTable(Table table, Table items, KnapsackColumns columns, bool statesGoal)
    {
        this.table = table;
        this.items = items;
        this.columns = columns;
        int[] limits = [.. columns.Resources.Keys, .. columns.Floors.Keys];
        numbers = table.ReadNumbers(columns.Amounts, columns.Count, columns.Name, holdsItems: false, optional: statesGoal ? limits : []);
    }

    public static Capacities Read(string path, Table items, ColumnRoles roles, ReadOptions options)
    {
        using FileStream stream = Disk.OpenRead(path);
        var source = Source.Load(stream, path);
        string? besides = path == items.Grid.File ? items.Grid.SheetName : null;
        Grid grid = GridFile.Read(source, null, KnowsHeader(items), warning => options.OnWarning?.Invoke(options.Word(warning)), besides);
        return Read(grid, items, roles, options);
    }

    public static Capacities Read(Grid grid, Table items, ColumnRoles roles, ReadOptions options)
    {
        Table table = new(grid, KnowsHeader(items), options);
        if (TallLimits.Read(table, items, roles, options) is { } tall)
            return tall;
        return new KnapsackTable(table, items, new(table, items, roles, options), options.StatesGoal).Read(options);
    }

    private static Func<string, bool> KnowsHeader(Table items)
    {
        HashSet<string> itemKeys = [.. items.Header.Select(Headers.Key).Where(key => key.Length > 0)];
        return header => KnapsackColumns.IsName(header)
            || (KnapsackColumns.ResourceKey(header) is var key && (key is "weight" or "resource" || itemKeys.Contains(key)));
    }

    private Capacities Read(ReadOptions options)
    {
        long[]? supplies = columns.Count is { } counts ? ItemColumns.Quantities(table, numbers[counts]) : null;
        if (supplies?.All(supply => supply == 0) == true)
            throw table.Error(Capacities.CountRange);
        columns.WarnOfDoubts();
        if (columns.Count is { } marks && numbers[marks].HasYes)
        {
            table.Tell(table.HeaderRow, $"Under {table.Name(marks)}, yes is one knapsack and no is none. For more, write a number or "
                + "'unlimited'.", isDoubt: options.PackAll);
        }

        string?[] names = columns.Name is { } named ? table.ReadTexts(named) : new string?[table.Rows.Count];
        IEnumerable<Capacities.Limit> limits = columns.Resources.Select(pair =>
            Capacities.Limit.Of(pair.Value, CapacitiesIn(pair.Key, options.Blank), numbers[pair.Key]));
        return new(names, Capacities.WeightFirst(limits, items), Describe(options.PackAll))
        {
            File = table.Grid.File,
            Supplies = supplies,
            AreOptional = supplies is not null || columns.Cost is not null,
            Costs = columns.Cost is { } cost ? CostsIn(numbers[cost]) : null,
            Sums = [.. columns.Floors.SelectMany(pair => FloorsIn(numbers[pair.Key], pair.Value, supplies))],
        };
    }

    private decimal[] CapacitiesIn(int column, BlankNumbers blank)
    {
        decimal[] amounts = [.. numbers[column].Values];
        foreach ((int knapsack, int row) in table.Rows.Index())
        {
            ReadOnlySpan<char> text = table.Grid.Text(row, column);
            bool isOpen = text.IsEmpty && blank == BlankNumbers.Error;
            if (isOpen)
                table.Warn(row, $"{table.Name(column)} is empty, so this knapsack has no such limit.");
            if (isOpen || NumberColumn.IsUnlimited(text))
                amounts[knapsack] = Knapsack.NoLimit;
        }

        return amounts;
    }

    private decimal[] CostsIn(NumberColumn column)
    {
        int negative = Array.FindIndex(column.Values, cost => cost < 0);
        return negative < 0
            ? column.Values
            : throw column.Error(table.Rows[negative], $"A knapsack's cost is 0 or more, not {column.Quote(table.Rows[negative])}.");
    }

    private IEnumerable<SumLimit> FloorsIn(NumberColumn column, int summed, long[]? supplies)
    {
        foreach ((int knapsack, int row) in table.Rows.Index())
        {
            if (NumberColumn.IsUnlimited(table.Grid.Text(row, column.Index)))
                throw column.Error(row, $"Expected a floor, but found {column.Quote(row)}. Leave the cell empty for none.");
            if (table.Grid.Text(row, column.Index).IsEmpty || NumberText.IsDash(table.Grid.Text(row, column.Index)))
                continue;
            if (supplies?[knapsack] > 1)
                throw column.Error(row, "The floor could be for each of this kind or for all together. Give each knapsack a row.");
            yield return new(Capacities.Limit.Of(summed, [column.Values[knapsack]], column), IsExact: false, knapsack);
        }
    }

    private string Describe(bool packsAll)
    {
        List<string> facts =
        [
            .. columns.Resources.Select(pair => $"{table.Name(pair.Key)} limits {items.Name(pair.Value)}"),
            .. columns.Floors.Select(pair => $"{table.Name(pair.Key)} is a floor on {items.Name(pair.Value)}"),
        ];
        if (columns.Cost is { } cost)
            facts.Add($"{table.Name(cost)} is paid for each knapsack that is used");
        string supply = packsAll && columns.Count is null ? " There is one of each; a column 'Quantity' can say more, or 'unlimited'." : "";
        return $"{table.Grid.File}: {string.Join(", ", facts)}.{table.Ignored(numbers.Keys.Append(columns.Name ?? -1))}{supply}";
    }
}
