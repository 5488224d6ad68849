using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// Pricing where only weight limits a knapsack, which is a 0-1 knapsack problem once the copies of an item are cut into bundles of 1, 2, 4
/// and so on. One table (Bellman 1957) up to the largest capacity serves all types, in O(nc) time. Where the capacities are too large for a
/// table, the single-knapsack engine solves each type under a work limit, and its bound stands in for the optimum.
/// </summary>
internal sealed class WeightPricer : IPricer
{
    /// <summary>The cells of the table that count as one unit of work.</summary>
    private const int CellsPerWork = 32;

    private readonly long[] weights;
    private readonly long[] capacities;
    private readonly Search search;
    private readonly MultipleTuning tuning;
    private readonly bool hasCopies;
    private readonly int mostBundles;
    private readonly (int[] Bundles, long Bound)[] solved;
    private readonly List<(int Item, long Copies)> bundles = [];
    private long[] lastPrices = [];
    private long[] row = [];
    private ulong[] decisions = [];
    private int wordsPerBundle;
    private long engineWork;
    private bool wasCutShort;

    /// <param name="weights">The weight of each item, which is positive.</param>
    /// <param name="capacities">That of each type of knapsack.</param>
    /// <param name="demands">The copies of each item; null for one.</param>
    /// <param name="search">Counts the work.</param>
    /// <param name="tuning">The constants.</param>
    public WeightPricer(long[] weights, long[] capacities, long[]? demands, Search search, MultipleTuning tuning)
    {
        this.weights = weights;
        this.capacities = capacities;
        this.search = search;
        this.tuning = tuning;
        hasCopies = demands is not null;
        solved = new (int[], long)[capacities.Length];
        engineWork = tuning.PricingWork;
        if (demands is not null)
            ListBundles([.. weights.Select(_ => 1L)], demands, capacities.Max(), 0);
        mostBundles = Math.Max(weights.Length, bundles.Count);
        UsesTable = capacities.Max() <= tuning.MostPricingCells / mostBundles;
    }

    public int MostPasses => UsesTable && capacities.Max() * mostBundles <= tuning.MostCellsForManyPasses
        ? tuning.TablePricingPasses
        : tuning.EnginePricingPasses;

    public bool UsesTable { get; }

    public void Solve(long[] prices, long[]? copies, ReadOnlySpan<long> wanted, int firstItem)
    {
        long largestCapacity = 0;
        for (int type = 0; type < capacities.Length; type++)
            largestCapacity = Math.Max(largestCapacity, wanted[type] == 0 ? 0 : capacities[type]);
        ListBundles(prices, copies, largestCapacity, firstItem);
        if (UsesTable)
            FillTable(prices, (int)largestCapacity);
        else
            SolveEach(prices, wanted);
    }

    public long Bound(int type) => UsesTable ? row[capacities[type]] : solved[type].Bound;

    public Pattern Best(int type) => PatternOf(UsesTable ? [.. Backtrack(capacities[type])] : solved[type].Bundles, type);

    /// <summary>With demands: a bundle, and the best that the table has for the room that it leaves, if that is without it.</summary>
    public IEnumerable<Pattern> RunnersUp(int type)
    {
        if (!UsesTable || !hasCopies)
            yield break;
        long[] order = new long[bundles.Count];
        long[] losses = new long[bundles.Count];
        for (int index = 0; index < order.Length; index++)
        {
            long room = capacities[type] - WeightOf(index);
            order[index] = index;
            losses[index] = room < 0 ? 0 : -row[room] - (lastPrices[bundles[index].Item] * bundles[index].Copies);
        }

        Array.Sort(losses, order);
        for (int rank = 0; rank < Math.Min(order.Length, tuning.RunnersUp) && losses[rank] < 0; rank++)
        {
            int first = (int)order[rank];
            List<int> others = Backtrack(capacities[type] - WeightOf(first));
            if (!others.Contains(first))
                yield return PatternOf([first, .. others], type);
        }
    }

    /// <summary>Where items may be left, branching makes up for a weak bound. With demands nothing does.</summary>
    public bool TryHarder()
    {
        bool mayHelp = wasCutShort && hasCopies && engineWork < tuning.MostPricingWork;
        engineWork *= mayHelp ? 4 : 1;
        return mayHelp;
    }

    private long WeightOf(int bundle) => weights[bundles[bundle].Item] * bundles[bundle].Copies;

    private Pattern PatternOf(int[] chosen, int type)
    {
        List<int> items = [];
        List<long> copies = [];
        foreach (int bundle in chosen)
        {
            int known = hasCopies ? items.IndexOf(bundles[bundle].Item) : -1;
            if (known >= 0)
            {
                copies[known] += bundles[bundle].Copies;
                continue;
            }

            items.Add(bundles[bundle].Item);
            copies.Add(bundles[bundle].Copies);
        }

        return new([.. items], type, hasCopies ? [.. copies] : null);
    }

    private void ListBundles(long[] prices, long[]? copies, long capacity, int firstItem)
    {
        bundles.Clear();
        int item = firstItem;
        for (int seen = 0; seen < prices.Length; seen++)
        {
            long left = prices[item] > 0 ? Math.Min(copies?[item] ?? 1, capacity / weights[item]) : 0;
            for (long size = 1; left > 0; size *= 2)
            {
                bundles.Add((item, Math.Min(size, left)));
                left -= bundles[^1].Copies;
            }

            item = item + 1 == prices.Length ? 0 : item + 1;
        }
    }

    private void SolveEach(long[] prices, ReadOnlySpan<long> wanted)
    {
        long[] profits = [.. bundles.Select(bundle => prices[bundle.Item] * bundle.Copies)];
        long[] sizes = [.. bundles.Select(bundle => weights[bundle.Item] * bundle.Copies)];
        int[] all = [.. Enumerable.Range(0, bundles.Count)];
        wasCutShort = false;
        for (int type = 0; type < capacities.Length; type++)
        {
            solved[type] = wanted[type] == 0
                ? ([], 0)
                : SingleSubproblem.Best(profits, sizes, all, capacities[type], search.Nested(engineWork));
            wasCutShort |= solved[type].Bundles.Sum(index => profits[index]) < solved[type].Bound;
        }
    }

    private void FillTable(long[] prices, int capacity)
    {
        if (row.Length == 0)
        {
            row = new long[capacities.Max() + 1];
            wordsPerBundle = TableKernel.Words(row.Length);
            decisions = new ulong[wordsPerBundle * mostBundles];
        }

        lastPrices = prices;
        Span<long> cells = row.AsSpan(0, capacity + 1);
        cells.Clear();
        for (int index = 0; index < bundles.Count; index++)
        {
            (int item, long copies) = bundles[index];
            int weight = (int)(weights[item] * copies);
            TableKernel.Raise(cells[weight..], cells, prices[item] * copies, decisions.AsSpan(index * wordsPerBundle));
        }

        search.AddWork((long)bundles.Count * capacity / CellsPerWork);
    }

    private List<int> Backtrack(long room)
    {
        List<int> chosen = [];
        for (int index = bundles.Count - 1; index >= 0 && room > 0; index--)
        {
            long cell = room - WeightOf(index);
            if (cell >= 0 && (decisions[(index * wordsPerBundle) + (cell >> 6)] >> (int)cell & 1) != 0)
            {
                chosen.Add(index);
                room = cell;
            }
        }

        return chosen;
    }
}
