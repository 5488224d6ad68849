namespace Satchel.Instances;

/// <summary>Reads the columns that put conditions on items: quantities, groups and what is required.</summary>
internal static class ItemColumns
{
    private static readonly HashSet<string> Yes =
        Set("yes y true t 1 x ✓ ✔ required mandatory must ja j wahr oui vrai sí si sim verdadero");

    /// <summary>The leading space puts the empty cell among them.</summary>
    private static readonly HashSet<string> No = Set(" no n false f 0 - optional nein falsch non faux não nee falso");
    private static readonly HashSet<string> All = Set("all alle tous toutes tout todos todas tutti tutte");

    /// <summary><see cref="long.MaxValue"/> stands for no limit.</summary>
    public static long[] Quantities(Table table, NumberColumn column) => [.. column.Values.Select((value, item) =>
        value is >= 0 and <= long.MaxValue && decimal.IsInteger(value) ? (long)value : throw column.Error(
            table.Rows[item], $"Expected a whole number from 0, or 'unlimited', but found {column.Quote(table.Rows[item])}."))];

    public static bool? YesOrNo(ReadOnlySpan<char> text)
    {
        if (text.ContainsAnyInRange('\u0300', '\u036F'))
            text = Accents.Compose(text.ToString());
        if (Yes.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text))
            return true;
        return No.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text) || NumberText.IsDash(text) ? false : null;
    }

    /// <summary>The required items, each with the fewest copies to take: one for "yes", and its quantity for "all".</summary>
    public static (int Item, long Copies)[] Required(Table table, int column, Func<int, long> quantityOf)
    {
        Grid grid = table.Grid;
        List<(int, long)> required = [];
        List<int> partly = [];
        foreach ((int item, int row) in table.RowsShown(column).Index())
        {
            long quantity = quantityOf(item);
            bool takesAll = All.GetAlternateLookup<ReadOnlySpan<char>>().Contains(grid.Text(row, column));
            if (takesAll && quantity == long.MaxValue)
                throw grid.Error(row, column, table.Header[column], "All copies of an unlimited item cannot be taken. Give it a quantity.");
            bool takesOne = !takesAll && (YesOrNo(grid.Text(row, column)) ?? throw grid.Error(
                row, column, table.Header[column], $"Expected yes or no, but found {grid.Quote(row, column)}. 'all' requires every copy."));
            if (takesOne || (takesAll && quantity > 0))
                required.Add((item, takesAll ? quantity : 1));
            if (takesOne && quantity is > 1 and < long.MaxValue)
                partly.Add(item);
        }

        if (partly is [int first, ..])
        {
            string others = partly.Count == 1 ? "" : $" The same goes for {partly.Count - 1} more.";
            table.Tell(table.Rows[first], $"The item is required and has a quantity of {quantityOf(first)}, but only one copy "
                + $"must be taken. To require every copy, write 'all' under {table.Name(column)}.{others}", isDoubt: true);
        }

        return [.. required];
    }

    /// <summary>The groups in the order of their first rows. An item with an empty cell is in none, unless each must be in one.</summary>
    public static (string Name, int[] Items)[] Groups(Table table, int column, bool needsAll)
    {
        Grid grid = table.Grid;
        string?[] names = table.ReadTexts(column);
        foreach ((int item, int row) in table.Rows.Index())
        {
            if (grid.Kind(row, column) is CellKind.Error or CellKind.Formula || (needsAll && names[item] is null))
            {
                string found = names[item] is null ? "the cell is empty" : $"found {grid.Quote(row, column)}";
                throw grid.Error(row, column, table.Header[column], $"Expected a group, but {found}.");
            }
        }

        return [.. Enumerable.Range(0, names.Length).Where(item => names[item] is not null)
            .GroupBy(item => GroupKey(names[item]!), Accents.Comparer).Select(group => (names[group.First()]!, group.ToArray()))];
    }

    private static HashSet<string> Set(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>A group's name without common typos: doubled spaces, a full stop at its end, and full-width letters.</summary>
    public static string GroupKey(string name)
    {
        if (!name.AsSpan().ContainsAnyExceptInRange('!', '~'))
            return name.TrimEnd('.');
        string narrow = string.Concat(name.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter));
        return string.Join(' ', narrow.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).TrimEnd('.');
    }
}
