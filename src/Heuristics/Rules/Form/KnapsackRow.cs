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

    /// <summary>Rows of the same pieces and terms. Knapsacks with equal limits share one.</summary>
    public static KnapsackRow Of(int[] pieces, long[] terms, int knapsacks, Func<int, (Int128 Least, Int128 Most)> limitsIn)
    {
        Dictionary<(Int128, Int128), Row> made = [];
        var rows = new Row[knapsacks];
        for (int knapsack = 0; knapsack < knapsacks; knapsack++)
        {
            (Int128 least, Int128 most) = limitsIn(knapsack);
            if (!made.TryGetValue((least, most), out Row? row))
            {
                row = new(pieces, terms, least, most);
                made.Add((least, most), row);
            }

            rows[knapsack] = row;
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
