namespace Satchel.Modeling;

/// <summary>The values that a variable may take; a null bound is infinite. Variables that are alike share one.</summary>
internal sealed record Domain(VariableKind Kind, decimal? Lower, decimal? Upper)
{
    public static Domain Binary { get; } = new(VariableKind.Binary, 0, 1);

    /// <summary>Whether 0 is allowed too. In a snapshot that is a <see cref="SemiContinuous"/> construct instead.</summary>
    public bool IsSemi { get; init; }

    public bool IsInteger => Kind != VariableKind.Continuous;

    public bool IsBinary => IsInteger && Lower >= 0 && Upper <= 1;

    public bool IsBounded => Lower is not null && Upper is not null;

    public bool IsFixed => Lower is not null && Lower == Upper;

    /// <summary>The domain between those bounds. For whole numbers they are rounded inwards.</summary>
    /// <param name="kind">Its kind.</param>
    /// <param name="lower">Its least value.</param>
    /// <param name="upper">Its greatest value.</param>
    /// <param name="nameOf">Gives the variable's name for an error.</param>
    /// <exception cref="InvalidInputException">It would be empty, or a binary variable would pass 0 or 1.</exception>
    public static Domain Between(VariableKind kind, Number lower, Number upper, Func<string> nameOf)
    {
        if (kind != VariableKind.Continuous)
        {
            lower = lower.WithoutNoise();
            upper = upper.WithoutNoise();
        }

        bool isPlain = lower.Finite <= upper.Finite || (lower.Finite is not null && upper == Number.PositiveInfinity);
        (decimal? least, decimal? most) = Number.Range(lower, upper, isPlain ? null : nameOf());
        if (kind == VariableKind.Continuous)
            return new(kind, least, most);
        Domain domain = new(kind, least is { } low ? Math.Ceiling(low) : null, most is { } high ? Math.Floor(high) : null);
        if (domain.Lower > domain.Upper)
            throw new InvalidInputException($"No whole number lies between the bounds {lower} and {upper} of '{nameOf()}'.");
        if (kind == VariableKind.Binary && !domain.IsBinary)
            throw new InvalidInputException($"Variable '{nameOf()}' is binary, so its bounds cannot be {lower} and {upper}. Set its kind.");
        return domain;
    }

    public decimal Clamp(decimal value)
    {
        if (value < Lower)
            return Lower.Value;
        return value > Upper ? Upper.Value : value;
    }

    /// <summary>Whether the other has no value that this lacks.</summary>
    public bool Covers(Domain other) => (Lower is null || Lower <= other.Lower) && (Upper is null || other.Upper <= Upper);

    /// <summary>The part that lies between those bounds too; a null one changes nothing.</summary>
    public Domain Within(decimal? lower, decimal? upper) =>
        this with { Lower = Lower is null || lower > Lower ? lower : Lower, Upper = Upper is null || upper < Upper ? upper : Upper };

    /// <summary>The same values as a solver or a file takes them: one range, which for the binary kind is 0 to 1.</summary>
    public Domain Hull()
    {
        if (IsSemi)
            return new(IsInteger ? VariableKind.Integer : Kind, Lower > 0 ? 0 : Lower, Upper < 0 ? 0 : Upper);
        return Kind == VariableKind.Binary && IsFixed ? this with { Kind = VariableKind.Integer } : this;
    }
}
