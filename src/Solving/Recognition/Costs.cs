using Satchel.Modeling;

namespace Satchel.Recognition;

/// <summary>A model's objective by variable, in which a variable can be replaced by the row that defines it.</summary>
internal sealed class Costs
{
    public Costs(ModelSnapshot model)
    {
        Maximises = model.Objective.Maximises;
        IsComputed = model.Objective.IsComputed;
        Constant = model.Objective.Constant;
        Coefficients = new decimal[model.Domains.Length];
        foreach ((decimal coefficient, int variable) in model.Objective.Terms.Span)
            Coefficients[variable] = coefficient;
    }

    public bool Maximises { get; }

    public bool IsComputed { get; private set; }

    public decimal[] Coefficients { get; }

    public ExactNumber Constant { get; private set; }

    /// <summary>The coefficient, with the sign that makes more of it better.</summary>
    public decimal GainOf(int variable) => Maximises ? Coefficients[variable] : -Coefficients[variable];

    /// <summary>
    /// Takes the multiple of "terms = side" off the objective that leaves the pivot without a cost. False, with nothing changed, if a
    /// decimal cannot hold the result exactly.
    /// </summary>
    public bool TrySubstitute(ReadOnlySpan<Term> terms, decimal side, Term pivot, bool isComputed)
    {
        ExactNumber multiple = Coefficients[pivot.Variable] / pivot.Coefficient;
        decimal[] replaced = new decimal[terms.Length];
        for (int index = 0; index < terms.Length; index++)
        {
            ExactNumber exact = Coefficients[terms[index].Variable] - (multiple * terms[index].Coefficient);
            if (exact.ToExactDecimal() is not { } cost || (terms[index].Variable == pivot.Variable && cost != 0))
                return false;
            replaced[index] = cost;
        }

        for (int index = 0; index < terms.Length; index++)
            Coefficients[terms[index].Variable] = replaced[index];
        Constant += multiple * side;
        IsComputed |= isComputed;
        return true;
    }
}
