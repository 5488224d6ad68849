using static Satchel.Heuristics.Assigning.AssignmentInstance;

namespace Satchel.Heuristics.Assigning;

/// <summary>
/// The engine for assignment. Priced capacities give a first plan, and the <see cref="RootBound"/> a bound. Then the
/// <see cref="RisingLimit"/>, which raises the bound and ends in the optimum, takes turns with <see cref="Neighbourhoods"/>, which better
/// the plan. Further threads search neighbourhoods.
/// </summary>
internal sealed class AssignmentEngine
{
    /// <summary>What a pair takes in the lists of the root and of the tree, and in the root's guide.</summary>
    private const long BytesPerPair = 96;

    /// <summary>So much counts as a working copy of the input, whatever the memory limit.</summary>
    private const long UncountedBytes = 64 << 20;

    private readonly AssignmentInstance instance;
    private readonly AssignmentTuning tuning;
    private readonly double[] capacityPrices;

    /// <summary>Further threads start when the first has had one turn, which is enough for most small problems.</summary>
    private readonly TaskCompletionSource firstTurn = new();
    private volatile RootGuide? guide;

    private AssignmentEngine(AssignmentInstance instance, AssignmentTuning tuning, double[] capacityPrices)
    {
        this.instance = instance;
        this.tuning = tuning;
        this.capacityPrices = capacityPrices;
    }

    /// <param name="instance">What to solve.</param>
    /// <param name="search">Gets the results.</param>
    /// <param name="tuning">The constants.</param>
    /// <param name="isExact">Whether to go on to a proof, or to end after a short ascent.</param>
    public static void Solve(AssignmentInstance instance, Search search, AssignmentTuning tuning, bool isExact)
    {
        if (Enumerable.Range(0, instance.Jobs).Any(job => Array.TrueForAll(instance.Costs, costs => costs[job] == Barred)))
        {
            search.Prove();
            return;
        }

        search.OfferBound(instance.Ceiling);
        double[] prices = CapacityPrices.Of(instance, search, tuning);
        GreedyPlan.Offer(instance, prices, search);
        if (!search.ShouldStop())
            PlanRepair.Run(instance, CapacityPrices.Cheapest(instance, prices).Agents, prices, search, tuning);
        if (!search.ShouldStop() && BytesPerPair * instance.Jobs * instance.Agents > Math.Max(UncountedBytes, search.MemoryBudget))
            search.StopForMemory();
        if (search.ShouldStop())
            return;

        var engine = new AssignmentEngine(instance, tuning, prices);
        if (isExact)
            search.InParallel(search.Options.ThreadCount, engine.Work);
        else
            engine.Bound(search, tuning.QuickRootWork);
    }

    /// <summary>Ascends at the root for that much work, and rounds its shares to a plan.</summary>
    private RootBound Bound(Search search, long work)
    {
        var root = new RootBound(instance, CapacityPrices.Cheapest(instance, capacityPrices).Costs, search, tuning);
        root.Ascend(work);
        if (!search.ShouldStop())
            PlanRepair.Run(instance, root.Guide.Rounded(null), capacityPrices, search, tuning);
        return root;
    }

    private void Work(Search search, int thread)
    {
        var random = new Random(unchecked(search.Options.Seed + thread));
        var local = new Neighbourhoods(instance, search, tuning, random);
        double workForRestarts = 0;
        if (thread > 0)
        {
            firstTurn.Task.Wait();
            while (guide is not null && !search.ShouldStop())
                Improve(tuning.FirstTurn);
            return;
        }

        try
        {
            Lead(search, Improve);
        }
        finally
        {
            firstTurn.TrySetResult();
        }

        // Where capacities must be filled almost exactly, a fresh repair often beats what a neighbourhood can do.
        void Improve(long work)
        {
            workForRestarts += search.Value == 0 ? work : tuning.RestartShare * work;
            while (workForRestarts > 0 && !search.ShouldStop())
            {
                long start = search.Work;
                PlanRepair.Run(instance, guide!.Rounded(random), capacityPrices, search, tuning);
                workForRestarts -= search.Work - start;
            }

            local.Continue(guide!, work);
        }
    }

    private void Lead(Search search, Action<long> improve)
    {
        RootBound root = Bound(search, tuning.FirstRootWork);
        var exact = new RisingLimit(instance, root, search, tuning);
        for (long turn = tuning.FirstTurn; !search.ShouldStop(); turn = Math.Min(2 * turn, tuning.LongestTurn))
        {
            long start = search.Work;
            if (root.HasSettled)
                exact.Continue(turn);
            else
                root.Ascend(turn);
            if (search.ShouldStop())
                break;
            guide = root.Guide;
            firstTurn.TrySetResult();

            // On a large instance, one stage at the root can far outlast a turn.
            improve(Math.Max(turn, search.Work - start));
        }

        search.Record("nodes", exact.Nodes);
    }
}
