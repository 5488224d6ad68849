namespace Satchel.Modeling;

/// <summary>
/// The units in which a solver counts the variables. One that takes only multiples of a fraction, as the greater of 2.5 x and y does
/// for whole x and y, is counted in that fraction. It is then an integer, and an all-integer model stays one.
/// </summary>
internal sealed class Scaling
{
    /// <summary>The solver's units in one unit of each variable that is scaled.</summary>
    private readonly Dictionary<int, decimal> unitsOf = [];

    public bool IsEmpty => unitsOf.Count == 0;

    public decimal this[int variable]
    {
        get => unitsOf.GetValueOrDefault(variable, 1);
        set => unitsOf[variable] = value;
    }

    public bool IsScaled(int variable) => unitsOf.ContainsKey(variable);

    public Domain Apply(int variable, Domain domain)
    {
        if (!unitsOf.TryGetValue(variable, out decimal units))
            return domain;

        // A bound such as a third has been rounded, and must not lose the value that it stands for.
        decimal? lower = domain.Lower is { } least ? Math.Ceiling(Math.Round(least * units, 6)) : null;
        decimal? upper = domain.Upper is { } most ? Math.Floor(Math.Round(most * units, 6)) : null;
        return new(VariableKind.Integer, lower, upper);
    }

    /// <summary>The row in the solver's units. It is multiplied through, so that it stays exact unless the factor is too large.</summary>
    public LinearRow Apply(LinearRow row)
    {
        if (!Touches(row.Terms))
            return row;
        long? common = Denominators.Common(row.Terms.Select(FactorOf));
        decimal factor = common ?? 1;
        Term[] terms = Array.ConvertAll(row.Terms, term => term with { Coefficient = term.Coefficient * factor / this[term.Variable] });
        return new(terms, row.Lower * factor, row.Upper * factor, row.IsComputed || common is null);
    }

    /// <summary>The objective in the solver's units, with the same values. A third in it counts as a computed double.</summary>
    public Objective Apply(Objective objective)
    {
        if (!Touches(objective.Terms.Span))
            return objective;
        Term[] terms = objective.Terms.ToArray();
        return objective with
        {
            Terms = Array.ConvertAll(terms, term => term with { Coefficient = term.Coefficient / this[term.Variable] }),
            IsComputed = objective.IsComputed || terms.Any(HasEndlessUnit),
        };

        bool HasEndlessUnit(Term term) => (((ExactNumber)(1 / this[term.Variable]) * this[term.Variable]) - 1m).Sign != 0;
    }

    /// <summary>What a term must be multiplied by for its quotient to need no more digits than its coefficient has.</summary>
    private long? FactorOf(Term term) =>
        IsScaled(term.Variable) ? Denominators.Of((decimal)Decimals.Digits(term.Coefficient), this[term.Variable]) : 1;

    private bool Touches(ReadOnlySpan<Term> terms)
    {
        foreach (Term term in IsEmpty ? [] : terms)
        {
            if (IsScaled(term.Variable))
                return true;
        }

        return false;
    }
}
