namespace Satchel.Heuristics.Assigning;

/// <summary>
/// Give each job to one agent, within the agents' capacities, at the least cost. No number is negative, and a job fits alone into each
/// agent that it may enter. A plan lists each job's agent; its value in a search is <see cref="Ceiling"/> less its cost.
/// </summary>
internal sealed class AssignmentInstance
{
    /// <summary>The cost of a pair that is not allowed.</summary>
    public const long Barred = -1;

    /// <summary>Prices count this many parts of a unit of cost, unless that would make the dearest pair cost more than the next.</summary>
    private const long FinestScale = 1 << 10;
    private const long DearestScaledCost = 1 << 21;

    private readonly int[] allJobs;

    /// <param name="costs">By agent and job; at most <see cref="LargestPrice"/>.</param>
    /// <param name="weights">By agent and job; those of an agent add up to at most 2^62.</param>
    /// <param name="capacities">By agent.</param>
    /// <param name="jobs">The number of jobs.</param>
    public AssignmentInstance(long[][] costs, long[][] weights, long[] capacities, int jobs)
    {
        Costs = costs;
        Weights = weights;
        Capacities = capacities;
        allJobs = [.. Enumerable.Range(0, jobs)];
        long dearestOfAll = 1;
        for (int job = 0; job < jobs; job++)
        {
            long dearest = 0;
            foreach (long[] row in costs)
                dearest = Math.Max(dearest, row[job]);
            Ceiling += dearest;
            dearestOfAll = Math.Max(dearestOfAll, dearest);
        }

        Scale = Math.Clamp(DearestScaledCost / dearestOfAll, 1, FinestScale);
    }

    public long[][] Costs { get; }

    public long[][] Weights { get; }

    public long[] Capacities { get; }

    public int Agents => Capacities.Length;

    public int Jobs => allJobs.Length;

    /// <summary>More than any plan costs.</summary>
    public long Ceiling { get; } = 1;

    /// <summary>What a job's choice of agent can cost, on average. Step lengths are set by it.</summary>
    public double TypicalCost => (double)Ceiling / Math.Max(1, Jobs);

    /// <summary>The parts of a unit of cost in which prices and Lagrangian bounds are counted.</summary>
    public long Scale { get; }

    /// <summary>The largest price or scaled cost at which no Lagrangian sum can overflow.</summary>
    public static long LargestPrice(long jobs, int agents) => (1L << 60) / ((jobs + 1) * (agents + 1));

    /// <summary>The best plan of a search; null if it has none.</summary>
    public static int[]? PlanOf(Search search) => search.BestValue > 0 ? search.Best.Knapsacks : null;

    /// <summary>The most that a plan may cost to be of interest to the search.</summary>
    public long Cutoff(Search search) => Ceiling - search.Target;

    /// <summary>Tells the search that no plan of interest costs less than so many parts of a unit.</summary>
    public void OfferScaledBound(long bound, Search search) => search.OfferBound(Ceiling + Arithmetic.FloorDivide(-bound, Scale));

    /// <summary>Null if the plan has a barred pair or overloads an agent.</summary>
    public long? CostOf(ReadOnlySpan<int> plan)
    {
        long[] rooms = [.. Capacities];
        long cost = 0;
        for (int job = 0; job < plan.Length; job++)
        {
            int agent = plan[job];
            rooms[agent] -= Weights[agent][job];
            if (Costs[agent][job] == Barred || rooms[agent] < 0)
                return null;
            cost += Costs[agent][job];
        }

        return cost;
    }

    /// <summary>Offers a copy of the plan to the search, if it is a solution.</summary>
    public void Offer(ReadOnlySpan<int> plan, Search search)
    {
        if (CostOf(plan) is { } cost && search.Wants(Ceiling - cost))
            search.Offer(Ceiling - cost, new(allJobs, null, plan.ToArray()));
    }
}
