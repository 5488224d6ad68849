namespace Satchel.Heuristics.Rules;

/// <summary>Counts the pieces that can stand in for each other, and the knapsacks that can, so that no search tells them apart.</summary>
internal static class EqualPieces
{
    /// <summary>
    /// For each piece of one knapsack, the leader of its bundle. Equal pieces make bundles of 1, 1, 2, 4 and so on, which can add up to
    /// any number of them.
    /// </summary>
    public static int[] BundleLeaders(BinaryProgram program, RuleTuning tuning)
    {
        int[] leaders = [.. Enumerable.Range(0, program.Count)];

        // Bundles would hide a count of all pieces, which has an engine of its own.
        if (Array.Exists(program.Rows, row => row.IsCount && row.Length == program.Count))
            return leaders;
        int[] kinds = Kinds(
            program.Count,
            piece => HashCode.Combine(program.Profits[piece], HashOf(program.Columns[piece])),
            (one, other) => program.Profits[one] == program.Profits[other] && program.Columns[one].SequenceEqual(program.Columns[other]));
        int[] sizes = new int[program.Count];
        foreach (int kind in kinds)
            sizes[kind]++;

        int[] seen = new int[program.Count];
        int[] lastLeader = new int[program.Count];
        for (int piece = 0; piece < kinds.Length; piece++)
        {
            int kind = kinds[piece];
            if (sizes[kind] < tuning.FewestToBundle || seen[kind] == 0 || int.IsPow2(seen[kind]))
                lastLeader[kind] = piece;
            leaders[piece] = lastLeader[kind];
            seen[kind]++;
        }

        return leaders;
    }

    /// <summary>For each piece, the first that fits just the same in every knapsack, whatever its profit.</summary>
    public static int[] Shapes(RuleInstance instance) => Kinds(
        instance.Count,
        piece => HashOf(instance.KnapsackColumns[piece]),
        (one, other) => instance.KnapsackColumns[one].SequenceEqual(instance.KnapsackColumns[other])
            && instance.Admitted[one].AsSpan().SequenceEqual(instance.Admitted[other]));

    /// <summary>For each knapsack, the first that has the same limits and admits the same pieces.</summary>
    public static int[] KnapsackKinds(RuleInstance instance)
    {
        bool[][] lists = [.. instance.Admitted.OfType<bool[]>().Distinct()];
        return Kinds(
            instance.KnapsackCount,
            knapsack => instance.KnapsackRows.Aggregate(0, (hash, row) => HashCode.Combine(hash, row.In[knapsack].Most)),
            (one, other) => Array.TrueForAll(lists, admits => admits[one] == admits[other])
                && Array.TrueForAll(instance.KnapsackRows, row => AreEqual(row.In[one], row.In[other])));

        static bool AreEqual(Row one, Row other) => one.Least == other.Least && one.Most == other.Most;
    }

    /// <summary>For each of so many things, the first that equals it.</summary>
    private static int[] Kinds(int count, Func<int, int> hash, Func<int, int, bool> areEqual)
    {
        HashSet<int> firsts = new(EqualityComparer<int>.Create(areEqual, hash));
        int[] kinds = new int[count];
        for (int thing = 0; thing < count; thing++)
        {
            if (firsts.TryGetValue(thing, out kinds[thing]))
                continue;
            firsts.Add(thing);
            kinds[thing] = thing;
        }

        return kinds;
    }

    private static int HashOf(ReadOnlySpan<Entry> column)
    {
        int hash = 0;
        foreach ((int row, long term) in column)
            hash = HashCode.Combine(hash, row, term);
        return hash;
    }
}
