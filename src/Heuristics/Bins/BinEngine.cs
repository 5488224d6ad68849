namespace Satchel.Heuristics.Bins;

/// <summary>Prepares the search by patterns, which needs an LP solver; null if it does not suit the instance.</summary>
internal delegate IPatternSearch? PatternFactory(BinSearch state, Fleets fleets, BinTuning tuning);

/// <summary>A search that adds needs, refutes fleets and finds packings, and can be put aside between turns.</summary>
internal interface IPatternSearch : IDisposable
{
    /// <summary>Whether it ends in a proof, given time.</summary>
    bool IsExact { get; }

    /// <summary>Goes on for about that much work.</summary>
    void Continue(long work);
}

/// <summary>
/// Packs everything into the cheapest bins. Sizes give a bound and greedy methods a packing. Then, in turns of doubling work, a local
/// search tries to fit the pieces into the cheapest <see cref="Fleets"/> that the bound allows, and into one that is just cheaper than the
/// best packing's. A search by patterns takes the turns in between.
/// </summary>
internal sealed class BinEngine
{
    /// <summary>With fewer pieces, the first turn is shorter.</summary>
    private const int FewPieces = 50;

    private readonly BinSearch state;
    private readonly BinInstance instance;
    private readonly Search search;
    private readonly BinTuning tuning;
    private readonly Fleets fleets;

    /// <summary>The searches of the last turn by their fleets, so that the next goes on with them.</summary>
    private Dictionary<long[], Packer?> earlier = new(new ArrayComparer<long>());
    private Dictionary<long[], Packer?> current = new(new ArrayComparer<long>());

    /// <summary>The loads that a search starts from while no packing meets all rules.</summary>
    private List<Load> draft = [];
    private int attempts;

    private BinEngine(BinSearch state, IEnumerable<Need> needs, BinTuning tuning)
    {
        this.state = state;
        this.tuning = tuning;
        instance = state.Instance;
        search = state.Search;
        fleets = new(instance, needs, search, tuning);
    }

    /// <summary>One greedy packing, with the bound L2.</summary>
    public static void Baseline(BinSearch state, Func<BinInstance, List<Load>?> pack)
    {
        if (pack(state.Instance) is { } loads)
            state.Offer(loads);
        new BinEngine(state, SizeBounds.MartelloToth(state.Instance), BinTuning.Default).OfferBound();
    }

    /// <summary>It gives a bound, and tries for a packing, even when time is up.</summary>
    /// <param name="state">Gets what is found.</param>
    /// <param name="patterns">Null for managed code alone.</param>
    /// <param name="mostWork">No turn begins after that much work.</param>
    /// <param name="tuning">The constants.</param>
    public static void Solve(BinSearch state, PatternFactory? patterns, long mostWork, BinTuning tuning)
    {
        var engine = new BinEngine(state, SizeBounds.All(state.Instance), tuning);
        engine.Start();
        engine.TakeTurns(patterns, mostWork);
    }

    private void Start()
    {
        OfferDraft(FirstFit.Complete(instance, []));
        OfferBound();
        if (instance.IsPlain && state.Best is null && !search.ShouldStop())
            OfferDraft(BestFit.Pack(instance));
        if (instance.IsPlain && instance.Types.Length >= tuning.FewestTypesForTightFit && !search.ShouldStop())
            OfferDraft(new TightFit(instance, search, tuning, (ulong)search.Options.Seed).Complete([]));
    }

    private void OfferDraft(List<Load>? loads)
    {
        if (loads is not null && !state.Offer(loads) && (draft is [] || instance.CostOf(loads) < instance.CostOf(draft)))
            draft = loads;
    }

    private void OfferBound()
    {
        fleets.Cheapest(1, state.BestCost);
        state.OfferLeastCost(fleets.LeastCost);
    }

