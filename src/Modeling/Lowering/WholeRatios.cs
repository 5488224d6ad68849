namespace Satchel.Modeling;

/// <summary>
/// Most computed doubles stand for simple fractions: x / 60, 1.0 / 3, 0.1 + 0.7. Where a row's coefficients are small whole multiples of
/// one unit but for noise, it is written in those multiples, and is then exact like any other.
/// </summary>
internal static class WholeRatios
{
    private const long MostStepsInSmallest = 10_000;
    private const double LargestMultiple = 1 << 20;
    private const double LargestSide = 1e18;

    /// <summary>The model with each such row over integers in whole numbers; the model itself if it has none.</summary>
    public static ModelSnapshot Apply(ModelSnapshot model)
    {
        Row[]? rows = null;
        Term[]? terms = null;
        for (int index = 0; index < model.Rows.Length; index++)
        {
            Row row = model.Rows[index];
            if (!row.IsComputed || row.IsFree || !model.IsExact(index) || InWholeNumbers(model.RowAt(index)) is not { } whole)
                continue;
            rows ??= model.Rows.ToArray();
            terms ??= model.Terms.ToArray();
            whole.Terms.CopyTo(terms, row.Start);
            rows[index] = new(row.Start, whole.Terms.Length, whole.Lower, whole.Upper, row.Name);
        }

        return rows is null ? model : model.With(otherRows: rows, otherTerms: terms);
    }

    private static LinearRow? InWholeNumbers(LinearRow row)
    {
        decimal smallest = ComputedRows.SmallestStep(row.Terms);
        double[] ratios = Array.ConvertAll(row.Terms, term => (double)term.Coefficient / (double)smallest);
        double steps = 1;
        foreach (double ratio in ratios)
        {
            steps *= ContinuedFractions.Denominator(Math.Abs(ratio) * steps, MostStepsInSmallest);
            if (steps > MostStepsInSmallest)
                return null;
        }

        double side = (double)Math.Max(Math.Abs(row.Lower ?? 0), Math.Abs(row.Upper ?? 0));
        if (ratios.Any(ratio => Math.Abs(ratio) * steps > LargestMultiple) || side / (double)smallest * steps > LargestSide)
            return null;
        Term[] terms = [.. row.Terms.Zip(ratios, (term, ratio) => term with { Coefficient = (long)Math.Round(ratio * steps) })];
        return new(Array.FindAll(terms, term => term.Coefficient != 0), InUnits(row.Lower, -1), InUnits(row.Upper, 1));

        // Sides that cross are left so, since the row then has no solution.
        decimal? InUnits(decimal? limit, int sign) => limit is { } value
            ? sign * Math.Floor(((sign * value) + ComputedRows.RoomAt(value, row.Terms)) / smallest * (decimal)steps)
            : null;
    }
}
