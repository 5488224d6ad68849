using System.Numerics;

namespace Satchel.Heuristics;

/// <summary>
/// Bellman's table (1957) for at most one item of each group: the best profit at every capacity, one group at a time, in O(nc) time.
/// It keeps one row, of 32-bit cells where the total profit fits, and a bit for each decision. When the bits would not fit, it finds how
/// an optimum shares the capacity between two halves of the groups and solves each half (Hirschberg's idea), for about twice the time.
/// </summary>
internal static class CapacityTable
{
    private const long MostDecisionBytes = 256 << 20;
    private const int BlockCells = 1 << 11;
    private const int CellsBetweenChecks = 1 << 20;
    private const int CellsPerWork = 16;

    /// <summary>The items of an optimum, ascending; null when the search was stopped.</summary>
    /// <param name="items">The profits and weights. Items that exceed the capacity are passed over.</param>
    /// <param name="starts">The first item of each group, and then the number of items.</param>
    /// <param name="capacity">The capacity.</param>
    /// <param name="search">Sets the limits.</param>
    public static int[]? Optimum(Instance items, int[] starts, long capacity, Search search)
    {
        if (search.ShouldStop())
            return null;
        long most = 0;
        for (int group = 0; group + 1 < starts.Length; group++)
            most = Arithmetic.CappedSum(most, items.Profits[BestAlone(items, starts[group], starts[group + 1], long.MaxValue)]);

        int cellBytes = most <= int.MaxValue ? sizeof(int) : sizeof(long);
        long freeBytes = search.MemoryBudget - (2 * (Math.Min(capacity, int.MaxValue) + 1) * cellBytes);
        if (capacity >= Array.MaxLength - BlockCells || freeBytes < 0)
        {
            search.Tell("The table needs a cell for each unit of capacity, and they do not fit in memory. Solver 'auto' needs no table.");
            search.StopForMemory();
            return null;
        }

        long allWords = (long)items.Count * TableKernel.Words((int)capacity + 1);
        int words = (int)Math.Min(allWords, Math.Min(MostDecisionBytes, freeBytes) / sizeof(ulong));
        return cellBytes == sizeof(int)
            ? new Table<int>(items, starts, words, search).Solve((int)capacity)
            : new Table<long>(items, starts, words, search).Solve((int)capacity);
    }

    /// <summary>Whether a table of so many single items, with all its decisions, keeps within that much work and memory.</summary>
    public static bool HoldsAllCapacities(int items, long capacity, double work, long bytes)
    {
        double cells = items * (capacity + 64.0);
        return cells / CellsPerWork < work && capacity < Array.MaxLength - BlockCells && cells / 64 < Array.MaxLength
            && (cells / 8) + (capacity * (double)sizeof(long)) < bytes;
    }

    /// <summary>The items of an optimum at each capacity, the first being the largest; null when the search was stopped.</summary>
    /// <remarks>Each item is a group of its own, and the table must be one that <see cref="HoldsAllCapacities"/>.</remarks>
    public static int[][]? Optima(Instance items, long[] capacities, Search search)
    {
        int[] starts = [.. Enumerable.Range(0, items.Count + 1)];
        int words = items.Count * TableKernel.Words((int)capacities[0] + 1);
        return items.Profits.Sum() <= int.MaxValue
            ? new Table<int>(items, starts, words, search).SolveAll(capacities)
            : new Table<long>(items, starts, words, search).SolveAll(capacities);
    }

    /// <summary>The most profitable item of a range that fits; -1 if none does.</summary>
    private static int BestAlone(Instance items, int start, int end, long capacity)
    {
        int best = -1;
        for (int item = start; item < end; item++)
        {
            if (items.Weights[item] <= capacity && (best < 0 || items.Profits[item] > items.Profits[best]))
                best = item;
        }

        return best;
    }

