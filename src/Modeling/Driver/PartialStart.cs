using static System.FormattableString;

namespace Satchel.Modeling;

/// <summary>Finds what a partial start breaks whatever the missing values are, as far as one row at a time shows it.</summary>
internal static class PartialStart
{
    /// <summary>The end of a sentence, or null. The sums are in floating point, so in a doubtful case the start is accepted.</summary>
    /// <param name="model">The model.</param>
    /// <param name="start">A value for each variable, NaN where there is none.</param>
    public static string? FindViolation(ModelSnapshot model, double[] start)
    {
        for (int variable = 0; variable < start.Length; variable++)
        {
            Domain domain = model.Domains[variable];
            double value = start[variable];
            bool isFractional = domain.IsInteger && Math.Abs(value - Math.Round(value)) > ModelChecker.Tolerance;
            if (isFractional || Misses(value, value, Math.Abs(value), domain.Lower, domain.Upper))
                return Invariant($"variable '{model.NameOf(variable)}' cannot be {value}");
        }

        for (int row = 0; row < model.Rows.Length; row++)
        {
            if (Breaks(model, row, start))
                return $"it breaks {model.DescribeRow(row)}";
        }

        return null;
    }

    private static bool Breaks(ModelSnapshot model, int row, double[] start)
    {
        double least = 0;
        double most = 0;
        double size = 0;
        bool isTouched = false;
        foreach ((decimal coefficient, int variable) in model.TermsOf(row))
        {
            Domain domain = model.Domains[variable];
            double value = start[variable];
            double low = (double)coefficient * (double.IsNaN(value) ? (double?)domain.Lower ?? double.NegativeInfinity : value);
            double high = (double)coefficient * (double.IsNaN(value) ? (double?)domain.Upper ?? double.PositiveInfinity : value);
            least += Math.Min(low, high);
            most += Math.Max(low, high);
            size += (double.IsFinite(low) ? Math.Abs(low) : 0) + (double.IsFinite(high) ? Math.Abs(high) : 0);
            isTouched |= !double.IsNaN(value);
        }

        return isTouched && Misses(least, most, size, model.Rows[row].Lower, model.Rows[row].Upper);
    }

    private static bool Misses(double least, double most, double size, decimal? lower, decimal? upper)
    {
        double slack = ModelChecker.Tolerance + (1e-12 * size);
        return least - slack > (double?)upper || most + slack < (double?)lower;
    }
}
