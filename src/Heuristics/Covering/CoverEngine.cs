namespace Satchel.Heuristics.Covering;

/// <summary>
/// The engine for covering. A floor alone is a knapsack problem. For a window, such as an exact sum, no one method suits all numbers, so
/// they take turns in rounds of growing work, and share their solutions and bounds:
/// the <see cref="CountSearch"/> where all items cost the same, the <see cref="ResidueTable"/> for large stocks, the
/// <see cref="SumLists"/> where few changes to the LP's solution are cheap, and the <see cref="SumTable"/> where the sums are few.
/// <see cref="CoreSums"/> finds solutions where none of them ends.
/// </summary>
internal static class CoverEngine
{
    /// <summary>No round has more work, so that products with it do not overflow.</summary>
    private const long MostWork = 1L << 50;

    /// <param name="instance">What to solve.</param>
    /// <param name="search">Gets the results.</param>
    /// <param name="tuning">The constants.</param>
    /// <param name="isExact">Whether to go on to a proof, or to end after the first rounds.</param>
    public static void Solve(CoverInstance instance, Search search, CoverTuning tuning, bool isExact)
    {
        if (instance.HasOnlyFloor)
        {
            Complement.Solve(instance, search, isExact);
            return;
        }

        if (instance.Least > instance.Most || CoverLp.Of(instance) is not { } lp)
        {
            search.Prove();
            return;
        }

        instance.Offer(lp.Counts, search);
        search.OfferBound(lp.BoundAfter(0));
        SearchInRounds(lp, search, tuning, isExact ? MostWork : tuning.LastQuickWork);
    }

    private static void SearchInRounds(CoverLp lp, Search search, CoverTuning tuning, long lastWork)
    {
        CoverInstance instance = lp.Instance;
        var byCount = CountSearch.Of(instance, tuning);
        bool isRelaxed = false;
        bool hasResidues = !Array.Exists(instance.Stock, copies => copies > 1);
        for (long work = tuning.FirstWork; !search.ShouldStop(); work *= tuning.Growth)
        {
            bool countsGoOn = byCount is not null && byCount.Run(search, work * tuning.CountShare);
            if (!isRelaxed && !search.ShouldStop())
                isRelaxed = Complement.Relax(instance, search, work);
            if (!hasResidues && !search.ShouldStop())
                hasResidues = ResidueTable.Run(lp, search, work);
            bool listsGoOn = search.ShouldStop() || SumLists.Run(lp, search, work, tuning);
            bool anySumGoesOn = search.ShouldStop() || CoreSums.Run(lp, search, work);
            bool tablesGoOn = search.ShouldStop() || SumTable.Run(lp, search, work, tuning);
            if (work >= lastWork)
                return;
            if (!(countsGoOn || listsGoOn || anySumGoesOn || tablesGoOn) && !search.ShouldStop())
                search.StopForMemory();
        }
    }
}
