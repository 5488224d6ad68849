namespace Satchel.Instances;

/// <summary>The rows of a table that has one for each pair of item and knapsack. Rows with the same name are one item.</summary>
internal sealed class PairRows
{
    private readonly Table table;
    private readonly int knapsackCount;

    /// <summary>The item and the knapsack of each of <see cref="Rows"/>.</summary>
    private readonly List<(int Item, int Knapsack)> pairs = [];
    private readonly Dictionary<(int Item, int Knapsack), int> rowOfPair = [];

    /// <summary>For each item, the place in <see cref="Rows"/> of its first row.</summary>
    private readonly List<int> firsts = [];

    /// <param name="table">The table, with only its rows of data.</param>
    /// <param name="column">The column that names the knapsacks.</param>
    /// <param name="name">The column that names the items.</param>
    /// <param name="knapsacks">The names of the knapsacks.</param>
    public PairRows(Table table, int column, int name, string?[] knapsacks)
    {
        this.table = table;
        knapsackCount = knapsacks.Length;
        Column = column;
        Rows = [.. table.Rows];
        var labels = Labels.OfKnapsacks(knapsacks);
        Dictionary<string, int> items = new(Accents.Comparer);
        foreach ((int row, string? item, string? knapsack) in Rows.Zip(table.ReadTexts(name), table.ReadTexts(column)))
        {
            if (item is null || knapsack is null)
                throw Error(row, item is null ? name : column, "Each row names an item and a knapsack, but this cell is empty.");
            if (items.TryAdd(item, items.Count))
                firsts.Add(pairs.Count);
            pairs.Add((items[item], Find(labels, knapsack, row)));
            if (!rowOfPair.TryAdd(pairs[^1], row))
                throw Error(row, column, $"Row {table.Grid.Line(rowOfPair[pairs[^1]])} is for '{item}' in '{knapsack}' too.");
        }
    }

    /// <summary>The column that names the knapsacks.</summary>
    public int Column { get; }

    /// <summary>The grid's row of each pair.</summary>
    private int[] Rows { get; }

    /// <summary>The pairs that have a row, in the table's order.</summary>
    public IReadOnlyList<(int Item, int Knapsack)> All => pairs;

    /// <summary>How many pairs have no row.</summary>
    public long Missing => ((long)firsts.Count * knapsackCount) - pairs.Count;

    /// <summary>The places in <see cref="Rows"/> of all rows but the first of each item.</summary>
    public HashSet<int> Further => [.. Enumerable.Range(0, pairs.Count).Except(firsts)];

    /// <summary>Finds the columns of knapsacks and of items, if the table has a row for each pair. Warns where it only may have.</summary>
    public static (int Knapsack, int Name)? FindColumns(Table table, ColumnRoles roles, string?[] knapsacks, bool statesGoal)
    {
        if (roles.IsChosen(Role.Knapsack))
        {
            if (roles.Find(Role.Knapsack) is not { } chosen)
                return null;
            return (chosen, NameBeside(table, roles, chosen) ?? throw table.HeaderError(
                $"A table of pairs needs a column that names the items. Choose it with {Hints.Column("name", "HEADER")}."));
        }

        bool areNamed = Array.Exists(knapsacks, name => name is not null);
        if (!areNamed && !statesGoal)
            return null;
        HashSet<string> known = new(knapsacks.OfType<string>(), Accents.Comparer);
        int[] sample = [.. table.Rows.Take(GridFile.OpeningRows)];
        foreach (int column in table.Columns.Where(column => GoalHeaders.IsKnapsack(table.Header[column]) || NamesKnapsacks(column)))
        {
            int? name = NameBeside(table, roles, column);
            bool repeatsItems = name is not null && HasItemWithSeveral(table, name.Value, column);
            bool isRead = statesGoal && table.ReadTexts(column).OfType<string>().Any(known.Contains);
            if (isRead && repeatsItems)
                return (column, name!.Value);
            if (isRead || repeatsItems)
            {
                table.Tell(table.HeaderRow, $"{table.Name(column)} is ignored, so each row is an item that may enter any knapsack. If a "
                    + $"row is one item in one knapsack, add {Hints.Column("knapsack", table.Header[column])}.", isDoubt: true);
            }
        }

        return null;

        // Numbers may equal the knapsacks' names by chance.
        bool NamesKnapsacks(int column) => areNamed && 2 * sample.Count(row => table.Grid.Text(row, column) is var text
            && !NumberText.Of(text).IsNumber && known.Contains(text.ToString())) > sample.Length;
    }

    public int? RowOf(int item, int knapsack) => rowOfPair.TryGetValue((item, knapsack), out int row) ? row : null;

    /// <summary>The numbers of each pair, from columns that have one for each of <see cref="Rows"/>.</summary>
    public Placement[] Placements(decimal[]? profits, decimal[] weights, decimal[][] further) =>
    [
        .. pairs.Select((pair, index) => new Placement(pair.Item, pair.Knapsack)
        {
            Profit = profits?[index],
            Weight = weights[index],
            Usage = further is [] ? null : Array.ConvertAll(further, usage => usage[index]),
        }),
    ];

    /// <summary>Keeps each item out of the knapsacks for which it has no row.</summary>
    public IEnumerable<Rule> Bars() => pairs.GroupBy(pair => pair.Item).Where(item => item.Count() < knapsackCount)
        .Select(item => Rule.OnlyIn(item.Key, item.Select(pair => (KnapsackKey)pair.Knapsack)));

    /// <summary>Refuses a column that describes the item, such as its quantity, if a later row says other than its first.</summary>
    public void RequireSameForItem(int column)
    {
        string?[] cells = table.ReadTexts(column);
        foreach ((int index, string? cell) in cells.Index())
        {
            int first = firsts[pairs[index].Item];
            if (cell is not null && !Accents.Same(cell, cells[first] ?? ""))
            {
                throw Error(Rows[index], column, $"This holds for the item in every knapsack, but its first row, "
                    + $"{table.Grid.Line(Rows[first])}, has '{cells[first]}' and this one '{cell}'.");
            }
        }
    }

    private static int? NameBeside(Table table, ColumnRoles roles, int column)
    {
        if (roles.Find(Role.Name, [column]) is { } name && name != column)
            return name;
        return table.Columns.Where(other => other != column && table.Header[other].Length > 0 && !table.HoldsNumbers(other))
            .Cast<int?>().FirstOrDefault();
    }

    private static bool HasItemWithSeveral(Table table, int name, int column) => table.ReadTexts(name).Zip(table.ReadTexts(column))
        .Where(row => row is (not null, not null)).Distinct().CountBy(row => row.First!, Accents.Comparer).Any(item => item.Value > 1);

    private int Find(Labels knapsacks, string name, int row)
    {
        try
        {
            return knapsacks.Find(name);
        }
        catch (InvalidInputException error)
        {
            throw Error(row, Column, error.Message);
        }
    }

    private InvalidInputException Error(int row, int column, string cause) => table.Grid.Error(row, column, table.Header[column], cause);
}
