namespace Satchel.Modeling;

/// <content>Changes by the indices of columns and rows.</content>
public sealed partial class Relaxation
{
    private readonly RelaxationChecks checks = new();

    /// <summary>The number of columns.</summary>
    public int ColumnCount => program.Columns.Count;

    /// <summary>The number of rows.</summary>
    public int RowCount => program.Rows.Count;

    /// <summary>Adds a column with a coefficient in each of the given rows, and returns its index. Bounds may be infinite.</summary>
    public int AddColumn(double cost, double lower, double upper, ReadOnlySpan<int> rows, ReadOnlySpan<double> coefficients) =>
        AddColumns([cost], [lower], [upper], [0], rows, coefficients);

    /// <summary>
    /// Adds columns, and returns the index of the first. Each has one entry in <paramref name="starts"/>: where its part of
    /// <paramref name="rows"/> and <paramref name="coefficients"/> begins.
    /// </summary>
    public int AddColumns(
        ReadOnlySpan<double> costs,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        ReadOnlySpan<int> starts,
        ReadOnlySpan<int> rows,
        ReadOnlySpan<double> coefficients)
    {
        var entries = new SparseVectors(starts, rows, coefficients);
        RelaxationChecks.Numbers(costs.Length, costs, "costs");
        RelaxationChecks.Bounds(costs.Length, lower, upper);
        checks.Entries(costs.Length, entries, RowCount, "row");
        if (!costs.IsEmpty)
            Session.AddColumns(costs, lower, upper, entries);
        for (int index = 0; index < costs.Length; index++)
            program.AddColumn(costs[index], new(lower[index], upper[index]));
        Record(entries, areRows: false);
        NoteChange(keepsPoint: true);
        return ColumnCount - costs.Length;
    }

    /// <summary>Adds a row with a coefficient in each of the given columns, and returns its index. Bounds may be infinite.</summary>
    public int AddRow(double lower, double upper, ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients) =>
        AddRows([lower], [upper], [0], columns, coefficients);

    /// <summary>Adds rows, laid out as for <see cref="AddColumns"/>, and returns the index of the first.</summary>
    public int AddRows(
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        ReadOnlySpan<int> starts,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> coefficients)
    {
        var entries = new SparseVectors(starts, columns, coefficients);
        RelaxationChecks.Bounds(lower.Length, lower, upper);
        checks.Entries(lower.Length, entries, ColumnCount, "column");
        if (lower.IsEmpty)
            return RowCount;
        Session.AddRows(lower, upper, entries);
        for (int index = 0; index < lower.Length; index++)
            program.Rows.Add(new(lower[index], upper[index]));
        Record(entries, areRows: true);
        NoteChange(keepsPoint: false);
        return RowCount - lower.Length;
    }

    /// <summary>Replaces the bounds of a column.</summary>
    public void SetColumnBounds(int column, double lower, double upper) => SetColumnBounds([column], [lower], [upper]);

    /// <summary>Replaces the bounds of columns, given in any order.</summary>
    public void SetColumnBounds(ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        checks.Indices(columns, ColumnCount, "column");
        RelaxationChecks.Bounds(columns.Length, lower, upper);
        if (columns.IsEmpty)
            return;
        Session.SetColumnBounds(columns, lower, upper);
        Record(program.Columns, columns, lower, upper);
        NoteChange(keepsPoint: false);
    }

    /// <summary>Replaces the bounds of a row. They bound its terms alone: a constraint's constant has been moved into them.</summary>
    public void SetRowBounds(int row, double lower, double upper) => SetRowBounds([row], [lower], [upper]);

    /// <summary>Replaces the bounds of rows, given in any order.</summary>
    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        checks.Indices(rows, RowCount, "row");
        RelaxationChecks.Bounds(rows.Length, lower, upper);
        if (rows.IsEmpty)
            return;
        Session.SetRowBounds(rows, lower, upper);
        Record(program.Rows, rows, lower, upper);
        NoteChange(keepsPoint: false);
    }

    /// <summary>Replaces the objective coefficient of a column.</summary>
    public void SetCost(int column, double cost)
    {
        checks.Indices([column], ColumnCount, "column");
        RelaxationChecks.Numbers(1, [cost], "costs");
        Session.SetCosts([column], [cost]);
        program.Costs[column] = cost;
        NoteChange(keepsPoint: true);
    }

    private static void Record(List<Interval> intervals, ReadOnlySpan<int> indices, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        for (int index = 0; index < indices.Length; index++)
            intervals[indices[index]] = new(lower[index], upper[index]);
    }

    /// <summary>Records the coefficients of the last rows, or else of the last columns.</summary>
    private void Record(SparseVectors entries, bool areRows)
    {
        int vector = 0;
        int first = (areRows ? RowCount : ColumnCount) - entries.Starts.Length;
        for (int index = 0; index < entries.Indices.Length; index++)
        {
            while (vector + 1 < entries.Starts.Length && entries.Starts[vector + 1] <= index)
                vector++;
            int other = entries.Indices[index];
            program.Entries.Add(new(areRows ? first + vector : other, areRows ? other : first + vector, entries.Coefficients[index]));
        }
    }

    /// <param name="keepsPoint">Whether the last basis still gives a feasible point, as it does after new columns or costs.</param>
    private void NoteChange(bool keepsPoint)
    {
        suitsPrimal &= keepsPoint;
        hasChanged = true;
    }
}
