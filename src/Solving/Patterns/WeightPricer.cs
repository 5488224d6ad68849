using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// Pricing where only weight limits a knapsack, which is a 0-1 knapsack problem.
/// One table (Bellman 1957) up to the largest capacity serves all types, in O(nc) time. Where the capacities are too large for a table,
/// the single-knapsack engine solves each type under a work limit, and its bound stands in for the optimum.
/// </summary>
internal sealed class WeightPricer(MultipleInstance instance, KnapsackTypes knapsackTypes, Search search, MultipleTuning tuning) : IPricer
{
    /// <summary>The cells of the table that count as one unit of work.</summary>
    private const int CellsPerWork = 32;

    private readonly (int[] Items, long Bound)[] solved = new (int[], long)[knapsackTypes.Count];
    private readonly List<int> items = [];
    private long[] row = [];
    private ulong[] decisions = [];
    private int wordsPerItem;

    public int MostPasses => UsesTable ? tuning.TablePricingPasses : tuning.EnginePricingPasses;

    private bool UsesTable { get; } = knapsackTypes.Capacities[^1] <= tuning.MostPricingCells / instance.Count;

    public void Solve(long[] prices, ReadOnlySpan<int> wanted, int firstItem)
    {
        int largestType = wanted.LastIndexOfAnyExcept(0);
        long largestCapacity = largestType < 0 ? 0 : knapsackTypes.Capacities[largestType];
        ListItems(prices, largestCapacity, firstItem);
        if (UsesTable)
        {
            FillTable(prices, (int)largestCapacity);
            return;
        }

        for (int type = 0; type <= largestType; type++)
        {
            long capacity = knapsackTypes.Capacities[type];
            solved[type] = wanted[type] == 0
                ? ([], 0)
                : SingleSubproblem.Best(prices, instance.Weights, [.. items], capacity, search.Nested(tuning.PricingWork));
        }
    }

    public long Bound(int type) => UsesTable ? row[knapsackTypes.Capacities[type]] : solved[type].Bound;

    public void Best(int type, List<int> pattern)
    {
        pattern.Clear();
        if (!UsesTable)
        {
            pattern.AddRange(solved[type].Items);
            return;
        }

        long room = knapsackTypes.Capacities[type];
        for (int index = items.Count - 1; index >= 0 && room > 0; index--)
        {
            long cell = room - instance.Weights[items[index]];
            if (cell >= 0 && (decisions[(index * wordsPerItem) + (cell >> 6)] >> (int)cell & 1) != 0)
            {
                pattern.Add(items[index]);
                room = cell;
            }
        }
    }

    private void ListItems(long[] prices, long capacity, int firstItem)
    {
        items.Clear();
        int item = firstItem;
        for (int seen = 0; seen < prices.Length; seen++)
        {
            if (prices[item] > 0 && instance.Weights[item] <= capacity)
                items.Add(item);
            item = item + 1 == prices.Length ? 0 : item + 1;
        }
    }

    private void FillTable(long[] prices, int capacity)
    {
        if (row.Length == 0)
        {
            row = new long[knapsackTypes.Capacities[^1] + 1];
            wordsPerItem = TableKernel.Words(row.Length);
            decisions = new ulong[wordsPerItem * instance.Count];
        }

        Span<long> cells = row.AsSpan(0, capacity + 1);
        cells.Clear();
        for (int index = 0; index < items.Count; index++)
        {
            int item = items[index];
            TableKernel.Raise(cells[(int)instance.Weights[item]..], cells, prices[item], decisions.AsSpan(index * wordsPerItem));
        }

        search.AddWork((long)items.Count * capacity / CellsPerWork);
    }
}
