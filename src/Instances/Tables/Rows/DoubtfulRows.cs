namespace Satchel.Instances;

/// <summary>Finds the rows that may be totals, on too little evidence to remove them.</summary>
/// <remarks>A row is given by its index in the table's rows.</remarks>
internal sealed class DoubtfulRows(Table table, RowShapes shapes, Sums sums, NumberColumn[] amounts)
{
    private readonly List<int> rows = table.Rows;
    private readonly SortedDictionary<int, string> doubts = [];

    /// <summary>Each doubtful row, with the reason.</summary>
    /// <param name="kept">The rows that have not been removed as totals.</param>
    /// <param name="suspects">The rows that are labelled like totals, or lack a name.</param>
    /// <param name="hasTotals">Whether other rows were found to be totals.</param>
    /// <param name="holdsItems">False for a table of knapsacks, where sums mean nothing.</param>
    public SortedDictionary<int, string> Find(int[] kept, IReadOnlyDictionary<int, TotalLabel> suspects, bool hasTotals, bool holdsItems)
    {
        if (holdsItems)
        {
            FindSums(kept, "above", inBlocks: true);
            FindSums(kept, "above", inBlocks: false);
            int[] upwards = [.. Enumerable.Reverse(kept)];
            FindSums(upwards, "below", inBlocks: true);
            FindSums(upwards, "below", inBlocks: false);
        }

        foreach (int index in kept)
        {
            if (shapes.HasAggregate(rows[index]))
                doubts.TryAdd(index, "a formula in it sums up other rows");
            if (!suspects.TryGetValue(index, out TotalLabel label))
                continue;
            if (label == TotalLabel.Whole || (holdsItems && (hasTotals || (index == kept[^1] && IsLargest(index, kept)))))
                doubts.TryAdd(index, label != TotalLabel.None ? "it is named like a total" : NoName(hasTotals));
        }

        return doubts;
    }

    private static string NoName(bool hasTotals) => hasTotals ? "it has no name, like a total" : "it has no name and the largest numbers";

    /// <summary>Compares each row with the sums of all before it, or of those since the last blank row, heading or sum.</summary>
    private void FindSums(int[] order, string side, bool inBlocks)
    {
        sums.Clear();
        for (int place = 0; place < order.Length; place++)
        {
            int index = order[place];
            if (sums.Count >= 2 && sums.Match(index, isLenient: place == order.Length - 1))
            {
                doubts.TryAdd(index, $"its numbers are the sums of the rows {side}");
                if (inBlocks)
                    sums.Clear();
                continue;
            }

            if (inBlocks && place > 0 && AreSeparated(order[place - 1], index))
                sums.Clear();
            sums.Add(index);
        }
    }

    private bool AreSeparated(int one, int other) =>
        Math.Abs(rows[one] - rows[other]) > 1 || shapes.IsSetOff(Math.Max(rows[one], rows[other]));

    /// <summary>A total that was rounded, or not brought up to date, is still larger than each of its rows.</summary>
    private bool IsLargest(int last, int[] kept) =>
        kept.Length > 2 && amounts.All(column => kept.All(index => index == last || column.Values[index] < column.Values[last]));
}
