namespace Satchel;

/// <summary>What a solve reached on one of a model's ordered objectives.</summary>
/// <param name="Value">Its value in the solution.</param>
/// <param name="Bound">No solution that is as good on the objectives before it is better than this; null if none is known.</param>
public readonly record struct ObjectiveResult(decimal Value, decimal? Bound)
{
    /// <summary>The gap on this objective, as in <see cref="Result.Gap"/>.</summary>
    public double? Gap => Gaps.Between(Value, Bound);
}
