namespace Satchel.Heuristics.Assigning;

/// <summary>What the <see cref="RootBound"/> knew at one time, as a guide to good plans. Threads may share it.</summary>
/// <param name="Bound">In parts of <see cref="AssignmentInstance.Scale"/>, as the prices and reduced costs are.</param>
/// <param name="Prices">By job.</param>
/// <param name="ReducedCosts">By agent and job; <see cref="float.PositiveInfinity"/> for a barred pair.</param>
/// <param name="Shares">By agent and job, each pair's <see cref="Pair.Share"/>.</param>
internal sealed record RootGuide(long Bound, double[] Prices, float[][] ReducedCosts, float[][] Shares)
{
    /// <summary>Gives each job to the agent with its largest share, or one drawn by the shares. That may overload agents.</summary>
    public int[] Rounded(Random? random)
    {
        return [.. Prices.Select((_, job) => Enumerable.Range(0, Shares.Length).MinBy(agent => Rank(agent, job)))];

        (double, float) Rank(int agent, int job) => (-Shares[agent][job] * (random?.NextDouble() ?? 1), ReducedCosts[agent][job]);
    }
}
