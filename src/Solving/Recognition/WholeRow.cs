namespace Satchel.Recognition;

/// <summary>A row over integer variables whose coefficients and sides are whole numbers. A null side is infinite.</summary>
internal sealed class WholeRow(int[] columns, decimal[] coefficients, decimal? lower, decimal? upper)
{
    public int[] Columns => columns;

    public decimal[] Coefficients => coefficients;

    public decimal? Lower { get; set; } = lower;

    public decimal? Upper { get; set; } = upper;

    /// <summary>How many of the model's rows it holds in full.</summary>
    public int ModelRows { get; set; }

    public int Length => columns.Length;

    /// <summary>Whether every coefficient is 1 or -1, so that the row counts and does not weigh.</summary>
    public bool IsCount { get; } = HasOnlyUnits(coefficients);

    /// <summary>Whether it has only an upper side and positive coefficients, as a capacity has.</summary>
    public bool IsPacking
    {
        get
        {
            foreach (decimal coefficient in coefficients)
            {
                if (coefficient < 0)
                    return false;
            }

            return Lower is null;
        }
    }

    public WholeRow Negated()
    {
        decimal[] negated = new decimal[Length];
        for (int index = 0; index < Length; index++)
            negated[index] = -coefficients[index];
        return new(columns, negated, -Upper, -Lower) { ModelRows = ModelRows };
    }

    /// <summary>Longest first. Rows of one length keep their order.</summary>
    public static List<WholeRow> ByFallingLength(IEnumerable<WholeRow> rows) => [.. rows.OrderByDescending(row => row.Length)];

    public static int CountModelRows(IEnumerable<WholeRow> rows) => rows.Sum(row => row.ModelRows);

    private static bool HasOnlyUnits(decimal[] coefficients)
    {
        foreach (decimal coefficient in coefficients)
        {
            if (Math.Abs(coefficient) != 1)
                return false;
        }

        return true;
    }
}
