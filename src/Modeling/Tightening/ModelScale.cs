namespace Satchel.Modeling;

/// <summary>Two measures of a model with continuous variables that no single row shows.</summary>
internal sealed class ModelScale
{
    public ModelScale(ModelSnapshot model)
    {
        bool[] isBesideInteger = new bool[model.Domains.Length];
        double smallest = double.PositiveInfinity;
        foreach (Domain domain in model.Domains)
        {
            if (!domain.IsInteger)
                smallest = Math.Min(smallest, Math.Min(SizeOf(domain.Lower), SizeOf(domain.Upper)));
        }

        int[] rows = [.. Enumerable.Range(0, model.Rows.Length).Where(row => !model.IsExact(row))];
        foreach (int row in rows)
        {
            Term[] terms = model.TermsOf(row).ToArray();
            Term[] integer = Array.FindAll(terms, term => model.Domains[term.Variable].IsInteger);
            Term[] continuous = Array.FindAll(terms, term => !model.Domains[term.Variable].IsInteger);
            if (continuous.Length == 0)
                continue;
            smallest = Math.Min(smallest, SmallestConstant(model.Rows[row], integer) / continuous.Max(term => SizeOf(term.Coefficient)));
            foreach (Term term in continuous)
                isBesideInteger[term.Variable] |= integer.Length > 0;
        }

        Unit = double.IsFinite(smallest) ? Math.Max(1, smallest) : 1;
        IndirectM = rows.Select(row => IndirectMOf(model, row, isBesideInteger)).Append(1).Max();
    }

    /// <summary>
    /// The smallest quantity that the model states for its continuous variables, or 1 if that is more. A model that counts money in
    /// millions has large coefficients without being steep.
    /// </summary>
    public double Unit { get; }

    /// <summary>
    /// The largest M that an integer variable may switch through a continuous one, as in x ≤ M z and z ≤ y. It multiplies whatever the
    /// second row is missed by.
    /// </summary>
    public double IndirectM { get; }

    private static double SizeOf(decimal? number) => number is null or 0 ? double.PositiveInfinity : Math.Abs((double)number);

    /// <summary>
    /// The smallest of a row's sides, its integer coefficients, and what is left of a side when one of those is taken off.
    /// </summary>
    private static double SmallestConstant(Row row, Term[] integer)
    {
        double smallest = Math.Min(SizeOf(row.Lower), SizeOf(row.Upper));
        foreach ((decimal coefficient, _) in integer)
        {
            double leftOfSides = Math.Min(SizeOf(row.Lower - coefficient), SizeOf(row.Upper - coefficient));
            smallest = Math.Min(smallest, Math.Min(SizeOf(coefficient), leftOfSides));
        }

        return smallest;
    }

    private static double IndirectMOf(ModelSnapshot model, int row, bool[] isBesideInteger)
    {
        double largest = 0;
        double smallest = double.PositiveInfinity;
        foreach ((decimal coefficient, int variable) in model.TermsOf(row))
        {
            if (model.Domains[variable].IsInteger)
                continue;
            smallest = Math.Min(smallest, SizeOf(coefficient));
            if (isBesideInteger[variable])
                largest = Math.Max(largest, SizeOf(coefficient));
        }

        return largest / smallest;
    }
}
