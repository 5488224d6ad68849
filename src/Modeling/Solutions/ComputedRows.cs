namespace Satchel.Modeling;

/// <summary>
/// Rows over integers that hold computed doubles. Their last digits are noise: 0.1 + 0.7 is 0.7999999999999999, and a row that asks
/// that to equal 0.8 is meant to hold.
/// </summary>
internal static class ComputedRows
{
    /// <summary>By how much such a row may be missed, relative to its size; and a bound may miss such an objective.</summary>
    public const decimal Slack = 1e-9m;

    /// <summary>A billionth of a timestamp is a whole unit. So the slack is never more than this share of one step of a variable.</summary>
    private const decimal ShareOfStep = 1e-4m;

    /// <summary>The rounding of the doubles themselves, relative to the terms, which is allowed whatever a step is.</summary>
    private const decimal Noise = 1e-14m;

    /// <summary>With coefficients further apart than this, the smallest would be lost in a solver's tolerance.</summary>
    private const double WidestSpread = 1 << 20;

    /// <summary>Whether the row holds, given by how much its sum passes a side.</summary>
    public static bool Allows(double excess, ReadOnlySpan<Term> terms, decimal side, decimal[] values)
    {
        double size = Math.Abs((double)side);
        foreach ((decimal coefficient, int variable) in terms)
            size += Math.Abs((double)coefficient * (double)values[variable]);
        double relative = (double)Slack * Math.Max(size, (double)LeastSize(terms));
        return excess <= Math.Min(relative, (double)(ShareOfStep * SmallestStep(terms))) + ((double)Noise * size);
    }

    /// <summary>Whether a solver in floating point can be given the row as it is.</summary>
    public static bool SuitsDoubles(ReadOnlySpan<Term> terms)
    {
        double smallest = double.PositiveInfinity;
        foreach (Term term in terms)
            smallest = Math.Min(smallest, Math.Abs((double)term.Coefficient));
        return !terms.IsEmpty && (double)Largest(terms) <= WidestSpread * smallest;
    }

    /// <summary>How far a side may be moved out in exact arithmetic: more than its noise, and less than the checker allows.</summary>
    public static decimal RoomAt(decimal side, ReadOnlySpan<Term> terms)
    {
        decimal relative = Slack / 10 * Math.Max(Math.Abs(side), LeastSize(terms));
        return Math.Min(relative, ShareOfStep / 10 * SmallestStep(terms)) + (Noise / 3 * Math.Abs(side));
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
        double reach = 0;
        foreach ((decimal coefficient, int variable) in row.Terms)
            reach += Math.Abs((double)coefficient) * (double)Reach(domains[variable]);
        double withinStep = (double)(ShareOfStep / 10 * SmallestStep(row.Terms)) / Math.Max(reach, double.Epsilon);
        decimal share = (decimal)Math.Clamp(withinStep, (double)Noise / 3, (double)Slack / 100);

        decimal side = row.Side(sign)!.Value;
        decimal room = RoomAt(side, row.Terms);
        var terms = new Term[row.Terms.Length];
        foreach ((int index, (decimal coefficient, int variable)) in row.Terms.Index())
        {
            Domain domain = domains[variable];
            int signOfValue = domain.Lower >= 0 ? 1 : 0;
            signOfValue = domain.Upper <= 0 ? -1 : signOfValue;
            if (signOfValue == 0)
                room += Noise / 3 * Math.Abs(coefficient) * Math.Min(Reach(domain), 1 / Slack);
            terms[index] = new(coefficient - (sign * signOfValue * share * Math.Abs(coefficient)), variable);
        }

        return new LinearRow(terms, side - room, side + room).WithOnly(sign);

        static decimal Reach(Domain domain) => Math.Max(-domain.Lower ?? (decimal)WidestSpread, domain.Upper ?? (decimal)WidestSpread);
    }

    /// <summary>The smallest coefficient that is more than the noise of the largest; 1 for a row without terms.</summary>
    public static decimal SmallestStep(ReadOnlySpan<Term> terms)
    {
        decimal smallest = Largest(terms);
        decimal noise = Noise * smallest;
        foreach (Term term in terms)
            smallest = Math.Abs(term.Coefficient) > noise ? Math.Min(smallest, Math.Abs(term.Coefficient)) : smallest;
        return smallest;
    }

    /// <summary>The size of a row whose variables are 0, so that a side which is all noise does not count either.</summary>
    private static decimal LeastSize(ReadOnlySpan<Term> terms) => Math.Min(Largest(terms), 1);

    private static decimal Largest(ReadOnlySpan<Term> terms)
    {
        decimal largest = terms.IsEmpty ? 1 : 0;
        foreach (Term term in terms)
            largest = Math.Max(largest, Math.Abs(term.Coefficient));
        return largest;
    }
}
