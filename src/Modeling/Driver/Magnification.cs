namespace Satchel.Modeling;

/// <summary>
/// Solvers drop a coefficient below 1e-9, and allow a row an absolute error. Multiplying a row or the costs by a power of two loses
/// nothing and counters both.
/// </summary>
internal static class Magnification
{
    /// <summary>Solvers take a coefficient up to this size for 0.</summary>
    public const double Negligible = 1e-9;

    /// <summary>This and the next two are exponents of 2.</summary>
    private const int Small = -20;
    private const int LargestCoefficient = 26;
    private const int LargestSide = 50;

    /// <summary>The further power of two by which a row that a solution has broken is lifted.</summary>
    private const int StrictLift = 10;

    /// <summary>
    /// The power of two that lifts the largest term to 1 and the smallest to a size that solvers keep, as far as large numbers allow.
    /// </summary>
    public static int Of(ReadOnlySpan<Term> terms, double side = 0, int extra = 0)
    {
        int smallest = 0;
        int largest = int.MinValue;
        foreach (Term term in terms)
        {
            int power = Math.ILogB((double)term.Coefficient);
            smallest = Math.Min(smallest, power);
            largest = Math.Max(largest, power);
        }

        if (terms.IsEmpty)
            return 0;
        int room = Math.Min(LargestCoefficient - largest, LargestSide - Math.ILogB(Math.Max(side, 1)));
        return Math.Max(0, Math.Min(room, Math.Max(extra - Math.Min(largest, 0), Small - smallest)));
    }

    /// <summary>
    /// As <see cref="Of"/>, and so that the largest term with a continuous variable comes to 1, since the checker goes by that.
    /// </summary>
    public static int OfRow(ModelSnapshot model, int row, bool isStrict)
    {
        double largest = 0;
        double smallest = double.PositiveInfinity;
        double largestContinuous = 0;
        foreach ((decimal coefficient, int variable) in model.TermsOf(row))
        {
            double size = Math.Abs((double)coefficient);
            largest = Math.Max(largest, size);
            smallest = Math.Min(smallest, size);
            if (!model.Domains[variable].IsInteger)
                largestContinuous = Math.Max(largestContinuous, size);
        }

        // A big M is large enough without a factor on its whole row, so that is taken off unless a term would be lost from sight.
        bool hasBigM = largestContinuous > 1 && largest >= BigMRows.LeastSteepness * largestContinuous;
        if (hasBigM && !isStrict && Math.ILogB(smallest / largestContinuous) >= Small)
            return -Math.ILogB(largestContinuous);

        int shortfall = largestContinuous == 0 ? 0 : Math.Min(Math.ILogB(largest), 0) - Math.Min(Math.ILogB(largestContinuous), 0);
        double side = (double)Math.Max(Math.Abs(model.Rows[row].Lower ?? 0), Math.Abs(model.Rows[row].Upper ?? 0));
        return Of(model.TermsOf(row), side, extra: shortfall + (isStrict ? StrictLift : 0));
    }

    /// <summary>A warning about the first row with a term that stays negligible even so.</summary>
    public static string? FindLoss(ModelSnapshot model)
    {
        for (int row = 0; row < model.Rows.Length; row++)
        {
            int power = model.IsExact(row) ? -1 : OfRow(model, row, isStrict: false);
            foreach ((decimal coefficient, int variable) in power < 0 ? [] : model.TermsOf(row))
            {
                if (Math.ScaleB(Math.Abs((double)coefficient), power) <= Negligible)
                {
                    return $"In {model.DescribeRow(row)} the coefficient of '{model.NameOf(variable)}' is so much "
                        + "smaller than the others that the solver takes it for 0. The bound and the status rest on that.";
                }
            }
        }

        return null;
    }
}
