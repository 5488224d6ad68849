namespace Satchel.Recognition;

/// <summary>
/// Reads items that must all be placed, in capacities that a binary opens at a cost, as a bin packing problem. Counted from its upper bound
/// that binary is a lid: it gains the cost, and fills its bin. The problem lets any item go anywhere and has no rows on the lids, so it is
/// a relaxation. It is read only where its packings can be arranged to meet the model, as they can under the usual symmetry breaking.
/// </summary>
internal sealed class BinPacking
{
    private const int NoLid = -1;

    private readonly PairTable pairs;
    private readonly Layout layout;

    /// <summary>The column of each bin's lid. A bin without one is open for nothing.</summary>
    private readonly int[] lids;

    /// <summary>For each bin, the one that a row lets open only after it; null if there is none.</summary>
    private readonly int?[] successors;

    private BinPacking(PairTable pairs)
    {
        this.pairs = pairs;
        layout = pairs.Layout;
        lids = new int[pairs.Knapsacks.Count];
        Array.Fill(lids, NoLid);
        successors = new int?[lids.Length];
    }

    private int ItemCount => layout.Groups.Count;

    /// <param name="layout">One whose groups are equations.</param>
    public static Reading? Whole(Layout layout)
    {
        // Capacities come before the counts that link a lid to its items, which may be as long.
        var pairs = new PairTable(layout, layout.Rows.OrderBy(row => row.IsCount));
        return layout.Groups.Count > 0 && pairs.Knapsacks.Count > 1 ? new BinPacking(pairs).Read() : null;
    }

    private Reading? Read()
    {
        if (!pairs.HasGainsByItem() || !FindLids() || !pairs.FurtherRows.TrueForAll(IsMetByArrangement))
            return null;
        if (pairs.InCommonUnit(IsItem) is not var (weights, capacities))
            return null;
        int[][] kinds = [.. Enumerable.Range(0, lids.Length).GroupBy(bin => (capacities[bin], CostOf(bin))).Select(InOrderOfUse)];
        int[][] reaches = Array.ConvertAll(kinds, Reaches);
        for (int kind = 0; kind < kinds.Length; kind++)
        {
            if (!CanArrange(kinds[kind], reaches[kind], weights, capacities[kinds[kind][0]]))
                return null;
        }

        long[] quantities = [.. layout.Groups.Select(group => (long)group.Upper!.Value)];
        decimal gainScale = ItemColumns.GainScale(layout);
        decimal weightScale = Reading.ScaleFor(quantities.Select((quantity, item) => (double)weights[item] * quantity).Sum());
        IEnumerable<Item> items = weights.Take(ItemCount).Select(weight => new Item(0, weight * weightScale));
        IEnumerable<Knapsack> knapsacks = kinds.Select(bins =>
            new Knapsack(capacities[bins[0]] * weightScale) { Cost = CostOf(bins[0]) * gainScale, Quantity = bins.Length });
        GeneralKnapsackProblem problem = new(Goal.Minimize, items, knapsacks, quantities, packAll: true);
        decimal gainOfItems = quantities.Select((quantity, item) => layout.GainOf(pairs.Items[item][0]) * quantity).Sum();
        return new(layout, problem, gainScale, (selection, counts) => Arrange(selection, kinds, reaches, counts))
        {
            SettledGain = gainOfItems + Enumerable.Range(0, lids.Length).Sum(CostOf),
        };
    }

    private bool IsItem(int column) => layout.GroupOf[column] != Layout.NoGroup;

    private decimal CostOf(int bin) => lids[bin] == NoLid ? 0 : layout.GainOf(lids[bin]);

    /// <summary>Whether every column is in a bin, and each that is no item is a lid, beside which nothing fits.</summary>
    private bool FindLids()
    {
        bool hasLid = false;
        foreach (int column in layout.Columns)
        {
            int bin = pairs.KnapsackOf[column];
            if (bin == PairTable.Unlimited)
                return false;
            if (IsItem(column))
                continue;
            bool fillsBin = layout.RangeOf(column) == 1 && pairs.WeightOf[column] == pairs.Knapsacks[bin].Upper;
            if (!fillsBin || layout.GainOf(column) < 0 || lids[bin] != NoLid)
                return false;
            lids[bin] = column;
            hasLid = true;
        }

        return hasLid;
    }

