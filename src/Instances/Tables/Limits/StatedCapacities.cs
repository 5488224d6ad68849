namespace Satchel.Instances;

/// <summary>Reads the capacities that a table of items states itself, in rows such as "Capacity | 10" above or below it.</summary>
internal static class StatedCapacities
{
    /// <summary>Null if there are none, or if it is not clear what each limits.</summary>
    public static Capacities? Read(Table table, ColumnRoles roles, char? mark)
    {
        Grid grid = table.Grid;
        List<(int Row, int Limited, NumberColumn Amount)> found = [];
        foreach (int row in Enumerable.Range(0, grid.Count).Where(row => States(table, row)))
        {
            int label = grid.FirstFilled(row);
            int[] figures = Figures(grid, row);
            if (figures.Length > 1 && (row < table.HeaderRow || figures.Any(column => !IsResource(table, roles, column))))
                return null;
            foreach (int column in figures)
            {
                NumberColumn amount = new(grid, [row], column, grid.Text(row, label).ToString(), new(mark) { AreCapacities = true });
                found.Add((row, figures.Length > 1 ? column : Limited(table, roles, row, column), amount));
            }
        }

        if (found.Count == 0 || found.DistinctBy(one => one.Limited).Count() < found.Count)
            return null;
        NumberColumn.Settle([.. found.Select(one => one.Amount)]);
        IEnumerable<string> facts = found.Select(one =>
            $"{one.Amount.Quote(one.Row)} in row {grid.Line(one.Row)} limits {table.Name(one.Limited)}");
        return new(
            [null],
            Capacities.WeightFirst(found.Select(one => Capacities.Limit.Of(one.Limited, one.Amount.Values, one.Amount)), table),
            $"{grid.File}: No {Hints.Capacities} is given, so {string.Join(", and ", facts)}.");
    }

    /// <summary>A sentence about a row that may hold the capacity, though it was not read as one; empty if there is none.</summary>
    public static string Hint(Table table)
    {
        Grid grid = table.Grid;
        IEnumerable<int> around = Enumerable.Range(0, table.HeaderRow).Concat(table.Rows.TakeLast(10));
        foreach (int row in around)
        {
            int first = grid.FirstFilled(row);
            bool isLoneNumber = row < table.HeaderRow && grid.Width(row) == first + 1 && Figures(grid, row).Length == 1;
            bool speaksOfLimit = Headers.Words(grid.Text(row, first).ToString()).Exists(RowLabels.IsLimitWord);
            if (isLoneNumber || (speaksOfLimit && Figures(grid, row).Length < 2))
                return $" Row {grid.Line(row)} has {grid.Quote(row, first)}, but a capacity needs two cells: 'Capacity', '10'.";
        }

        return "";
    }

    /// <summary>Among the items, such a row must have fewer numbers than they have, or be called as no item is.</summary>
    private static bool States(Table table, int row)
    {
        Grid grid = table.Grid;
        ReadOnlySpan<char> label = grid.Text(row, grid.FirstFilled(row));
        if (row == table.HeaderRow || !RowLabels.IsLimit(label) || Figures(grid, row).Length == 0)
            return false;
        if (row < table.HeaderRow)
            return true;
        int usual = table.Rows.Take(10).Select(other => Figures(grid, other).Length).DefaultIfEmpty().Max();
        bool closesList = usual == 1 && row == grid.Count - 1 && (grid.FollowsBlank(row) || !RowLabels.MayNameItem(label));
        return closesList || Figures(grid, row).Length < usual;
    }

    /// <summary>A lone figure limits the column that its label names, or else the one that it stands under, or else the weight.</summary>
    private static int Limited(Table table, ColumnRoles roles, int row, int column)
    {
        int label = table.Grid.FirstFilled(row);
        List<string> words = Headers.Words(Headers.Bare(table.Grid.Text(row, label).ToString()));
        string rest = string.Join(' ', words.Where(word => !RowLabels.IsLimitWord(word) && word != "total"));
        if (table.Find(rest) is { } named && rest.Length > 0 && IsResource(table, roles, named))
            return named;
        bool standsUnder = row > table.HeaderRow && column > label + 1 && IsResource(table, roles, column);
        return standsUnder ? column : roles.Require(Role.Weight);
    }

    private static bool IsResource(Table table, ColumnRoles roles, int column) =>
        column < table.Header.Length && table.Header[column].Length > 0 && Headers.RoleOf(table.Header[column]) is null or Role.Weight
        && column != roles.Find(Role.Value) && table.HoldsNumbers(column);

    private static int[] Figures(Grid grid, int row) =>
        [.. Enumerable.Range(0, grid.Width(row)).Where(column => NumberText.Of(grid.Text(row, column)).IsNumber)];
}
