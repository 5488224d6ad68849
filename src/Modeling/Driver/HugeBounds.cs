namespace Satchel.Modeling;

/// <summary>Bounds and sides that are finite in the model and infinite to a solver.</summary>
internal static class HugeBounds
{
    public const string Advice = "solvers take a bound or a side from 1e20 up in size for infinite. Scale the model, or write infinity.";

    private const double Least = 1e20;

    /// <summary>If there is one, a solver's "unbounded" may be false.</summary>
    public static bool AreIn(ModelSnapshot model) =>
        model.Domains.ToArray().Any(domain => IsHuge(domain.Lower) || IsHuge(domain.Upper))
        || model.Rows.ToArray().Any(row => IsHuge(row.Lower) || IsHuge(row.Upper));

    /// <summary>Refuses a model that asks for such a value, which a solver would call infeasible.</summary>
    public static void RequireReachable(BackendModel model)
    {
        if (Passes(model.Lower, 1) || Passes(model.RowLower, 1) || Passes(model.Upper, -1) || Passes(model.RowUpper, -1))
            throw new InvalidInputException($"The model needs a value too large to solve for: {Advice}");
    }

    private static bool IsHuge(decimal? number) => Math.Abs((double)(number ?? 0)) >= Least;

    private static bool Passes(ReadOnlyMemory<double> limits, int sign)
    {
        foreach (double limit in limits.Span)
        {
            if (sign * limit >= Least)
                return true;
        }

        return false;
    }
}
