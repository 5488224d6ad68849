namespace Satchel.Heuristics.Assigning;

/// <summary>
/// Drops "each job once" and pays a price for each job instead, which leaves a knapsack for each agent (Fisher, Jaikumar and Van
/// Wassenhove 1986). At any prices, no plan costs less than their sum less the knapsacks' profits. Subgradient steps in floating point
/// choose the prices; each bound is summed in integers from rounded ones.
/// </summary>
internal sealed class Lagrangian
{
    private readonly AssignmentInstance instance;
    private readonly OpenPairs open;
    private readonly Search search;
    private readonly AssignmentTuning tuning;
    private readonly AgentKnapsack knapsack;
    private readonly double largestPrice;
    private readonly long[] rounded;
    private readonly long[] bestRounded;
    private readonly long[] profits;
    private readonly long[] bestProfits;
    private readonly int[] takers;
    private readonly double[] direction;

    /// <summary>For each job, what the bound rises by if no agent may take it.</summary>
    private readonly long[] withdrawals;

    /// <param name="instance">What to bound.</param>
    /// <param name="open">The node.</param>
    /// <param name="prices">Where the first ascent starts. They are taken over.</param>
    /// <param name="search">Gets the plans that the knapsacks happen to form.</param>
    /// <param name="tuning">The constants.</param>
    public Lagrangian(AssignmentInstance instance, OpenPairs open, double[] prices, Search search, AssignmentTuning tuning)
    {
        this.instance = instance;
        this.open = open;
        this.search = search;
        this.tuning = tuning;
        Prices = prices;
        knapsack = new(instance.Jobs, search, tuning);
        largestPrice = AssignmentInstance.LargestPrice(instance.Jobs, instance.Agents);
        rounded = new long[instance.Jobs];
        bestRounded = new long[instance.Jobs];
        profits = new long[instance.Agents];
        bestProfits = new long[instance.Agents];
        takers = new int[instance.Jobs];
        direction = new double[instance.Jobs];
        withdrawals = new long[instance.Jobs];
    }

    /// <summary>By job, in parts of <see cref="AssignmentInstance.Scale"/>. After an ascent they are its best.</summary>
    public double[] Prices { get; }

    /// <summary>The last ascent's best bound on the scaled cost of the node's plans.</summary>
    public long Bound { get; private set; }

    /// <summary>Takes up to so many steps, and at least one look. Returns false if no plan of interest is left at the node.</summary>
    /// <param name="steps">The most steps.</param>
    /// <param name="cutoff">Plans that cost more are of no interest.</param>
    /// <param name="reach">The most that a step aims above the best bound.</param>
    public bool Ascend(int steps, long cutoff, double reach)
    {
        Begin();
        double factor = 1;
        int failures = 0;
        float allWeight = 0;
        for (int step = 0; step < steps && (step == 0 || !search.ShouldStop()); step++)
        {
            float weight = step + 1;
            allWeight += weight;
            long bound = Evaluate(weight);
            failures = bound > Bound ? 0 : failures + 1;
            if (bound > Bound)
                KeepAsBest(bound);
            if (bound > cutoff * instance.Scale)
                return false;
            double length = Turn();
            if (length == 0)
            {
                instance.Offer(open.Plan, search);
                if (bound > instance.Cutoff(search) * instance.Scale)
                    return false;
                break;
            }

            if (failures == tuning.Patience)
            {
                factor *= tuning.StepShrinkage;
                failures = 0;
            }

            // Polyak's step, towards the least bound that would end the node.
            double aim = Math.Min(reach, ((cutoff + 1) * instance.Scale) - Bound);
            Move(factor * (aim + (Bound - bound)) / length);
        }

        End(allWeight);
        return true;
    }

    /// <summary>Sets the penalties of the open pairs, at the last ascent's best prices.</summary>
    public void Penalise()
    {
        foreach (int job in open.Jobs)
            withdrawals[job] = 0;
        for (int agent = 0; agent < instance.Agents; agent++)
        {
            knapsack.Penalise(open.Of(agent), open.Rooms[agent], bestRounded, bestProfits[agent]);
            foreach (ref readonly Pair pair in open.Of(agent))
                withdrawals[pair.Job] -= Math.Min(0, pair.Penalty);
        }
    }

    /// <summary>What the bound rises by if the job goes to that agent: it must take the job, and all others must do without.</summary>
    public long ReducedCost(in Pair pair) => pair.Penalty + withdrawals[pair.Job];

    /// <summary>Closes the pairs that no plan within the cutoff has. It needs the penalties.</summary>
    public void Fix(long cutoff)
    {
        long allowance = (cutoff * instance.Scale) - Bound;
        for (int agent = 0; agent < instance.Agents; agent++)
        {
            Span<Pair> pairs = open.Of(agent);
            for (int place = pairs.Length - 1; place >= 0; place--)
            {
                if (ReducedCost(pairs[place]) > allowance)
                    open.Close(pairs[place].Job, agent);
            }
        }
    }

    private void Begin()
    {
        Bound = long.MinValue;
        foreach (int job in open.Jobs)
            direction[job] = 0;
        Move(0);
        for (int agent = 0; agent < instance.Agents; agent++)
        {
            foreach (ref Pair pair in open.Of(agent))
                pair.Share = 0;
        }
    }

    private void End(float allWeight)
    {
        foreach (int job in open.Jobs)
            Prices[job] = bestRounded[job];
        for (int agent = 0; agent < instance.Agents; agent++)
        {
            foreach (ref Pair pair in open.Of(agent))
                pair.Share /= allWeight;
        }
    }

    /// <summary>Solves the knapsacks, and adds the weight to the share of each pair that they take. Returns the bound.</summary>
    private long Evaluate(float weight)
    {
        long bound = open.Cost;
        foreach (int job in open.Jobs)
        {
            bound += rounded[job];
            takers[job] = 0;
        }

        for (int agent = 0; agent < profits.Length; agent++)
        {
            Span<Pair> pairs = open.Of(agent);
            profits[agent] = knapsack.Solve(pairs, open.Rooms[agent], rounded);
            bound -= profits[agent];
            foreach (int place in knapsack.Taken)
            {
                ref Pair pair = ref pairs[place];
                pair.Share += weight;
                takers[pair.Job]++;
                open.Plan[pair.Job] = agent;
            }
        }

        search.AddWork(knapsack.Work + (3 * open.Jobs.Length));
        knapsack.Work = 0;
        return bound;
    }

    private void KeepAsBest(long bound)
    {
        Bound = bound;
        profits.CopyTo(bestProfits, 0);
        foreach (int job in open.Jobs)
            bestRounded[job] = rounded[job];
    }

    /// <summary>Turns the direction towards the subgradient. Returns its squared length, or 0 if each job is taken once.</summary>
    private double Turn()
    {
        double length = 0;
        bool isPlan = true;
        foreach (int job in open.Jobs)
        {
            int miss = 1 - takers[job];
            isPlan &= miss == 0;
            direction[job] = miss + (tuning.Momentum * direction[job]);
            length += direction[job] * direction[job];
        }

        return isPlan ? 0 : Math.Max(length, 1);
    }

    private void Move(double distance)
    {
        foreach (int job in open.Jobs)
        {
            Prices[job] = double.MaxNative(-largestPrice, double.MinNative(largestPrice, Prices[job] + (distance * direction[job])));
            rounded[job] = double.ConvertToIntegerNative<long>(Prices[job]);
        }
    }
}
