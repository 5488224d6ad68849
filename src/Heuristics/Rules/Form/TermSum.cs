namespace Satchel.Heuristics.Rules;

/// <summary>Collects the terms of a row, and adds up those of one piece.</summary>
internal sealed class TermSum(int expected)
{
    private int[] pieces = new int[expected];
    private long[] terms = new long[expected];
    private int count;
    private bool isAscending = true;

    public void Add(int piece, long term)
    {
        if (term == 0)
            return;
        if (count == pieces.Length)
            Resize((2 * count) + 1);
        isAscending &= count == 0 || pieces[count - 1] < piece;
        pieces[count] = piece;
        terms[count] = term;
        count++;
    }

    /// <summary>Distinct pieces in rising order, and their terms, none of which is 0.</summary>
    public (int[] Pieces, long[] Terms) Finish()
    {
        if (!isAscending)
            AddUpRepeats();
        Resize(count);
        return (pieces, terms);
    }

    private void AddUpRepeats()
    {
        Array.Sort(pieces, terms, 0, count);
        int kept = 0;
        for (int index = 0; index < count; index++)
        {
            if (index + 1 < count && pieces[index + 1] == pieces[index])
            {
                terms[index + 1] = checked(terms[index + 1] + terms[index]);
            }
            else if (terms[index] != 0)
            {
                pieces[kept] = pieces[index];
                terms[kept] = terms[index];
                kept++;
            }
        }

        count = kept;
    }

    private void Resize(int length)
    {
        Array.Resize(ref pieces, length);
        Array.Resize(ref terms, length);
    }
}
