namespace Satchel.Modeling;

/// <summary>
/// The bounds on variables that follow from the rows (Savelsbergh 1994): a term is at most the row's limit less the least that the
/// other terms can be. It works in doubles, and widens each limit by the most that rounding can have cost, so no solution is lost.
/// A pass takes time in proportion to the nonzeros.
/// </summary>
internal sealed class ImpliedBounds(BackendModel model)
{
    /// <summary>Beyond this a double does not hold every whole number, so such a bound counts as none.</summary>
    public const double Largest = 1L << 53;

    /// <summary>Twice the relative error of one operation on doubles.</summary>
    private const double Epsilon = 1.0 / (1L << 52);

    /// <summary>The errors that do not grow with a row's length: those of converting its numbers, and of the last few operations.</summary>
    private const int FixedErrors = 16;

    /// <summary>
    /// Bounds can move by tiny steps without end, so another pass follows only a move by this share of a variable's range.
    /// </summary>
    private const double Progress = 0.05;

    private const int MostPasses = 50;

    public double[] Lower { get; } = Array.ConvertAll(model.Lower.ToArray(), bound => bound < -Largest ? double.NegativeInfinity : bound);

    public double[] Upper { get; } = Array.ConvertAll(model.Upper.ToArray(), bound => bound > Largest ? double.PositiveInfinity : bound);

    /// <summary>Whether the rows leave some variable no value.</summary>
    public bool IsEmpty { get; private set; }

    /// <summary>The first variable that lacks a bound, or -1.</summary>
    public int FirstOpen => Enumerable.Range(0, Lower.Length).FirstOrDefault(IsOpen, -1);

    public bool IsOpen(int variable) => double.IsInfinity(Upper[variable] - Lower[variable]);

    /// <summary>The passes go forwards and backwards in turn, so that a chain of rows is followed at once in either direction.</summary>
    public void TightenByRows(CancellationToken cancellation)
    {
        bool hasMoved = true;
        for (int pass = 0; hasMoved && pass < MostPasses; pass++)
        {
            hasMoved = false;
            for (int step = 0; step < model.RowCount; step++)
            {
                cancellation.ThrowIfCancellationRequested();
                int row = pass % 2 == 0 ? step : model.RowCount - 1 - step;
                Range terms = model.NonzerosOf(row);
                hasMoved |= Tighten(model.Columns.Span[terms], model.Coefficients.Span[terms], 1, model.RowUpper.Span[row]);
                hasMoved |= Tighten(model.Columns.Span[terms], model.Coefficients.Span[terms], -1, -model.RowLower.Span[row]);
            }
        }
    }

    /// <summary>Tightens by sign × Σ coefficient × variable ≤ limit. Returns whether a bound moved by much.</summary>
    public bool Tighten(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, int sign, double limit)
    {
        if (IsEmpty || double.IsInfinity(limit))
            return false;
        double slack = limit;
        double size = Math.Abs(limit);
        int unbounded = 0;
        for (int index = 0; index < variables.Length; index++)
        {
            double least = Least(variables[index], sign * coefficients[index]);
            if (double.IsInfinity(least))
            {
                unbounded++;
                continue;
            }

            slack -= least;
            size += Math.Abs(least);
        }

        slack += (variables.Length + FixedErrors) * Epsilon * size;
        bool hasMoved = false;
        for (int index = 0; index < variables.Length && unbounded <= 1; index++)
        {
            double coefficient = sign * coefficients[index];
            double least = Least(variables[index], coefficient);
            if (double.IsInfinity(least))
                hasMoved |= Limit(variables[index], coefficient, slack);
            else if (unbounded == 0 && coefficient != 0)
                hasMoved |= Limit(variables[index], coefficient, slack + least);
        }

        return hasMoved;
    }

    private double Least(int variable, double coefficient)
    {
        if (coefficient == 0)
            return 0;
        return coefficient * (coefficient > 0 ? Lower[variable] : Upper[variable]);
    }

    /// <summary>Applies coefficient × variable ≤ room. Returns whether the bound moved by much.</summary>
    private bool Limit(int variable, double coefficient, double room)
    {
        double most = room / Math.Abs(coefficient);
        if (model.Kinds.Span[variable] != VariableKind.Continuous)
            most = Math.Floor(most);
        double before = coefficient > 0 ? Upper[variable] : -Lower[variable];
        if (Math.Abs(most) >= Largest || most >= before)
            return false;

        double range = IsOpen(variable) ? Math.Abs(most) : Upper[variable] - Lower[variable];
        if (coefficient > 0)
            Upper[variable] = most;
        else
            Lower[variable] = -most;
        IsEmpty |= Lower[variable] > Upper[variable];
        return before - most > Progress * range;
    }
}
