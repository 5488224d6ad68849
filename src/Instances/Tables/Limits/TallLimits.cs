namespace Satchel.Instances;

/// <summary>
/// Reads a table of limits that is written tall: a row for each resource, and a column of limits or one for each knapsack. With a column
/// that names the knapsack, it has a row for each knapsack and resource. A column may give floors, or say which limits are floors.
/// </summary>
internal sealed class TallLimits
{
    private static readonly HashSet<string> NoLimits =
        ["min", "minimum", "used", "spent", "remaining", "left", "slack", "actual", "id", "no"];

    private readonly Table table;
    private readonly Table items;
    private readonly ColumnRoles roles;
    private readonly ReadOptions options;
    private readonly Grid grid;

    private TallLimits(Table table, Table items, ColumnRoles roles, ReadOptions options)
    {
        this.table = table;
        this.items = items;
        this.roles = roles;
        this.options = options;
        grid = table.Grid;
    }

    /// <summary>Null if no column of the table names the items' resources.</summary>
    public static Capacities? Read(Table table, Table items, ColumnRoles roles, ReadOptions options)
    {
        TallLimits tall = new(table, items, roles, options);
        foreach (int column in table.Columns)
        {
            if (tall.RowsLabelledIn(column) is [_, ..] rows)
                return tall.Read(rows, column);
        }

        return null;
    }

    public static bool HeadsLabels(string header) => Headers.Key(header) is "resource" or "constraint" or "year" or "period";

    public static InvalidInputException NoSuchColumn(Grid grid, int row, int labels, string header, Table items) => grid.Error(
        row, labels, header, $"The items have no column {grid.Quote(row, labels)} to limit. Their headers are: {items.HeaderList}.");

    /// <summary>The rows of limits, if a column holds their labels; otherwise none.</summary>
    private int[] RowsLabelledIn(int column)
    {
        bool HasFigure(int row) => table.Columns.Any(other => other != column && IsNumber(row, other));
        int[] named = [.. Enumerable.Range(0, Math.Min(grid.Count, GridFile.OpeningRows)).Where(row => NamesResource(row, column))];
        if (!named.Any(HasFigure))
            return [];

        // With no header row, one of the limits has been taken for it.
        int first = Math.Min(named.First(HasFigure), table.HeaderRow + 1);
        int[] rows = [.. Enumerable.Range(first, grid.Count - first).Where(row => HasFigure(row) || named.Contains(row))];
        string header = Headers.Key(table.Header[column]);
        bool isHeadedSo = HeadsLabels(header);
        if (!isHeadedSo && rows.Any(row => IsNumber(row, column)))
            return [];

        // One of several knapsacks may be called "Budget", or like a column.
        bool namesColumn = named.Any(row => items.Find(grid.Text(row, column).ToString()) is not null);
        bool isTall = isHeadedSo || rows.All(row => NamesResource(row, column)) || (namesColumn && !KnapsackColumns.IsName(header));
        return isTall ? rows : [];
    }

    private Capacities Read(int[] rows, int labels)
    {
        int[] columns = [.. Enumerable.Range(0, rows.Max(grid.Width)).Where(column => column != labels)];
        string[] header = new string[Math.Max(columns.Length, labels) + 1];
        for (int column = 0; column < header.Length; column++)
            header[column] = rows[0] == 0 ? "" : grid.Text(rows[0] - 1, column).ToString();
        int[] numeric = [.. columns.Where(column => rows.Any(row => IsNumber(row, column)))];
        int[] floors = [.. numeric.Where(column => GoalHeaders.SideOf(header[column]) is LimitSide.AtLeast or LimitSide.Exactly)];
        int? sides = First(columns.Where(column => !IsUnit(header[column])),
            column => rows.Any(row => SideIn(row, column) is LimitSide.AtLeast or LimitSide.Exactly));
        if (!options.StatesGoal)
        {
            foreach (int column in columns.Where(column => floors.Contains(column) || column == sides))
            {
                table.Tell(rows[0], $"Column {Grid.Letter(column)} seems to give floors, but every limit is read as an upper one. "
                    + $"{Hints.StateGoal}", isDoubt: true);
            }

            floors = [];
            sides = null;
        }

        int[] amounts = floors.Length == numeric.Length ? [] : LimitColumns([.. numeric.Except(floors)], header, rows[0]);
        int? names = First(
            columns.Except(amounts), column => KnapsackColumns.IsName(header[column]) && Headers.Key(header[column]) != "name");
        int? units = First(columns, column => IsUnit(header[column]));
        DoubtUnused(numeric.Except(amounts).Where(column => column != names), header, rows[0]);

        List<Cell> cells = [];
        foreach (int row in rows.Where(row => RowLabels.TotalOf(grid.Text(row, labels)) < TotalLabel.Whole))
        {
            string label = grid.Text(row, labels).ToString();
            int limited = Resource(label) ?? throw NoSuchColumn(grid, row, labels, header[labels], items);
            string title = units is { } unit && Units.Find(grid.Text(row, unit)) is { } known ? $"{Headers.Bare(label)} ({known})" : label;
            string? owner = names is { } named ? grid.Text(row, named).ToString() : null;
            string stated = units is { } given ? $"{Headers.Bare(label)} ({grid.Text(row, given)})" : label;
            foreach (int column in amounts.Concat(floors).Where(column => IsNumber(row, column)))
                LimitUnits.Doubt(table, row, [title, stated, header[column]], items, limited);
            bool hasFloor = floors.Any(column => !IsBlank(row, column));
            foreach (int column in amounts)
            {
                LimitSide side = sides is { } told ? SideIn(row, told) ?? throw grid.Error(
                    row, told, header[told], $"Expected min, max or exactly, but found {grid.Quote(row, told)}.") : LimitSide.AtMost;
                bool isOpen = options.StatesGoal && side == LimitSide.AtMost
                    && (NumberColumn.IsUnlimited(grid.Text(row, column)) || (hasFloor && IsBlank(row, column)));
                if (!isOpen && grid.Text(row, column).IsEmpty)
                    throw grid.Error(row, column, header[column], "Expected a limit, but the cell is empty.");
                cells.Add(new(amounts.Length > 1 ? header[column] : owner, limited, row, side, isOpen ? null : Number(row, column, title)));
            }

            foreach (int column in floors.Where(column => !IsBlank(row, column)))
                cells.Add(new(owner, limited, row, GoalHeaders.SideOf(header[column])!.Value, Number(row, column, title)));
        }

        NumberColumn.Settle([.. cells.Select(cell => cell.Amount).OfType<NumberColumn>()]);
        return Collect(cells, (row, cause) => grid.Error(row, labels, header[labels], cause));
    }

