namespace Satchel.Instances;

/// <summary>What someone's file says to do, not yet checked.</summary>
/// <typeparam name="TSolution">A <see cref="Selection"/>, or the value of each of a model's variables.</typeparam>
public sealed class StatedPlan<TSolution>
{
    internal StatedPlan(TSolution solution, decimal? claimedObjective = null)
    {
        Solution = solution;
        ClaimedObjective = claimedObjective;
    }

    /// <summary>The solution that the file gives.</summary>
    public TSolution Solution { get; }

    /// <summary>The objective that the file claims for it; null if it claims none.</summary>
    public decimal? ClaimedObjective { get; }
}
