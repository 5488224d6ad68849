namespace Satchel.Heuristics.Single;

/// <summary>
/// Ibarra and Kim's approximation scheme (1975; Pisinger 1995, algorithm 1.1). Items of large profit go through a table over scaled
/// profits, and each of its states is filled greedily with the small ones. The result is at least 1 − ε of the optimum, in
/// O(n log n + n/ε²) time and O(n/ε²) bits. ε is gap / (1 + gap), so that the bound is within the gap of the result.
/// Unlike the source, the scale is a whole number, and a fill ends at the first item that does not fit.
/// </summary>
internal static class IbarraKim
{
    /// <summary>Stands in for a gap of 0, which no approximation scheme can promise.</summary>
    private const double DefaultGap = 0.01;
    private const int CellsBetweenChecks = 1 << 18;

    public static void Solve(SingleInstance instance, Search search)
    {
        using BreakSplit split = instance.Split();
        search.OfferBound(split.DantzigBound);
        if (split.Residual == 0)
            search.Offer(split.Profit, split.Flipped([]));
        if (search.ShouldStop() || SortedItems.Of(split, search) is not { } items)
            return;

        double gap = search.Options.Gap > 0 ? search.Options.Gap : DefaultGap;
        double third = gap / (1 + gap) / 3;
        Candidate breakItem = items[split.Break];
        double estimate = (double)split.Profit + breakItem.Profit;
        long threshold = (long)(estimate * third);
        long scale = Math.Max(1, (long)(estimate * third * third));
        Candidate[] large = Array.FindAll(items, item => item.Profit > threshold);
        Candidate[] small = Array.FindAll(items, item => item.Profit <= threshold);
        long cells = Math.Min(split.DantzigBound / scale, large.Sum(item => item.Profit / scale)) + 1;
        double words = large.Length * Math.Ceiling(cells / 64.0);
        if (Math.Max(cells, words) > Array.MaxLength - 64 || (cells + words) * sizeof(long) > search.MemoryBudget)
        {
            search.Tell("The table for so small a gap does not fit in memory. Ask for a larger gap, or use solver 'auto'.");
            search.StopForMemory();
            return;
        }

        using var table = new Table(large, scale, (int)cells, search.Workspace);
        if (!table.TryFill(instance.Capacity, search) || BestCompletion(table, small, search) is not { } solution)
            return;
        search.Offer(instance.ProfitOf(solution), solution);

        // One of these two is worth half the estimate, which keeps the threshold small beside the result.
        search.Offer(split.Profit, split.Flipped([]));
        search.Offer(breakItem.Profit, new([breakItem.Index]));

        // The fill loses at most one small item, and scaling at most scale - 1 on each large one, which is worth over the threshold.
        search.OfferBound(Arithmetic.MultiplyDivide(search.Value + threshold, threshold + 1, threshold + 1 - (scale - 1)));
    }

    /// <summary>The best of the table's states, each with the most efficient small items that fit. Null when stopped.</summary>
    private static Selection? BestCompletion(Table table, Candidate[] small, Search search)
    {
        long[] profits = new long[small.Length + 1];
        long[] weights = new long[small.Length + 1];
        for (int item = 0; item < small.Length; item++)
        {
            profits[item + 1] = profits[item] + small[item].Profit;
            weights[item + 1] = weights[item] + small[item].Weight;
        }

        var pacer = new Pacer(search);
        (long Profit, int Cell, int Filled) best = default;
        for (int cell = 0; cell < table.Rooms.Length; cell++)
        {
            if (pacer.ShouldStop())
                return null;
            if (table.Rooms[cell] < 0)
                continue;
            int found = Array.BinarySearch(weights, table.Rooms[cell]);
            int filled = found < 0 ? ~found - 1 : found;
            if ((cell * table.Scale) + profits[filled] > best.Profit)
                best = ((cell * table.Scale) + profits[filled], cell, filled);
        }

        bool[] taken = new bool[table.Count + small.Length];
        table.Mark(best.Cell, taken);
        foreach (Candidate item in small.AsSpan(0, best.Filled))
            taken[item.Index] = true;
        return Selection.FromFlags(taken);
    }

    private sealed class Table(Candidate[] items, long scale, int cells, Workspace workspace) : IDisposable
    {
        private readonly int words = TableKernel.Words(cells);
        private long[] rooms = workspace.Rent<long>(cells);
        private ulong[] decisions = workspace.Rent<ulong>(items.Length * TableKernel.Words(cells));

        public int Count => items.Length;

        public long Scale => scale;

        /// <summary>For each scaled profit, the most room that items of just that profit leave; -1 where none fit.</summary>
        public Span<long> Rooms => rooms.AsSpan(0, cells);

        public bool TryFill(long capacity, Search search)
        {
            for (int top = cells; top > 0; top -= CellsBetweenChecks)
            {
                Rooms[Math.Max(0, top - CellsBetweenChecks)..top].Fill(-1);
                if (search.ShouldStop())
                    return false;
            }

            rooms[0] = capacity;
            for (int item = 0; item < items.Length; item++)
            {
                int profit = (int)(items[item].Profit / scale);
                int top = cells - profit;
                while (top > 0)
                {
                    int bottom = (top - 1) / CellsBetweenChecks * CellsBetweenChecks;
                    Span<ulong> raised = decisions.AsSpan((item * words) + (bottom / 64));
                    TableKernel.Raise(Rooms[(profit + bottom)..(profit + top)], Rooms[bottom..], -items[item].Weight, raised);
                    search.AddWork((top - bottom) / 8);
                    top = bottom;
                    if (search.ShouldStop())
                        return false;
                }
            }

            return true;
        }

        public void Mark(int cell, bool[] taken)
        {
            for (int item = items.Length - 1; item >= 0; item--)
            {
                int from = cell - (int)(items[item].Profit / scale);
                if (from >= 0 && (decisions[(item * words) + (from / 64)] >> from & 1) != 0)
                {
                    taken[items[item].Index] = true;
                    cell = from;
                }
            }
        }

        public void Dispose()
        {
            workspace.Return(ref rooms);
            workspace.Return(ref decisions);
        }
    }
}
