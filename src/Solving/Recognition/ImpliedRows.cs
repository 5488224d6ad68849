namespace Satchel.Recognition;

/// <summary>
/// Finds rows that capacities imply, such as their sum or a weaker copy of one. Leaving a row out only relaxes, and the checker still sees
/// it, so doubles will do.
/// </summary>
internal static class ImpliedRows
{
    /// <summary>Only so many rows are tried, which keeps the time near linear.</summary>
    public const int MostRows = 8;

    /// <summary>Among a few rows, removes each that one of the others implies.</summary>
    public static void RemoveDominated(Layout layout)
    {
        List<WholeRow> rows = layout.Rows;
        for (int index = rows.Count - 1; index >= 0 && rows.Count is > 1 and <= MostRows; index--)
        {
            WholeRow row = rows[index];
            if (rows.Exists(other => other != row && other.IsPacking && AreImplying(layout, [other], row)))
                rows.RemoveAt(index);
        }
    }

    /// <summary>Whether the row holds at its most over the LP of each capacity. The capacities share no column.</summary>
    public static bool AreImplying(Layout layout, List<WholeRow> capacities, WholeRow row)
    {
        if (row.Lower is not null)
            return false;
        decimal[] left = ItemColumns.Scatter(layout, row);
        double most = 0;
        foreach (WholeRow capacity in capacities)
        {
            most += Math.Floor(DantzigBound(layout, capacity, left) + 1e-6);
            foreach (int column in capacity.Columns)
                left[column] = 0;
        }

        foreach (int column in row.Columns)
        {
            if (left[column] > 0)
                most += (double)left[column] * RangeOf(layout, column);
        }

        return most <= (double)row.Upper!.Value;
    }

    private static double RangeOf(Layout layout, int column) => (double?)layout.RangeOf(column) ?? double.PositiveInfinity;

    private static double DantzigBound(Layout layout, WholeRow capacity, decimal[] profits)
    {
        double[] efficiencies = new double[capacity.Length];
        double[] weights = new double[capacity.Length];
        for (int index = 0; index < capacity.Length; index++)
        {
            efficiencies[index] = (double)profits[capacity.Columns[index]] / (double)capacity.Coefficients[index];
            weights[index] = (double)capacity.Coefficients[index] * RangeOf(layout, capacity.Columns[index]);
        }

        Array.Sort(efficiencies, weights);
        double residual = (double)capacity.Upper!.Value;
        double bound = 0;
        for (int index = capacity.Length - 1; index >= 0 && residual > 0 && efficiencies[index] > 0; index--)
        {
            bound += efficiencies[index] * Math.Min(residual, weights[index]);
            residual -= weights[index];
        }

        return bound;
    }
}
