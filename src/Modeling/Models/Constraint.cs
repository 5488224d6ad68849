namespace Satchel.Modeling;

/// <summary>A constraint that has been added to a model.</summary>
/// <remarks>
/// An indicator constraint has the terms and sides of its condition. A special ordered set sums its members, with no side.
/// </remarks>
public readonly record struct Constraint
{
    internal Constraint(Model model, int slot)
    {
        Model = model;
        Slot = slot;
    }

    /// <summary>Its position in the model, from 0. It moves up when an earlier one is removed, and is −1 once this one is.</summary>
    public int Index => Model?.RowTable.Slots.PositionOf(Slot) ?? 0;

    /// <summary>The name that it was given, if any.</summary>
    public string? Name => Model?.RowTable[Slot].Name;

    /// <summary>The sum of its terms. Any constant has moved to <see cref="Lower"/> and <see cref="Upper"/>.</summary>
    public LinearExpression Expression => Model?.SumOf(Slot) ?? default;

    /// <summary>The least value that it allows <see cref="Expression"/>; null for none.</summary>
    public decimal? Lower => Model?.RowTable[Slot].Lower;

    /// <summary>The greatest value that it allows <see cref="Expression"/>; null for none.</summary>
    public decimal? Upper => Model?.RowTable[Slot].Upper;

    /// <summary>For an indicator constraint, the binary variable and the value at which it must hold; otherwise null.</summary>
    public (Variable Variable, bool Value)? Indicator =>
        Model?.RowTable[Slot].Form is RowForm.Conditional(int binary, bool value) ? (new(Model, binary), value) : null;

    /// <summary>How many constraints were added before it. Unlike its position, that never changes.</summary>
    internal int Slot { get; }

    internal Model? Model { get; }

    /// <summary>What it asks, cut short after 20 terms: <c>2 chairs + 5 tables &lt;= 103</c>.</summary>
    public string Describe() => Model?.DescribeConstraint(Slot, Model.Notation) ?? "(unset)";

    /// <summary>Its name, or else its position.</summary>
    public override string ToString() => Name ?? (Index < 0 ? "a removed constraint" : $"constraint {Index}");
}
