namespace Satchel.Modeling;

/// <summary>Writes a <see cref="BackendModel"/> variable by variable and row by row.</summary>
internal sealed class BackendModelBuilder
{
    private const long LargestWhole = 1L << 53;

    private readonly AppendList<VariableKind> kinds = new();
    private readonly AppendList<double> lower = new();
    private readonly AppendList<double> upper = new();
    private readonly AppendList<double> rowLower = new();
    private readonly AppendList<double> rowUpper = new();
    private readonly AppendList<double> coefficients = new();
    private readonly AppendList<int> rowStarts = new();
    private readonly AppendList<int> columns = new();

    public BackendModelBuilder() => rowStarts.Add(0);

    public int VariableCount => kinds.Count;

    public int RowCount => rowLower.Count;

    /// <summary>An upper bound (sign 1) or a lower one (sign −1) as a double that does not narrow it.</summary>
    public static double Outward(decimal? bound, int sign)
    {
        if (bound is not { } value)
            return sign * double.PositiveInfinity;
        if (Math.Abs(value) <= LargestWhole)
            return (double)value;
        return sign > 0 ? Math.BitIncrement((double)value) : Math.BitDecrement((double)value);
    }

    public void AddVariable(VariableKind kind, decimal? least, decimal? most) => AddVariable(kind, Outward(least, -1), Outward(most, 1));

    public void AddVariable(VariableKind kind, double least, double most)
    {
        kinds.Add(kind);
        lower.Add(least);
        upper.Add(most);
    }

    /// <summary>Adds a term to the row that is being written.</summary>
    public void AddTerm(int variable, double coefficient)
    {
        if (coefficient == 0)
            return;
        columns.Add(variable);
        coefficients.Add(coefficient);
    }

    /// <summary>The least and the most that the terms of the row being written can add up to, with a constant.</summary>
    public (double Least, double Most) RangeOfRow(double constant)
    {
        double least = constant;
        double most = constant;
        for (int index = rowStarts[RowCount]; index < columns.Count; index++)
        {
            double atLower = coefficients[index] * lower[columns[index]];
            double atUpper = coefficients[index] * upper[columns[index]];
            least += Math.Min(atLower, atUpper);
            most += Math.Max(atLower, atUpper);
        }

        return (least, most);
    }

    public void EndRow(double least, double most)
    {
        rowLower.Add(least);
        rowUpper.Add(most);
        rowStarts.Add(columns.Count);
    }

    /// <param name="costs">The costs of the first variables. The others cost nothing.</param>
    /// <param name="carryRows">For each carry, the row whose last term it is.</param>
    /// <param name="needsTightTolerance">As <see cref="BackendModel.NeedsTightTolerance"/>.</param>
    public BackendModel Build(double[]? costs, int[]? carryRows = null, bool needsTightTolerance = false)
    {
        Array.Resize(ref costs, kinds.Count);
        return new()
        {
            Kinds = kinds.Memory,
            Lower = lower.Memory,
            Upper = upper.Memory,
            Costs = costs,
            RowLower = rowLower.Memory,
            RowUpper = rowUpper.Memory,
            RowStarts = rowStarts.Memory,
            Columns = columns.Memory,
            Coefficients = coefficients.Memory,
            CarryRows = carryRows ?? [],
            NeedsTightTolerance = needsTightTolerance,
        };
    }
}