    /// <summary>Floors are read or have their own warning, and a column such as "Used" only reports.</summary>
    private void DoubtUnused(IEnumerable<int> others, string[] header, int firstRow)
    {
        foreach (int column in others.Where(column => column < table.Header.Length && UnusedLimits.IsFigure(table, column)))
        {
            if (GoalHeaders.SideOf(header[column]) is LimitSide.AtLeast or LimitSide.Exactly
                || Headers.Words(header[column]).Exists(NoLimits.Contains))
                continue;
            string name = header[column].Length > 0 ? Grid.Quote(header[column]) : $"Column {Grid.Letter(column)}";
            table.Tell(firstRow, $"{name} {UnusedLimits.Ignored} Head the limits 'Limit' and floors 'Min', or each column with the name of "
                + "its knapsack. If it is a note, start its header with 'Note'.", isDoubt: true);
        }
    }

    /// <summary>A floor that names no knapsack is on the sum over all of them.</summary>
    private Capacities Collect(List<Cell> cells, Func<int, string, InvalidInputException> error)
    {
        string?[] knapsacks = [.. cells.Where(cell => cell.Side == LimitSide.AtMost || cell.Knapsack is not null)
            .Select(cell => cell.Knapsack).Distinct().DefaultIfEmpty()];
        List<Capacities.Limit> limits = [];
        foreach (IGrouping<int, Cell> resource in cells.Where(cell => cell.Side == LimitSide.AtMost).GroupBy(cell => cell.Limited))
        {
            int row = resource.Last().Row;
            NumberColumn?[] given = [.. resource.OrderBy(cell => Array.IndexOf(knapsacks, cell.Knapsack)).Select(cell => cell.Amount)];
            if (given.Length != knapsacks.Length || resource.DistinctBy(cell => cell.Knapsack).Count() != given.Length)
                throw error(row, $"Each knapsack needs one limit for {items.Name(resource.Key)}.");
            NumberColumn[] units = [.. given.OfType<NumberColumn>().DistinctBy(amount => amount.Unit)];
            if (units.Length > 1)
                throw error(row, "The limits are in several units. Write them in one.");
            decimal[] amounts = [.. given.Select(amount => amount?.Values[0] ?? Knapsack.NoLimit)];
            limits.Add(units is [var unit] ? Capacities.Limit.Of(resource.Key, amounts, unit) : new(resource.Key, amounts));
        }

        SumLimit[] sums =
        [
            .. cells.Where(cell => cell.Side != LimitSide.AtMost).Select(cell => new SumLimit(
                Capacities.Limit.Of(cell.Limited, cell.Amount!.Values, cell.Amount),
                cell.Side == LimitSide.Exactly,
                cell.Knapsack is null ? null : Array.IndexOf(knapsacks, cell.Knapsack))),
        ];
        string all = string.Join(", ", cells.Select(cell => cell.Limited).Distinct().Select(items.Name));
        return new(knapsacks, Capacities.WeightFirst(limits, items), $"{grid.File}: Each row limits a column of the items: {all}.")
        {
            File = grid.File,
            Sums = sums,
        };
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
        column ??= OfYear(label.Trim());
        return column is { } found && items.HoldsNumbers(found) ? found : null;
    }

    /// <summary>"2027" stands for "Capex 2027", if no other header has that year.</summary>
    private int? OfYear(string label)
    {
        if (label is not (['1', '9', _, _] or ['2', '0', _, _]) || !label.All(char.IsAsciiDigit))
            return null;
        int[] found = [.. items.Columns.Where(column => Headers.Words(items.Header[column]).Contains(label))];
        return found is [int only] ? only : null;
    }

    private bool IsNumber(int row, int column) => NumberText.Of(grid.Text(row, column)).IsNumber;

    private bool IsBlank(int row, int column) => grid.Text(row, column).IsEmpty || NumberText.IsDash(grid.Text(row, column));

    private LimitSide? SideIn(int row, int column) => GoalHeaders.SideOf(grid.Text(row, column).ToString());

    private NumberColumn Number(int row, int column, string title) =>
        new(grid, [row], column, title, new(options.DecimalSeparator) { AreCapacities = true });

    private static bool IsUnit(string header) => Headers.Key(header) is "unit" or "units" or "uom";

    private static int? First(IEnumerable<int> columns, Func<int, bool> suits) => columns.Where(suits).Cast<int?>().FirstOrDefault();

    /// <summary>One limit on a column of the items. It has no amount if its cell says that there is no limit.</summary>
    private sealed record Cell(string? Knapsack, int Limited, int Row, LimitSide Side, NumberColumn? Amount);
}
