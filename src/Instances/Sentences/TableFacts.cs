namespace Satchel.Instances;

/// <summary>The columns of a table, for sentences. The items are the rows that the table has at the time.</summary>
internal sealed class TableFacts(Table table, ColumnRoles roles, string?[] knapsacks, int? knapsackColumn, ReadOptions options)
    : ItemFacts(options)
{
    /// <summary>The columns that have been read as numbers for the problem.</summary>
    public IReadOnlyDictionary<int, NumberColumn> Read { get; set; } = new Dictionary<int, NumberColumn>();

    public override IReadOnlyList<string> Header => table.Header;

    public override int? QuantityColumn => roles.Find(Role.Quantity);

    public override IReadOnlyList<string?> KnapsackNames =>
        knapsacks is [null] && knapsackColumn is { } column ? table.ReadTexts(column) : knapsacks;

    public override int Count => table.Rows.Count;

    public override string?[] Texts(int column) => table.ReadTexts(column);

    public override ItemNumbers Numbers(int column)
    {
        char? mark = Options.DecimalSeparator ?? Read.Values.Select(other => other.Mark).FirstOrDefault(shown => shown is not null);
        int[] rows = [.. table.RowsShown(column)];
        if (!Read.TryGetValue(column, out NumberColumn? cells))
        {
            cells = new(table.Grid, rows, column, table.Header[column], new(Options.DecimalSeparator));
            NumberColumn.Settle([cells], mark);
        }

        bool HasNumber(int item) => Options.Blank == BlankNumbers.Zero || !table.Grid.Text(rows[item], column).IsEmpty;
        return new(table.Header[column], [.. cells.Values.Select((value, item) => HasNumber(item) ? value : (decimal?)null)])
        {
            Unit = cells.Unit,
            HoldsShares = cells.HoldsShares,
            HasFootMarks = cells.HasFootMarks,
            Mark = cells.Mark ?? mark,
            IsMarkGiven = Options.DecimalSeparator is not null,
        };
    }

    /// <summary>A name that has a unit stands only for a column in that unit.</summary>
    public override int? FindLoosely(string name)
    {
        if (table.Find(name) is { } column)
            return Headers.UnitOf(name) is { } unit && Headers.UnitOf(table.Header[column]) is { } own && own != unit ? null : column;
        return name.ToLowerInvariant() switch
        {
            "name" => NameColumn,
            "weight" => roles.Find(Role.Weight),
            "value" when !roles.SetsCostsApart => roles.Find(Role.Value),
            _ => null,
        };
    }

    public override bool NamesKnapsacks(int column) => column == knapsackColumn;

    public override void Validate(int column, RuleText user)
    {
        foreach (int row in table.RowsShown(column).Where(row => table.Grid.Kind(row, column) is CellKind.Error or CellKind.Formula))
        {
            throw table.Grid.Error(row, column, table.Header[column], $"The rule \"{user.Text}\" reads this cell, but "
                + $"{table.Grid.Quote(row, column)} is an error, or a formula with no saved result.");
        }
    }
}
