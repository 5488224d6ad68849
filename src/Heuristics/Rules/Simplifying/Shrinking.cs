namespace Satchel.Heuristics.Rules;

/// <summary>Makes a smaller instance, in which some pieces are settled and others have become one, and leads back from it.</summary>
/// <param name="newOf">For each piece, the one that it becomes part of, or <see cref="Left"/> or <see cref="Taken"/>.</param>
/// <param name="count">The number of new pieces.</param>
internal sealed class Shrinking(int[] newOf, int count)
{
    public const int Left = -1;

    /// <summary>Only for one knapsack, since in several a piece that is taken still needs a place.</summary>
    public const int Taken = -2;

    public int Count => count;

    public bool ChangesNothing => count == newOf.Length;

    public int this[int piece] => newOf[piece];

    public static Shrinking None(int count) => new([.. Enumerable.Range(0, count)], count);

    /// <summary>Keeps the open pieces.</summary>
    public static Shrinking Settling(ReadOnlySpan<ItemStatus> statuses)
    {
        int[] newOf = new int[statuses.Length];
        int count = 0;
        for (int piece = 0; piece < newOf.Length; piece++)
        {
            newOf[piece] = statuses[piece] switch
            {
                ItemStatus.Open => count++,
                ItemStatus.In => Taken,
                _ => Left,
            };
        }

        return new(newOf, count);
    }

    /// <summary>Makes one piece of all that have the same leader, which is one of them.</summary>
    public static Shrinking Merging(int[] leaders)
    {
        int[] numbers = new int[leaders.Length];
        int count = 0;
        for (int piece = 0; piece < leaders.Length; piece++)
        {
            if (leaders[piece] == piece)
                numbers[piece] = count++;
        }

        return new(Array.ConvertAll(leaders, leader => numbers[leader]), count);
    }

    /// <summary>This shrinking, and then one of its result.</summary>
    public Shrinking Then(Shrinking next) => new(Array.ConvertAll(newOf, piece => piece < 0 ? piece : next[piece]), next.Count);

    /// <summary>The smaller program, without the rows that cannot bind in it. Null if a row cannot be met.</summary>
    public BinaryProgram? Apply(BinaryProgram program)
    {
        long[] profits = new long[count];
        long baseValue = program.BaseValue;
        for (int piece = 0; piece < newOf.Length; piece++)
        {
            if (newOf[piece] >= 0)
                profits[newOf[piece]] += program.Profits[piece];
            else if (newOf[piece] == Taken)
                baseValue += program.Profits[piece];
        }

        List<Row> rows = [];
        foreach (Row row in program.Rows)
        {
            (int[] pieces, long[] terms, long settled) = TermsOf(row);
            Row smaller = new Row(pieces, terms, (Int128)row.Least - settled, (Int128)row.Most - settled).Divided();
            if (smaller.IsImpossible)
                return null;
            if (smaller.CanBind)
                rows.Add(smaller);
        }

        return new(profits, baseValue, [.. rows]);
    }

    /// <inheritdoc cref="Apply(BinaryProgram)"/>
    public RuleInstance? Apply(RuleInstance instance)
    {
        if (Apply(instance.Totals) is not { } totals)
            return null;
        List<KnapsackRow> rows = [];
        foreach (KnapsackRow row in instance.KnapsackRows)
        {
            (int[] pieces, long[] terms, _) = TermsOf(row.In[0]);
            KnapsackRow smaller =
                KnapsackRow.Of(pieces, terms, row.In.Length, place => (row.In[place].Least, row.In[place].Most)).Divided();
            if (Array.Exists(smaller.In, limit => limit.IsImpossible))
                return null;
            if (Array.Exists(smaller.In, limit => limit.CanBind))
                rows.Add(smaller);
        }

        bool[]?[] admitted = new bool[count][];
        for (int piece = 0; piece < newOf.Length; piece++)
        {
            if (newOf[piece] >= 0 && instance.Admitted[piece] is { } own)
                admitted[newOf[piece]] = admitted[newOf[piece]] is { } others ? [.. others.Zip(own, (one, two) => one && two)] : own;
        }

        List<Separation> separations = [];
        foreach (Separation separation in instance.Separations)
        {
            // A piece that is of both classes can go nowhere.
            int[] one = NewPiecesOf(separation.One);
            int[] other = NewPiecesOf(separation.Other);
            int[] both = [.. one.Intersect(other)];
            foreach (int piece in both)
                admitted[piece] = new bool[instance.KnapsackCount];
            if (one.Length > both.Length && other.Length > both.Length)
                separations.Add(new([.. one.Except(both)], [.. other.Except(both)]));
        }

        return new(totals, instance.KnapsackCount, [.. rows], admitted, [.. separations]);
    }

    /// <summary>The places of the old pieces, from those of the new.</summary>
    public int[] Restore(int[] places) => Array.ConvertAll(newOf, piece => piece switch
    {
        Left => RuleInstance.Out,
        Taken => 0,
        _ => places[piece],
    });

    /// <summary>Gives each new piece the place of one of its parts.</summary>
    public int[] Project(int[] places)
    {
        int[] projected = new int[count];
        for (int piece = 0; piece < newOf.Length; piece++)
        {
            if (newOf[piece] >= 0)
                projected[newOf[piece]] = places[piece];
        }

        return projected;
    }

    /// <summary>The status of an old piece, given those of the new.</summary>
    public ItemStatus StatusOf(int piece, ReadOnlySpan<ItemStatus> statuses) => newOf[piece] switch
    {
        Left => ItemStatus.Out,
        Taken => ItemStatus.In,
        int part => statuses[part],
    };

    private int[] NewPiecesOf(int[] pieces) => [.. pieces.Select(piece => newOf[piece]).Where(piece => piece >= 0).Distinct()];

    private (int[] Pieces, long[] Terms, long Settled) TermsOf(Row row)
    {
        var sum = new TermSum(Math.Min(row.Length, count));
        long settled = 0;
        for (int index = 0; index < row.Length; index++)
        {
            int piece = newOf[row.Pieces[index]];
            if (piece >= 0)
                sum.Add(piece, row.Terms[index]);
            else if (piece == Taken)
                settled += row.Terms[index];
        }

        (int[] pieces, long[] terms) = sum.Finish();
        return (pieces, terms, settled);
    }
}
