namespace Satchel.Recognition;

/// <summary>
/// Reads pairs whose gain and weight depend only on the item as a multiple knapsack problem. That lets any item go anywhere, or nowhere, so
/// it is a relaxation. It is the whole if only the pairs that do not fit are missing.
/// </summary>
internal static class SeveralKnapsacks
{
    /// <summary>The engines take copies one by one, so there may be only this many more of them than there are items.</summary>
    private const int MostFurtherCopies = 100_000;

    public static Reading? Read(PairTable pairs)
    {
        if (pairs.Knapsacks.Count < 2 || !pairs.HasGainsByItem() || pairs.InCommonUnit(_ => true) is not var (weights, capacities))
            return null;
        Layout layout = pairs.Layout;
        decimal[] settled = new decimal[layout.Width];
        decimal settledGain = 0;
        double totalGain = 0;
        double totalWeight = 0;
        decimal[] ascending = [.. capacities];
        Array.Sort(ascending);
        bool isWhole = pairs.FurtherRows.Count == 0;
        int relaxedRows = WholeRow.CountModelRows(pairs.FurtherRows);
        List<int> itemOfCopy = [];
        for (int item = 0; item < pairs.Items.Count; item++)
        {
            decimal gain = layout.GainOf(pairs.Items[item][0]);
            if (pairs.IsRequired(item))
            {
                isWhole = false;
                relaxedRows += layout.Groups[item].ModelRows;
            }

            if (gain <= 0)
                continue;
            if (pairs.CopiesOf(item) is not { } all)
                return null;
            decimal left = Settle(pairs, item, all, settled);
            settledGain += gain * (all - left);
            if (left == 0 || weights[item] == 0)
                continue;
            if (itemOfCopy.Count + left > pairs.Items.Count + MostFurtherCopies)
                return null;
            isWhole = isWhole && GoesWhereverItFits(pairs, item, left, weights[item], capacities, ascending);
            itemOfCopy.AddRange(Enumerable.Repeat(item, (int)left));
            totalGain += (double)gain * (double)left;
            totalWeight += (double)weights[item] * (double)left;
        }

        decimal gainScale = Reading.ScaleFor(totalGain);
        decimal weightScale = Reading.ScaleFor(totalWeight);
        var items = new Item[itemOfCopy.Count];
        for (int copy = 0; copy < items.Length; copy++)
            items[copy] = new(layout.GainOf(pairs.Items[itemOfCopy[copy]][0]) * gainScale, weights[itemOfCopy[copy]] * weightScale);
        var knapsacks = new Knapsack[capacities.Length];
        for (int knapsack = 0; knapsack < knapsacks.Length; knapsack++)
            knapsacks[knapsack] = new(capacities[knapsack] * weightScale);
        var problem = new MultipleKnapsackProblem(ItemTable.Of(items), knapsacks);
        return new(layout, problem, gainScale, AddCounts) { SettledGain = settledGain, IsWhole = isWhole, RelaxedRows = relaxedRows };

        void AddCounts(Selection selection, decimal[] counts)
        {
            settled.CopyTo(counts, 0);
            foreach (Pick pick in selection)
            {
                if (pairs.ColumnOf(itemOfCopy[pick.Item], pick.Knapsack) is { } column && !(counts[column] >= layout.RangeOf(column)))
                    counts[column]++;
            }
        }
    }

    /// <summary>
    /// Puts copies in the columns that no capacity holds, and returns how many are left. They gain the same there and take no room, so some
    /// best solution does so.
    /// </summary>
    private static decimal Settle(PairTable pairs, int item, decimal copies, decimal[] settled)
    {
        decimal left = copies;
        foreach (int column in pairs.Items[item])
        {
            if (pairs.KnapsackOf[column] != PairTable.Unlimited)
                continue;
            settled[column] = Math.Min(left, pairs.Layout.RangeOf(column) ?? left);
            left -= settled[column];
        }

        return left;
    }

    /// <summary>Whether the item has a column in each knapsack that it fits, whose range keeps out no copy that would fit.</summary>
    private static bool GoesWhereverItFits(
        PairTable pairs, int item, decimal copies, decimal weight, decimal[] capacities, decimal[] ascending)
    {
        int fitting = 0;
        foreach (int column in pairs.Items[item])
        {
            int knapsack = pairs.KnapsackOf[column];
            if (knapsack == PairTable.Unlimited || weight > capacities[knapsack])
                continue;
            if (pairs.Layout.RangeOf(column) is { } range && range < copies && (range + 1) * weight <= capacities[knapsack])
                return false;
            fitting++;
        }

        return fitting == ascending.Length || ascending[^(fitting + 1)] < weight;
    }
}
