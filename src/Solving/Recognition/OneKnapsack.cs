namespace Satchel.Recognition;

/// <summary>
/// Reads one row, and the groups that allow one item, as a 0-1, subset-sum, bounded, unbounded, multiple-choice, discounted or covering
/// problem.
/// </summary>
internal static class OneKnapsack
{
    private const int DiscountedGroup = 3;

    /// <summary>Null unless that is all there is.</summary>
    public static Reading? Whole(Layout layout)
    {
        List<WholeRow> rows = RowsBesideChoices(layout);
        if (rows.Count > 1)
            return null;
        WholeRow row = rows is [WholeRow only] ? only : new([], [], null, 0);
        bool hasChoices = layout.Groups.Exists(IsChoice);
        if (row.Lower is null)
            return Packing(layout, row);
        if (!hasChoices)
            return Covering(layout, row);
        return row.Upper is null ? Packing(layout, row.Negated()) : null;
    }

    /// <summary>The relaxation that keeps the upper side of this row and the choices. Null if a column is then without limit.</summary>
    public static Reading? Packing(Layout layout, WholeRow row)
    {
        decimal[] weights = ItemColumns.Scatter(layout, row);
        decimal[] ranges = new decimal[layout.Width];
        decimal room = row.Upper!.Value;
        foreach (int column in layout.Columns)
        {
            if (weights[column] < 0 && layout.RangeOf(column) is null)
                return null;
            if (weights[column] < 0)
                room -= weights[column] * layout.RangeOf(column)!.Value;
        }

        foreach (int column in layout.Columns)
        {
            // An unlimited column is limited by the room, and one that neither weighs nor gains is not needed.
            if (layout.RangeOf(column) is { } range)
                ranges[column] = range;
            else if (weights[column] > 0)
                ranges[column] = Math.Max(0, WholeMultiples.FloorOf(room, weights[column]));
            else if (layout.GainOf(column) > 0)
                return null;
        }

        return layout.Groups.Exists(IsChoice)
            ? WithChoices(layout, weights, ranges, row.Upper.Value)
            : WithoutChoices(layout, weights, ranges, row.Upper.Value);
    }

    /// <summary>The rows, and the groups that allow more than one item.</summary>
    public static List<WholeRow> RowsBesideChoices(Layout layout) => [.. layout.Rows, .. layout.Groups.FindAll(group => !IsChoice(group))];

    private static bool IsChoice(WholeRow group) => group.Upper == 1;

    private static Reading WithoutChoices(Layout layout, decimal[] weights, decimal[] ranges, decimal capacity)
    {
        bool isBinary = true;
        bool isSubsetSum = true;
        bool isUnbounded = true;
        long[] quantities = new long[layout.Columns.Length];
        for (int item = 0; item < quantities.Length; item++)
        {
            int column = layout.Columns[item];
            quantities[item] = (long)ranges[column];
            isBinary &= ranges[column] == 1;
            isSubsetSum &= layout.GainOf(column) == weights[column];
            isUnbounded &= weights[column] > 0 && (ranges[column] + 1) * weights[column] > capacity;
        }

        decimal gainScale = ItemColumns.GainScale(layout);
        decimal weightScale = ItemColumns.WeightScale(layout, weights);
        var items = ItemTable.Of(ItemColumns.Items(layout, gainScale, weights, weightScale));
        decimal scaledCapacity = capacity * weightScale;
        Problem problem;
        if (isBinary)
            problem = isSubsetSum ? new SubsetSumProblem(items, scaledCapacity) : new KnapsackProblem(items, scaledCapacity);
        else if (isUnbounded)
            problem = new UnboundedKnapsackProblem(items, scaledCapacity);
        else
            problem = new BoundedKnapsackProblem(items, quantities, scaledCapacity);
        return new(layout, problem, gainScale, ItemColumns.Counter(layout));
    }

    /// <summary>A column outside the choices becomes groups of one item, of 1, 2, 4 and so on copies, which add up to any count.</summary>
    private static Reading WithChoices(Layout layout, decimal[] weights, decimal[] ranges, decimal capacity)
    {
        List<int> columnOf = [];
        List<long> copiesOf = [];
        List<int> starts = [0];
        List<bool> isRequired = [];
        bool isDiscounted = true;
        foreach (WholeRow group in layout.Groups.FindAll(IsChoice))
        {
            columnOf.AddRange(group.Columns);
            copiesOf.AddRange(Enumerable.Repeat(1L, group.Length));
            starts.Add(columnOf.Count);
            isRequired.Add(group.Lower is not null);
            isDiscounted &= group is { Length: DiscountedGroup, Lower: null };
        }

        foreach (int column in layout.Columns)
        {
            if (layout.GroupOf[column] != Layout.NoGroup && IsChoice(layout.Groups[layout.GroupOf[column]]))
                continue;
            for (long left = (long)ranges[column], copies = 1; left > 0; left -= copiesOf[^1], copies *= 2)
            {
                columnOf.Add(column);
                copiesOf.Add(Math.Min(copies, left));
                starts.Add(columnOf.Count);
                isRequired.Add(false);
                isDiscounted = false;
            }
        }

        decimal gainScale = ItemColumns.GainScale(layout);
        decimal weightScale = ItemColumns.WeightScale(layout, weights);
        var items = new Item[columnOf.Count];
        for (int item = 0; item < items.Length; item++)
        {
            int column = columnOf[item];
            items[item] = new(layout.GainOf(column) * copiesOf[item] * gainScale, weights[column] * copiesOf[item] * weightScale);
        }

        Problem problem = isDiscounted
            ? new DiscountedKnapsackProblem(items, capacity * weightScale)
            : new MultipleChoiceKnapsackProblem(ItemTable.Of(items), new([.. starts], [.. isRequired]), capacity * weightScale);
        return new(layout, problem, gainScale, (selection, counts) =>
        {
            foreach (Pick pick in selection)
                counts[columnOf[pick.Item]] += copiesOf[pick.Item];
        });
    }

    /// <summary>A sum with a floor, or in a window. A mere floor over bounded columns is read as a packing, by complement.</summary>
    private static Reading? Covering(Layout layout, WholeRow row)
    {
        decimal[] weights = ItemColumns.Scatter(layout, row);
        if (Array.Exists(layout.Columns, column => layout.RangeOf(column) is null && (layout.GainOf(column) > 0 || weights[column] < 0)))
            return null;
        decimal gainScale = ItemColumns.GainScale(layout);
        decimal weightScale = ItemColumns.WeightScale(layout, weights);
        Item[] items = ItemColumns.Items(layout, -gainScale, weights, weightScale);
        var sum = new SumRule("weight", row.Lower * weightScale, row.Upper * weightScale);
        GeneralKnapsackProblem problem = new(Goal.Minimize, items, [new(Knapsack.NoLimit)], ItemColumns.Quantities(layout), rules: [sum]);
        return new(layout, problem, gainScale, ItemColumns.Counter(layout));
    }
}
