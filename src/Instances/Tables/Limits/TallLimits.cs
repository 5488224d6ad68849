namespace Satchel.Instances;

/// <summary>
/// Reads a table of limits that is written tall: a row for each resource, and a column of limits or one for each knapsack. With a column
/// that names the knapsack, it has a row for each knapsack and resource.
/// </summary>
internal sealed class TallLimits
{
    private static readonly HashSet<string> NoLimits =
        ["min", "minimum", "used", "spent", "remaining", "left", "slack", "actual", "id", "no"];

    private readonly Table items;
    private readonly ColumnRoles roles;
    private readonly Grid grid;

    private TallLimits(Grid grid, Table items, ColumnRoles roles)
    {
        this.grid = grid;
        this.items = items;
        this.roles = roles;
    }

    /// <summary>Null if no column of the table names the items' resources.</summary>
    public static Capacities? Read(Table table, Table items, ColumnRoles roles, char? mark)
    {
        TallLimits tall = new(table.Grid, items, roles);
        foreach (int column in table.Columns)
        {
            if (tall.RowsLabelledIn(column, table) is [_, ..] rows)
                return tall.Read(rows, column, mark);
        }

        return null;
    }

    /// <summary>The rows of limits, if a column holds their labels; otherwise none.</summary>
    private int[] RowsLabelledIn(int column, Table table)
    {
        bool HasFigure(int row) => table.Columns.Any(other => other != column && IsNumber(row, other));
        int[] named = [.. Enumerable.Range(0, Math.Min(grid.Count, GridFile.OpeningRows)).Where(row => NamesResource(row, column))];
        if (!named.Any(HasFigure))
            return [];

        // With no header row, one of the limits has been taken for it.
        int first = Math.Min(named.First(HasFigure), table.HeaderRow + 1);
        int[] rows = [.. Enumerable.Range(first, grid.Count - first).Where(row => HasFigure(row) || named.Contains(row))];
        string header = Headers.Key(table.Header[column]);
        bool isHeadedSo = header is "resource" or "constraint" or "year" or "period";
        if (!isHeadedSo && rows.Any(row => IsNumber(row, column)))
            return [];

        // One of several knapsacks may be called "Budget", or like a column.
        bool namesColumn = named.Any(row => items.Find(grid.Text(row, column).ToString()) is not null);
        bool isTall = isHeadedSo || rows.All(row => NamesResource(row, column)) || (namesColumn && !KnapsackTable.IsName(header));
        return isTall ? rows : [];
    }

    private Capacities Read(int[] rows, int labels, char? mark)
    {
        int[] columns = [.. Enumerable.Range(0, rows.Max(grid.Width)).Where(column => column != labels)];
        string[] header = new string[Math.Max(columns.Length, labels) + 1];
        for (int column = 0; column < header.Length; column++)
            header[column] = rows[0] == 0 ? "" : grid.Text(rows[0] - 1, column).ToString();
        int[] amounts = LimitColumns([.. columns.Where(column => rows.Any(row => IsNumber(row, column)))], header, rows[0]);
        int? names = columns.Except(amounts).Where(column => KnapsackTable.IsName(header[column]) && Headers.Key(header[column]) != "name")
            .Cast<int?>().FirstOrDefault();
        int? units = columns.Where(column => Headers.Key(header[column]) is "unit" or "units" or "uom").Cast<int?>().FirstOrDefault();

        List<(string? Knapsack, int Limited, int Row, NumberColumn Amount)> cells = [];
        foreach (int row in rows.Where(row => RowLabels.TotalOf(grid.Text(row, labels)) < TotalLabel.Whole))
        {
            string label = grid.Text(row, labels).ToString();
            int limited = Resource(label) ?? throw grid.Error(row, labels, header[labels],
                $"The items have no column {grid.Quote(row, labels)} to limit. Their headers are: {items.HeaderList}.");
            string title = units is { } unit && Units.Find(grid.Text(row, unit)) is { } known ? $"{Headers.Bare(label)} ({known})" : label;
            foreach (int column in amounts)
            {
                if (grid.Text(row, column).IsEmpty)
                    throw grid.Error(row, column, header[column], "Expected a limit, but the cell is empty.");
                string? knapsack = amounts.Length > 1 ? header[column] : null;
                knapsack ??= names is { } named ? grid.Text(row, named).ToString() : null;
                cells.Add((knapsack, limited, row, new(grid, [row], column, title, new(mark) { AreCapacities = true })));
            }
        }

        NumberColumn.Settle([.. cells.Select(cell => cell.Amount)]);
        string?[] knapsacks = [.. cells.Select(cell => cell.Knapsack).Distinct()];
        List<Capacities.Limit> limits = [];
        foreach (var resource in cells.GroupBy(cell => cell.Limited))
        {
            int row = resource.Last().Row;
            NumberColumn[] given = [.. resource.OrderBy(cell => Array.IndexOf(knapsacks, cell.Knapsack)).Select(cell => cell.Amount)];
            if (given.Length != knapsacks.Length || resource.DistinctBy(cell => cell.Knapsack).Count() != given.Length)
                throw grid.Error(row, labels, header[labels], $"Each knapsack needs one limit for {items.Name(resource.Key)}.");
            if (given.DistinctBy(amount => amount.Unit).Count() > 1)
                throw grid.Error(row, labels, header[labels], "The limits are in several units. Write them in one.");
            limits.Add(Capacities.Limit.Of(resource.Key, [.. given.Select(amount => amount.Values[0])], given[0]));
        }

        string all = string.Join(", ", limits.Select(limit => items.Name(limit.Column)));
        return new(knapsacks, Capacities.WeightFirst(limits, items), $"{grid.File}: Each row limits a column of the items: {all}.");
    }

    /// <summary>The one column headed as the limit; failing that, each column of numbers is a knapsack.</summary>
    private int[] LimitColumns(int[] numeric, string[] header, int firstRow)
    {
        int[] headed = Array.FindAll(numeric, column => Headers.Words(Headers.Bare(header[column])) is [_, ..] words
            && words.TrueForAll(word => RowLabels.IsLimitWord(word) || word is "total" or "value" or "amount"));
        if (headed.Length == 1 || numeric.Length == 1)
            return numeric.Length == 1 ? numeric : headed;
        bool areKnapsacks = headed.Length == 0
            && numeric.All(column => header[column].Length > 0 && !Headers.Words(header[column]).Exists(NoLimits.Contains));
        return areKnapsacks ? numeric : throw new InvalidInputException(grid.File, null,
            $"{grid.Place(firstRow)}: The row has several numbers. Head one column 'Limit', or each with the name of its knapsack.");
    }

    private bool NamesResource(int row, int column) =>
        grid.Text(row, column) is { IsEmpty: false } text && Resource(text.ToString()) is not null;

    private int? Resource(string label)
    {
        string rest = string.Join(' ', Headers.Words(Headers.Bare(label)).Where(word => !RowLabels.IsLimitWord(word) && word != "total"));
        int? column = items.Find(label) ?? (rest.Length > 0 ? items.Find(rest) : null);
        if (column is null && RowLabels.IsLimit(label) && rest is "" or "weight")
            column = roles.Find(Role.Weight);
        return column is { } found && items.HoldsNumbers(found) ? found : null;
    }

    private bool IsNumber(int row, int column) => NumberText.Of(grid.Text(row, column)).IsNumber;
}
