namespace Satchel.Questions;

/// <summary>How the searches of one question share its time. The shares are judgements, tried on the jobs of the benchmarks.</summary>
internal static class Turns
{
    /// <summary>The objective's share of the time limit, before a tie-break.</summary>
    public const double ShareOfObjective = 0.5;

    /// <summary>The same where a limit on changes is all that was asked for, which leaves little to choose afterwards.</summary>
    public const double ShareWithinLimit = 0.85;

    /// <summary>A tie-break's share of what is left, before it wins back some of the objective.</summary>
    public const double ShareOfTieSearch = 0.85;

    /// <summary>The share of the plain solve, before an item is decided the other way.</summary>
    public const double ShareOfBestInWhy = 0.4;

    /// <summary>A brief search gets this long, or this share of the time that is left if that is less.</summary>
    private static readonly TimeSpan BriefTime = TimeSpan.FromSeconds(2);
    private const double BriefShare = 0.2;

    /// <summary>A gap is accepted only after so long, or after this share of the time limit if that is less.</summary>
    private static readonly TimeSpan TimeForProof = TimeSpan.FromSeconds(1);
    private const double ShareForProof = 0.1;

    /// <summary>The share of a native search, where an exact one follows.</summary>
    private const double NativeShare = 0.5;

    /// <summary>A child for a search that only prepares another. It runs even if the incumbent has been told to stop.</summary>
    public static Incumbent Brief(Incumbent incumbent, bool? maximises = null) =>
        Child(incumbent, Least(BriefTime, incumbent.TimeLeft * BriefShare), maximises);

    /// <summary>The clock and the patience of a native search. Where nothing follows, it goes on until the time limit.</summary>
    public static (Incumbent Clock, double Patience) Native(Incumbent incumbent, bool isFollowed)
    {
        Incumbent clock = Child(incumbent, incumbent.TimeLeft * (isFollowed ? NativeShare : 1));
        clock.IsCallerSatisfied = incumbent.ShouldStop;
        return (clock, isFollowed || incumbent.TimeLeft is null ? 1 : double.PositiveInfinity);
    }

    /// <summary>A child with a time limit of its own, within the incumbent's.</summary>
    public static Incumbent Child(Incumbent incumbent, TimeSpan? time, bool? maximises = null)
    {
        Incumbent child = incumbent.CreateChild(maximises: maximises);
        child.IsCallerSatisfied = null;
        child.AddLimits(time, 0, 0);
        return child;
    }

    /// <summary>
    /// Accepts the gap, but only once a proof has had a moment. A tie-break's room is measured from the bound, so a loose one would waste
    /// it.
    /// </summary>
    public static Sufficiency GapAfterAMoment(double gap, Incumbent incumbent)
    {
        TimeSpan moment = Least(TimeForProof, incumbent.TimeLeft * ShareForProof);
        return best => Gaps.Between(best.Objective, best.Bound) <= gap && incumbent.Elapsed >= moment;
    }

    public static TimeSpan Least(TimeSpan time, TimeSpan? other) => other < time ? other.Value : time;
}
