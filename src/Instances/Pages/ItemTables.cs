namespace Satchel.Instances;

/// <summary>A page's lists of the items that a plan takes and leaves out, with the input's columns, its amounts first.</summary>
internal sealed class ItemTables(Handover handover, PlanFigures figures)
{
    /// <summary>Columns that play no part in the problem are shown only while the table has no more than this.</summary>
    private const int MostColumns = 12;

    private readonly Problem problem = handover.Problem;
    private readonly InputColumns input = handover.Layout.Input;
    private readonly Wording wording = handover.Wording;

    /// <summary>A row for each item; with several knapsacks, for each item and kind of knapsack.</summary>
    public OutputTable Taken()
    {
        TableColumns<Line> columns = Names();
        columns.Add("Taken", line => Figure.Count(line.Picks.Sum(pick => (decimal)pick.Total)), problem.HasQuantities);
        bool hasPlaces = problem.Knapsacks.Count > 1 || (!figures.HasOneKnapsack && !problem.HasQuantities);
        columns.AddText("In", line => PlaceOf(line.Picks), hasPlaces);
        return WithInput(columns).ToTable(figures.Selection.GroupBy(pick => (pick.Item, pick.Knapsack))
            .Select(picks => new Line(picks.Key.Item, handover.Layout.Formatted.ForPage(picks.Key.Item, picks.Key.Knapsack), [.. picks])));
    }

    public OutputTable LeftOut() => WithInput(Names()).ToTable(Enumerable.Range(0, problem.Items.Count)
        .Where(item => !figures.Selection.Takes(item))
        .Select(item => new Line(item, handover.Layout.Formatted.ForPage(item, null), [])));

    private string PlaceOf(Pick[] picks) => picks is [Pick only]
        ? wording.Knapsack(new KnapsackRange(only.Knapsack, only.Copy, only.Repeat))
        : wording.Knapsack(picks[0].Knapsack);

    private string HeaderOf(int column)
    {
        if (column == input.ValueColumn)
            return wording.ValueHeader;
        int resource = input.ResourceColumns.IndexOf(column);
        return resource >= 0 ? wording.ResourceHeader(resource) : input.Header[column];
    }

    private TableColumns<Line> Names()
    {
        TableColumns<Line> columns = new();
        columns.AddText(input.NameColumn is null ? "Item" : wording.Headings.Name, line => wording.Item(line.Item));
        return columns;
    }

    private TableColumns<Line> WithInput(TableColumns<Line> columns)
    {
        int[] amounts = [.. input.ResourceColumns];
        if (input.ValueColumn is { } value && (input.Sheet is not null || handover.HasValues))
            amounts = [.. amounts.Prepend(value).Distinct()];
        IEnumerable<int> others = Enumerable.Range(0, input.Header.Count).Except(amounts)
            .Where(column => column != input.NameColumn && column != input.ValueColumn && column != input.Sheet?.Pairs?.Column);
        foreach (int column in amounts.Concat(others.Take(MostColumns - 1 - amounts.Length)))
            columns.Add(HeaderOf(column), line => line.Cells[column]);
        return columns;
    }

    private sealed record Line(int Item, OutputCell[] Cells, Pick[] Picks);
}
