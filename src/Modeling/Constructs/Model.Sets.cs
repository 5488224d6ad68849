namespace Satchel.Modeling;

/// <content>Conditions on which variables may be other than 0.</content>
public sealed partial class Model
{
    /// <summary>Adds a variable that is 0, or any number between the bounds: a batch that has a least size, if it is made at all.</summary>
    public Variable AddSemiContinuous(Number lower, Number upper, string? name = null) =>
        new(this, VariableTable.Add(NewDomain(VariableKind.Continuous, lower, upper, name) with { IsSemi = true }, name));

    /// <summary>Adds a variable that is 0, or a whole number between the bounds.</summary>
    public Variable AddSemiInteger(Number lower, Number upper, string? name = null) =>
        new(this, VariableTable.Add(NewDomain(VariableKind.Integer, lower, upper, name) with { IsSemi = true }, name));

    /// <summary>Adds the constraint that at most one of the variables is other than 0: a special ordered set of type 1.</summary>
    /// <exception cref="InvalidInputException">A variable is listed twice.</exception>
    public Constraint AddSos1(IEnumerable<Variable> variables, string? name = null) => AddOrderedSet(1, variables, name);

    /// <summary>
    /// Adds the constraint that at most two of the variables are other than 0, and that those are neighbours in the list: a special
    /// ordered set of type 2.
    /// </summary>
    /// <exception cref="InvalidInputException">A variable is listed twice.</exception>
    public Constraint AddSos2(IEnumerable<Variable> variables, string? name = null) => AddOrderedSet(2, variables, name);

    private Constraint AddOrderedSet(int type, IEnumerable<Variable> variables, string? name)
    {
        ArgumentNullException.ThrowIfNull(variables);
        HashSet<int> listed = [];
        List<Term> members = [];
        foreach (Variable variable in variables)
        {
            if (!listed.Add(SlotOf(variable)))
                throw new InvalidInputException($"Variable '{variable}' is twice in a special ordered set.");
            members.Add(new(1, variable.Slot));
        }

        return new(this, RowTable.Add(new LinearRow([.. members], null, null), name, new RowForm.OrderedSet(type)));
    }
}
