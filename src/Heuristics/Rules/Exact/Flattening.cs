using static Satchel.Heuristics.Rules.RuleInstance;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Writes the placing of some pieces in some knapsacks as a <see cref="BinaryProgram"/>, with a piece for each pair of the two. All other
/// pieces stay where they are.
/// </summary>
internal sealed class Flattening
{
    private readonly int[] others;
    private readonly List<(int Piece, int Knapsack)> pairs = [];

    /// <summary>The pairs of each free piece, as a range.</summary>
    private readonly (int Start, int End)[] pairsOf;

    private Flattening(int[] places, IEnumerable<int> free, int[] knapsacks, Func<int, int, bool> admits)
    {
        others = [.. places];
        pairsOf = new (int, int)[places.Length];
        foreach (int piece in free)
        {
            int start = pairs.Count;
            others[piece] = Out;
            pairs.AddRange(knapsacks.Where(knapsack => admits(piece, knapsack)).Select(knapsack => (piece, knapsack)));
            pairsOf[piece] = (start, pairs.Count);
        }
    }

    /// <summary>Whether the numbers stay within 2^62 when each counts once for each of so many knapsacks.</summary>
    public static bool Fits(RuleInstance instance, int knapsacks)
    {
        long largest = instance.Totals.Rows.Select(row => row.Highest - row.Lowest).Append(instance.Totals.HighestValue).Max();
        return largest <= Column.MaxTotal / knapsacks;
    }

    /// <summary>The free pieces, which are in those knapsacks or out, may go into any of them.</summary>
    public static (BinaryProgram Program, Func<int[], int[]> Restore) Of(
        RuleInstance instance, int[] places, IEnumerable<int> free, int[] knapsacks)
    {
        var flat = new Flattening(places, free, knapsacks, instance.Admits);
        return (flat.Write(instance, knapsacks), flat.Restore);
    }

    /// <summary>
    /// The whole instance. Equal knapsacks can be ordered by their first pieces, so a piece need not go further among them than its own
    /// position. Null if the program would be too large for a tableau, or its numbers would.
    /// </summary>
    public static (BinaryProgram Program, Func<int[], int[]> Restore)? Whole(RuleInstance instance, RuleTuning tuning)
    {
        long rowsInEach = instance.KnapsackRows.Length + instance.Separations.Sum(separation => (long)separation.Other.Length);
        double rows = instance.Count + instance.Totals.Rows.Length + ((double)instance.KnapsackCount * rowsInEach);
        if (rows * instance.PairCount > tuning.MostCells || !Fits(instance, instance.KnapsackCount))
            return null;
        int[] kinds = EqualPieces.KnapsackKinds(instance);
        int[] seen = new int[kinds.Length];
        int[] ranks = Array.ConvertAll(kinds, kind => seen[kind]++);
        int[] knapsacks = [.. Enumerable.Range(0, kinds.Length)];
        var flat = new Flattening(AllOut(instance.Count), Enumerable.Range(0, instance.Count), knapsacks,
            (piece, knapsack) => ranks[knapsack] <= piece && instance.Admits(piece, knapsack));
        return (flat.Write(instance, knapsacks), flat.Restore);
    }

    private BinaryProgram Write(RuleInstance instance, int[] knapsacks)
    {
        List<Row> rows = [];
        foreach (KnapsackRow row in instance.KnapsackRows)
            rows.AddRange(knapsacks.Select(knapsack => OnPairs(row.In[knapsack], knapsack)));
        foreach (Separation separation in instance.Separations)
            rows.AddRange(knapsacks.SelectMany(knapsack => OnPairs(separation, knapsack)));
        rows.AddRange(instance.Totals.Rows.Select(row => OnPairs(row, null)));
        foreach ((int start, int end) in pairsOf)
        {
            if (end - start > 1)
                rows.Add(Row.Count([.. Enumerable.Range(start, end - start)], 0, 1));
        }

        long[] profits = instance.Totals.Profits;
        long baseValue = instance.Totals.BaseValue;
        for (int piece = 0; piece < others.Length; piece++)
            baseValue += others[piece] == Out ? 0 : profits[piece];
        return new([.. pairs.Select(pair => profits[pair.Piece])], baseValue, [.. rows.Where(row => row.CanBind)]);
    }

    /// <summary>The row on what one knapsack holds, or on what all do.</summary>
    private Row OnPairs(Row row, int? knapsack)
    {
        var sum = new TermSum(Math.Min(row.Length, pairs.Count));
        Int128 settled = 0;
        for (int index = 0; index < row.Length; index++)
        {
            int piece = row.Pieces[index];
            if (others[piece] != Out && others[piece] == (knapsack ?? others[piece]))
                settled += row.Terms[index];
            for (int pair = pairsOf[piece].Start; pair < pairsOf[piece].End; pair++)
            {
                if (pairs[pair].Knapsack == (knapsack ?? pairs[pair].Knapsack))
                    sum.Add(pair, row.Terms[index]);
            }
        }

        (int[] pieces, long[] terms) = sum.Finish();
        return new(pieces, terms, row.Least - settled, row.Most - settled);
    }

    /// <summary>A row for each piece of the second class that is in the knapsack or may be: it leaves no room for the first.</summary>
    private IEnumerable<Row> OnPairs(Separation separation, int knapsack)
    {
        int size = separation.One.Length;
        long[] terms = [.. Enumerable.Repeat(1L, size), size];
        return separation.Other
            .Where(piece => others[piece] == knapsack || pairsOf[piece].End > pairsOf[piece].Start)
            .Select(piece => OnPairs(new Row([.. separation.One, piece], terms, 0, size), knapsack));
    }

    private int[] Restore(int[] placesOfPairs)
    {
        int[] places = [.. others];
        for (int pair = 0; pair < pairs.Count; pair++)
        {
            if (placesOfPairs[pair] != Out)
                places[pairs[pair].Piece] = pairs[pair].Knapsack;
        }

        return places;
    }
}
