using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// The best-paying pattern for every size of knapsack. One table up to the largest capacity serves them all; where capacities are too
/// large for a table, the single-knapsack engine solves each size.
/// </summary>
internal sealed class Pricer(MultipleInstance instance, KnapsackTypes knapsackTypes, Search search)
{
    private const long MostCells = 4_000_000;
    private const long WorkForEachSize = 200_000;

    private readonly bool usesTable = knapsackTypes.Capacities[^1] <= MostCells / instance.Count;
    private readonly (int[] Items, long Bound)[] solved = new (int[], long)[knapsackTypes.Count];
    private readonly List<int> items = [];
    private long[] row = [];
    private ulong[] decisions = [];
    private int words;

    public bool IsCheap => usesTable;

    /// <summary>Solves for the sizes that are wanted, over the items of a positive price.</summary>
    public void Solve(long[] prices, ReadOnlySpan<int> wanted, int firstItem)
    {
        items.Clear();
        int largest = wanted.LastIndexOfAnyExcept(0);
        for (int step = 0, item = firstItem; step < prices.Length && largest >= 0; step++, item = item + 1 == prices.Length ? 0 : item + 1)
        {
            if (prices[item] > 0 && instance.Weights[item] <= knapsackTypes.Capacities[largest])
                items.Add(item);
        }

        if (usesTable)
            Fill(prices, largest < 0 ? 0 : (int)knapsackTypes.Capacities[largest]);
        for (int type = 0; type <= largest && !usesTable; type++)
            solved[type] = wanted[type] == 0
                ? ([], 0)
                : SingleSubproblem.Best(
                    prices, instance.Weights, [.. items], knapsackTypes.Capacities[type], search.Nested(WorkForEachSize));
    }

    /// <summary>No pattern for a wanted size pays more.</summary>
    public long Bound(int type) => usesTable ? row[knapsackTypes.Capacities[type]] : solved[type].Bound;

    /// <summary>Replaces the list's content by the best pattern for a wanted size.</summary>
    public void Best(int type, List<int> pattern)
    {
        pattern.Clear();
        if (!usesTable)
        {
            pattern.AddRange(solved[type].Items);
            return;
        }

        long room = knapsackTypes.Capacities[type];
        for (int index = items.Count - 1; index >= 0 && room > 0; index--)
        {
            long cell = room - instance.Weights[items[index]];
            if (cell >= 0 && (decisions[(index * words) + (cell >> 6)] >> (int)cell & 1) != 0)
            {
                pattern.Add(items[index]);
                room = cell;
            }
        }
    }

    private void Fill(long[] prices, int capacity)
    {
        if (row.Length == 0)
        {
            row = new long[knapsackTypes.Capacities[^1] + 1];
            words = TableKernel.Words(row.Length);
            decisions = new ulong[words * instance.Count];
        }

        Span<long> cells = row.AsSpan(0, capacity + 1);
        cells.Clear();
        for (int index = 0; index < items.Count; index++)
            TableKernel.Raise(cells[(int)instance.Weights[items[index]]..], cells, prices[items[index]], decisions.AsSpan(index * words));
        search.AddWork((long)items.Count * capacity / 32);
    }
}