    private sealed class Table<T>(Instance items, int[] starts, int decisionWords, Search search)
        where T : unmanaged, IBinaryInteger<T>
    {
        private readonly List<int> taken = [];
        private T[] first = [];
        private T[] second = [];
        private T[] block = [];
        private ulong[] decisions = [];
        private int cellsSinceCheck;

        public int[]? Solve(int capacity)
        {
            Rent(capacity);
            bool finished = Choose(0, starts.Length - 1, capacity);
            Return();
            taken.Sort();
            return finished ? [.. taken] : null;
        }

        public int[][]? SolveAll(long[] capacities)
        {
            int largest = (int)capacities[0];
            int words = TableKernel.Words(largest + 1);
            Rent(largest);
            int[][]? optima = Fill(first.AsSpan(0, largest + 1), 0, items.Count, words) ? Array.ConvertAll(capacities, OptimumAt) : null;
            Return();
            return optima;

            int[] OptimumAt(long capacity)
            {
                taken.Clear();
                TraceBack(0, items.Count, (int)capacity, words);
                return [.. taken.Order()];
            }
        }

        private void Rent(int capacity)
        {
            first = search.Workspace.Rent<T>(capacity + 1);
            block = search.Workspace.Rent<T>(BlockCells);
            decisions = search.Workspace.Rent<ulong>(decisionWords);
        }

        private void Return()
        {
            search.Workspace.Return(ref first);
            search.Workspace.Return(ref second);
            search.Workspace.Return(ref block);
            search.Workspace.Return(ref decisions);
        }

        /// <summary>Takes the best of a range of groups for a capacity. Returns false when the search was stopped.</summary>
        private bool Choose(int start, int end, int capacity)
        {
            if (end - start <= 1)
            {
                if (BestAlone(items, starts[start], starts[end], capacity) is >= 0 and int item)
                    taken.Add(item);
                return true;
            }

            int words = TableKernel.Words(capacity + 1);
            int middle = (start + end) / 2;
            if ((long)(starts[end] - starts[start]) * words > decisionWords)
            {
                if (BestShare(start, middle, end, capacity) is not { } share)
                    return false;
                return Choose(start, middle, share) && Choose(middle, end, capacity - share);
            }

            if (!Fill(first.AsSpan(0, capacity + 1), start, end, words))
                return false;
            TraceBack(start, end, capacity, words);
            return true;
        }

        /// <summary>Takes the items that gave a cell its value, when the decisions are those of that range of groups.</summary>
        private void TraceBack(int start, int end, int capacity, int words)
        {
            for (int group = end - 1; group >= start; group--)
            {
                // Of the items that raised a cell, the last one gave it its value.
                int item = starts[group + 1] - 1;
                while (item >= starts[group] && !Raised(decisions.AsSpan((item - starts[start]) * words), items.Weights[item], capacity))
                    item--;
                if (item < starts[group])
                    continue;
                taken.Add(item);
                capacity -= (int)items.Weights[item];
            }
        }

        /// <summary>The bits of a block start at the first of its cells that has room for the item.</summary>
        private static bool Raised(ReadOnlySpan<ulong> bits, long weight, int cell)
        {
            if (weight > cell)
                return false;
            int bit = cell - Math.Max(0, (int)weight - (cell / BlockCells * BlockCells));
            return (bits[bit / 64] >> bit & 1) != 0;
        }

        /// <summary>The capacity that an optimum gives to the first half.</summary>
        private int? BestShare(int start, int middle, int end, int capacity)
        {
            search.Workspace.Renew(ref second, capacity + 1);
            if (!Fill(first.AsSpan(0, capacity + 1), start, middle, 0) || !Fill(second.AsSpan(0, capacity + 1), middle, end, 0))
                return null;
            int best = 0;
            for (int share = 1; share <= capacity; share++)
            {
                if (first[share] + second[capacity - share] > first[best] + second[capacity - best])
                    best = share;
                if (share % CellsBetweenChecks == 0 && search.ShouldStop())
                    return null;
            }

            return best;
        }

        /// <summary>Fills the row from a range of groups, with that many words of decisions for each item, which may be none.</summary>
        private bool Fill(Span<T> row, int start, int end, int words)
        {
            Span<T> rest = row;
            while (!rest.IsEmpty)
            {
                int length = Math.Min(rest.Length, CellsBetweenChecks);
                rest[..length].Clear();
                if (ShouldStopAfter(length))
                    return false;
                rest = rest[length..];
            }

            for (int group = start; group < end; group++)
            {
                for (int bottom = (row.Length - 1) / BlockCells * BlockCells; bottom >= 0; bottom -= BlockCells)
                {
                    Span<ulong> bits = decisions.AsSpan((starts[group] - starts[start]) * words);
                    if (!RaiseBlock(row[..Math.Min(row.Length, bottom + BlockCells)], bottom, group, bits, words))
                        return false;
                }
            }

            return true;
        }

        /// <summary>Raises the cells from the bottom on. Several items work on a copy, so that none builds on another.</summary>
        private bool RaiseBlock(Span<T> row, int bottom, int group, Span<ulong> bits, int words)
        {
            bool copied = starts[group + 1] - starts[group] > 1;
            Span<T> cells = copied ? block.AsSpan(0, row.Length - bottom) : row[bottom..];
            if (copied)
                row[bottom..].CopyTo(cells);
            for (int item = starts[group]; item < starts[group + 1]; item++)
            {
                if (items.Weights[item] < row.Length)
                {
                    int weight = (int)items.Weights[item];
                    int from = Math.Max(bottom, weight);
                    Span<ulong> raised = words == 0 ? default : bits[(((item - starts[group]) * words) + (bottom / 64))..];
                    TableKernel.Raise(cells[(from - bottom)..], row[(from - weight)..], T.CreateTruncating(items.Profits[item]), raised);
                }

                if (ShouldStopAfter(cells.Length))
                    return false;
            }

            if (copied)
                cells.CopyTo(row[bottom..]);
            return true;
        }

        private bool ShouldStopAfter(int cells)
        {
            search.AddWork(cells / CellsPerWork);
            cellsSinceCheck += cells + 64;
            if (cellsSinceCheck < CellsBetweenChecks)
                return false;
            cellsSinceCheck = 0;
            return search.ShouldStop();
        }
    }
}
