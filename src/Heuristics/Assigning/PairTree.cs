namespace Satchel.Heuristics.Assigning;

/// <summary>
/// A depth-first search for the plans within a cost. At each node an ascent of the <see cref="Lagrangian"/> bounds, its reduced costs
/// close pairs, and a job is given to its likeliest agent, or else kept from it. The search can be put aside and taken up again.
/// </summary>
internal sealed class PairTree
{
    private readonly AssignmentInstance instance;
    private readonly Search search;
    private readonly AssignmentTuning tuning;
    private readonly OpenPairs open;
    private readonly Lagrangian lagrangian;
    private readonly Stack<Branch> branches = new();

    /// <summary>The prices at each depth, as far as memory allows. A deeper branch goes on from the prices that it finds.</summary>
    private readonly List<double[]> savedPrices = [];
    private readonly float[] bestShares;
    private readonly int[] bestAgents;
    private readonly bool isDive;
    private double reach;

    /// <param name="instance">What to solve.</param>
    /// <param name="search">Gets the plans.</param>
    /// <param name="tuning">The constants.</param>
    /// <param name="isDive">Whether to branch so as to find a plan soon, and not so as to end soon.</param>
    public PairTree(AssignmentInstance instance, Search search, AssignmentTuning tuning, bool isDive)
    {
        this.isDive = isDive;
        this.instance = instance;
        this.search = search;
        this.tuning = tuning;
        open = new(instance);
        lagrangian = new(instance, open, new double[instance.Jobs], search, tuning);
        bestShares = new float[instance.Jobs];
        bestAgents = new int[instance.Jobs];
    }

    /// <summary>The most that a plan may cost. The search's own cutoff holds as well.</summary>
    public long Limit { get; private set; }

    public long Nodes { get; private set; }

    private long Cutoff => Math.Min(Limit, instance.Cutoff(search));

    /// <summary>Begins anew at the root.</summary>
    /// <param name="limit">The most that a plan may cost.</param>
    /// <param name="prices">Good prices for the root.</param>
    /// <param name="reach">The most, in units of cost, that a step of an ascent aims above its bound.</param>
    public void Start(long limit, double[] prices, double reach)
    {
        Limit = limit;
        this.reach = reach * instance.Scale;
        branches.Clear();
        open.UndoTo(0);
        open.Review();
        prices.CopyTo(lagrangian.Prices, 0);
    }

    /// <summary>Goes on for about that much work. Returns true once the search has been offered the best plan within the limit.</summary>
    public bool Continue(long work)
    {
        long start = search.Work;
        while (search.Work - start < work && !search.ShouldStop())
        {
            Nodes++;
            if (Narrow())
                Descend();
            else if (!Backtrack())
                return true;
        }

        return false;
    }

    /// <summary>Bounds the node and closes pairs, again while that closes many. Returns false if it has no plan of interest.</summary>
    private bool Narrow()
    {
        if (!open.Propagate())
            return false;
        while (open.Jobs.Length > 0)
        {
            int jobs = open.Jobs.Length;
            if (!lagrangian.Ascend(tuning.NodeSteps, Cutoff, reach))
                return false;
            lagrangian.Penalise();
            lagrangian.Fix(Cutoff);
            if (!open.Propagate())
                return false;
            if (open.Jobs.Length > jobs * tuning.RepeatShare)
                return true;
        }

        instance.Offer(open.Plan, search);
        return false;
    }

    private void Descend()
    {
        (int job, int agent) = ChoosePair();
        int depth = branches.Count;
        if (depth == savedPrices.Count && (depth + 1L) * instance.Jobs <= tuning.MostSavedPrices)
            savedPrices.Add(new double[instance.Jobs]);
        if (depth < savedPrices.Count)
            lagrangian.Prices.CopyTo(savedPrices[depth], 0);
        branches.Push(new(open.Mark, job, agent, lagrangian.Bound));
        open.CloseAllBut(job, agent);
    }

    /// <summary>Of each job's likeliest pair, the one with the highest <see cref="Score"/>.</summary>
    private (int Job, int Agent) ChoosePair()
    {
        foreach (int job in open.Jobs)
            bestShares[job] = -1;
        for (int agent = 0; agent < instance.Agents; agent++)
        {
            foreach (ref readonly Pair pair in open.Of(agent))
            {
                if (pair.Share <= bestShares[pair.Job])
                    continue;
                bestShares[pair.Job] = pair.Share;
                bestAgents[pair.Job] = agent;
            }
        }

        (double Score, int Job) best = (double.NegativeInfinity, -1);
        foreach (int job in open.Jobs)
        {
            double score = Score(bestShares[job], instance.Weights[bestAgents[job]][job]);
            if (score > best.Score)
                best = (score, job);
        }

        return (best.Job, bestAgents[best.Job]);
    }

    /// <summary>Heavy jobs move the bound most. A dive takes a pair that is likely but not settled, and a proof one in doubt.</summary>
    private double Score(double share, double weight)
    {
        const double SettledShare = 0.97;
        const double LeastDoubt = 0.01;
        if (isDive)
            return share > SettledShare ? 0 : share * (weight + 1);
        return (LeastDoubt + (share * (1 - share))) * (weight + 1) * (weight + 1);
    }

    /// <summary>Turns to the other side of the last branch that may hold a plan of interest. Returns false if there is none.</summary>
    private bool Backtrack()
    {
        while (branches.TryPop(out Branch branch))
        {
            if (branch.Bound > Cutoff * instance.Scale)
                continue;
            open.UndoTo(branch.Mark);
            if (branches.Count < savedPrices.Count)
                savedPrices[branches.Count].CopyTo(lagrangian.Prices, 0);
            open.Close(branch.Job, branch.Agent);
            return true;
        }

        return false;
    }

    private readonly record struct Branch(int Mark, int Job, int Agent, long Bound);
}
