namespace Satchel.Modeling;

public sealed partial class Relaxation
{
    private readonly RelaxationChecks checks = new();
    private readonly List<double> columnCosts = [];
    private readonly List<bool> rowAllowsZero = [];

    /// <summary>The number of columns.</summary>
    public int ColumnCount => columnCosts.Count;

    /// <summary>The number of rows.</summary>
    public int RowCount => rowAllowsZero.Count;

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
        columnCosts.AddRange(costs);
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
            rowAllowsZero.Add(lower[index] <= 0 && upper[index] >= 0);
        suitsPrimal = false;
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
        suitsPrimal = false;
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
        for (int index = 0; index < rows.Length; index++)
            rowAllowsZero[rows[index]] = lower[index] <= 0 && upper[index] >= 0;
        suitsPrimal = false;
    }

    /// <summary>Replaces the objective coefficient of a column.</summary>
    public void SetCost(int column, double cost)
    {
        checks.Indices([column], ColumnCount, "column");
        RelaxationChecks.Numbers(1, [cost], "costs");
        Session.SetCosts([column], [cost]);
        columnCosts[column] = cost;
    }

    private static double Side(decimal? bound, int side) => (double?)bound ?? side * double.PositiveInfinity;

    private void Copy(ModelSnapshot snapshot)
    {
        Domain[] domains = snapshot.Domains.ToArray();
        double[] costs = new double[domains.Length];
        foreach ((decimal coefficient, int variable) in snapshot.Objective.Terms.Span)
            costs[variable] = (double)coefficient;
        double[] lower = [.. domains.Select(domain => Side(domain.Lower, -1))];
        AddColumns(costs, lower, [.. domains.Select(domain => Side(domain.Upper, 1))], new int[costs.Length], [], []);

        Row[] rows = snapshot.Rows.ToArray();
        List<int> starts = [];
        List<int> columns = [];
        List<double> coefficients = [];
        for (int row = 0; row < rows.Length; row++)
        {
            starts.Add(columns.Count);
            foreach ((decimal coefficient, int variable) in snapshot.TermsOf(row))
            {
                columns.Add(variable);
                coefficients.Add((double)coefficient);
            }
        }

        lower = [.. rows.Select(row => Side(row.Lower, -1))];
        AddRows(lower, [.. rows.Select(row => Side(row.Upper, 1))], [.. starts], [.. columns], [.. coefficients]);
    }
}
