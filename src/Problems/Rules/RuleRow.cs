namespace Satchel;

/// <summary>What a <see cref="RuleRow"/> adds up of each of its items.</summary>
internal enum Measure
{
    /// <summary>The number of copies.</summary>
    Copies,

    /// <summary>1 if there is any copy, and otherwise 0.</summary>
    Presence,

    /// <summary>The number of knapsacks that hold a copy. Such a row is an upper limit on all knapsacks together.</summary>
    Spread,

    /// <summary>1 if a copy shares a knapsack with one of <see cref="RuleRow.Opposed"/>. Such a row allows none, in any knapsack.</summary>
    Clash,
}

/// <summary>
/// A linear limit on items: Least ≤ Σ coefficient × measure ≤ Most. A formulation and the engine for rules can take any row. A plain
/// problem can hold a few shapes, which are named here.
/// </summary>
internal sealed class RuleRow(Measure measure, int[] items)
{
    public Measure Measure => measure;

    public int[] Items => items;

    /// <summary>One for each item; null when all are 1.</summary>
    public decimal[]? Coefficients { get; init; }

    /// <summary>The resource whose usage the coefficients are, so that a placement changes them; null for none.</summary>
    public int? Resource { get; init; }

    /// <summary>The other class of a <see cref="Measure.Clash"/>.</summary>
    public int[] Opposed { get; init; } = [];

    /// <summary>Null for no lower limit.</summary>
    public decimal? Least { get; init; }

    /// <summary>Null for no upper limit.</summary>
    public decimal? Most { get; init; }

    /// <summary>The knapsacks whose contents count; null for all.</summary>
    public int[]? Knapsacks { get; init; }

    /// <summary>
    /// Whether it holds in each of those knapsacks alone, and not for their contents together. Of a knapsack with a quantity, it holds in
    /// each copy that is not empty.
    /// </summary>
    public bool IsPerKnapsack { get; init; }

    /// <summary>Whether it speaks only of what is taken, wherever that goes.</summary>
    public bool IgnoresKnapsacks => Knapsacks is null && !IsPerKnapsack;

    /// <summary>The shape "so many copies": its limits, or null if it has another shape.</summary>
    public (long Least, long? Most)? CountLimits =>
        measure == Measure.Copies && Coefficients is null && decimal.IsInteger(Least ?? 0) && decimal.IsInteger(Most ?? 0) && !(Most < 0)
            ? ((long)Math.Max(Least ?? 0, 0), (long?)Most)
            : null;

    /// <summary>The shape "at most one of these items".</summary>
    public bool IsAtMostOne => measure == Measure.Presence && Coefficients is null && Least is null && Most == 1;

    /// <summary>The shape "the first item only with the second".</summary>
    public bool IsImplication => measure == Measure.Presence && Coefficients is [1, -1] && Least is null && Most == 0 && IgnoresKnapsacks;

    /// <summary>The shape "each knapsack holds both items or neither".</summary>
    public bool IsCompanionship =>
        measure == Measure.Presence && Coefficients is [1, -1] && Least == 0 && Most == 0 && IsPerKnapsack && Knapsacks is null;

    /// <summary>The coefficient of the item at that index, in a knapsack.</summary>
    public decimal CoefficientIn(GeneralKnapsackProblem problem, int index, int knapsack) =>
        Resource is { } resource ? problem.UsageIn(items[index], knapsack, resource) : Coefficients?[index] ?? 1;

    /// <summary>The same row on other knapsacks.</summary>
    public RuleRow In(int[]? knapsacks) => new(measure, items)
    {
        Coefficients = Coefficients,
        Resource = Resource,
        Opposed = Opposed,
        Least = Least,
        Most = Most,
        Knapsacks = knapsacks,
        IsPerKnapsack = IsPerKnapsack,
    };

    public bool Counts(int knapsack) => Knapsacks?.Contains(knapsack) ?? true;

    public bool CountsAllOf(int knapsackCount) => Knapsacks is null || Knapsacks.Length == knapsackCount;

    /// <summary>The sets of knapsacks for each of which it must hold. Null stands for all of them together.</summary>
    public IEnumerable<int[]?> Scopes(int knapsackCount)
    {
        if (!IsPerKnapsack)
            return [Knapsacks];
        return (Knapsacks ?? Enumerable.Range(0, knapsackCount)).Select(knapsack => new[] { knapsack });
    }
}
