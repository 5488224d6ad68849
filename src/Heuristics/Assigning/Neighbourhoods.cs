using static Satchel.Heuristics.Assigning.AssignmentInstance;

namespace Satchel.Heuristics.Assigning;

/// <summary>
/// Frees some jobs of a plan, and has a <see cref="PairTree"/> dive for a cheaper way to place them. It prefers jobs that the root would
/// place elsewhere, from all agents or from a few that the root links. Neighbourhoods grow while their trees end, and shrink otherwise.
/// To leave a local optimum, some make one job move and accept a slightly dearer plan.
/// </summary>
internal sealed class Neighbourhoods(AssignmentInstance instance, Search search, AssignmentTuning tuning, Random random)
{
    /// <summary>One neighbourhood in so many is of a few agents.</summary>
    private const int AgentsPeriod = 3;
    private const int FewestAgents = 3;
    private const int FewestJobs = 4;

    /// <summary>A few agents hold this many times the jobs that are freed.</summary>
    private const double PoolFactor = 1.5;

    /// <summary>The weight in a draw of a job or an agent for which nothing speaks.</summary>
    private const double LeastWeight = 0.05;
    private const double SizeGrowth = 1.05;

    private double sizeOfAll = tuning.FirstNeighbourhood;
    private double sizeOfFew = tuning.FirstNeighbourhood;
    private int[] plan = [];
    private long cost;
    private long bestCost = long.MaxValue;
    private int turn;

    /// <summary>Goes on for about that much work, if the search has a plan.</summary>
    public void Continue(RootGuide guide, long work)
    {
        long start = search.Work;
        while (search.Work - start < work && !search.ShouldStop() && PlanOf(search) is { } best)
        {
            if (instance.Ceiling - search.BestValue < bestCost)
            {
                plan = [.. best];
                bestCost = instance.Ceiling - search.BestValue;
                cost = bestCost;
            }

            bool isOfFew = turn++ % AgentsPeriod == 0;
            ref double size = ref isOfFew ? ref sizeOfFew : ref sizeOfAll;
            IEnumerable<int> pool = isOfFew ? JobsOfLinkedAgents(guide, PoolFactor * size) : Enumerable.Range(0, plan.Length);
            int[] jobs = [.. pool.OrderByDescending(job => Drawn(1 - guide.Shares[plan[job]][job])).Take((int)size)];
            bool hasEnded = Solve(guide, jobs);
            size = Math.Clamp(hasEnded ? size * SizeGrowth : size / SizeGrowth, FewestJobs, Math.Max(FewestJobs, plan.Length));
        }
    }

    private double Drawn(double weight) => (weight + LeastWeight) * random.NextDouble();

    /// <summary>Draws each further agent by its shares of the jobs that are chosen, and by the chosen agents' shares of its own.</summary>
    private List<int> JobsOfLinkedAgents(RootGuide guide, double count)
    {
        List<int> others = [.. Enumerable.Range(0, instance.Agents)];
        double[] links = new double[instance.Agents];
        List<int> jobs = [];
        while (others.Count > 0 && (jobs.Count < count || instance.Agents - others.Count < FewestAgents))
        {
            int agent = others.MaxBy(other => Drawn(links[other]));
            others.Remove(agent);
            for (int job = 0; job < plan.Length; job++)
            {
                links[plan[job]] += guide.Shares[agent][job];
                if (plan[job] != agent)
                    continue;
                jobs.Add(job);
                for (int other = 0; other < links.Length; other++)
                    links[other] += guide.Shares[other][job];
            }
        }

        return jobs;
    }

    /// <summary>Places the jobs anew, the most doubtful of which come first. Returns whether the tree ended within its work.</summary>
    private bool Solve(RootGuide guide, int[] jobs)
    {
        double gap = bestCost - ((double)guide.Bound / instance.Scale);
        int kicked = random.NextDouble() < tuning.KickShare ? jobs[random.Next(1 + (jobs.Length / 4))] : -1;
        (AssignmentInstance part, int[] agents) = PartOf(guide, jobs, kicked, tuning.AdmittedShare * gap * instance.Scale);
        long present = jobs.Sum(job => instance.Costs[plan[job]][job]);
        long rise = kicked < 0 ? -1 : bestCost + (long)(tuning.SlackShare * gap) - cost;

        Search nested = search.Nested();
        var tree = new PairTree(part, nested, tuning, isDive: true);
        double[] prices = Array.ConvertAll(jobs, job => guide.Prices[job] * part.Scale / instance.Scale);
        tree.Start(present + rise, prices, tuning.DiveReach * instance.TypicalCost);
        bool hasEnded = tree.Continue(tuning.WorkForNeighbourhood);
        if (PlanOf(nested) is not { } found)
            return hasEnded;
        for (int job = 0; job < jobs.Length; job++)
            plan[jobs[job]] = agents[found[job]];
        cost += part.Ceiling - nested.BestValue - present;
        instance.Offer(plan, search);
        return hasEnded;
    }

    /// <summary>The instance of the jobs in the room that the others leave, and the agents that it has.</summary>
    private (AssignmentInstance Part, int[] Agents) PartOf(RootGuide guide, int[] jobs, int kicked, double allowance)
    {
        long[] rooms = [.. instance.Capacities];
        for (int job = 0; job < plan.Length; job++)
            rooms[plan[job]] -= instance.Weights[plan[job]][job];
        foreach (int job in jobs)
            rooms[plan[job]] += instance.Weights[plan[job]][job];
        int[] agents = [.. Enumerable.Range(0, rooms.Length).Where(agent => Array.Exists(jobs, job => Admits(agent, job)))];
        long[][] weights = Array.ConvertAll(agents, agent => Array.ConvertAll(jobs, job => instance.Weights[agent][job]));
        long[][] costs = Array.ConvertAll(agents, agent => Array.ConvertAll(jobs, job => CostOf(agent, job)));
        search.AddWork((10L * rooms.Length * jobs.Length) + (20L * plan.Length));
        return (new(costs, weights, Array.ConvertAll(agents, agent => rooms[agent]), jobs.Length), agents);

        long CostOf(int agent, int job) => Admits(agent, job) ? instance.Costs[agent][job] : Barred;

        bool Admits(int agent, int job) => plan[job] == agent
            ? job != kicked
            : guide.ReducedCosts[agent][job] <= allowance && instance.Weights[agent][job] <= rooms[agent];
    }
}
