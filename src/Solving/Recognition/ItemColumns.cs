namespace Satchel.Recognition;

/// <summary>The columns of a layout as the items of one knapsack, in numbers that a problem takes.</summary>
internal static class ItemColumns
{
    /// <summary>The row's coefficient for each of the model's variables.</summary>
    public static decimal[] Scatter(Layout layout, WholeRow row)
    {
        decimal[] weights = new decimal[layout.Width];
        for (int index = 0; index < row.Length; index++)
            weights[row.Columns[index]] = row.Coefficients[index];
        return weights;
    }

    public static decimal GainScale(Layout layout) => Scale(layout, layout.GainOf);

    public static decimal WeightScale(Layout layout, decimal[] weights) => Scale(layout, column => weights[column]);

    /// <summary>An item for each open column, in their order.</summary>
    public static Item[] Items(Layout layout, decimal gainScale, decimal[] weights, decimal weightScale) =>
        Array.ConvertAll(layout.Columns, column => new Item(layout.GainOf(column) * gainScale, weights[column] * weightScale));

    public static long[] Quantities(Layout layout) => Array.ConvertAll(layout.Columns, layout.QuantityOf);

    /// <summary>Adds the copies of each of the <see cref="Items"/> to its column.</summary>
    public static Action<Selection, decimal[]> Counter(Layout layout) => (selection, counts) =>
    {
        foreach (Pick pick in selection)
            counts[layout.Columns[pick.Item]] += pick.Count;
    };

    private static decimal Scale(Layout layout, Func<int, decimal> numberOf)
    {
        double total = 0;
        foreach (int column in layout.Columns)
            total += Math.Abs((double)numberOf(column)) * (double)(layout.RangeOf(column) ?? 1);
        return Reading.ScaleFor(total);
    }
}
