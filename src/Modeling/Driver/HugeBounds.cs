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
        if ((FirstPast(model.Lower, 1) ?? FirstPast(model.Upper, -1)) is { } variable)
            throw TooLarge([variable]);
        if ((FirstPast(model.RowLower, 1) ?? FirstPast(model.RowUpper, -1)) is { } row)
            throw TooLarge(model.Columns[model.NonzerosOf(row)].ToArray());

        InvalidInputException TooLarge(int[] variables) => new(
            $"The model needs a value too large to solve for, of {new Notation(model.NameOf).List(variables.Select(Quoted))}: {Advice}");

        string Quoted(int variable) => $"'{model.NameOf(variable)}'";
    }

    private static bool IsHuge(decimal? number) => Math.Abs((double)(number ?? 0)) >= Least;

    private static int? FirstPast(ReadOnlyMemory<double> limits, int sign)
    {
        for (int index = 0; index < limits.Length; index++)
        {
            if (sign * limits.Span[index] >= Least)
                return index;
        }

        return null;
    }
}
