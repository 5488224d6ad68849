namespace Satchel.Modeling;

/// <summary>
/// Where a model stands among its copies. Two models have the same variable in a slot if that slot was filled in a common ancestor. It
/// holds no model, so a chain of copies does not keep the earlier ones alive.
/// </summary>
/// <param name="parent">That of the model which was copied; null for none.</param>
/// <param name="variables">The slots for variables that it had filled by then.</param>
/// <param name="constraints">Those for constraints.</param>
internal sealed class Lineage(Lineage? parent, int variables, int constraints)
{
    private readonly Lineage? root = parent?.Root;

    /// <summary>The nearest ancestors that added a variable, and a constraint.</summary>
    private readonly Lineage? beforeVariables = parent?.variables == variables ? parent.beforeVariables : parent;
    private readonly Lineage? beforeConstraints = parent?.constraints == constraints ? parent.beforeConstraints : parent;
    private readonly int variables = variables;
    private readonly int constraints = constraints;

    public Lineage Root => root ?? this;

    public Lineage CreatorOfVariable(int slot)
    {
        Lineage creator = this;
        while (slot < creator.variables)
            creator = creator.beforeVariables!;
        return creator;
    }

    public Lineage CreatorOfConstraint(int slot)
    {
        Lineage creator = this;
        while (slot < creator.constraints)
            creator = creator.beforeConstraints!;
        return creator;
    }
}
