namespace Satchel.Heuristics.Assigning;

/// <summary>A job as one agent sees it, with what the <see cref="Lagrangian"/> has found out about it.</summary>
internal struct Pair
{
    public int Job;

    /// <summary>How much of the last ascent the agent took the job, from 0 to 1. It estimates the pair's value in the pattern LP.</summary>
    public float Share;

    public long Weight;

    /// <summary>In parts of <see cref="AssignmentInstance.Scale"/>.</summary>
    public long Cost;

    /// <summary>What the bound rises by if the agent must take the job, or if it may not, as a negative number.</summary>
    public long Penalty;
}
