namespace Satchel.Heuristics.Rules;

/// <summary>
/// Finds the pieces that go together: those on a cycle of "only with". They are the strong components of that graph, found by two
/// searches in linear time (Kosaraju; Sharir 1981). In several knapsacks only rows that hold in each knapsack count, since pieces that
/// merely need each other may travel apart.
/// </summary>
internal static class Companions
{
    /// <summary>For each piece, the one that leads its group.</summary>
    public static int[] Leaders(RuleInstance instance)
    {
        var needs = new List<int>?[instance.Count];
        var neededBy = new List<int>?[instance.Count];
        IEnumerable<Row[]> limits = instance.KnapsackCount == 1
            ? instance.Totals.Rows.Where(row => row.Length == 2).Select(row => new[] { row })
            : instance.KnapsackRows.Where(row => row.Pieces.Length == 2).Select(row => row.In);
        foreach (Row[] everywhere in limits)
        {
            for (int side = 0; side < 2; side++)
            {
                if (Array.Exists(everywhere, row => row.Allows(row.Terms[side])))
                    continue;
                (int piece, int needed) = (everywhere[0].Pieces[side], everywhere[0].Pieces[1 - side]);
                (needs[piece] ??= []).Add(needed);
                (neededBy[needed] ??= []).Add(piece);
            }
        }

        List<int> finished = [];
        bool[] seen = new bool[instance.Count];
        for (int piece = 0; piece < seen.Length; piece++)
            Visit(piece, needs, seen, finished.Add);

        int[] leaders = new int[instance.Count];
        Array.Clear(seen);
        finished.Reverse();
        foreach (int leader in finished)
            Visit(leader, neededBy, seen, member => leaders[member] = leader);
        return leaders;
    }

    /// <summary>A depth-first search that reports each new piece when all that it leads to is done.</summary>
    private static void Visit(int start, List<int>?[] arcs, bool[] seen, Action<int> onFinished)
    {
        if (seen[start])
            return;
        seen[start] = true;
        Stack<(int Piece, int NextArc)> path = new([(start, 0)]);
        while (path.TryPop(out (int Piece, int NextArc) top))
        {
            if (arcs[top.Piece] is not { } onward || top.NextArc == onward.Count)
            {
                onFinished(top.Piece);
                continue;
            }

            path.Push((top.Piece, top.NextArc + 1));
            int next = onward[top.NextArc];
            if (!seen[next])
                path.Push((next, 0));
            seen[next] = true;
        }
    }
}