    private void TakeTurns(PatternFactory? factory, long mostWork)
    {
        IPatternSearch? patterns = null;
        try
        {
            double patience = 0;
            long first = Math.Max(1, tuning.FirstTurn * Math.Min(instance.PieceCount, FewPieces) / FewPieces);
            for (long work = first; search.Work < mostWork && !search.ShouldStop(); work = Arithmetic.CappedSum(work, work))
            {
                (long Value, long Bound) before = (search.Value, search.Bound);

                // A local search is slow on very many pieces, so patterns go first unless rules need it.
                bool isSlow = instance.PieceCount > tuning.MostMovedPieces && !state.Form.LeavesOutRules;
                if (work > first || factory is null || !isSlow)
                    SearchLocally(work);
                if (work == first && !search.ShouldStop())
                    patterns = factory?.Invoke(state, fleets, tuning);
                if (!search.ShouldStop())
                    patterns?.Continue((long)Math.Min(tuning.PatternShare * work, Column.MaxTotal / 2));
                OfferBound();

                if (before != (search.Value, search.Bound))
                    patience = (double)tuning.PatienceFactor * work;
                else if (patterns is not { IsExact: true } && IsInVain(work, patience))
                    return;
            }
        }
        catch (SolverUnavailableException missing)
        {
            search.Tell($"The bound rests on sizes alone, since column generation needs an LP solver. {missing.Message}");
            TakeTurns(null, mostWork);
        }
        finally
        {
            patterns?.Dispose();
        }
    }

    /// <summary>Whether a turn of that much work that found nothing should be the last.</summary>
    private bool IsInVain(long work, double patience)
    {
        double bins = fleets.Cheapest(1, state.BestCost) is [var cheapest] ? cheapest.Counts.Sum(count => (double)count) : 0;
        double pairs = instance.PieceCount * Math.Min(bins, instance.PieceCount);
        bool isLong = work >= (search.TimeLeft is null ? tuning.LongestIdleTurn : Column.MaxTotal);
        double bySize = tuning.PatiencePerCubedPair * Math.Pow(pairs, 3);
        return isLong || work > Math.Clamp(patience, bySize, tuning.MostPatienceFactor * bySize);
    }

    /// <summary>Half of the work is for the cheapest fleets, and half for a descent from the best packing.</summary>
    private void SearchLocally(long work)
    {
        earlier = current;
        current = new(new ArrayComparer<long>());
        if (state.Best is null)
            FindFirst(work / 2);

        long lastWork = search.Work + (work / 2);
        foreach ((int rank, OpenFleet fleet) in fleets.Cheapest(tuning.FleetsInTurn, state.BestCost).Index())
        {
            if (fleet.Cost < state.BestCost && (rank == 0 || search.Work < lastWork))
                Pack(fleet.Counts, work >> (rank + 2));
        }

        Descend(search.Work + (work / 2));
    }

    /// <summary>Rules may need far more bins than the draft has, so the budget grows fast.</summary>
    private void FindFirst(long work)
    {
        long dearest = instance.Kinds.Max(kind => kind.Cost);
        double drafted = Math.Max(instance.CostOf(draft), fleets.LeastCost);
        for (double extra = 1.0 / 32; state.Best is null && !search.ShouldStop(); extra *= 4)
        {
            double budget = drafted + (extra * (drafted + (32.0 * dearest)));
            bool buysAll = budget >= instance.Ceiling - 1;
            if ((buysAll ? instance.SpareAfter([]) : fleets.Roomiest((long)budget)) is { } fleet)
                Pack(fleet, work / 4);
            if (buysAll)
                return;
        }
    }

    /// <summary>Asks for a saving of half the gap, and for less each time that fails. The least saving gets all that is left.</summary>
    private void Descend(long lastWork)
    {
        const int Shrinking = 4;
        long saving = (state.BestCost - fleets.LeastCost) / 2;
        while (state.Best is not null && search.Work < lastWork && !search.ShouldStop())
        {
            saving = Math.Clamp(saving, 1, Math.Max(1, (state.BestCost - fleets.LeastCost) / 2));
            long left = lastWork - search.Work;
            if (fleets.Roomiest(state.BestCost - saving) is { } fleet && Pack(fleet, saving == 1 ? left : left / Shrinking))
                continue;
            if (saving == 1)
                return;
            saving /= Shrinking;
        }
    }

    /// <summary>Returns whether it found a better packing.</summary>
    private bool Pack(long[] fleet, long work)
    {
        if (search.ShouldStop())
            return false;
        if (!current.TryGetValue(fleet, out Packer? packer) && (packer = earlier.GetValueOrDefault(fleet)) is null)
        {
            // A search that was costly to prepare is given at least as long to run.
            long workBefore = search.Work;
            attempts++;
            packer = Packer.Of(state, fleet, state.Best ?? draft, unchecked((search.Options.Seed * 1_000_003) + attempts), tuning);
            work = Math.Max(work, search.Work - workBefore);
        }

        long before = state.BestCost;
        current[fleet] = packer?.Continue(work) == false ? packer : null;
        return state.BestCost < before;
    }
}
