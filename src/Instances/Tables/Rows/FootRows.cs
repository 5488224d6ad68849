namespace Satchel.Instances;

/// <summary>Removes what stands under a table: totals, averages, limits, other figures and notes.</summary>
/// <param name="table">The table.</param>
/// <param name="shapes">What its rows look like.</param>
/// <param name="report">Is told of each row.</param>
/// <param name="holdsItems">False for a table of knapsacks, where a row called "Budget" is data.</param>
internal sealed class FootRows(Table table, RowShapes shapes, RowReport report, bool holdsItems)
{
    private readonly List<int> rows = table.Rows;

    /// <summary>Whether a row of totals or limits has been passed, and whether a blank row has.</summary>
    private bool isClosed, isSetOff;

    /// <summary>Returns whether a row of totals or limits closes the table.</summary>
    public bool Remove()
    {
        int foot = rows.Count;
        while (foot > 0 && MayBeFoot(rows[foot - 1]))
            foot--;
        bool isBodyRegular = foot >= 2 && foot < rows.Count
            && rows.Take(foot).All(row => !shapes.IsSetOff(row) && (!shapes.HasGap(row) || shapes.CountNumbers(row) == 0));
        List<int> kept = [];
        foreach (int row in rows[foot..])
        {
            isSetOff |= shapes.IsSetOff(row);
            if (!Skips(row, isBodyRegular))
                kept.Add(row);
        }

        rows.RemoveRange(foot, rows.Count - foot);
        rows.AddRange(kept);
        return isClosed;
    }

    private bool MayBeFoot(int row) => shapes.CountNumbers(row) < shapes.Amounts.Length || ClosingOf(row) is not null
        || RowLabels.IsFooting(shapes.Label(row)) || RowLabels.IsLimit(shapes.Label(row));

    private bool Skips(int row, bool isBodyRegular)
    {
        int numbers = shapes.CountNumbers(row);
        bool isFooting = RowLabels.IsFooting(shapes.Label(row));
        if ((ClosingOf(row) ?? LimitOf(row)) is { } what)
        {
            report.Skip(row, what);
            isClosed = true;
            return true;
        }

        bool isFigure = (isFooting && holdsItems) || numbers == 0;
        if ((isFooting && isClosed) || (isFigure && (isClosed || isSetOff)))
        {
            report.Skip(row, "which is below the table's end");
            return true;
        }

        if (holdsItems && numbers == 1 && shapes.HasGap(row) && isSetOff && isBodyRegular)
        {
            report.SkipInDoubt(row, "a lone figure below the table's end. If it is an item, fill in its numbers");
            return true;
        }

        if (numbers == shapes.Amounts.Length && isClosed)
            report.Keep(row, "and any rows after it, although they are below the totals");
        else if (numbers == shapes.Amounts.Length && holdsItems)
            report.Keep(row, "as an ordinary row, although it is named like a summary. If it is one, delete it");
        return false;
    }

    private string? ClosingOf(int row)
    {
        if (shapes.DeclaredTotal(row) is { } declared)
            return declared;
        if (shapes.TotalLabelOf(row) >= TotalLabel.Whole)
            return "a row of totals";
        return RowLabels.IsAverage(shapes.Label(row)) ? "a row of averages" : null;
    }

    private string? LimitOf(int row)
    {
        ReadOnlySpan<char> label = shapes.Label(row);
        bool standsOut = shapes.HasGap(row) || isSetOff || ((isClosed || shapes.Amounts.Length == 1) && !RowLabels.MayNameItem(label));
        return holdsItems && standsOut && RowLabels.IsLimit(label) ? TextRows.Limit : null;
    }
}
