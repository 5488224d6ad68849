namespace Satchel.Instances;

/// <summary>The columns that describe a problem's items: those of the table that it was read from, or else its own numbers.</summary>
internal sealed class InputColumns
{
    private readonly Problem problem;
    private readonly List<string> header = [];

    /// <summary>The cell of each column that the problem uses; null for any other.</summary>
    private readonly List<Func<int, OutputCell>?> cells = [];

    public InputColumns(Problem problem)
    {
        this.problem = problem;
        Sheet = Sheet.Of(problem);
        if (Sheet is null)
            AddOwn();
        else
            AddFrom(Sheet);
    }

    public Sheet? Sheet { get; }

    public IReadOnlyList<string> Header => header;

    /// <summary>The header of the names, if there are any.</summary>
    public string? NameHeader { get; private set; }

    /// <summary>The header of the weights.</summary>
    public string? WeightHeader { get; private set; }

    /// <summary>The headers of the table's columns that play no part in the problem.</summary>
    public string[] Unused => Sheet is null ? [] : [.. header.Where((name, column) =>
        name.Length > 0 && !Sheet.Columns.Values.Contains(column) && !Sheet.ResourceColumns.Contains(column))];

    private IReadOnlyList<Resource> Resources => (problem as GeneralKnapsackProblem)?.Resources ?? [];

    public OutputCell[] Row(int item)
    {
        GridCell[]? typed = Sheet?.Row(item);
        var row = new OutputCell[header.Count];
        for (int column = 0; column < row.Length; column++)
        {
            OutputCell cell = cells[column]?.Invoke(item) ?? OutputCell.Of(typed![column], Sheet!);
            row[column] = Sheet?.Delimiter is null ? cell : cell with { Text = typed![column].Text };
        }

        return row;
    }

    private void AddFrom(Sheet sheet)
    {
        header.AddRange(sheet.Header);
        cells.AddRange(new Func<int, OutputCell>?[header.Count]);
        foreach ((Role role, int column) in sheet.Columns)
        {
            cells[column] = role switch
            {
                Role.Name or Role.Group or Role.Depends => item => new(sheet.Row(item)[column].Text),
                Role.Value => item => OutputCell.Of(problem.Table.Profits[item], sheet.DecimalMark),
                Role.Weight => item => OutputCell.Of(problem.Table.Weights[item], sheet.DecimalMark),
                _ => cells[column],
            };
            if (role == Role.Name)
                NameHeader = header[column];
            if (role == Role.Weight)
                WeightHeader = header[column];
        }

        foreach ((Resource resource, int column) in Resources.Zip(sheet.ResourceColumns))
            cells[column] = item => OutputCell.Of(resource.Usage[item], sheet.DecimalMark);
    }

    private void AddOwn()
    {
        ItemTable items = problem.Table;
        if (Enumerable.Range(0, items.Count).Any(item => items.NameOf(item) is not null))
        {
            NameHeader = "name";
            Add(NameHeader, item => new(items.NameOf(item) ?? ""));
        }

        Add("value", item => OutputCell.Of(items.Profits[item]));
        WeightHeader = (problem as GeneralKnapsackProblem)?.WeightName ?? "weight";
        Add(WeightHeader, item => OutputCell.Of(items.Weights[item]));
        foreach (Resource resource in Resources)
            Add(resource.Name, item => OutputCell.Of(resource.Usage[item]));
        if (problem is not UnboundedKnapsackProblem && problem.Stock is not null)
            Add("quantity", item => problem.Available(item) is < long.MaxValue and long copies ? OutputCell.Of(copies) : new("unlimited"));
        if (problem.Grouping is { } groups)
        {
            int[] groupOf = new int[items.Count];
            for (int group = 0; group < groups.Count; group++)
                groupOf.AsSpan(groups.Starts[group]..groups.Starts[group + 1]).Fill(group);
            Add("group", item => groups.Names?[groupOf[item]] is { } name ? new(name) : OutputCell.Of(groupOf[item]));
        }
    }

    private void Add(string name, Func<int, OutputCell> cell)
    {
        header.Add(name);
        cells.Add(cell);
    }
}
