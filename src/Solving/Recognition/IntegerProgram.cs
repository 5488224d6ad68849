namespace Satchel.Recognition;

/// <summary>
/// A relaxation of a model in whole numbers, over its integer variables. Columns are numbered as the model's variables are. Every solution
/// of the model meets these rows, and these bounds but for those of columns that are in no row.
/// </summary>
internal sealed class IntegerProgram(int columns)
{
    /// <summary>The bounds of each column; null is infinite. A variable that is no column is fixed at its first value.</summary>
    public decimal?[] Lower { get; } = new decimal?[columns];

    /// <inheritdoc cref="Lower"/>
    public decimal?[] Upper { get; } = new decimal?[columns];

    public List<WholeRow> Rows { get; set; } = [];

    /// <summary>How many of the model's rows were left out, or are held only in part.</summary>
    public int RelaxedRows { get; set; }

    public bool IsInfeasible { get; set; }

    public int Count => columns;

    public bool IsFixed(int column) => Lower[column] is { } value && value == Upper[column];

    public bool IsFree(int column) => Lower[column] is null && Upper[column] is null;

    public void Fix(int column, decimal value)
    {
        Lower[column] = value;
        Upper[column] = value;
    }

    /// <summary>Narrows a column's bounds, and returns whether they changed.</summary>
    public bool Narrow(int column, decimal? lower, decimal? upper)
    {
        bool raises = lower is not null && !(Lower[column] >= lower);
        bool lowers = upper is not null && !(Upper[column] <= upper);
        if (raises)
            Lower[column] = lower;
        if (lowers)
            Upper[column] = upper;
        IsInfeasible |= Lower[column] > Upper[column];
        return raises || lowers;
    }

    /// <summary>The value within the bounds that is nearest to this one.</summary>
    public decimal Clamp(int column, decimal value)
    {
        decimal raised = Math.Max(value, Lower[column] ?? value);
        return Math.Min(raised, Upper[column] ?? raised);
    }

    /// <summary>The least that the row's sum can be, or with a sign of -1 the least of its negative; null if there is no least.</summary>
    public decimal? LeastActivity(WholeRow row, int sign)
    {
        decimal least = 0;
        for (int index = 0; index < row.Length; index++)
        {
            decimal coefficient = sign > 0 ? row.Coefficients[index] : -row.Coefficients[index];
            if ((coefficient > 0 ? Lower[row.Columns[index]] : Upper[row.Columns[index]]) is not { } end)
                return null;
            if (end != 0)
                least += coefficient * end;
        }

        return least;
    }
}
