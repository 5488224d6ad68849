namespace Satchel.Instances;

/// <summary>How a column's cells are read as numbers.</summary>
/// <param name="Mark">The decimal mark; null to go by the cells.</param>
internal readonly record struct NumberRules(char? Mark)
{
    /// <summary>Whether the numbers are quantities, which may be "unlimited".</summary>
    public bool AreQuantities { get; init; }

    /// <summary>Whether the numbers are capacities, which are rounded up where they have no exact decimal.</summary>
    public bool AreCapacities { get; init; }

    /// <summary>Whether a cell may say "unlimited" in place of a capacity. It is read as 0, and left to the caller.</summary>
    public bool MayBeUnlimited { get; init; }

    /// <summary>Whether a cell may say yes for 1, and no for 0.</summary>
    public bool MayBeYesOrNo { get; init; }

    /// <summary>Whether feet and inches are read as inches, unless the header gives a unit.</summary>
    public bool PrefersInches { get; init; }
}
