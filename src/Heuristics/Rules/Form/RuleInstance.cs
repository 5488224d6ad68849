namespace Satchel.Heuristics.Rules;

/// <summary>
/// A problem with rules as its algorithms see it: pieces, each of which goes into one knapsack or stays out. A solution is the place of
/// each piece. With one knapsack, <see cref="Totals"/> is the whole problem.
/// </summary>
/// <param name="totals">The profits, and the rows that do not ask where a piece goes.</param>
/// <param name="knapsackCount">At least 1.</param>
/// <param name="knapsackRows">The rows that hold in each knapsack.</param>
/// <param name="admitted">For each piece, the knapsacks that it may enter; null for all.</param>
/// <param name="separations">The classes that are kept apart. With one knapsack there are none, since rows say it.</param>
internal sealed class RuleInstance(
    BinaryProgram totals, int knapsackCount, KnapsackRow[] knapsackRows, bool[]?[] admitted, Separation[] separations)
{
    /// <summary>The place of a piece that is not taken.</summary>
    public const int Out = -1;

    public BinaryProgram Totals => totals;

    public int Count => totals.Count;

    public int KnapsackCount => knapsackCount;

    /// <summary>The pairs of a piece and a knapsack, which a MIP model has as its variables.</summary>
    public long PairCount => (long)Count * knapsackCount;

    public KnapsackRow[] KnapsackRows => knapsackRows;

    public bool[]?[] Admitted => admitted;

    public Separation[] Separations => separations;

    /// <summary>
    /// The relaxation in which all knapsacks are one. Its first rows are those of <see cref="KnapsackRows"/>, and then come the totals.
    /// </summary>
    public BinaryProgram Pooled => field ??= knapsackRows.Length == 0
        ? totals
        : new(totals.Profits, totals.BaseValue, [.. knapsackRows.Select(row => row.Pooled()), .. totals.Rows]);

    /// <summary>The terms of each piece in the <see cref="KnapsackRows"/>.</summary>
    public ColumnIndex KnapsackColumns => field ??= new(Count, Array.ConvertAll(knapsackRows, row => row.In[0]));

    /// <summary>For each piece, whether a row of its own demands it.</summary>
    public bool[] Required => field ??= FindRequired();

    /// <summary>The places of so many pieces, with none in a knapsack.</summary>
    public static int[] AllOut(int count)
    {
        int[] places = new int[count];
        places.AsSpan().Fill(Out);
        return places;
    }

    public static int[] PlacesOf(Selection solution, int count)
    {
        int[] places = AllOut(count);
        for (int pick = 0; pick < solution.Count; pick++)
            places[solution.Items[pick]] = solution.Knapsacks?[pick] ?? 0;
        return places;
    }

    public bool Admits(int piece, int knapsack) => admitted[piece]?[knapsack] ?? true;

    /// <summary>A random knapsack that admits the piece. If none does, it is the first.</summary>
    public int AnyKnapsackFor(int piece, ref ulong randomState)
    {
        int knapsack = FastRandom.Next(ref randomState, knapsackCount);
        if (admitted[piece] is not { } admits)
            return knapsack;
        return Array.IndexOf(admits, true, knapsack) is >= 0 and int later ? later : Math.Max(0, Array.IndexOf(admits, true));
    }

    /// <summary>The exact value of a solution; 0 if it is none.</summary>
    public long ValueOf(ReadOnlySpan<int> places)
    {
        for (int piece = 0; piece < places.Length; piece++)
        {
            if (places[piece] != Out && !Admits(piece, places[piece]))
                return 0;
        }

        foreach (Separation separation in separations)
        {
            if (!separation.IsMetBy(places, knapsackCount))
                return 0;
        }

        long[] sums = new long[knapsackCount];
        foreach (KnapsackRow row in knapsackRows)
        {
            Array.Clear(sums);
            for (int index = 0; index < row.Pieces.Length; index++)
            {
                if (places[row.Pieces[index]] is not Out and int knapsack)
                    sums[knapsack] += row.Terms[index];
            }

            for (int knapsack = 0; knapsack < sums.Length; knapsack++)
            {
                if (!row.In[knapsack].Allows(sums[knapsack]))
                    return 0;
            }
        }

        return totals.ValueOf(places);
    }

    /// <summary>Gives the search these places if they are a better solution.</summary>
    public void Offer(ReadOnlySpan<int> places, Search search)
    {
        long value = ValueOf(places);
        if (value > search.BestValue)
            search.Offer(value, Selection.FromAssignment(places));
    }

    private bool[] FindRequired()
    {
        bool[] required = new bool[Count];
        foreach (Row row in totals.Rows)
        {
            if (row.Pieces is [int piece] && !row.Allows(0))
                required[piece] = true;
        }

        return required;
    }
}
