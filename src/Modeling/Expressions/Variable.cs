namespace Satchel.Modeling;

/// <summary>
/// A variable of a <see cref="Modeling.Model"/>. Compare two with <see cref="Equals(Variable)"/>; <c>==</c> makes a
/// constraint.
/// </summary>
public readonly partial struct Variable : IEquatable<Variable>
{
    private readonly Model? model;

    internal Variable(Model model, int index)
    {
        this.model = model;
        Index = index;
    }

    /// <summary>Its position in the model, from 0.</summary>
    public int Index { get; }

    /// <summary>The name that it was given, or else one made from its position. No two variables of a model have the same.</summary>
    public string Name => Model.Variables.NameOf(Index);

    /// <summary>The values that it may take between its bounds.</summary>
    public VariableKind Kind => Model.Variables[Index].Kind;

    /// <summary>Its least value; null for none.</summary>
    public decimal? Lower => Model.Variables[Index].Lower;

    /// <summary>Its greatest value; null for none.</summary>
    public decimal? Upper => Model.Variables[Index].Upper;

    internal Model Model =>
        model ?? throw new InvalidInputException("This variable was never added to a model; it is an unset field or element.");

    /// <inheritdoc/>
    public bool Equals(Variable other) => model == other.model && Index == other.Index;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Variable other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Index;

    /// <summary>Its name.</summary>
    public override string ToString() => model is null ? "(unset)" : Name;
}
