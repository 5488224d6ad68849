namespace Satchel.Instances;

/// <summary>Reads a table with a row for each knapsack: its name, a column for each resource, and perhaps how many there are.</summary>
internal static class KnapsackTable
{
    private const int MostKnapsacks = 1_000_000;

    private static readonly HashSet<string> NameKeys = ["name", "knapsack", "truck", "vehicle", "container", "bin", "bag"];

    public static Capacities Read(string path, Table items, ColumnRoles roles, ReadOptions options)
    {
        using FileStream stream = Disk.OpenRead(path);
        var source = Source.Load(stream, path);
        HashSet<string> itemKeys = [.. items.Header.Select(Headers.Key).Where(key => key.Length > 0)];
        Table table = new(source, null, header => IsName(header)
            || ResourceKey(header) is "weight" or "resource" || itemKeys.Contains(ResourceKey(header)),
            options, besides: path == items.Grid.File ? items.Grid.SheetName : null);
        if (TallLimits.Read(table, items, roles, options.DecimalSeparator) is { } tall)
            return tall;

        Dictionary<int, int> resources = Resources(table, items, roles);
        int? count = First(column => Headers.RoleOf(table.Header[column]) == Role.Quantity)
            ?? First(column => UsualHeaders.Suggests(table.Header[column], Role.Quantity) && IgnoredColumns.HoldsCounts(table, column));
        int? name = First(column => IsName(table.Header[column])) ?? First(column => Headers.RoleOf(table.Header[column]) == Role.Name)
            ?? First(column => column != count && table.Rows.Count > 0 && table.Grid.Text(table.Rows[0], column) is { IsEmpty: false } text
                && !NumberText.Of(text).IsNumber);
        Dictionary<int, NumberColumn> numbers = table.ReadNumbers(resources.Keys, count, name, holdsItems: false);
        long[] copies = count is { } counts ? ItemColumns.Quantities(table, numbers[counts]) : [.. table.Rows.Select(_ => 1L)];
        if (copies.Sum(number => (double)number) is 0 or > MostKnapsacks)
            throw table.Error("The table must give from 1 to 1,000,000 knapsacks.");

        foreach (int column in table.Columns.Except(numbers.Keys).Where(column => column != name && IsLimitOrCount(table, column)))
        {
            table.Tell(table.HeaderRow, $"{table.Name(column)} looks like a limit or a quantity, but is ignored. Head a limit like the "
                + "column of the items that it limits, and the number of knapsacks 'count'.", isDoubt: true);
        }

        string?[] names = name is { } named ? table.ReadTexts(named) : new string?[copies.Length];
        (int Row, int Copy)[] all = [.. copies.SelectMany((number, row) => Enumerable.Range(1, (int)number).Select(copy => (row, copy)))];
        return new(
            [.. all.Select(one => copies[one.Row] > 1 && names[one.Row] is { } shared ? $"{shared} {one.Copy}" : names[one.Row])],
            Capacities.WeightFirst(resources.Select(pair => Capacities.Limit.Of(
                pair.Value, [.. all.Select(one => numbers[pair.Key].Values[one.Row])], numbers[pair.Key])), items),
            $"{path}: {string.Join(", ", resources.Select(pair => $"{table.Name(pair.Key)} limits {items.Name(pair.Value)}"))}."
                + table.Ignored(numbers.Keys.Append(name ?? -1)));

        int? First(Func<int, bool> suits) => table.Columns.Except(resources.Keys).Where(suits).Cast<int?>().FirstOrDefault();
    }

    /// <summary>For each column of capacities, the column of the items that it limits.</summary>
    private static Dictionary<int, int> Resources(Table table, Table items, ColumnRoles roles)
    {
        int[] candidates = [.. table.Columns.Where(column => table.Header[column].Length > 0 && !IsName(table.Header[column])
            && Headers.RoleOf(table.Header[column]) is null or Role.Weight or Role.Value && HoldsNumbers(table, column)
            && !UsualHeaders.Suggests(table.Header[column], Role.Quantity))];
        int[] others = [.. candidates.Select(Limited).Where(key => key != "weight")
            .Select(items.Find).OfType<int>()];
        Dictionary<int, int> resources = [];
        foreach (int column in candidates)
        {
            if (roles.Resource(Limited(column), others) is not { } limited)
                continue;
            if (resources.ContainsValue(limited))
            {
                string both = table.Alternatives([resources.First(pair => pair.Value == limited).Key, column]);
                throw table.HeaderError($"The capacity for {items.Name(limited)} could be {both}. Rename one of them.");
            }

            resources[column] = limited;
        }

        return resources.Count > 0 ? resources : throw table.HeaderError(
            "There is no column of capacities: one headed 'capacity', or like a column of the items. "
            + $"The headers are: {table.HeaderList}.");

        // "Capacity (m3)" limits the volume, if the items have one.
        string Limited(int column) => ResourceKey(table.Header[column]) is var key && key == "weight"
            && Headers.UnitOf(table.Header[column]) is { } unit && Units.IsVolume(unit) && items.Find("volume") is not null
            ? "volume"
            : key;
    }

    private static bool IsLimitOrCount(Table table, int column) => table.HoldsNumbers(column)
        && (Headers.Words(table.Header[column]).Exists(RowLabels.IsLimitWord) || IgnoredColumns.NamesQuantity(table.Header[column]));

    /// <summary>Keeps apart a column of text, such as notes, that both tables happen to have.</summary>
    private static bool HoldsNumbers(Table table, int column) => ResourceKey(table.Header[column]) is "weight" or "volume"
        || table.HoldsNumbers(column);

    public static bool IsName(string header) => Headers.Words(header) is [_] or [_, "name" or "id"]
        && NameKeys.Contains(Headers.Words(header)[0]);

    /// <summary>"Volume capacity (l)" gives "volume", and "Capacity" gives "weight".</summary>
    private static string ResourceKey(string header) => Headers.Key(header).Replace("capacity", "", StringComparison.Ordinal) switch
    {
        "" or "limit" or "max" or "payload" or "load" or "kapazität" when header.Length > 0 => "weight",
        string key => key,
    };
}
