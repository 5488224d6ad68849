namespace Satchel.Modeling;

/// <summary>
/// What a formulation's model was when it stated just the problem, as far as edits have changed it since. It tells what native reasoning
/// on the problem still holds for the model. An edit that is undone counts as none.
/// </summary>
/// <param name="variables">How many variables the formulation wrote. They cannot be removed, so their slots are their positions.</param>
/// <param name="constraints">How many constraints it wrote.</param>
internal sealed class Baseline(int variables, int constraints)
{
    private Dictionary<int, Domain> domains = [];
    private Dictionary<int, Row> rows = [];
    private bool isRewritten;

    public int Variables => variables;

    public int Constraints => constraints;

    /// <summary>Is told a variable's domain before that changes.</summary>
    public void Note(int slot, Domain domain)
    {
        if (slot < variables)
            domains.TryAdd(slot, domain);
    }

    /// <summary>Is told a row before its sides change.</summary>
    public void Note(int slot, Row row)
    {
        if (slot < constraints)
            rows.TryAdd(slot, row);
    }

    /// <summary>Is told that a row is removed or has other coefficients, or for null that the objective has changed.</summary>
    public void NoteRewrite(int? slot = null) => isRewritten |= !(slot >= constraints);

    /// <summary>
    /// Whether all that has happened since can only take solutions away. A bound of the problem then holds, and a solution has the same
    /// worth in both.
    /// </summary>
    public bool IsOnlyRestrictedBy(Model model) => !isRewritten
        && domains.All(first => first.Value.Covers(model.VariableTable[first.Key]))
        && rows.All(first => Covers(first.Value, model.RowTable[first.Key]));

    /// <summary>Whether the model says what it did, and no more.</summary>
    public bool IsKeptBy(Model model) => !isRewritten
        && model.VariableCount == variables && model.ConstraintCount == constraints && !model.HasMoreThanRows
        && domains.All(first => first.Value == model.VariableTable[first.Key])
        && rows.All(first => first.Value == model.RowTable[first.Key]);

    public Baseline Copy() => new(variables, constraints) { domains = new(domains), rows = new(rows), isRewritten = isRewritten };

    private static bool Covers(Row first, Row now) =>
        !now.HasComputedSides && (first.Lower is null || first.Lower <= now.Lower) && (first.Upper is null || now.Upper <= first.Upper);
}
