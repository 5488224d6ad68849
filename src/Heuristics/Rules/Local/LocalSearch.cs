namespace Satchel.Heuristics.Rules;

/// <summary>
/// One thread's anytime search: coolings of the <see cref="Annealer"/>, walks of the <see cref="SwapSearch"/>, and exact
/// <see cref="Neighbourhoods"/> of the best solution. The shape of the instance says how they share the work.
/// </summary>
internal sealed class LocalSearch
{
    /// <summary>A cooling starts at this multiple of the usual prices, with the charge counted in.</summary>
    private const double FirstPrices = 1.5;

    private readonly RuleInstance instance;
    private readonly RootLp lp;
    private readonly Cooling[] coolings;
    private readonly RuleTuning tuning;
    private readonly Packing packing;
    private readonly Neighbourhoods neighbourhoods;
    private readonly SwapSearch? swaps;
    private readonly ulong seed;
    private ulong randomState;

    /// <summary>The work that the walks are behind their share.</summary>
    private double owedToSwaps;

    /// <summary>Prepares a search.</summary>
    /// <param name="instance">It has a piece or more.</param>
    /// <param name="lp">The LP of the pooled instance, or of its first rows.</param>
    /// <param name="coolings">Each turn has one of each.</param>
    /// <param name="tuning">The constants.</param>
    /// <param name="seed">The options' seed.</param>
    /// <param name="thread">Each thread has random numbers of its own.</param>
    public LocalSearch(RuleInstance instance, RootLp lp, Cooling[] coolings, RuleTuning tuning, int seed, int thread)
    {
        this.instance = instance;
        this.lp = lp;
        this.coolings = coolings;
        this.tuning = tuning;
        this.seed = unchecked(((ulong)seed * 1_000_003) + ((ulong)thread * 7919));
        packing = new(instance, lp.Bound.Prices, tuning);
        neighbourhoods = new(instance, tuning, this.seed + 2);
        swaps = SwapSearch.Suits(instance, tuning) ? new(instance, tuning, this.seed + 3) : null;
        randomState = this.seed + 4;
    }

    private Annealer Annealer => field ??= new(packing, lp, tuning, seed);

    /// <summary>Fills each start greedily, and then empty knapsacks. If that gives no solution, a short cooling tries for one.</summary>
    public void Start(Search search, int[][] starts)
    {
        foreach (int[] places in starts.Append([]))
        {
            Fill(search, places);
            instance.Offer(packing.Places, search);
            if (search.BestValue > 0 && search.ShouldStop())
                return;
        }

        // Loads beyond 2^53 can pass a capacity unseen.
        instance.Offer(RuleInstance.AllOut(instance.Count), search);
        if (search.BestValue > 0 || search.ShouldStop())
            return;
        packing.Reset([.. packing.Places], priceFactor: 2);
        Annealer.Cool(search, tuning.MendingWorkPerPiece * instance.Count, Cooling.Mending);
    }

    /// <summary>Searches for about that much work.</summary>
    /// <param name="search">Has the best solution, and gets better ones.</param>
    /// <param name="work">The work of the turn.</param>
    /// <param name="guides">The programs and LPs that steer walks and neighbourhoods. With none, the annealer works alone.</param>
    public void Run(Search search, long work, (BinaryProgram Program, RootLp Lp)[] guides)
    {
        long end = search.Work + work;
        double share = instance.KnapsackCount == 1 ? 0 : tuning.AnnealedInSeveral;
        long annealed = search.BestValue == 0 || guides is [] ? work : (long)(share * work);
        foreach (Cooling cooling in coolings)
        {
            if (annealed > 0 && !search.ShouldStop())
                Anneal(search, annealed / coolings.Length, cooling);
        }

        while (search.Work < end && search.BestValue > 0 && !search.ShouldStop() && Choose(guides, search) is var (program, guide))
        {
            long before = search.Work;
            bool isWalk = swaps is not null && owedToSwaps >= 0;
            if (isWalk)
                swaps!.Walk(search, guide);
            else
                neighbourhoods.Improve(search, program, guide);
            owedToSwaps += (search.Work - before) * (isWalk ? tuning.SwappedShare - 1 : tuning.SwappedShare);
        }
    }

    /// <summary>
    /// A guide whose bound reaches the target. The better solutions grow far faster than the gap does, so the odds go by a power of it. The
    /// guide with as many pieces as the best solution has shown its worth, and counts double.
    /// </summary>
    private (BinaryProgram Program, RootLp Lp)? Choose((BinaryProgram Program, RootLp Lp)[] guides, Search search)
    {
        double[] odds = Array.ConvertAll(guides, guide => guide.Lp.Bound.Value < search.Target
            ? 0
            : Math.Pow(guide.Lp.Bound.Value - search.Value, 4) * (Math.Abs(guide.Lp.Values.Sum() - search.Best.Count) < 0.5 ? 2 : 1));
        double left = odds.Sum() * (1 + FastRandom.Next(ref randomState, 1 << 20)) / ((1 << 20) + 1);
        for (int index = 0; index < guides.Length; index++)
        {
            left -= odds[index];
            if (left < 0)
                return guides[index];
        }

        return null;
    }

    private void Fill(Search search, int[] places)
    {
        packing.Charge(0);
        GreedyStart.Fill(packing, places, lp, tuning);
        search.AddWork(10 * instance.Pooled.Size);
    }

    private void Anneal(Search search, long work, Cooling cooling)
    {
        Fill(search, RuleInstance.PlacesOf(search.Best, instance.Count));
        packing.Charge(cooling.Charge);
        packing.Reset([.. packing.Places], FirstPrices - cooling.Charge);
        Annealer.Cool(search, work, cooling);
    }
}
