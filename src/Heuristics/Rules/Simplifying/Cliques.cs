namespace Satchel.Heuristics.Rules;

/// <summary>
/// Grows each set of conflicting pieces into a maximal clique, and drops the sets that earlier cliques cover. That leaves fewer rows, and
/// an LP that is tighter (Padberg 1973). It takes time for each pair in a set, and a bit for each pair of pieces that have conflicts.
/// </summary>
internal static class Cliques
{
    public static RuleInstance Strengthen(RuleInstance instance, RuleTuning tuning)
    {
        ILookup<bool, Row> totals = instance.Totals.Rows.ToLookup(row => row.IsConflict && row.Length <= tuning.LargestClique);
        ILookup<bool, KnapsackRow> local =
            instance.KnapsackRows.ToLookup(row => row.IsConflict && row.Pieces.Length <= tuning.LargestClique);
        Row[] rows = [.. totals[false], .. Cover([.. totals[true].Select(row => row.Pieces)], tuning)];
        IEnumerable<KnapsackRow> apart =
            Cover([.. local[true].Select(row => row.Pieces)], tuning).Select(row => KnapsackRow.Same(row, instance.KnapsackCount));
        BinaryProgram program = new(instance.Totals.Profits, instance.Totals.BaseValue, rows);
        return new(program, instance.KnapsackCount, [.. local[false], .. apart], instance.Admitted, instance.Separations);
    }

    /// <summary>Rows that forbid the same pairs as the sets.</summary>
    private static List<Row> Cover(int[][] sets, RuleTuning tuning)
    {
        Dictionary<int, int> vertexOf = [];
        List<int> pieces = [];
        foreach (int piece in sets.SelectMany(set => set))
        {
            if (vertexOf.TryAdd(piece, pieces.Count))
                pieces.Add(piece);
        }

        if (pieces.Count > tuning.MostVertices)
            return [.. sets.Select(set => Row.Count(set, 0, 1))];

        int[][] largestFirst =
            [.. sets.OrderByDescending(set => set.Length).Select(set => Array.ConvertAll(set, piece => vertexOf[piece]))];
        var conflicts = new BitMatrix(pieces.Count);
        var covered = new BitMatrix(pieces.Count);
        foreach (int[] set in largestFirst)
            conflicts.Join(set);

        List<Row> rows = [];
        foreach (int[] set in largestFirst)
        {
            if (!covered.Join(set))
                continue;
            int[] clique = Grow(set, conflicts, covered);
            covered.Join(clique);
            rows.Add(Row.Count([.. clique.Select(vertex => pieces[vertex]).Order()], 0, 1));
        }

        return rows;
    }

    /// <summary>Adds vertices that conflict with all so far, first those whose conflict with the set's first no clique has yet.</summary>
    private static int[] Grow(int[] set, BitMatrix conflicts, BitMatrix covered)
    {
        List<int> clique = [.. set];
        ulong[] common = [.. conflicts[set[0]]];
        ulong[] uncovered = new ulong[common.Length];
        foreach (int vertex in set)
            BitMatrix.Intersect(common, conflicts[vertex]);
        while (BitMatrix.First(common) is >= 0 and int first)
        {
            for (int word = 0; word < common.Length; word++)
                uncovered[word] = common[word] & ~covered[set[0]][word];
            int next = BitMatrix.First(uncovered) is >= 0 and int fresh ? fresh : first;
            clique.Add(next);
            BitMatrix.Intersect(common, conflicts[next]);
        }

        return [.. clique];
    }
}
