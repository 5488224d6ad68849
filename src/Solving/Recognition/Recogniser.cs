namespace Satchel.Recognition;

/// <summary>Tries the families in turn, and failing those picks a relaxation. It loads no engine.</summary>
internal static class Recogniser
{
    /// <summary>How many of the longest rows compete to be the knapsack of a relaxation.</summary>
    private const int MostCandidates = 16;

    /// <summary>The family that the layout is as a whole; null if there is none.</summary>
    public static Reading? Whole(ReadModel model, Layout layout)
    {
        ImpliedRows.RemoveDominated(layout);
        if (OneKnapsack.Whole(layout) is { } single)
            return single;
        if (layout.Groups.Count > 0)
        {
            var pairs = new PairTable(layout, layout.Rows);
            if (pairs.FurtherRows.Count == 0 && SeveralKnapsacks.Read(pairs) is { IsWhole: true } multiple)
                return multiple;
            if (MayBeBins(layout) && BinPacking.Whole(new(model, onlyEquations: true)) is { } bins)
                return bins;
            if (GeneralisedAssignment.Whole(pairs) is { } assignment)
                return assignment;
        }

        return SeveralResources.Whole(layout);
    }

    /// <summary>
    /// Several knapsacks, or else the one whose LP gives the best bound. Null unless it weighs at least half of the columns that gain or
    /// lose, since otherwise neither its bound nor its solution says much of the model.
    /// </summary>
    public static Reading? Relaxation(Layout layout)
    {
        int paying = Paying(layout, layout.Columns);
        var pairs = new PairTable(layout, layout.Rows);
        bool weighsEnough = 2 * pairs.Knapsacks.Sum(row => Paying(layout, row.Columns)) >= paying;
        if (layout.Groups.Count > 0 && paying > 0 && weighsEnough && !pairs.Knapsacks.TrueForAll(row => row.IsCount)
            && SeveralKnapsacks.Read(pairs) is { } multiple)
            return multiple;

        List<WholeRow> rows = OneKnapsack.RowsBesideChoices(layout);
        List<WholeRow> candidates = [];
        foreach (WholeRow row in rows)
        {
            if (candidates.Count >= MostCandidates || row.IsCount || paying == 0 || 2 * Paying(layout, row.Columns) < paying)
                continue;
            if (row.Upper is not null)
                candidates.Add(row);
            if (row.Lower is not null)
                candidates.Add(row.Negated());
        }

        WholeRow? best = candidates.Count > 1 ? candidates.MaxBy(row => DantzigLoss(layout, row)) : candidates.FirstOrDefault();
        if (best is null || OneKnapsack.Packing(layout, best) is not { } single)
            return null;
        int heldRows = best.Lower is null ? best.ModelRows : 0;
        return single with { IsWhole = false, RelaxedRows = WholeRow.CountModelRows(rows) - heldRows };
    }

    /// <summary>Whether something is weighed, and some items must be placed and gain the same everywhere.</summary>
    private static bool MayBeBins(Layout layout)
    {
        List<WholeRow> required = layout.Groups.FindAll(group => group.Lower is not null);
        return required.Count > 0 && layout.Rows.Exists(row => !row.IsCount) && required.TrueForAll(HasEqualGains);

        bool HasEqualGains(WholeRow group) =>
            Array.TrueForAll(group.Columns, column => layout.GainOf(column) == layout.GainOf(group.Columns[0]));
    }

    private static int Paying(Layout layout, int[] columns) => columns.Count(column => layout.GainOf(column) != 0);

    /// <summary>
    /// What the row's LP gives up, against each column at its best bound, by the cheapest moves that make room. It only ranks rows, so
    /// doubles will do.
    /// </summary>
    private static double DantzigLoss(Layout layout, WholeRow row)
    {
        const double Endless = 1e30;
        double excess = -(double)row.Upper!.Value;
        double[] prices = new double[row.Length];
        double[] rooms = new double[row.Length];
        for (int index = 0; index < row.Length; index++)
        {
            double gain = (double)layout.GainOf(row.Columns[index]);
            double weight = (double)row.Coefficients[index];
            double range = (double?)layout.RangeOf(row.Columns[index]) ?? Endless;
            excess += gain > 0 ? weight * range : 0;
            prices[index] = Math.Abs(gain / weight);
            rooms[index] = (gain > 0) == (weight > 0) ? Math.Abs(weight) * range : 0;
        }

        Array.Sort(prices, rooms);
        double loss = 0;
        for (int index = 0; index < row.Length && excess > 0; index++)
        {
            loss += prices[index] * Math.Min(excess, rooms[index]);
            excess -= rooms[index];
        }

        return loss;
    }
}
