using static System.FormattableString;

namespace Satchel.Modeling;

/// <summary>
/// Holds values against a model as it was written: exactly if it is all-integer, and otherwise within <see cref="Tolerance"/>.
/// A row over integers with computed doubles has the tolerance of <see cref="ComputedRows"/>.
/// An integer variable always counts as the nearest whole number, so a large coefficient cannot magnify its rounding error.
/// </summary>
internal static class ModelChecker
{
    /// <summary>
    /// The tolerance on integrality, bounds and sides. It is relative to a side above 1, and in a row whose continuous variables all have
    /// coefficients below 1, to the largest of those.
    /// </summary>
    public const double Tolerance = 1e-6;

    /// <summary>The tolerance to give a solver. Its solutions may use all of it, so at the checker's own some would be refused.</summary>
    public const double SolverTolerance = 1e-7;

    /// <summary>Values have 15 digits. So a sum of large terms that cancel has an error of up to this share of their size.</summary>
    private const double Rounding = 1e-14;

    /// <summary>The first thing that the values break, as the end of a sentence; null when they are a solution.</summary>
    public static string? FindViolation(ModelSnapshot model, decimal[] values, RowTolerance? tolerance = null)
    {
        for (int variable = 0; variable < values.Length; variable++)
        {
            if (!Allows(model.Domains[variable], values[variable], model.IsAllInteger))
                return Invariant($"variable '{model.NameOf(variable)}' cannot be {values[variable]}");
        }

        foreach (string broken in Broken(model, values, tolerance ?? RowTolerance.Checker))
            return $"it breaks {broken}";
        return null;
    }

    /// <summary>A sentence for each thing that the values break.</summary>
    public static IEnumerable<string> Violations(ModelSnapshot model, decimal[] values) => Enumerable.Range(0, values.Length)
        .Where(variable => !Allows(model.Domains[variable], values[variable], model.IsAllInteger))
        .Select(variable => Invariant($"Variable '{model.NameOf(variable)}' cannot be {values[variable]}."))
        .Concat(Broken(model, values, RowTolerance.Checker).Select(broken => $"The values break {broken}."));

    public static IEnumerable<int> BrokenRows(ModelSnapshot model, decimal[] values, RowTolerance? tolerance = null) =>
        Enumerable.Range(0, model.Rows.Length).Where(row => !Holds(model, row, values, tolerance ?? RowTolerance.Checker));

    /// <summary>Whether the values meet a row that is not in the matrix.</summary>
    public static bool Holds(ModelSnapshot model, LinearRow row, decimal[] values, RowTolerance? tolerance = null)
    {
        Row sides = new(0, 0, row.Lower, row.Upper, null) { IsComputed = row.IsComputed };
        return Holds(model, row.Terms, sides, model.IsExact(row), values, tolerance ?? RowTolerance.Checker);
    }

    /// <summary>The value of a sum over positions.</summary>
    public static decimal ValueOf(in LinearExpression sum, decimal[] values)
    {
        decimal total = sum.Constant;
        for (int index = 0; index < sum.Count; index++)
            total += sum[index].Coefficient * values[sum[index].Variable];
        return total;
    }

    /// <summary>The objective's value; exact up to the 28 digits of a decimal.</summary>
    public static decimal Worth(Objective objective, decimal[] values)
    {
        ExactNumber sum = objective.Constant;
        foreach ((decimal coefficient, int variable) in objective.Terms.Span)
        {
            if (values[variable] != 0)
                sum += (ExactNumber)coefficient * values[variable];
        }

        return sum.ToDecimal();
    }

    /// <summary>The sum of those terms whose variables are integer, at the nearest whole numbers.</summary>
    public static ExactNumber IntegerPart(ModelSnapshot model, ReadOnlySpan<Term> terms, decimal[] values)
    {
        ExactNumber sum = default;
        foreach ((decimal coefficient, int variable) in terms)
        {
            if (values[variable] != 0 && model.Domains[variable].IsInteger)
                sum += (ExactNumber)coefficient * Math.Round(values[variable]);
        }

        return sum;
    }

    public static bool Allows(Domain domain, decimal value, bool isExact)
    {
        if (isExact)
            return value == domain.Clamp(value) && decimal.IsInteger(value);
        if (domain.IsInteger)
            return Math.Round(value) == domain.Clamp(Math.Round(value)) && (double)Math.Abs(value - Math.Round(value)) <= Tolerance;
        double nearest = (double)domain.Clamp(value);
        return Math.Abs((double)value - nearest) <= Tolerance * Math.Max(1, Math.Abs(nearest));
    }

    /// <summary>What a sentence calls each row and construct that the values break.</summary>
    private static IEnumerable<string> Broken(ModelSnapshot model, decimal[] values, RowTolerance tolerance)
    {
        foreach (int row in BrokenRows(model, values, tolerance))
            yield return model.DescribeRow(row);
        foreach (Construct construct in model.Constructs.Where(construct => !construct.Holds(model, values, tolerance)))
        {
            string asked = construct.Describe(model.Notation);
            yield return construct.Row is { } row ? model.DescribeRow(row, asked) : $"'{asked}'";
        }
    }

    private static bool Holds(ModelSnapshot model, int row, decimal[] values, RowTolerance tolerance) =>
        model.Rows[row].IsFree || Holds(model, model.TermsOf(row), model.Rows[row], model.IsExact(row), values, tolerance);

    private static bool MeetsExactly(ExactNumber sum, ReadOnlySpan<Term> terms, in Row row, int sign, decimal[] values)
    {
        if ((sign > 0 ? row.Upper : row.Lower) is not { } side)
            return true;
        ExactNumber beyond = sum - side;
        return sign * beyond.Sign <= 0 || (row.IsComputed && ComputedRows.Allows(sign * beyond.ToDouble(), terms, side, values));
    }

    private static bool Holds(
        ModelSnapshot model, ReadOnlySpan<Term> terms, in Row row, bool isExact, decimal[] values, RowTolerance tolerance)
    {
        ExactNumber integerPart = IntegerPart(model, terms, values);
        if (isExact)
            return MeetsExactly(integerPart, terms, row, -1, values) && MeetsExactly(integerPart, terms, row, 1, values);

        double activity = 0;
        double size = 0;
        double largest = 0;
        foreach ((decimal coefficient, int variable) in terms)
        {
            if (model.Domains[variable].IsInteger)
                continue;
            double product = (double)coefficient * (double)values[variable];
            activity += product;
            size += Math.Abs(product);
            largest = Math.Max(largest, Math.Abs((double)coefficient));
        }

        double unit = largest is > 0 and < 1 ? largest : 1;
        return Meets(row.Lower, -1) && Meets(row.Upper, 1);

        // A side that holds a big M must not widen the tolerance, so the side less the integer terms is used where that is smaller.
        bool Meets(decimal? side, int sign)
        {
            if (side is not { } limit)
                return true;
            double room = (limit - integerPart).ToDouble();
            double scale = Math.Min(Math.Abs(room), Math.Abs((double)limit));
            return sign * (activity - room) <= (Rounding * size) + Math.Max(tolerance.Absolute * unit, tolerance.Relative * scale);
        }
    }
}
