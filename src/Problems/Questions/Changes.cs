namespace Satchel;

/// <summary>Compares two plans of a problem, knapsack by knapsack.</summary>
internal static class Changes
{
    /// <summary>The changes by item. A copy that leaves one knapsack while another enters a second is one move.</summary>
    public static List<Change> Between(Selection earlier, Selection later)
    {
        List<Change> changes = [];
        IEnumerable<Pick> signed = earlier.Select(pick => pick with { Count = -pick.Count }).Concat(later);
        foreach (IGrouping<int, Pick> item in signed.GroupBy(pick => pick.Item).OrderBy(item => item.Key))
        {
            // The patterns add up the picks in each run of knapsacks, so what stays there cancels out.
            Pick[] net = [.. LoadPattern.Of(item).Select(pattern => pattern.Picks[0])];
            Pair(item.Key, [.. net.Where(pick => pick.Count < 0)], [.. net.Where(pick => pick.Count > 0)], changes);
        }

        return changes;
    }

    /// <summary>The number of copies that are added, dropped or moved.</summary>
    public static decimal Count(Selection earlier, Selection later) => Between(earlier, later).Sum(change => (decimal)change.Count);

    private static void Pair(int item, Pick[] leaving, Pick[] entering, List<Change> changes)
    {
        long[] toLeave = Array.ConvertAll(leaving, CopiesOf);
        long[] toEnter = Array.ConvertAll(entering, CopiesOf);
        int from = 0;
        int to = 0;
        while (from < leaving.Length && to < entering.Length)
        {
            long moved = Math.Min(toLeave[from], toEnter[to]);
            changes.Add(new(item, moved, RangeOf(leaving[from]), RangeOf(entering[to])));
            toLeave[from] -= moved;
            toEnter[to] -= moved;
            from += toLeave[from] == 0 ? 1 : 0;
            to += toEnter[to] == 0 ? 1 : 0;
        }

        for (; from < leaving.Length; from++)
            changes.Add(new(item, toLeave[from], RangeOf(leaving[from]), null));
        for (; to < entering.Length; to++)
            changes.Add(new(item, toEnter[to], null, RangeOf(entering[to])));
    }

    private static long CopiesOf(Pick pick) => long.CreateSaturating(Int128.Abs(pick.Total));

    private static KnapsackRange RangeOf(Pick pick) => new(pick.Knapsack, pick.Copy, pick.Repeat);
}
