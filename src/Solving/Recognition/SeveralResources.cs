namespace Satchel.Recognition;

/// <summary>Reads a few dense capacities, with any groups, as a multidimensional knapsack problem.</summary>
internal static class SeveralResources
{
    /// <summary>The share of the matrix that must be filled. On sparser rows a MIP solver's cuts do better.</summary>
    private const double LeastDensity = 0.5;

    private const int MostResources = 100;

    public static Reading? Whole(Layout layout)
    {
        List<WholeRow> rows = layout.Rows;
        if (rows.Count > MostResources || rows.TrueForAll(row => row.IsCount) || !rows.TrueForAll(row => row.IsPacking))
            return null;
        if (rows.Sum(row => (double)row.Length) < LeastDensity * rows.Count * layout.Columns.Length)
            return null;

        List<Resource> resources = [];
        foreach (WholeRow row in rows.Skip(1))
        {
            decimal[] usage = ItemColumns.Scatter(layout, row);
            decimal scale = ItemColumns.WeightScale(layout, usage);
            decimal[] ofItems = Array.ConvertAll(layout.Columns, column => usage[column] * scale);
            resources.Add(new($"resource {resources.Count + 1}", ofItems, row.Upper!.Value * scale));
        }

        decimal[] weights = ItemColumns.Scatter(layout, rows[0]);
        decimal weightScale = ItemColumns.WeightScale(layout, weights);
        decimal gainScale = ItemColumns.GainScale(layout);
        long[] quantities = ItemColumns.Quantities(layout);
        GeneralKnapsackProblem problem = new(
            ItemColumns.Items(layout, gainScale, weights, weightScale),
            [new(rows[0].Upper!.Value * weightScale)],
            Array.TrueForAll(quantities, quantity => quantity == 1) ? null : quantities,
            resources,
            layout.Groups.Select(group => ToRule(layout, group)));
        return new(layout, problem, gainScale, ItemColumns.Counter(layout));
    }

    private static CountRule ToRule(Layout layout, WholeRow group)
    {
        ItemKey[] members = Array.ConvertAll(group.Columns, column => (ItemKey)Array.BinarySearch(layout.Columns, column));
        return new((long)(group.Lower ?? 0), (long)group.Upper!.Value, members);
    }
}
