namespace Satchel.Heuristics.Assigning;

/// <summary>
/// The Lagrangian of the whole instance. It ascends in stages, with longer steps after a stage that gained much and shorter ones after one
/// that gained little, until they are too short to matter.
/// </summary>
internal sealed class RootBound
{
    private readonly AssignmentInstance instance;
    private readonly Search search;
    private readonly AssignmentTuning tuning;
    private readonly OpenPairs open;
    private readonly Lagrangian lagrangian;
    private RootGuide? guide;
    private double reach;

    /// <summary>Starts from what each job costs at its cheapest agent when weight is paid for, which gives about the LP's bound.</summary>
    public RootBound(AssignmentInstance instance, double[] cheapest, Search search, AssignmentTuning tuning)
    {
        this.instance = instance;
        this.search = search;
        this.tuning = tuning;
        open = new(instance);
        lagrangian = new(instance, open, Array.ConvertAll(cheapest, cost => cost * instance.Scale), search, tuning);
        reach = tuning.FirstReach * instance.TypicalCost;
        Stage(1);
    }

    public double[] Prices => lagrangian.Prices;

    /// <summary>In parts of <see cref="AssignmentInstance.Scale"/>.</summary>
    public long Bound => lagrangian.Bound;

    /// <summary>Whether more steps would gain next to nothing.</summary>
    public bool HasSettled => reach < tuning.LastReach * instance.TypicalCost;

    /// <summary>The state after the last ascent, which must have left the search open.</summary>
    public RootGuide Guide => guide ??= WriteGuide();

    /// <summary>Goes on for about that much work.</summary>
    public void Ascend(long work)
    {
        long start = search.Work;
        while (!HasSettled && search.Work - start < work && !search.ShouldStop())
        {
            long before = Bound;
            Stage(tuning.RootSteps);
            double gain = (double)(Bound - before) / instance.Scale;
            if (gain > tuning.RichGain * reach)
                reach *= 2;
            else if (gain < tuning.PoorGain * reach)
                reach /= 2;
        }
    }

    private RootGuide WriteGuide()
    {
        lagrangian.Penalise();
        float[][] reduced = new float[instance.Agents][];
        float[][] shares = new float[instance.Agents][];
        for (int agent = 0; agent < instance.Agents; agent++)
        {
            reduced[agent] = new float[instance.Jobs];
            shares[agent] = new float[instance.Jobs];
            Array.Fill(reduced[agent], float.PositiveInfinity);
            foreach (ref readonly Pair pair in open.Of(agent))
            {
                reduced[agent][pair.Job] = lagrangian.ReducedCost(pair);
                shares[agent][pair.Job] = pair.Share;
            }
        }

        return new(Bound, [.. Prices], reduced, shares);
    }

    private void Stage(int steps)
    {
        guide = null;
        lagrangian.Ascend(steps, instance.Cutoff(search), reach * instance.Scale);
        instance.OfferScaledBound(Bound, search);
    }
}
