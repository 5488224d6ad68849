namespace Satchel;

/// <summary>The state of a solve just after its solution or its bound got better.</summary>
/// <param name="Elapsed">The time since the solve began.</param>
/// <param name="Objective">The worth of the best solution; null before the first.</param>
/// <param name="Bound">The best bound; null before the first.</param>
public readonly record struct Improvement(TimeSpan Elapsed, decimal? Objective, decimal? Bound)
{
    /// <summary>The gap at that time, as in <see cref="Result.Gap"/>.</summary>
    public double? Gap => Gaps.Between(Objective, Bound);

    /// <summary>
    /// The part of a longer question that the figures belong to, such as "plan 2 of 5" or "fewest changes"; null in a plain solve.
    /// </summary>
    public string? Stage { get; init; }

    /// <summary>Makes the result that <see cref="GetSolution"/> gives. Most reports are never asked for theirs.</summary>
    internal Lazy<Result?>? Solution { get; init; }

    /// <summary>
    /// The new solution that <see cref="SolveOptions.Progress"/> is told of, checked, as a result to read like any other. Null when there
    /// is no new one, and in <see cref="Result.History"/>. A native search reports the worth of some solutions without writing them out.
    /// </summary>
    public Result? GetSolution() => Solution?.Value;

    /// <summary>Whether both have the same time, objective and bound.</summary>
    public bool Equals(Improvement other) => Elapsed == other.Elapsed && Objective == other.Objective && Bound == other.Bound;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Elapsed, Objective, Bound);
}
