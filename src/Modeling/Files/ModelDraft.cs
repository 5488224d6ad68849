namespace Satchel.Modeling;

/// <summary>A variable as far as the file has described it. A null bound has not been given.</summary>
internal sealed class DraftColumn(string name, int index)
{
    public string Name => name;

    public int Index => index;

    public bool IsInteger { get; set; }

    public bool IsBinary { get; set; }

    public Number? Lower { get; set; }

    public Number? Upper { get; set; }

    /// <summary>The line of its last bound, or else of its first mention.</summary>
    public int Line { get; set; }
}

/// <summary>A constraint or the objective, as far as the file has described it.</summary>
internal sealed class DraftRow(string? name, int line)
{
    public string? Name => name;

    public int Line { get; set; } = line;

    public List<Term> Terms { get; } = [];

    public decimal Constant { get; set; }

    public Number Lower { get; set; } = Number.NegativeInfinity;

    public Number Upper { get; set; } = Number.PositiveInfinity;
}

/// <summary>Collects a file's model. Both formats give a variable's kind and bounds after its use, which a model does not allow.</summary>
internal sealed class ModelDraft(ModelText text)
{
    /// <summary>The most variables, and the most constraints.</summary>
    private const int MaxCount = 50_000_000;

    private readonly Dictionary<string, DraftColumn> columnOfName = [];

    public ModelText Text => text;

    public string? Name { get; set; }

    public bool Maximises { get; set; }

    public DraftRow Objective { get; set; } = new(null, 1);

    public List<DraftRow> Rows { get; } = [];

    public List<DraftColumn> Columns { get; } = [];

    public DraftColumn? Find(string name) => columnOfName.GetValueOrDefault(name);

    public DraftColumn FindOrAdd(string name)
    {
        if (columnOfName.TryGetValue(name, out DraftColumn? column))
            return column;
        column = new(name, Columns.Count) { Line = text.Line };
        columnOfName[name] = column;
        Append(Columns, column, "variables");
        return column;
    }

    public void AddRow(DraftRow row) => Append(Rows, row, "constraints");

    public Model ToModel()
    {
        Model model = new() { Name = string.IsNullOrEmpty(Name) ? text.Stem : Name };
        try
        {
            foreach (DraftColumn column in Columns)
                Add(model, column);
            foreach (DraftRow row in Rows)
                model.Add(Expression(model, row).Between(row.Lower, row.Upper), row.Name);
            if (Maximises)
                model.Maximize(Expression(model, Objective));
            else
                model.Minimize(Expression(model, Objective));
            return model;
        }
        catch (InvalidInputException error) when (error.File is null)
        {
            throw text.Error(error.Message);
        }
    }

    private void Append<T>(List<T> list, T entry, string what) =>
        list.Add(list.Count < MaxCount ? entry : throw text.Error($"The model has over {MaxCount} {what}, the most that can be read."));

    private LinearExpression Expression(Model model, DraftRow row)
    {
        text.Line = row.Line;
        LinearExpression sum = new(null, default, row.Constant, 0);
        foreach (Term term in row.Terms)
            sum += new LinearExpression(model, term);
        return sum;
    }

    private void Add(Model model, DraftColumn column)
    {
        text.Line = column.Line;
        Number lower = column.Lower ?? 0L;
        Number upper = column.Upper ?? Number.PositiveInfinity;
        if (column.IsBinary)
        {
            lower = lower.ToDouble() < 0 ? 0L : lower;
            upper = upper.ToDouble() > 1 ? 1L : upper;
        }
        else if (column.Lower is null && upper.Finite < 0)
        {
            text.Warn($"{ModelText.Quote(column.Name)} has a negative upper bound and no lower one, so its lower bound is -infinity.");
            lower = Number.NegativeInfinity;
        }

        if (!column.IsInteger && !column.IsBinary)
            model.AddContinuous(lower, upper, column.Name);
        else if (lower.Finite == 0 && upper.Finite == 1)
            model.AddBinary(column.Name);
        else
            model.AddInteger(lower, upper, column.Name);
    }
}
