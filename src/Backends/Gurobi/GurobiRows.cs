using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>
/// Rows as Gurobi takes them, each with one sense and one side. A range becomes two rows, because Gurobi's own ranges add variables
/// to the model; a row with no side becomes none.
/// </summary>
internal sealed class GurobiRows
{
    private int added;

    public List<int> Starts { get; } = [];

    public List<int> Columns { get; } = [];

    public List<double> Coefficients { get; } = [];

    public List<byte> Senses { get; } = [];

    public List<double> Sides { get; } = [];

    /// <summary>For each row, which of the added ones it is a side of.</summary>
    public List<int> Origins { get; } = [];

    public static GurobiRows Of(BackendModel model, CancellationToken cancellation)
    {
        var rows = new GurobiRows();
        rows.Columns.Capacity = model.Columns.Length;
        rows.Coefficients.Capacity = model.Columns.Length;
        for (int row = 0; row < model.RowCount; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            Range terms = model.NonzerosOf(row);
            rows.Add(model.Columns.Span[terms], model.Coefficients.Span[terms], model.RowLower.Span[row], model.RowUpper.Span[row]);
        }

        return rows;
    }

    public void Add(ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients, double lower, double upper)
    {
        if (double.IsFinite(lower))
            AddSide(columns, coefficients, lower == upper ? '=' : '>', lower);
        if (double.IsFinite(upper) && lower != upper)
            AddSide(columns, coefficients, '<', upper);
        added++;
    }

    private void AddSide(ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients, char sense, double side)
    {
        Starts.Add(Columns.Count);
        Columns.AddRange(columns);
        Coefficients.AddRange(coefficients);
        Senses.Add((byte)sense);
        Sides.Add(side);
        Origins.Add(added);
    }
}
