namespace Satchel.Recognition;

/// <summary>
/// A layout's columns as pairs of an item and a knapsack. An item is a group, or a column that is in none. A knapsack is a capacity that
/// shares no column with another, and has at most one column of each item.
/// </summary>
internal sealed class PairTable
{
    /// <summary>The knapsack of a column that no capacity holds, as where all that fits a knapsack fits it together.</summary>
    public const int Unlimited = -1;

    public PairTable(Layout layout, IEnumerable<WholeRow> rows)
    {
        Layout = layout;
        ItemOf = [.. layout.GroupOf];
        Items = layout.Groups.ConvertAll(group => group.Columns);
        foreach (int column in Array.FindAll(layout.Columns, column => layout.GroupOf[column] == Layout.NoGroup))
        {
            ItemOf[column] = Items.Count;
            Items.Add([column]);
        }

        KnapsackOf = new int[layout.Width];
        Array.Fill(KnapsackOf, Unlimited);
        WeightOf = new decimal[layout.Width];
        var lastRowOfItem = new WholeRow?[Items.Count];
        foreach (WholeRow row in rows)
        {
            if (!row.IsPacking || !IsKnapsack(row, lastRowOfItem))
            {
                FurtherRows.Add(row);
                continue;
            }

            for (int index = 0; index < row.Length; index++)
            {
                KnapsackOf[row.Columns[index]] = Knapsacks.Count;
                WeightOf[row.Columns[index]] = row.Coefficients[index];
            }

            Knapsacks.Add(row);
        }

        if (Knapsacks.Count > 1 && FurtherRows.Count <= ImpliedRows.MostRows)
            FurtherRows.RemoveAll(row => ImpliedRows.AreImplying(layout, Knapsacks, row));
    }

    public Layout Layout { get; }

    /// <summary>The columns of each item. The groups come first, in their order.</summary>
    public List<int[]> Items { get; }

    public List<WholeRow> Knapsacks { get; } = [];

    public List<WholeRow> FurtherRows { get; } = [];

    public int[] ItemOf { get; }

    public int[] KnapsackOf { get; }

    /// <summary>Each column's coefficient in its knapsack, in that row's own unit.</summary>
    public decimal[] WeightOf { get; }

    /// <summary>The most copies of the item; null for no limit.</summary>
    public decimal? CopiesOf(int item) => item < Layout.Groups.Count ? Layout.Groups[item].Upper : Layout.RangeOf(Items[item][0]);

    /// <summary>Whether all its copies must be placed.</summary>
    public bool IsRequired(int item) => item < Layout.Groups.Count && Layout.Groups[item].Lower is not null;

    /// <summary>The column that puts the item in the knapsack; null if there is none.</summary>
    public int? ColumnOf(int item, int knapsack)
    {
        foreach (int column in Items[item])
        {
            if (KnapsackOf[column] == knapsack)
                return column;
        }

        return null;
    }

    /// <summary>Whether each item gains the same wherever it goes.</summary>
    public bool HasGainsByItem() =>
        Items.TrueForAll(columns => Array.TrueForAll(columns, column => Layout.GainOf(column) == Layout.GainOf(columns[0])));

    /// <summary>
    /// The weight of each item and each capacity in one unit, if every row is a multiple of those weights; otherwise null. An item that
    /// is in no knapsack weighs 0.
    /// </summary>
    /// <param name="isItem">Which columns to go by.</param>
    public (decimal[] Weights, decimal[] Capacities)? InCommonUnit(Predicate<int> isItem)
    {
        decimal[] weights = new decimal[Items.Count];
        decimal[] capacities = new decimal[Knapsacks.Count];
        List<int[]> contents = Knapsacks.ConvertAll(row => Array.FindAll(row.Columns, isItem));
        bool isFirst = true;

        // The largest knapsack has every item. Its weights are kept, and each other row must be those of its items over a divisor.
        foreach (int knapsack in Enumerable.Range(0, Knapsacks.Count).OrderByDescending(knapsack => contents[knapsack].Length))
        {
            int[] columns = contents[knapsack];
            if (columns.Length == 0)
                return null;
            decimal[] own = new decimal[columns.Length];
            for (int index = 0; index < own.Length; index++)
                own[index] = WeightOf[columns[index]];
            decimal divisor = WholeMultiples.DivideByGcd(own);
            decimal factor = isFirst ? 1 : WholeMultiples.FloorOf(weights[ItemOf[columns[0]]], own[0]);
            for (int index = 0; index < own.Length; index++)
            {
                int item = ItemOf[columns[index]];
                if (isFirst)
                    weights[item] = own[index];
                else if (factor == 0 || weights[item] != factor * own[index])
                    return null;
            }

            capacities[knapsack] = factor * WholeMultiples.FloorOf(Knapsacks[knapsack].Upper!.Value, divisor);
            isFirst = false;
        }

        return (weights, capacities);
    }

    private bool IsKnapsack(WholeRow row, WholeRow?[] lastRowOfItem)
    {
        foreach (int column in row.Columns)
        {
            if (KnapsackOf[column] != Unlimited || lastRowOfItem[ItemOf[column]] == row)
                return false;
            lastRowOfItem[ItemOf[column]] = row;
        }

        return true;
    }
}
