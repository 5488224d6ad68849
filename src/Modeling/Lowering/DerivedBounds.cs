namespace Satchel.Modeling;

/// <summary>
/// Bounds that every solution of a model meets. They pass from the rows to the variables, from those to what is defined over them, and
/// from that to the rows again.
/// </summary>
internal static class DerivedBounds
{
    private const int Rounds = 2;

    /// <summary>A bound from this size up is infinite to a solver.</summary>
    private const double Largest = 1e20;

    /// <summary>The domains, narrowed; null when the rows prove that there is no solution.</summary>
    /// <param name="model">The model's rows, with those that its definitions imply.</param>
    /// <param name="definitions">Its definitions.</param>
    /// <param name="cancellation">Ends the work with an exception.</param>
    public static Domain[]? Of(ModelSnapshot model, Definition[] definitions, CancellationToken cancellation)
    {
        Domain[]? domains = Forward(model.Domains.ToArray(), definitions);
        for (int round = 0; round < (definitions.Length == 0 ? 1 : Rounds) && domains is not null; round++)
            domains = Tightening.ImpliedDomains(model.With(domains), cancellation) is { } implied ? Forward(implied, definitions) : null;
        return domains;
    }

    /// <summary>The least and the most that a sum can be; null where it has no limit.</summary>
    public static (decimal? Least, decimal? Most) RangeOf(in LinearExpression sum, IReadOnlyList<Domain> domains) =>
        (End(sum, domains, -1), End(sum, domains, 1));

    private static Domain[]? Forward(Domain[] domains, Definition[] definitions)
    {
        foreach (Definition definition in definitions)
        {
            (decimal? least, decimal? most) = definition.RangeOf(Array.ConvertAll(definition.Arguments, sum => RangeOf(sum, domains)));
            Domain domain = domains[definition.Result].Within(least, most);
            if (domain.IsInteger)
                domain = domain with { Lower = Round(domain.Lower, Math.Ceiling), Upper = Round(domain.Upper, Math.Floor) };
            if (domain.Lower > domain.Upper)
                return null;
            domains[definition.Result] = domain;
        }

        return domains;

        static decimal? Round(decimal? bound, Func<decimal, decimal> round) => bound is { } value ? round(value) : null;
    }

    /// <summary>The upper end (sign 1) or the lower (−1). One that holds noise or too many digits is rounded outwards.</summary>
    private static decimal? End(in LinearExpression sum, IReadOnlyList<Domain> domains, int sign)
    {
        ExactNumber end = sum.Constant;
        for (int index = 0; index < sum.Count; index++)
        {
            (decimal coefficient, int variable) = sum[index];
            if ((sign * coefficient > 0 ? domains[variable].Upper : domains[variable].Lower) is not { } bound)
                return null;
            end += (ExactNumber)coefficient * bound;
        }

        if (!(Math.Abs(end.ToDouble()) < Largest))
            return null;
        if (!sum.IsComputed && end.ToExactDecimal() is { } exact)
            return exact;
        decimal near = end.ToDecimal();
        return Math.Round(near + (sign * (decimal)ModelChecker.Tolerance * Math.Max(1, Math.Abs(near))), 7);
    }
}
