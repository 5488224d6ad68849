using static Satchel.Heuristics.Assigning.AssignmentInstance;

namespace Satchel.Heuristics.Assigning;

/// <summary>
/// Mends a plan that overloads agents. It shifts a job or swaps two while that lowers the cost and the fines for overload, and then
/// raises the fines of the agents that are still overloaded.
/// </summary>
internal sealed class PlanRepair
{
    /// <summary>Fines grow slowly at first, which keeps the plan cheap, and faster as the rounds or the work run out.</summary>
    private const double FirstGrowth = 1.02;
    private const double LastGrowth = 1.6;

    /// <summary>An agent whose capacity has no price starts with this share of the typical one as its fine.</summary>
    private const double LeastFine = 0.01;

    private readonly AssignmentInstance instance;
    private readonly AssignmentTuning tuning;
    private readonly int[] plan;
    private readonly long[] rooms;
    private readonly double[] prices;
    private readonly double[] fines;

    /// <summary>For each job, the most that it may cost at an agent, with its weight paid for, to be swapped there.</summary>
    private readonly double[] swapLimits;
    private readonly List<int>[] jobsOf;
    private readonly int[] places;
    private ulong randomState;
    private long work;

    private PlanRepair(AssignmentInstance instance, int[] plan, double[] prices, AssignmentTuning tuning)
    {
        this.instance = instance;
        this.tuning = tuning;
        this.plan = plan;
        rooms = [.. instance.Capacities];
        fines = [.. prices.Select((price, agent) => Math.Max(price, LeastFine * CapacityPrices.Typical(instance, agent)))];
        this.prices = prices;
        swapLimits = [.. Enumerable.Range(0, plan.Length).Select(SwapLimit)];
        jobsOf = [.. rooms.Select(_ => new List<int>())];
        places = new int[plan.Length];
        for (int job = 0; job < plan.Length; job++)
            Enter(job, plan[job]);
    }

    /// <summary>Offers the mended plan, if it gets that far within the work. The plan is taken over.</summary>
    public static void Run(AssignmentInstance instance, int[] plan, double[] prices, Search search, AssignmentTuning tuning)
    {
        var repair = new PlanRepair(instance, plan, prices, tuning);
        Search nested = search.Nested(tuning.WorkForRepair);
        nested.AddWork(10L * instance.Jobs * instance.Agents);
        for (int round = 0; round < tuning.RepairRounds && !nested.ShouldStop(); round++)
        {
            bool hasMoved = repair.Pass(nested);
            if (!hasMoved && !Array.Exists(repair.rooms, room => room < 0))
                break;
            double spent = Math.Max((double)round / tuning.RepairRounds, (double)nested.Work / tuning.WorkForRepair);
            for (int agent = 0; agent < instance.Agents; agent++)
                repair.fines[agent] *= repair.rooms[agent] < 0 ? double.Lerp(FirstGrowth, LastGrowth, spent) : 1;
            instance.Offer(plan, search);
        }

        instance.Offer(plan, search);
    }

    private double PricedCost(int job, int agent) => instance.Costs[agent][job] == Barred
        ? double.PositiveInfinity
        : instance.Costs[agent][job] + (prices[agent] * instance.Weights[agent][job]);

    private double SwapLimit(int job) => rooms.Length <= tuning.SwapAgents
        ? double.PositiveInfinity
        : Enumerable.Range(0, rooms.Length).Select(agent => PricedCost(job, agent)).Order().ElementAt(tuning.SwapAgents - 1);

    private bool Pass(Search nested)
    {
        bool hasMoved = false;
        for (int job = 0; job < plan.Length && !nested.ShouldStop(); job++)
        {
            hasMoved |= Improve(job);
            nested.AddWork(work);
            work = 0;
        }

        return hasMoved;
    }

    /// <summary>Makes the job's best shift or swap, if one gains.</summary>
    private bool Improve(int job)
    {
        int home = plan[job];
        long[] homeCosts = instance.Costs[home];
        long[] homeWeights = instance.Weights[home];
        (double Change, int Agent, int Partner) best = (-1e-6, -1, -1);
        for (int agent = 0; agent < rooms.Length; agent++)
        {
            long[] costs = instance.Costs[agent];
            long[] weights = instance.Weights[agent];
            if (agent == home || costs[job] == Barred)
                continue;
            double shift = costs[job] - homeCosts[job] - Fine(home, 0) - Fine(agent, 0);
            double change = shift + Fine(home, -homeWeights[job]) + Fine(agent, weights[job]);
            if (change < best.Change)
                best = (change, agent, -1);

            List<int> partners = jobsOf[agent];
            int count = PricedCost(job, agent) <= swapLimits[job] ? Math.Min(partners.Count, tuning.SwapPartners) : 0;
            int first = FastRandom.Next(ref randomState, partners.Count - count + 1);
            for (int place = first; place < first + count; place++)
            {
                int partner = partners[place];
                change = shift + homeCosts[partner] - costs[partner]
                    + Fine(home, homeWeights[partner] - homeWeights[job]) + Fine(agent, weights[job] - weights[partner]);
                if (change < best.Change && homeCosts[partner] != Barred)
                    best = (change, agent, partner);
            }

            work += 2 + (2 * count);
        }

        if (best.Agent >= 0)
            Move(job, best.Agent);
        if (best.Partner >= 0)
            Move(best.Partner, home);
        return best.Agent >= 0;
    }

    private double Fine(int agent, long added) => fines[agent] * Math.Max(0, added - rooms[agent]);

    private void Move(int job, int agent)
    {
        List<int> jobs = jobsOf[plan[job]];
        jobs[places[job]] = jobs[^1];
        places[jobs[^1]] = places[job];
        jobs.RemoveAt(jobs.Count - 1);
        rooms[plan[job]] += instance.Weights[plan[job]][job];
        Enter(job, agent);
    }

    private void Enter(int job, int agent)
    {
        plan[job] = agent;
        places[job] = jobsOf[agent].Count;
        jobsOf[agent].Add(job);
        rooms[agent] -= instance.Weights[agent][job];
    }
}
