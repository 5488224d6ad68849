using System.Numerics;

namespace Satchel.Heuristics.Wide;

/// <summary>What taking another option of a group, in place of the LP's, does to the weight and the profit.</summary>
internal readonly record struct WideChange(int Option, BigInteger Excess, BigInteger Gain);

/// <summary>What some decisions can do together.</summary>
/// <param name="Adding">No change gains more for the weight that it adds.</param>
/// <param name="Removing">No change loses less for the weight that it removes.</param>
/// <param name="MostAdded">The most weight that they can add.</param>
/// <param name="MostRemoved">The most weight that they can remove.</param>
internal sealed record WideCompletionBound(WideSlope Adding, WideSlope Removing, BigInteger MostAdded, BigInteger MostRemoved)
{
    /// <summary>That of no decision at all.</summary>
    public static WideCompletionBound None { get; } = new(WideSlope.Flat, WideSlope.Vertical, 0, 0);

    /// <summary>That of one change.</summary>
    public static WideCompletionBound Of(WideChange change) => change.Excess > 0
        ? None with { Adding = new(change.Gain, change.Excess), MostAdded = change.Excess }
        : None with { Removing = new(-change.Gain, -change.Excess), MostRemoved = -change.Excess };

    /// <summary>When either these decisions or the others are made.</summary>
    public WideCompletionBound Or(WideCompletionBound other) =>
        Join(other, BigInteger.Max(MostAdded, other.MostAdded), BigInteger.Max(MostRemoved, other.MostRemoved));

    /// <summary>When both can be made.</summary>
    public WideCompletionBound And(WideCompletionBound other) => Join(other, MostAdded + other.MostAdded, MostRemoved + other.MostRemoved);

    private WideCompletionBound Join(WideCompletionBound other, BigInteger mostAdded, BigInteger mostRemoved) => new(
        other.Adding.IsSteeperThan(Adding) ? other.Adding : Adding,
        Removing.IsSteeperThan(other.Removing) ? other.Removing : Removing,
        mostAdded,
        mostRemoved);
}

/// <summary>A group that is still in doubt, with the changes that may lead to a better solution; there is at least one.</summary>
internal sealed class WideDecision(int group, WideChange[] changes)
{
    public int Group => group;

    public WideChange[] Changes => changes;

    /// <summary>What this decision can do.</summary>
    public WideCompletionBound Own { get; } = changes.Select(WideCompletionBound.Of).Aggregate((all, next) => all.Or(next));

    /// <summary>What the decisions after this one can do.</summary>
    public WideCompletionBound After { get; set; } = WideCompletionBound.None;
}
