namespace Satchel.Modeling;

/// <content>Copies, and which handles a model takes for its own.</content>
public sealed partial class Model
{
    private Lineage lineage = new(null, 0, 0);

    /// <summary>
    /// A model that says the same, and changes on its own from here on. The variables and constraints that there are now can be named
    /// by the same handles in both, and in the results of both.
    /// </summary>
    public Model Copy() => new()
    {
        Name = Name,
        VariableTable = VariableTable.Copy(),
        RowTable = RowTable.Copy(),
        lineage = new(lineage, VariableTable.SlotCount, RowTable.SlotCount),
        objectives = [.. objectives],
        objectiveEdits = objectiveEdits?.Copy(),
        beforeFixing = new(beforeFixing),
        changes = changes,
        start = new(start),
        StartsFromResult = StartsFromResult,
        LastBasis = LastBasis,
        definitions = [.. definitions],
        definitionOf = new(definitionOf),
        usersOf = usersOf.ToDictionary(entry => entry.Key, entry => entry.Value.ToList()),
        unlistedIndicators = [.. unlistedIndicators],
        rowsSwitchedBy = rowsSwitchedBy.ToDictionary(entry => entry.Key, entry => entry.Value.ToList()),
        lazyCallbacks = [.. lazyCallbacks],
    };

    /// <summary>A copy that stands for the same formulation as this model, if it has one.</summary>
    internal Model CopyWithBaseline()
    {
        Model copy = Copy();
        copy.Baseline = Baseline?.Copy();
        return copy;
    }

    /// <summary>A copy with only the constraints at those positions, and neither objective nor start.</summary>
    internal Model CopyPart(IEnumerable<int> positions)
    {
        Model copy = Copy();
        HashSet<int> kept = [.. positions];
        Numbering rows = RowTable.Slots.Freeze(RowTable.SlotCount);
        for (int position = 0; position < rows.Count; position++)
        {
            if (!kept.Contains(position))
                copy.RowTable[rows.SlotAt(position)] = default;
        }

        copy.objectives = [];
        copy.objectiveEdits = null;
        copy.LastBasis = null;
        copy.ClearStart();
        return copy;
    }

    /// <summary>Whether that slot holds the same variable in both models.</summary>
    internal bool SharesVariable(Model other, int slot) =>
        other == this || lineage.CreatorOfVariable(slot) == other.lineage.CreatorOfVariable(slot);

    internal bool SharesConstraint(Model? other, int slot) =>
        other == this || lineage.CreatorOfConstraint(slot) == other?.lineage.CreatorOfConstraint(slot);

    /// <summary>The first of the expression's variables that this model never had; null for none.</summary>
    internal Variable? FirstStranger(in LinearExpression expression)
    {
        for (int index = 0; expression.Model != this && index < expression.Count; index++)
        {
            if (!SharesVariable(expression.Model!, expression[index].Variable))
                return new(expression.Model!, expression[index].Variable);
        }

        return null;
    }

    internal void RequireOwn(in LinearExpression expression)
    {
        if (FirstStranger(expression) is { } stranger)
            throw new InvalidInputException($"Variable '{stranger}' belongs to another model.");
        for (int index = 0; VariableTable.Slots.RemovedCount > 0 && index < expression.Count; index++)
        {
            if (VariableTable.Slots.IsRemoved(expression[index].Variable))
                throw new InvalidInputException($"Variable '{VariableTable.NameOf(expression[index].Variable)}' has been removed.");
        }
    }

    internal int SlotOf(Variable variable)
    {
        RequireOwn(variable);
        return variable.Slot;
    }

    internal int SlotOf(Constraint constraint)
    {
        if (constraint.Model is null)
            throw new InvalidInputException("This constraint was never added to a model; it is an unset field or element.");
        if (!SharesConstraint(constraint.Model, constraint.Slot))
            throw new InvalidInputException($"The constraint {Quoted(constraint)} belongs to another model.");
        return RowTable.Slots.IsRemoved(constraint.Slot)
            ? throw new InvalidInputException($"The constraint {Quoted(constraint)} has been removed.")
            : constraint.Slot;

        static string Quoted(Constraint named) => $"'{named.Name ?? named.Describe()}'";
    }
}
