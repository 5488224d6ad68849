namespace Satchel.Modeling;

/// <summary>
/// A solver's solution, with its integers rounded. Rounding can break a row, and so can a solver that uses its tolerance to the full;
/// then the continuous part is solved again for those integers.
/// </summary>
internal sealed class ReportedSolution
{
    /// <summary>A solver's value beyond this is noise.</summary>
    public const double LargestValue = 1e18;

    /// <summary>The relative change of worth within which a solution that was solved again counts as the same one.</summary>
    private const double SameWorth = 1e-5;

    /// <summary>Beside a larger <see cref="ModelScale.IndirectM"/>, the tolerances shrink in proportion.</summary>
    private const double HarmlessM = 1000;

    private readonly double[] reported;
    private readonly ModelSnapshot view;

    public ReportedSolution(ModelSnapshot model, ReadOnlySpan<double> values, Origin origin)
    {
        reported = values[..model.Domains.Length].ToArray();
        view = origin.View;
        Values = new decimal[reported.Length];
        for (int variable = 0; variable < reported.Length; variable++)
        {
            Domain domain = model.Domains[variable];
            double value = Math.Abs(reported[variable]) < LargestValue ? reported[variable] : 0;
            Values[variable] = domain.Clamp(domain.IsInteger ? origin[variable] + (long)Math.Round(value) : (decimal)value);
        }
    }

    /// <summary>The values, rounded to their domains.</summary>
    public decimal[] Values { get; }

    /// <summary>The worth with which it was offered; null if the checker refuses its values.</summary>
    public decimal? Worth { get; private set; }

    /// <summary>Whether these are the same values from the same origin, and were offered.</summary>
    public bool Repeats(ReadOnlySpan<double> values, Origin origin) =>
        Worth is not null && view == origin.View && values[..reported.Length].SequenceEqual(reported);

    /// <summary>How far the solver's value of an integer variable lies from a whole number.</summary>
    public double Fraction(int variable) => Math.Abs(reported[variable] - Math.Round(reported[variable]));

    /// <param name="context">Gets the solution.</param>
    /// <param name="prover">Solves the continuous part.</param>
    /// <param name="isLastResort">Whether the solver can do no better, so that the checker's own tolerance must do.</param>
    public void OfferTo(MipContext context, Prover prover, bool isLastResort)
    {
        Verifier verifier = context.Verifier;
        ModelSnapshot model = verifier.Model;
        verifier.LastCuts = null;
        bool isMixed = model.HasIntegers && !model.IsAllInteger;
        double amplification = isMixed ? Math.Max(1, context.Scale.IndirectM / HarmlessM) : 1;
        bool isSettled = !isMixed || Meets(model, Values, RowTolerance.Clean.DividedBy(amplification));
        if (!isSettled && ContinuousPart.Solve(context, prover, model, Values) is { } mended && Meets(model, mended, RowTolerance.Strict))
        {
            bool hasPassed = Passes(mended);
            if (verifier.LastCuts is not null)
                return;
            if (hasPassed && IsSameWorth(model, mended))
            {
                Worth = Meets(model, Values, RowTolerance.Checker) ? verifier.LastWorth : null;
                return;
            }
        }

        bool isLenient = isLastResort || context.ShouldStop();
        RowTolerance tolerance = isLenient && amplification == 1 ? RowTolerance.Checker : RowTolerance.Strict.DividedBy(amplification);
        if ((isSettled || Meets(model, Values, tolerance)) && Passes(Values))
            Worth = verifier.LastWorth;

        bool Passes(decimal[] values) => verifier.Offer(values) is null || NearMisses.Mend(context, prover, values);
    }

    private static bool Meets(ModelSnapshot model, decimal[] values, RowTolerance tolerance) =>
        !ModelChecker.BrokenRows(model, values, tolerance).Any();

    private bool IsSameWorth(ModelSnapshot model, decimal[] mended)
    {
        double before = (double)ModelChecker.Worth(model.Objective, Values);
        double after = (double)ModelChecker.Worth(model.Objective, mended);
        return Math.Abs(after - before) <= SameWorth * Math.Max(1, Math.Abs(before));
    }
}
