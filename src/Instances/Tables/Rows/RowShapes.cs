namespace Satchel.Instances;

/// <summary>What a table's rows look like, before their numbers are read. Rows are those of the grid.</summary>
/// <param name="table">The table.</param>
/// <param name="name">The column of names, if there is one.</param>
/// <param name="amounts">The columns in which every row needs a number.</param>
internal sealed class RowShapes(Table table, int? name, int[] amounts)
{
    private readonly Grid grid = table.Grid;

    public int? Name => name;

    public int[] Amounts => amounts;

    /// <summary>The row's name, or else its first cell.</summary>
    public ReadOnlySpan<char> Label(int row) => grid.Text(row, LabelColumn(row));

    public string Quote(int row) => grid.Quote(row, LabelColumn(row));

    public TotalLabel TotalLabelOf(int row)
    {
        TotalLabel label = RowLabels.TotalOf(Label(row));
        int first = grid.FirstFilled(row);
        bool isLabelledBefore = label == TotalLabel.None && first != LabelColumn(row)
            && RowLabels.TotalOf(grid.Text(row, first)) != TotalLabel.None;
        return isLabelledBefore ? TotalLabel.Partial : label;
    }

    /// <summary>How many of the amounts are numbers.</summary>
    public int CountNumbers(int row) => amounts.Count(column => NumberText.Of(grid.Text(row, column)).IsNumber || IsDash(row, column));

    /// <summary>Whether an amount is empty, or holds the row's label.</summary>
    public bool HasGap(int row)
    {
        foreach (int column in amounts)
        {
            ReadOnlySpan<char> text = grid.Text(row, column);
            if (text.IsEmpty || (char.IsLetter(text[0]) && column == LabelColumn(row) && !NumberText.Of(text).IsNumber))
                return true;
        }

        return false;
    }

    /// <summary>Whether a blank row separates it from the rows above, in a table that does not have one after every row.</summary>
    public bool IsSetOff(int row) => row - 1 > table.HeaderRow && grid.FollowsBlank(row) && !grid.FollowsBlank(row - 1);

    /// <summary>Why the workbook itself shows the row to be a total; null if it does not.</summary>
    public string? DeclaredTotal(int row)
    {
        if (grid.TotalsLines.Contains(grid.Line(row)))
            return "the totals row of the sheet's table";
        bool isComputed = HasAggregate(row) && amounts.All(column => IsAggregate(row, column) || !HoldsFigure(row, column));
        return isComputed ? "a row of totals: its formulas sum up other rows" : null;
    }

    /// <summary>Whether any amount is a formula over other rows of its column.</summary>
    public bool HasAggregate(int row) => grid.Aggregates.Count > 0 && amounts.Any(column => IsAggregate(row, column));

    private bool IsAggregate(int row, int column) =>
        grid.Aggregates.TryGetValue((grid.Line(row), column), out int first) && first > grid.Line(table.HeaderRow);

    private bool HoldsFigure(int row, int column) =>
        grid.Kind(row, column) != CellKind.Text || NumberText.Of(grid.Text(row, column)).IsNumber;

    private bool IsDash(int row, int column) => NumberText.IsDash(grid.Text(row, column));

    private int LabelColumn(int row) => name is { } column && !grid.Text(row, column).IsEmpty ? column : grid.FirstFilled(row);
}
