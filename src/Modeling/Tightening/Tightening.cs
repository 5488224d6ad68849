namespace Satchel.Modeling;

/// <summary>
/// Takes needlessly large numbers out of a model before a solver sees it: wide bounds, and big-M coefficients. A solver allows a binary
/// variable to be a millionth, which beside an M of a billion opens a flow of a thousand; so it finds false solutions, and prunes by them.
/// The tightened model has the same variables, rows and solutions, less some that are worse than the cutoff.
/// </summary>
internal static class Tightening
{
    /// <summary>A bound of this size is worth tightening. A model with none, and with no big M, is left as it is.</summary>
    private const decimal Wide = 1 << 16;

    /// <summary>A smaller M makes for tighter bounds, and those for a smaller M.</summary>
    private const int MostRounds = 3;

    /// <summary>A bound that is derived for a continuous variable stays this far out, relatively, so that no solution lies on it.</summary>
    private const double Clearance = 1e-3;

    /// <summary>Returns null when the rows prove that no solution is left.</summary>
    /// <param name="model">What to tighten.</param>
    /// <param name="cutoff">The worth of a solution in hand, if there is one.</param>
    /// <param name="cancellation">Ends the work with an exception.</param>
    public static ModelSnapshot? Apply(ModelSnapshot model, decimal? cutoff, CancellationToken cancellation)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            int[] bigMRows = BigMRows.In(model);
            if (bigMRows.Length == 0 && !model.Domains.ToArray().Any(IsWide))
                break;
            var implied = new ImpliedBounds(Approximate(model, cutoff));
            implied.TightenByRows(cancellation);
            if (implied.IsEmpty)
                return null;
            model = model.With(Narrow(model, implied, bigMRows));
            if (BigMRows.Reduce(model, bigMRows, cancellation) is not { } reduced)
                break;
            model = reduced;
        }

        return model;
    }

    /// <summary>Each variable's domain as far as the rows narrow it; null when they prove that there is no solution.</summary>
    public static Domain[]? ImpliedDomains(ModelSnapshot model, CancellationToken cancellation)
    {
        var implied = new ImpliedBounds(Approximate(model, cutoff: null));
        implied.TightenByRows(cancellation);
        return implied.IsEmpty
            ? null
            : [.. model.Domains.ToArray().Select((domain, variable) => Narrow(domain, implied.Lower[variable], implied.Upper[variable]))];
    }

    private static bool IsWide(Domain domain) => domain.Lower < -Wide || domain.Upper > Wide;

    /// <summary>
    /// The model in the nearest doubles, with the cutoff as a last row, and with the sides as far out as the checker allows.
    /// </summary>
    private static BackendModel Approximate(ModelSnapshot model, decimal? cutoff)
    {
        BackendModelBuilder builder = new();
        foreach (Domain domain in model.Domains)
            builder.AddVariable(domain.Kind, domain.Lower, domain.Upper);
        for (int row = 0; row < model.Rows.Length; row++)
        {
            bool hasTolerance = !model.IsExact(row) || model.Rows[row].IsComputed;
            AddRow(model.TermsOf(row), model.Rows[row].Lower, model.Rows[row].Upper, hasTolerance ? ModelChecker.Tolerance : 0);
        }

        Objective objective = model.Objective;
        if (cutoff is { } worth && ((ExactNumber)worth - objective.Constant).ToDecimal() is var limit)
            AddRow(objective.Terms.Span, objective.Maximises ? limit : null, objective.Maximises ? null : limit, ModelChecker.Tolerance);
        return builder.Build(costs: null);

        void AddRow(ReadOnlySpan<Term> terms, decimal? lower, decimal? upper, double tolerance)
        {
            foreach ((decimal coefficient, int variable) in terms)
                builder.AddTerm(variable, (double)coefficient);
            double least = (double?)lower ?? double.NegativeInfinity;
            double most = (double?)upper ?? double.PositiveInfinity;
            builder.EndRow(least - Slack(lower), most + Slack(upper));

            double Slack(decimal? side) => tolerance * Math.Max(1, Math.Abs((double)(side ?? 0)));
        }
    }

    /// <summary>
    /// Only wide variables and those beside a big M get the new bounds. A solver's own presolve does better without the others.
    /// </summary>
    private static Domain[] Narrow(ModelSnapshot model, ImpliedBounds implied, int[] bigMRows)
    {
        Domain[] domains = model.Domains.ToArray();
        bool[] isConcerned = Array.ConvertAll(domains, IsWide);
        foreach (int row in bigMRows)
        {
            foreach (Term term in model.TermsOf(row))
                isConcerned[term.Variable] = true;
        }

        for (int variable = 0; variable < domains.Length; variable++)
        {
            if (isConcerned[variable])
                domains[variable] = Narrow(domains[variable], implied.Lower[variable], implied.Upper[variable]);
        }

        return domains;
    }

    private static Domain Narrow(Domain domain, double least, double most)
    {
        decimal? lower = -RoundUp(-least, domain, most - least);
        decimal? upper = RoundUp(most, domain, most - least);
        if (lower > domain.Lower || domain.Lower is null)
            domain = domain with { Lower = lower };
        if (upper < domain.Upper || domain.Upper is null)
            domain = domain with { Upper = upper };
        return domain;
    }

    /// <summary>An upper bound as a decimal of few digits that is no less; null for none.</summary>
    private static decimal? RoundUp(double bound, Domain domain, double range)
    {
        if (!(Math.Abs(bound) < ImpliedBounds.Largest))
            return null;
        if (domain.IsInteger)
            return (long)bound;
        double clearance = Clearance * Math.Max(Math.Max(1, Math.Min(Math.Abs(bound), range)), 1e-9 * Math.Abs(bound));
        decimal step = (decimal)Math.Pow(10, Math.Floor(Math.Log10(clearance)));
        return (Math.Ceiling((decimal)bound / step) + 1) * step;
    }
}
