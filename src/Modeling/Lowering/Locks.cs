namespace Satchel.Modeling;

/// <summary>
/// For each variable, whether a rise or a fall might break a condition or worsen the objective (Achterberg 2007, variable locks). A
/// defined variable that is free to move one way needs only the half of its definition that stops it.
/// </summary>
internal sealed class Locks
{
    private readonly bool[] rise;
    private readonly bool[] fall;

    /// <param name="model">The model as written.</param>
    /// <param name="locksAll">Whether every definition must be written out in full.</param>
    public Locks(ModelSnapshot model, bool locksAll)
    {
        rise = Array.ConvertAll(model.Domains.ToArray(), domain => locksAll || domain.Upper is not null);
        fall = Array.ConvertAll(model.Domains.ToArray(), domain => locksAll || domain.Lower is not null);
        for (int row = 0; row < model.Rows.Length; row++)
            Lock(model.TermsOf(row), model.Rows[row].Lower, model.Rows[row].Upper);
        Lock(model.Objective.Terms.Span, model.Objective.Maximises ? -1 : 1);

        // What a definition asks of its arguments depends on what is asked of its result, by the others and by later definitions.
        foreach (Construct construct in model.Constructs.Where(construct => construct is not Definition))
            construct.Lock(this);
        foreach (Definition definition in model.Constructs.OfType<Definition>().Reverse())
            definition.Lock(this);
    }

    /// <summary>Whether a rise (direction 1) or a fall (−1) might do harm.</summary>
    public bool IsLocked(int variable, int direction) => (direction > 0 ? rise : fall)[variable];

    public void LockBoth(int variable)
    {
        rise[variable] = true;
        fall[variable] = true;
    }

    public void Lock(ReadOnlySpan<Term> terms, decimal? lower, decimal? upper)
    {
        if (lower is not null)
            Lock(terms, -1);
        if (upper is not null)
            Lock(terms, 1);
    }

    /// <summary>Notes that a rise (direction 1) or a fall (−1) of the sum might do harm.</summary>
    public void Lock(ReadOnlySpan<Term> terms, int direction)
    {
        foreach (Term term in terms)
            (direction * term.Coefficient > 0 ? rise : fall)[term.Variable] = true;
    }
}
