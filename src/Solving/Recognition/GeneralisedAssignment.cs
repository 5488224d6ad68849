namespace Satchel.Recognition;

/// <summary>
/// Reads pairs with gains and weights of their own as a generalised assignment problem. One more knapsack takes what needs no room: an
/// item's best column outside the capacities, or its being left out.
/// </summary>
internal static class GeneralisedAssignment
{
    /// <summary>The engine has a table of all pairs, so at least one in this many must be a column.</summary>
    private const int MostPairsPerColumn = 4;

    public static Reading? Whole(PairTable pairs)
    {
        Layout layout = pairs.Layout;
        int itemCount = pairs.Items.Count;
        int spare = pairs.Knapsacks.Count;
        if (pairs.FurtherRows.Count > 0 || spare < 2 || pairs.Knapsacks.TrueForAll(row => row.IsCount))
            return null;
        if (2 * layout.Groups.Count < itemCount || (long)itemCount * spare > (long)MostPairsPerColumn * layout.Columns.Length)
            return null;
        if (Enumerable.Range(0, itemCount).Any(item => pairs.CopiesOf(item) != 1) || OpensKnapsacks(pairs))
            return null;

        // Where knapsacks differ only in size and in the pairs they allow, a tree over pairs would search each plan many times.
        if (pairs.HasGainsByItem() && pairs.InCommonUnit(_ => true) is not null)
            return null;

        decimal gainScale = ItemColumns.GainScale(layout);
        decimal weightScale = Reading.ScaleFor(pairs.Knapsacks.Sum(row => (double)row.Upper!.Value + 1) * itemCount);
        List<Knapsack> knapsacks = pairs.Knapsacks.ConvertAll(row => new Knapsack(row.Upper!.Value * weightScale));
        int?[] spareColumns = [.. Enumerable.Range(0, itemCount).Select(item => SpareColumn(pairs, item))];
        if (Enumerable.Range(0, itemCount).Any(HasSpare))
            knapsacks.Add(new(0));

        var placements = new Placement[itemCount * knapsacks.Count];
        for (int item = 0; item < itemCount; item++)
        {
            Span<Placement> ofItem = placements.AsSpan(item * knapsacks.Count, knapsacks.Count);

            // A pair that has no column weighs more than its knapsack holds.
            for (int knapsack = 0; knapsack < ofItem.Length; knapsack++)
                ofItem[knapsack] = new(item, knapsack) { Profit = 0, Weight = knapsacks[knapsack].Capacity + weightScale };
            foreach (int column in pairs.Items[item])
            {
                if (pairs.KnapsackOf[column] is not PairTable.Unlimited and int knapsack)
                    ofItem[knapsack] = new(item, knapsack) { Profit = CostOf(column), Weight = pairs.WeightOf[column] * weightScale };
            }

            if (HasSpare(item))
                ofItem[spare] = new(item, spare) { Profit = spareColumns[item] is { } column ? CostOf(column) : 0, Weight = 0 };
        }

        GeneralKnapsackProblem problem = new(Goal.Minimize, new Item[itemCount], knapsacks, packAll: true, placements: placements);
        return new(layout, problem, gainScale, (selection, counts) =>
        {
            foreach (Pick pick in selection)
            {
                if ((pick.Knapsack == spare ? spareColumns[pick.Item] : pairs.ColumnOf(pick.Item, pick.Knapsack)) is { } column)
                    counts[column]++;
            }
        });

        bool HasSpare(int item) => !pairs.IsRequired(item) || spareColumns[item] is not null;

        decimal CostOf(int column) => -layout.GainOf(column) * gainScale;
    }

    /// <summary>Whether most knapsacks can be shut by a binary, as in facility location. The engine is not made for that.</summary>
    private static bool OpensKnapsacks(PairTable pairs)
    {
        return 2 * pairs.Knapsacks.Count(row => Array.Exists(row.Columns, column => IsLid(row, column))) > pairs.Knapsacks.Count;

        bool IsLid(WholeRow row, int column) => pairs.Layout.GroupOf[column] == Layout.NoGroup && pairs.WeightOf[column] == row.Upper;
    }

    /// <summary>The item's best column outside the capacities; null if it has none, or is better left out.</summary>
    private static int? SpareColumn(PairTable pairs, int item)
    {
        int? best = null;
        decimal? bestGain = pairs.IsRequired(item) ? null : 0;
        foreach (int column in pairs.Items[item])
        {
            if (pairs.KnapsackOf[column] != PairTable.Unlimited || pairs.Layout.GainOf(column) <= bestGain)
                continue;
            best = column;
            bestGain = pairs.Layout.GainOf(column);
        }

        return best;
    }
}
