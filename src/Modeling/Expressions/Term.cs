using System.Runtime.InteropServices;

namespace Satchel.Modeling;

/// <summary>A coefficient times the variable of that index.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Term(decimal Coefficient, int Variable)
{
    /// <summary>The terms with other numbers for their variables. A variable that is given −1 is left out.</summary>
    public static Term[] Renumbered(ReadOnlySpan<Term> terms, Func<int, int> numberOf)
    {
        List<Term> kept = new(terms.Length);
        foreach (Term term in terms)
        {
            if (numberOf(term.Variable) is >= 0 and int number)
                kept.Add(term with { Variable = number });
        }

        return [.. kept];
    }
}
