namespace Satchel.Modeling;

/// <summary>
/// Rows in which the coefficient of an integer variable is far larger than another. Their M is reduced in exact arithmetic to what the
/// bounds of the other variables need (Savelsbergh 1994; Achterberg and others 2020, coefficient strengthening).
/// </summary>
internal static class BigMRows
{
    /// <summary>The least <see cref="Steepness"/> at which a row is worth reducing.</summary>
    public const double LeastSteepness = 1000;

    public static int[] In(ModelSnapshot model) =>
        [.. Enumerable.Range(0, model.Rows.Length).Where(row => Steepness(model, row) >= LeastSteepness)];

    /// <summary>The rows with a tolerance whose <see cref="Steepness"/> is above that.</summary>
    public static int[] SteeperThan(ModelSnapshot model, double steepness) =>
        [.. Enumerable.Range(0, model.Rows.Length).Where(row => !model.IsExact(row) && Steepness(model, row) > steepness)];

    /// <summary>
    /// The largest coefficient of an integer variable, over the largest of a continuous one; or, where the row has none of those, over
    /// its smallest. A solver's tolerance on integrality is multiplied by this.
    /// </summary>
    public static double Steepness(ModelSnapshot model, int row)
    {
        double largestInteger = 0;
        double smallestInteger = double.PositiveInfinity;
        double largestContinuous = 0;
        foreach ((decimal coefficient, int variable) in model.Rows[row].IsFree ? [] : model.TermsOf(row))
        {
            double size = Math.Abs((double)coefficient);
            if (model.Domains[variable].IsInteger)
            {
                largestInteger = Math.Max(largestInteger, size);
                smallestInteger = Math.Min(smallestInteger, size);
            }
            else
            {
                largestContinuous = Math.Max(largestContinuous, size);
            }
        }

        return largestInteger / (largestContinuous > 0 ? largestContinuous : smallestInteger);
    }

    /// <summary>The model with those rows reduced; null when none of them can be.</summary>
    public static ModelSnapshot? Reduce(ModelSnapshot model, int[] chosen, CancellationToken cancellation)
    {
        Row[] rows = model.Rows.ToArray();
        Term[] terms = model.Terms.ToArray();
        bool isReduced = false;
        foreach (int index in chosen)
        {
            cancellation.ThrowIfCancellationRequested();

            // The tolerance of such a row goes by the size of its numbers, so they must stay.
            if (rows[index].IsComputed && model.IsExact(index))
                continue;
            Span<Term> own = terms.AsSpan(rows[index].Start, rows[index].Count);
            Row row = MoveFixedTerms(model, rows[index], own);
            isReduced |= row.Count < own.Length;
            isReduced |= Strengthen(model, ref row, own[..row.Count]);
            rows[index] = row;
        }

        return isReduced ? model.With(otherRows: rows, otherTerms: terms) : null;
    }

    /// <summary>Moves the terms of fixed integer variables to the sides, and the other terms to the front.</summary>
    private static Row MoveFixedTerms(ModelSnapshot model, Row row, Span<Term> terms)
    {
        int kept = 0;
        foreach (Term term in terms)
        {
            Domain domain = model.Domains[term.Variable];
            if (domain is { IsInteger: true, IsFixed: true }
                && Shift(row, (ExactNumber)term.Coefficient * domain.Lower!.Value) is { } shifted)
            {
                row = shifted;
            }
            else
            {
                terms[kept] = term;
                kept++;
            }
        }

        return row with { Count = kept };
    }

    /// <summary>
    /// Take a row Σ a·x ≤ b whose sum can exceed b by at most E. Once an integer variable with a > E is below its upper bound u, the row
    /// holds whatever the others are. It still does with a = E and b less (a − E)·u, and at u it says the same as before.
    /// </summary>
    private static bool Strengthen(ModelSnapshot model, ref Row row, Span<Term> terms)
    {
        if (row.Lower.HasValue == row.Upper.HasValue)
            return false;
        int sign = row.Upper.HasValue ? 1 : -1;
        if (Excess(model, terms, sign, (row.Upper ?? row.Lower)!.Value) is not { } excess)
            return false;
        if (excess <= 0)
        {
            row = row with { Lower = null, Upper = null };
            return true;
        }

        bool isReduced = false;
        foreach (ref Term term in terms)
        {
            Domain domain = model.Domains[term.Variable];
            if (!domain.IsInteger || Math.Abs(term.Coefficient) / 2 < excess)
                continue;
            decimal reduced = Math.Sign(term.Coefficient) * excess;
            if (Shift(row, ((ExactNumber)term.Coefficient - reduced) * WorstBound(domain, term, sign)!.Value) is not { } shifted)
                continue;
            row = shifted;
            term = term with { Coefficient = reduced };
            isReduced = true;
        }

        return isReduced;
    }

    /// <summary>The most by which the sum can pass the side; null if there is no limit to that, or a decimal cannot hold it.</summary>
    private static decimal? Excess(ModelSnapshot model, ReadOnlySpan<Term> terms, int sign, decimal side)
    {
        ExactNumber sum = -side;
        foreach (Term term in terms)
        {
            if (WorstBound(model.Domains[term.Variable], term, sign) is not { } bound)
                return null;
            sum += (ExactNumber)term.Coefficient * bound;
        }

        return sign * sum.ToExactDecimal();
    }

    /// <summary>The bound at which the term does most to break an upper side (sign 1) or a lower one (sign −1).</summary>
    private static decimal? WorstBound(Domain domain, Term term, int sign) => sign * term.Coefficient > 0 ? domain.Upper : domain.Lower;

    /// <summary>The row with an amount taken from its sides; null if a decimal cannot hold one of them exactly.</summary>
    private static Row? Shift(Row row, ExactNumber amount)
    {
        decimal? lower = row.Lower is { } least ? (least - amount).ToExactDecimal() : null;
        decimal? upper = row.Upper is { } most ? (most - amount).ToExactDecimal() : null;
        bool isExact = lower.HasValue == row.Lower.HasValue && upper.HasValue == row.Upper.HasValue;
        return isExact ? row with { Lower = lower, Upper = upper } : null;
    }
}
