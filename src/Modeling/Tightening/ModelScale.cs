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
            double largestContinuous = 0;
            bool hasInteger = false;
            foreach ((decimal coefficient, int variable) in model.TermsOf(row))
            {
                if (model.Domains[variable].IsInteger)
                    hasInteger = true;
                else
                    largestContinuous = Math.Max(largestContinuous, SizeOf(coefficient));
            }

            if (largestContinuous == 0)
                continue;
            smallest = Math.Min(smallest, SmallestConstant(model, row) / largestContinuous);
            foreach (Term term in model.TermsOf(row))
                isBesideInteger[term.Variable] |= hasInteger && !model.Domains[term.Variable].IsInteger;
        }

        Unit = double.IsFinite(smallest) ? Math.Max(1, smallest) : 1;
        IndirectM = 1;
        foreach (int row in rows)
            IndirectM = Math.Max(IndirectM, IndirectMOf(model, row, isBesideInteger));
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
    private static double SmallestConstant(ModelSnapshot model, int index)
    {
        Row row = model.Rows[index];
        double smallest = Math.Min(SizeOf(row.Lower), SizeOf(row.Upper));
        foreach ((decimal coefficient, int variable) in model.TermsOf(index))
        {
            if (!model.Domains[variable].IsInteger)
                continue;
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