    /// <summary>Whether the row holds when just the empty bins are shut, and bins open in the order that such rows give.</summary>
    private bool IsMetByArrangement(WholeRow row)
    {
        if (row.Lower is not null)
            return false;
        if (row is { Columns: [int first, int second], IsCount: true, Upper: 0 } && !IsItem(first) && !IsItem(second))
        {
            int earlier = pairs.KnapsackOf[row.Coefficients[0] > 0 ? first : second];
            bool isOrder = row.Coefficients[0] != row.Coefficients[1] && successors[earlier] is null;
            successors[earlier] = pairs.KnapsackOf[row.Coefficients[0] > 0 ? second : first];
            return isOrder;
        }

        int bin = pairs.KnapsackOf[row.Columns[0]];
        decimal whenShut = 0;
        decimal? whenFull = 0;
        decimal largest = decimal.MinValue;
        for (int index = 0; index < row.Length; index++)
        {
            int column = row.Columns[index];
            if (pairs.KnapsackOf[column] != bin)
                return false;
            if (!IsItem(column))
            {
                whenShut = row.Coefficients[index];
                continue;
            }

            whenFull += Math.Max(0, row.Coefficients[index]) * layout.RangeOf(column);
            largest = Math.Max(largest, row.Coefficients[index]);
        }

        // An open bin holds something, which counts if the row has all its items and each lowers the sum.
        bool isLoweredByAll = largest < 0 && lids[bin] != NoLid && whenShut != 0 && row.Length == pairs.Knapsacks[bin].Length;
        return whenShut <= row.Upper && (isLoweredByAll ? largest : whenFull) <= row.Upper;
    }

    /// <summary>Equal bins, with those that have more items first, and otherwise along their successors.</summary>
    private int[] InOrderOfUse(IEnumerable<int> equal)
    {
        int[] bins = [.. equal];
        HashSet<int> unseen = [.. bins];
        HashSet<int?> followers = [.. bins.Select(bin => successors[bin])];
        List<int> ordered = [];
        foreach (int head in bins.OrderBy(bin => followers.Contains(bin)))
        {
            for (int? bin = head; bin is { } next && unseen.Remove(next); bin = successors[next])
                ordered.Add(next);
        }

        return [.. ordered.OrderByDescending(bin => pairs.Knapsacks[bin].Length)];
    }

    /// <summary>For each item, how many of these bins, from the first on, have a column for it.</summary>
    private int[] Reaches(int[] bins)
    {
        int[] reaches = new int[ItemCount];
        foreach ((int position, int bin) in bins.Index())
        {
            foreach (int column in Array.FindAll(pairs.Knapsacks[bin].Columns, IsItem))
            {
                if (reaches[pairs.ItemOf[column]] == position)
                    reaches[pairs.ItemOf[column]]++;
            }
        }

        return reaches;
    }

    /// <summary>
    /// If at most k copies that fit are kept out of the bin at position k, then loads in the order of their least reach each find their
    /// columns. No range may keep out a copy that fits, and no order may lead elsewhere than to the next of these bins.
    /// </summary>
    private bool CanArrange(int[] bins, int[] reaches, decimal[] weights, decimal capacity)
    {
        decimal[] copiesByReach = new decimal[bins.Length + 1];
        for (int item = 0; item < ItemCount; item++)
        {
            if (weights[item] <= capacity)
                copiesByReach[reaches[item]] += layout.Groups[item].Upper!.Value;
        }

        decimal keptOut = 0;
        foreach ((int position, int bin) in bins.Index())
        {
            keptOut += copiesByReach[position];
            bool followsOrder = successors[bin] is not { } next || (position + 1 < bins.Length && bins[position + 1] == next);
            if (keptOut > position || !followsOrder || Array.Exists(pairs.Knapsacks[bin].Columns, KeepsOutCopies))
                return false;
        }

        return true;

        bool KeepsOutCopies(int column) => IsItem(column)
            && layout.RangeOf(column) < pairs.CopiesOf(pairs.ItemOf[column])
            && (layout.RangeOf(column) + 1) * weights[pairs.ItemOf[column]] <= capacity;
    }

    private void Arrange(Selection selection, int[][] kinds, int[][] reaches, decimal[] counts)
    {
        foreach (int lid in lids.Where(lid => lid != NoLid))
            counts[lid] = 1;
        int[] opened = new int[kinds.Length];
        foreach (LoadPattern load in selection.Patterns.OrderBy(load => load.Picks.Min(pick => reaches[load.Knapsack][pick.Item])))
        {
            for (long repeat = 0; repeat < load.Repeat && opened[load.Knapsack] < kinds[load.Knapsack].Length; repeat++)
            {
                int bin = kinds[load.Knapsack][opened[load.Knapsack]];
                opened[load.Knapsack]++;
                if (lids[bin] != NoLid)
                    counts[lids[bin]] = 0;
                foreach (Pick pick in load.Picks)
                {
                    if (pairs.ColumnOf(pick.Item, bin) is { } column)
                        counts[column] += pick.Count;
                }
            }
        }
    }
}
