namespace Satchel.Modeling;

/// <summary>
/// Rows over integers that hold computed doubles. Their last digits are noise: 0.1 + 0.7 is 0.7999999999999999, and a row that asks
/// that to equal 0.8 is meant to hold.
/// </summary>
internal static class ComputedRows
{
    /// <summary>By how much such a row may be missed, relative to its size; and a bound may miss such an objective.</summary>
    public const decimal Slack = 1e-9m;

    /// <summary>What a solver in exact arithmetic is allowed: far more than noise, and far less than the checker allows.</summary>
    private const decimal Loosening = 1e-11m;

    /// <summary>With coefficients further apart than this, the smallest would be lost in a solver's tolerance.</summary>
    private const double WidestSpread = 1 << 20;

    /// <summary>Whether the row holds, given by how much its sum passes a side.</summary>
    public static bool Allows(double excess, ReadOnlySpan<Term> terms, decimal side, decimal[] values)
    {
        if (excess <= 0)
            return true;
        double size = 0;
        foreach ((decimal coefficient, int variable) in terms)
            size += Math.Abs((double)coefficient * (double)values[variable]);
        return excess <= (double)Slack * Math.Max(size, (double)SizeAtZero(terms, side));
    }

    /// <summary>Whether a solver in floating point can be given the row as it is.</summary>
    public static bool SuitsDoubles(ReadOnlySpan<Term> terms)
    {
        double smallest = double.PositiveInfinity;
        double largest = 0;
        foreach (Term term in terms)
        {
            smallest = Math.Min(smallest, Math.Abs((double)term.Coefficient));
            largest = Math.Max(largest, Math.Abs((double)term.Coefficient));
        }

        return !terms.IsEmpty && largest <= WidestSpread * smallest;
    }

    /// <summary>
    /// One side as an exact row, in which each number has moved a little in the direction that allows more. A variable of either sign
    /// has no such direction, so the side moves by the most that its noise can add up to.
    /// </summary>
    /// <param name="row">The row.</param>
    /// <param name="sign">1 for the upper side, and −1 for the lower.</param>
    /// <param name="domains">The variables' bounds.</param>
    public static LinearRow Loosen(LinearRow row, int sign, ReadOnlySpan<Domain> domains)
    {
        const decimal Noise = 1e-15m;
        decimal side = row.Side(sign)!.Value;
        decimal room = Loosening * SizeAtZero(row.Terms, side);
        var terms = new Term[row.Terms.Length];
        foreach ((int index, (decimal coefficient, int variable)) in row.Terms.Index())
        {
            Domain domain = domains[variable];
            int signOfValue = domain.Lower >= 0 ? 1 : 0;
            signOfValue = domain.Upper <= 0 ? -1 : signOfValue;
            if (signOfValue == 0)
                room += Noise * Math.Abs(coefficient) * Math.Min(Math.Max(-domain.Lower ?? 0, domain.Upper ?? 0), 1 / Slack);
            terms[index] = new(coefficient - (sign * signOfValue * Loosening * Math.Abs(coefficient)), variable);
        }

        return new LinearRow(terms, side - room, side + room).WithOnly(sign);
    }

    /// <summary>The side, or else the largest coefficient up to 1, so that a side which is all noise does not count either.</summary>
    private static decimal SizeAtZero(ReadOnlySpan<Term> terms, decimal side)
    {
        decimal largest = terms.IsEmpty ? 1 : 0;
        foreach (Term term in terms)
            largest = Math.Max(largest, Math.Abs(term.Coefficient));
        return Math.Max(Math.Abs(side), Math.Min(largest, 1));
    }
}
