namespace Satchel.Modeling;

/// <summary>
/// A variable of a <see cref="Modeling.Model"/>. Compare two with <see cref="Equals(Variable)"/>; <c>==</c> makes a
/// constraint.
/// </summary>
public readonly partial struct Variable : IEquatable<Variable>
{
    private readonly Model? model;

    internal Variable(Model model, int slot)
    {
        this.model = model;
        Slot = slot;
    }

    /// <summary>Its position in the model, from 0. It moves up when an earlier variable is removed, and is −1 once this one is.</summary>
    public int Index => model?.VariableTable.Slots.PositionOf(Slot) ?? 0;

    /// <summary>The name that it was given, or else one made from its position. No two variables of a model have the same.</summary>
    public string Name => Model.VariableTable.NameOf(Slot);

    /// <summary>The values that it may take between its bounds.</summary>
    public VariableKind Kind => Domain.Kind;

    /// <summary>Its least value; null for none. A semi-continuous variable may also be 0.</summary>
    public decimal? Lower => Domain.Lower;

    /// <summary>Its greatest value; null for none.</summary>
    public decimal? Upper => Domain.Upper;

    /// <summary>Whether it may be 0 as well as between its bounds.</summary>
    public bool IsSemiContinuous => Domain.IsSemi;

    /// <summary>Whether <see cref="Model.Fix"/> holds it to one value.</summary>
    public bool IsFixed => Model.IsFixed(Slot);

    /// <summary>How many variables were added before it. Unlike its position, that never changes.</summary>
    internal int Slot { get; }

    internal Model Model =>
        model ?? throw new InvalidInputException("This variable was never added to a model; it is an unset field or element.");

    private Domain Domain => Model.VariableTable[Slot];

    /// <inheritdoc cref="LinearExpression.Between"/>
    public LinearConstraint Between(Number lower, Number upper) => (1 * this).Between(lower, upper);

    /// <summary>The variable with its kind and bounds, and what defines it if anything does: <c>chairs: integer, 0 to 40</c>.</summary>
    public string Describe() => Model.DescribeVariable(Slot, Model.Notation);

    /// <inheritdoc/>
    public bool Equals(Variable other) => model == other.model && Slot == other.Slot;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Variable other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Slot;

    /// <summary>Its name.</summary>
    public override string ToString() => model is null ? "(unset)" : Name;
}
