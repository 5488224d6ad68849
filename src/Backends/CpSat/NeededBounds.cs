using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>
/// Bounds for a helper such as the t of "t ≥ each load", which no row limits because too large a value does no harm. If neither the
/// cost nor any row gains from moving a variable past some point, any solution stays one, and no worse, when it is moved back to there
/// (Achterberg and others 2020, dual bound strengthening). So such a bound loses solutions, but never the optimum.
/// </summary>
internal static class NeededBounds
{
    private const int MostPasses = 20;

    /// <summary>Far more than the rounding of a sum of doubles, relative to its terms.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Gives bounds to the variables that lack them, where it can. Each rests on those given before it.</summary>
    public static void Apply(BackendModel model, ImpliedBounds bounds, CancellationToken cancellation)
    {
        if (bounds.FirstOpen < 0)
            return;
        ILookup<int, (int Row, double Coefficient)> columns = (
            from row in Enumerable.Range(0, model.RowCount)
            from index in Enumerable.Range(model.RowStarts.Span[row], model.RowStarts.Span[row + 1] - model.RowStarts.Span[row])
            where bounds.IsOpen(model.Columns.Span[index])
            select (Variable: model.Columns.Span[index], Entry: (row, model.Coefficients.Span[index])))
            .ToLookup(nonzero => nonzero.Variable, nonzero => nonzero.Entry);
        bool hasMoved = true;
        for (int pass = 0; hasMoved && pass < MostPasses && !bounds.IsEmpty; pass++)
        {
            hasMoved = false;
            foreach (int variable in Enumerable.Range(0, model.VariableCount).Where(bounds.IsOpen))
            {
                cancellation.ThrowIfCancellationRequested();
                hasMoved |= TryBound(model, bounds, variable, columns[variable], 1);
                hasMoved |= TryBound(model, bounds, variable, columns[variable], -1);
            }

            bounds.TightenByRows(cancellation);
        }
    }

    /// <summary>Tries for a missing upper bound (sign 1) or lower bound (−1). Below, all is said for sign × the variable.</summary>
    private static bool TryBound(BackendModel model, ImpliedBounds bounds, int variable, IEnumerable<(int, double)> column, int sign)
    {
        double[] far = sign > 0 ? bounds.Upper : bounds.Lower;
        if (double.IsFinite(far[variable]) || sign * model.Costs.Span[variable] < 0)
            return false;
        double needed = sign * (sign > 0 ? bounds.Lower : bounds.Upper)[variable];
        foreach ((int row, double coefficient) in column)
            needed = Math.Max(needed, Needed(model, bounds, row, variable, sign * coefficient));

        // Nothing holds it up and nothing holds it down: any value will do, unless the cost falls without end.
        if (double.IsNegativeInfinity(needed) && model.Costs.Span[variable] == 0)
            needed = 0;
        if (!(Math.Abs(needed) < ImpliedBounds.Largest))
            return false;
        far[variable] = sign * Math.Ceiling(needed);
        return true;
    }

    /// <summary>The value from which on the side of the row that a fall could break holds, whatever the other variables are.</summary>
    private static double Needed(BackendModel model, ImpliedBounds bounds, int row, int variable, double coefficient)
    {
        int direction = Math.Sign(coefficient);
        double side = direction * (direction > 0 ? model.RowLower : model.RowUpper).Span[row];
        if (double.IsInfinity(side))
            return double.NegativeInfinity;
        double lacking = side;
        double size = Math.Abs(side);
        for (int index = model.RowStarts.Span[row]; index < model.RowStarts.Span[row + 1]; index++)
        {
            int other = model.Columns.Span[index];
            double factor = direction * model.Coefficients.Span[index];
            double least = other == variable ? 0 : factor * (factor > 0 ? bounds.Lower[other] : bounds.Upper[other]);
            lacking -= least;
            size += Math.Abs(least);
        }

        return (lacking + (Rounding * size)) / Math.Abs(coefficient);
    }
}
