namespace Satchel.Modeling;

/// <summary>
/// The coefficients that have been set in a row or an objective since it was written. They lie over its terms, which earlier snapshots
/// share, so that setting one costs the same however long the row is.
/// </summary>
internal sealed class CoefficientEdits
{
    private OrderedDictionary<int, Number> byVariable = [];
    private int computed;

    /// <summary>Whether one of them is a computed double.</summary>
    public bool AnyIsComputed => computed > 0;

    public void Set(int variable, Number coefficient)
    {
        computed -= byVariable.GetValueOrDefault(variable).IsComputed ? 1 : 0;
        computed += coefficient.IsComputed ? 1 : 0;
        byVariable[variable] = coefficient;
    }

    public decimal? Find(int variable) => byVariable.TryGetValue(variable, out Number coefficient) ? coefficient.Finite : null;

    public Term[] ApplyTo(ReadOnlySpan<Term> written)
    {
        List<Term> terms = new(written.Length);
        HashSet<int> replaced = [];
        foreach (Term term in written)
        {
            bool isSet = byVariable.TryGetValue(term.Variable, out Number coefficient);
            if (isSet)
                replaced.Add(term.Variable);
            terms.Add(isSet ? term with { Coefficient = coefficient.Coefficient } : term);
        }

        terms.AddRange(byVariable.Where(edit => !replaced.Contains(edit.Key)).Select(edit => new Term(edit.Value.Coefficient, edit.Key)));
        terms.RemoveAll(term => term.Coefficient == 0);
        return [.. terms];
    }

    public CoefficientEdits Copy() => new() { byVariable = new(byVariable), computed = computed };
}
