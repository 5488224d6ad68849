namespace Satchel.Instances;

/// <summary>The columns that describe a problem's items: those of the table that it was read from, or else its own numbers.</summary>
internal sealed class InputColumns
{
    private readonly Problem problem;
    private readonly List<string> header = [];

    /// <summary>The cell of each column that the problem uses; null for any other.</summary>
    private readonly List<Cell?> cells = [];

    public InputColumns(Problem problem)
        : this(problem, Sheet.Of(problem))
    {
    }

    public InputColumns(Problem problem, Sheet? sheet)
    {
        this.problem = problem;
        Sheet = sheet;
        if (Sheet is null)
            AddOwn();
        else
            AddFrom(Sheet);
    }

    /// <summary>An item's cell, in a knapsack or in none.</summary>
    private delegate OutputCell Cell(int item, int? knapsack);

    public Sheet? Sheet { get; }

    public IReadOnlyList<string> Header => header;

    /// <summary>The header of the names, if there are any.</summary>
    public string? NameHeader => NameColumn is { } column ? header[column] : null;

    /// <summary>The header of the weights.</summary>
    public string WeightHeader => header[ResourceColumns[0]];

    /// <summary>The headers of the table's columns that play no part in the problem.</summary>
    public string[] Unused => Sheet is null ? [] : [.. header.Where((name, column) =>
        name.Length > 0 && !Sheet.Columns.Values.Contains(column) && !Sheet.ResourceColumns.Contains(column))];

    /// <summary>The column of the names, if there are any.</summary>
    public int? NameColumn { get; private set; }

    /// <summary>The column of the profits or costs, if there is one.</summary>
    public int? ValueColumn { get; private set; }

    /// <summary>The column of the weights, and then those of the further resources that have one.</summary>
    public List<int> ResourceColumns { get; } = [];

    private IReadOnlyList<Resource> Resources => (problem as GeneralKnapsackProblem)?.Resources ?? [];

    /// <summary>The item's cells. With a knapsack, they have the numbers that hold there.</summary>
    public OutputCell[] Row(int item, int? knapsack = null)
    {
        GridCell[]? typed = Sheet?.Row(item, knapsack);
        var row = new OutputCell[header.Count];
        for (int column = 0; column < row.Length; column++)
        {
            OutputCell cell = cells[column]?.Invoke(item, knapsack) ?? OutputCell.Of(typed![column], Sheet!);
            row[column] = Sheet?.Delimiter is null ? cell : cell with { Text = typed![column].Text };
        }

        return row;
    }

    private void AddFrom(Sheet sheet)
    {
        header.AddRange(sheet.Header);
        cells.AddRange(new Cell?[header.Count]);
        foreach ((Role role, int column) in sheet.Columns)
        {
            cells[column] = role switch
            {
                Role.Value => (item, knapsack) => OutputCell.Of(Profit(item, knapsack), sheet.DecimalMark),
                Role.Weight => (item, knapsack) => OutputCell.Of(Usage(item, knapsack, 0), sheet.DecimalMark),
                Role.Quantity or Role.Required => cells[column],
                _ => (item, knapsack) => new(sheet.Row(item, knapsack)[column].Text),
            };
            if (role == Role.Name)
                NameColumn = column;
            if (role == Role.Value)
                ValueColumn = column;
        }

        ResourceColumns.AddRange([sheet.Columns[Role.Weight], .. sheet.ResourceColumns]);
        foreach ((int further, int column) in sheet.ResourceColumns.Index())
            cells[column] = (item, knapsack) => OutputCell.Of(Usage(item, knapsack, further + 1), sheet.DecimalMark);
    }

    private void AddOwn()
    {
        ItemTable items = problem.Table;
        if (Enumerable.Range(0, items.Count).Any(item => items.NameOf(item) is not null))
        {
            NameColumn = header.Count;
            Add("name", item => new(items.NameOf(item) ?? ""));
        }

        bool mayLackCosts = problem is GeneralKnapsackProblem { Maximizes: false, PacksAll: true, Placements: [] };
        if (!mayLackCosts || items.Any(item => item.Profit != 0))
        {
            ValueColumn = header.Count;
            Add(problem.Maximizes ? "value" : "cost", (item, knapsack) => OutputCell.Of(Profit(item, knapsack)));
        }

        ResourceColumns.AddRange(Enumerable.Range(header.Count, Resources.Count + 1));
        Add(ResourceUse.FirstResource(problem), (item, knapsack) => OutputCell.Of(Usage(item, knapsack, 0)));
        foreach ((int further, Resource resource) in Resources.Index())
            Add(resource.Name, (item, knapsack) => OutputCell.Of(Usage(item, knapsack, further + 1)));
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

    private decimal Profit(int item, int? knapsack) => problem is GeneralKnapsackProblem general && knapsack is { } place
        ? general.ProfitIn(item, place)
        : problem.Table.Profits[item];

    private decimal Usage(int item, int? knapsack, int resource)
    {
        if (problem is not GeneralKnapsackProblem general)
            return problem.Table.Weights[item];
        return knapsack is { } place ? general.UsageIn(item, place, resource) : general.OwnUsage(item, resource);
    }

    private void Add(string name, Func<int, OutputCell> cell) => Add(name, (item, _) => cell(item));

    private void Add(string name, Cell cell)
    {
        header.Add(name);
        cells.Add(cell);
    }
}
