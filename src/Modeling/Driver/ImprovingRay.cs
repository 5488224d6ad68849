namespace Satchel.Modeling;

/// <summary>
/// Looks for a direction that lowers the cost and that any solution can follow without end. With rational numbers a multiple of it is
/// whole, so a model that has one is infeasible or unbounded. MIP solvers are poor judges of that: on such models they report bounds,
/// search for ever, or call a solution optimal.
/// </summary>
internal static class ImprovingRay
{
    /// <summary>A sum within this share of the size of its terms may be rounding error, and counts as 0.</summary>
    private const double Rounding = 1e-13;

    /// <summary>The cost must fall by this share of the size of its terms.</summary>
    private const double Gain = 1e-9;

    private const int MostPasses = 10;

    /// <summary>The part of a time limit that the search may take.</summary>
    private const double ShareOfTime = 0.1;

    /// <summary>Whether one was found and checked. False proves nothing.</summary>
    public static bool Exists(
        IRelaxationBackend backend, BackendModel model, SolveOptions options, TimeSpan? timeLeft, CancellationToken stop)
    {
        double[] lower = Steps(model.Lower.Span);
        double[] upper = Steps(model.Upper.Span);
        for (int pass = 0; pass < MostPasses && MayGain(model, lower, upper) && Narrow(model, lower, upper); pass++)
            stop.ThrowIfCancellationRequested();
        if (!MayGain(model, lower, upper))
            return false;

        using IRelaxationSession cone = backend.Open(maximises: false, backend.ForRelaxation(options));
        cone.AddColumns(model.Costs.Span, lower, upper, new(new int[model.VariableCount], [], []));
        if (model.RowCount > 0)
        {
            cone.AddRows(
                Sides(model.RowLower), Sides(model.RowUpper), new(model.RowStarts.Span[..^1], model.Columns.Span, model.Coefficients.Span));
        }

        if (cone.Solve(primal: false, timeLeft * ShareOfTime, stop) != BackendStatus.Optimal)
            return false;
        double[] ray = new double[model.VariableCount];
        cone.Read(ray, new double[model.RowCount], new double[model.VariableCount]);
        for (int variable = 0; variable < ray.Length; variable++)
            ray[variable] = Math.Abs(ray[variable]) < Rounding ? 0 : Math.Clamp(ray[variable], lower[variable], upper[variable]);
        return Holds(model, ray);
    }

    /// <summary>A variable may take a unit step towards a bound that is missing.</summary>
    private static double[] Steps(ReadOnlySpan<double> bounds) =>
        Array.ConvertAll(bounds.ToArray(), bound => double.IsFinite(bound) ? 0.0 : Math.Sign(bound));

    private static double[] Sides(ReadOnlyMemory<double> sides) =>
        Array.ConvertAll(sides.ToArray(), side => double.IsFinite(side) ? 0 : side);

    private static bool MayGain(BackendModel model, double[] lower, double[] upper) =>
        Enumerable.Range(0, lower.Length).Any(variable => CanFall(model.Costs.Span[variable], lower[variable], upper[variable]));

    private static bool CanFall(double coefficient, double lower, double upper) => coefficient * lower < 0 || coefficient * upper < 0;

    /// <summary>
    /// If a row may not rise and none of its terms can fall, none of its variables can move. That settles most models without an LP.
    /// </summary>
    private static bool Narrow(BackendModel model, double[] lower, double[] upper)
    {
        bool moved = false;
        for (int row = 0; row < model.RowCount; row++)
        {
            Range terms = model.NonzerosOf(row);
            if (double.IsFinite(model.RowUpper.Span[row]))
                Hold(model.Columns.Span[terms], model.Coefficients.Span[terms], 1);
            if (double.IsFinite(model.RowLower.Span[row]))
                Hold(model.Columns.Span[terms], model.Coefficients.Span[terms], -1);
        }

        return moved;

        void Hold(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, int sign)
        {
            for (int index = 0; index < variables.Length; index++)
            {
                if (CanFall(sign * coefficients[index], lower[variables[index]], upper[variables[index]]))
                    return;
            }

            foreach (int variable in variables)
            {
                moved |= lower[variable] != upper[variable];
                lower[variable] = 0;
                upper[variable] = 0;
            }
        }
    }

    private static bool Holds(BackendModel model, double[] ray)
    {
        for (int row = 0; row < model.RowCount; row++)
        {
            Range terms = model.NonzerosOf(row);
            double change = Change(model.Columns.Span[terms], model.Coefficients.Span[terms], ray);
            if (Math.Abs(change) > Rounding && double.IsFinite((change > 0 ? model.RowUpper : model.RowLower).Span[row]))
                return false;
        }

        return Change([.. Enumerable.Range(0, ray.Length)], model.Costs.Span, ray) < -Gain;
    }

    /// <summary>How a sum changes along the ray, relative to the size of its terms.</summary>
    private static double Change(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double[] ray)
    {
        double sum = 0;
        double size = 0;
        for (int index = 0; index < variables.Length; index++)
        {
            double term = coefficients[index] * ray[variables[index]];
            sum += term;
            size += Math.Abs(term);
        }

        return size == 0 ? 0 : sum / size;
    }
}
