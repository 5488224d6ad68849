using System.Collections;

namespace Satchel;

/// <summary>
/// Distinct solutions, best first. A result's bound holds for every solution that is not listed before it, so one that is
/// <see cref="SolveStatus.Optimal"/> is proved to have its rank. Where they must differ by some distance, it holds for those that are so
/// far from all listed before it.
/// </summary>
public sealed class Ranking : IReadOnlyList<Result>
{
    private readonly IReadOnlyList<Result> results;

    internal Ranking(IReadOnlyList<Result> results, StopReason stoppedBy)
    {
        this.results = results;
        StoppedBy = stoppedBy;
    }

    /// <summary>
    /// <see cref="StopReason.Proof"/> when every place is proved, and the list is as long as was asked or holds all solutions there
    /// are. Otherwise, what kept it from that.
    /// </summary>
    public StopReason StoppedBy { get; }

    /// <inheritdoc/>
    public int Count => results.Count;

    /// <inheritdoc/>
    public Result this[int index] => results[index];

    /// <inheritdoc/>
    public IEnumerator<Result> GetEnumerator() => results.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
