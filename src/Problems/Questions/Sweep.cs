using System.Collections;

namespace Satchel;

/// <summary>The best plan at one capacity.</summary>
/// <param name="Capacity">The capacity.</param>
/// <param name="Result">Its plan, checked at that capacity, and its bound.</param>
public readonly record struct SweepPoint(decimal Capacity, Result Result);

/// <summary>The best plans of a problem at a series of capacities, in the order given.</summary>
public sealed class Sweep : IReadOnlyList<SweepPoint>
{
    private readonly IReadOnlyList<SweepPoint> points;

    internal Sweep(Problem problem, string resource, IReadOnlyList<int> knapsacks, IReadOnlyList<SweepPoint> points)
    {
        Problem = problem;
        Resource = resource;
        Knapsacks = knapsacks;
        this.points = points;
    }

    /// <summary>The problem as it was given. Each point's selection has its items and knapsacks.</summary>
    public Problem Problem { get; }

    /// <summary>The name of the resource whose capacity varies.</summary>
    public string Resource { get; }

    /// <summary>The positions of the knapsacks whose capacity varies.</summary>
    public IReadOnlyList<int> Knapsacks { get; }

    /// <inheritdoc/>
    public int Count => points.Count;

    /// <inheritdoc/>
    public SweepPoint this[int index] => points[index];

    /// <inheritdoc/>
    public IEnumerator<SweepPoint> GetEnumerator() => points.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
