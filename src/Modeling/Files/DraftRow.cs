namespace Satchel.Modeling;

/// <summary>A constraint of any kind, as far as the file has described it.</summary>
internal interface IDraftConstraint
{
    /// <summary>Adds it to a model that has all the file's variables.</summary>
    void AddTo(Model model, ModelText text);
}

/// <summary>A linear constraint or the objective, as far as the file has described it.</summary>
internal sealed class DraftRow(string? name, int line) : IDraftConstraint
{
    public string? Name => name;

    public int Line { get; set; } = line;

    public List<Term> Terms { get; } = [];

    public decimal Constant { get; set; }

    public Number Lower { get; set; } = Number.NegativeInfinity;

    public Number Upper { get; set; } = Number.PositiveInfinity;

    /// <summary>Whether one of its numbers is a computed double.</summary>
    public bool IsComputed { get; set; }

    /// <summary>For an indicator constraint, the binary variable and the value at which the row must hold.</summary>
    public (int Binary, bool Value)? Switch { get; set; }

    public void AddTo(Model model, ModelText text)
    {
        LinearConstraint constraint = ToExpression(model, text).Between(Lower, Upper);
        if (Switch is (int binary, bool value))
            model.AddIndicatorAsStated(model.GetVariable(binary), value, constraint, name);
        else
            model.Add(constraint, name);
    }

    public LinearExpression ToExpression(Model model, ModelText text)
    {
        text.Line = Line;
        LinearExpression sum = new(null, default, Constant, 0);
        foreach (Term term in Terms)
            sum += new LinearExpression(model, term);
        return sum.AsComputedIf(IsComputed);
    }
}
