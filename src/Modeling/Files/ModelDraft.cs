namespace Satchel.Modeling;

/// <summary>Collects a file's model. Both formats give a variable's kind and bounds after its use, which a model does not allow.</summary>
internal sealed class ModelDraft(ModelText text)
{
    /// <summary>The most variables, and the most constraints.</summary>
    private const int MaxCount = 50_000_000;

    private readonly Dictionary<string, DraftColumn> columnOfName = [];
    private readonly List<IDraftConstraint> constraints = [];

    public ModelText Text => text;

    public string? Name { get; set; }

    public bool Maximises { get; set; }

    public DraftRow Objective { get; set; } = new(null, 1);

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

    /// <summary>As <see cref="FindOrAdd"/>, with a warning if the variable is new.</summary>
    public DraftColumn FindOrDoubt(string name)
    {
        if (Find(name) is null)
            text.Warn($"{ModelText.Quote(name)} is in no constraint and not in the objective. Is it misspelt?");
        return FindOrAdd(name);
    }

    public void AddConstraint(IDraftConstraint constraint) => Append(constraints, constraint, "constraints");

    public Model ToModel()
    {
        Model model = new() { Name = string.IsNullOrEmpty(Name) ? text.Stem : Name };
        try
        {
            foreach (DraftColumn column in Columns)
                column.AddTo(model, text);
            foreach (IDraftConstraint constraint in constraints)
                constraint.AddTo(model, text);
            if (Maximises)
                model.Maximize(Objective.ToExpression(model, text));
            else
                model.Minimize(Objective.ToExpression(model, text));
            return model;
        }
        catch (InvalidInputException error) when (error.File is null)
        {
            throw text.Error(error.Message);
        }
    }

    private void Append<T>(List<T> list, T entry, string what) =>
        list.Add(list.Count < MaxCount ? entry : throw text.Error($"The model has over {MaxCount} {what}, the most that can be read."));
}
