namespace Satchel.Heuristics.Rules;

/// <summary>A limit that holds for the contents of each knapsack alone, such as a resource or a set of items to keep apart.</summary>
/// <param name="In">The limit in each knapsack. All have the same pieces and terms.</param>
internal sealed record KnapsackRow(Row[] In)
{
    public int[] Pieces => In[0].Pieces;

    public long[] Terms => In[0].Terms;

    /// <summary>Whether it says only that no two of its pieces share a knapsack.</summary>
    public bool IsConflict => Array.TrueForAll(In, row => row.IsConflict);

    public static KnapsackRow Same(Row row, int knapsacks) => new([.. Enumerable.Repeat(row, knapsacks)]);

    /// <summary>Rows of the same pieces and terms. Neighbours with equal limits share one.</summary>
    public static KnapsackRow Of(int[] pieces, long[] terms, int knapsacks, Func<int, (Int128 Least, Int128 Most)> limitsIn)
    {
        var rows = new Row[knapsacks];
        (Int128 Least, Int128 Most) previous = limitsIn(0);
        rows[0] = new(pieces, terms, previous.Least, previous.Most);
        for (int knapsack = 1; knapsack < knapsacks; knapsack++)
        {
            (Int128 Least, Int128 Most) limits = limitsIn(knapsack);
            rows[knapsack] = limits == previous ? rows[knapsack - 1] : new(rows[0], limits.Least, limits.Most);
            previous = limits;
        }

        return new(rows);
    }

    /// <summary>The same limits in the smallest whole numbers.</summary>
    public KnapsackRow Divided()
    {
        long divisor = Arithmetic.Gcd(Terms);
        if (divisor <= 1)
            return this;
        return Of(Pieces, Array.ConvertAll(Terms, term => term / divisor), In.Length, knapsack =>
            (-Arithmetic.FloorDivide(-In[knapsack].Least, divisor), Arithmetic.FloorDivide(In[knapsack].Most, divisor)));
    }

    /// <summary>What the limits of all knapsacks say together.</summary>
    public Row Pooled()
    {
        Int128 least = 0;
        Int128 most = 0;
        foreach (Row row in In)
        {
            least += row.Least;
            most += row.Most;
        }

        return new(Pieces, Terms, least, most);
    }
}
