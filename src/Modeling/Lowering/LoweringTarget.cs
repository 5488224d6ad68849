namespace Satchel.Modeling;

/// <summary>The kinds of <see cref="Construct"/>.</summary>
[Flags]
internal enum ConstructKinds
{
    None = 0,
    Indicator = 1,
    OrderedSet = 2,
    SemiContinuous = 4,
    Extremum = 8,
    Junction = 16,
    Piecewise = 32,
}

/// <summary>What a solver or a file takes beyond rows, and so what a <see cref="Lowering"/> may keep for it.</summary>
/// <param name="Kinds">The constructs that it has.</param>
internal sealed record LoweringTarget(ConstructKinds Kinds)
{
    /// <summary>A solver that takes only rows.</summary>
    public static LoweringTarget Rows { get; } = new(ConstructKinds.None);

    /// <summary>If it takes a construct only over bounded variables, the largest size of a bound.</summary>
    public decimal? LargestBound { get; init; }

    /// <summary>
    /// Whether the lowered model is used for itself, as a file or a relaxation is. Its variables then keep their units, and every
    /// definition is written out in full, since nothing works its result out afterwards.
    /// </summary>
    public bool IsLiteral { get; init; }

    /// <summary>Whether it gets a set with a member that can be negative only where no rows can stand for it.</summary>
    public bool AvoidsSignedSets { get; init; }

    /// <summary>Whether it gets an indicator constraint as it is even where a big M could be derived.</summary>
    public bool PrefersIndicators { get; init; }
}
