namespace Satchel.Heuristics.Assigning;

/// <summary>
/// Asks "is there a plan of cost z?" for z rising from the bound (Posta, Ferland and Michelon 2012). A low limit lets reduced costs close
/// most pairs, and each "no" raises the bound. Unlike the source, the limit rises by more than 1 while the trees hardly grow, so that
/// costs may have many digits.
/// </summary>
internal sealed class RisingLimit(AssignmentInstance instance, RootBound root, Search search, AssignmentTuning tuning)
{
    private PairTree? tree;
    private bool isUnderWay;
    private long rise = 1;
    private long mostWork;
    private long treeWork;

    public long Nodes => tree?.Nodes ?? 0;

    /// <summary>Goes on for about that much work.</summary>
    public void Continue(long work)
    {
        tree ??= new(instance, search, tuning, isDive: false);
        while (work > 0 && !search.ShouldStop())
        {
            if (!isUnderWay)
                tree.Start(NextLimit(), root.Prices, instance.TypicalCost);
            long before = search.Work;
            isUnderWay = !tree.Continue(work);
            long spent = 1 + search.Work - before;
            treeWork += spent;
            work -= spent;
            if (!isUnderWay)
                Conclude(tree.Limit);
        }
    }

    /// <summary>A limit that would leave less than half a rise to the best plan goes all the way.</summary>
    private long NextLimit()
    {
        long limit = instance.Ceiling - search.Bound + rise - 1;
        return limit + (rise / 2) >= instance.Cutoff(search) ? instance.Cutoff(search) : limit;
    }

    private void Conclude(long limit)
    {
        search.OfferBound(instance.Ceiling - limit - 1);
        if (treeWork < tuning.LeastTreeGrowth * mostWork)
            rise = Math.Min(2 * rise, instance.Ceiling);
        else if (treeWork > tuning.MostTreeGrowth * mostWork)
            rise = Math.Max(1, rise / 2);
        mostWork = Math.Max(mostWork, treeWork);
        treeWork = 0;
    }
}
