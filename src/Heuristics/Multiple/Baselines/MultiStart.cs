using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Runs a packing heuristic once for each of a sequence of plans, such as orders of the knapsacks, and gives the surrogate bound. The
/// threads make the packings in batches. They are offered in the order of the plans, so that ties, a proof and a gap that is met give the
/// same answer on any number of threads.
/// </summary>
internal static class MultiStart
{
    /// <summary>A surrogate problem that needs more gives the bound that it has reached.</summary>
    private const long SurrogateWork = 30_000_000;

    /// <summary>The items that each thread places in a batch, so that starting the threads is a small share of the work.</summary>
    private const int ItemsInBatch = 4096;

    /// <summary>What one run holds for each item, apart from its lists.</summary>
    private const int BytesPerItem = 64;

    /// <param name="instance">What to pack.</param>
    /// <param name="plans">What tells one run from another.</param>
    /// <param name="pack">Gives the knapsack of each item, or null when its search stops.</param>
    /// <param name="search">Gets the bound and the packings.</param>
    public static void Run<TPlan>(
        MultipleInstance instance, IEnumerable<TPlan> plans, Func<RankedItems, TPlan, Search, int[]?> pack, Search search)
    {
        // The greedy packing is the answer to a stop before the first plan is done. It is made now, so that it cannot overrun the time
        // limit.
        Search fallback = search.Nested();
        MultipleGreedy.Solve(instance, fallback);
        search.OfferBound(fallback.Bound);
        Surrogate.Solve(instance, search, SurrogateWork);
        RunBatches(instance, plans, pack, search);
        if (search.Value == 0)
            search.Offer(fallback.BestValue, fallback.Best);
    }

    private static void RunBatches<TPlan>(
        MultipleInstance instance, IEnumerable<TPlan> plans, Func<RankedItems, TPlan, Search, int[]?> pack, Search search)
    {
        if (search.ShouldStop() || RankedItems.Of(instance, search) is not { } items)
            return;
        long runsThatFit = search.MemoryBudget / BytesPerItem / instance.Count;
        int threads = (int)Math.Clamp(runsThatFit, 1, Math.Min(search.Options.ThreadCount, 1024));
        foreach (TPlan[] some in plans.Chunk(threads * Math.Max(1, ItemsInBatch / instance.Count)))
        {
            var batch = new Batch(instance, some.Length, (at, ownSearch) => pack(items, some[at], ownSearch));
            int team = Math.Min(threads, some.Length);
            if (team > 1)
                batch.RunSideBySide(team, search);
            if (!batch.Finish(search))
                return;
        }
    }

    private sealed class Batch(MultipleInstance instance, int count, Func<int, Search, int[]?> pack)
    {
        private readonly int[]?[] packings = new int[count][];
        private readonly Lock gate = new();
        private int started = -1;
        private int offered;
        private bool hasEnded;

        public void RunSideBySide(int threads, Search search) => search.InParallel(threads, (member, _) =>
        {
            // Each nesting halves the memory budget.
            Search ownSearch = member;
            for (int shares = 1; shares < threads; shares *= 2)
                ownSearch = ownSearch.Nested();
            while (!ownSearch.ShouldStop())
            {
                int at = Interlocked.Increment(ref started);
                if (at >= count)
                    break;
                Deliver(at, pack(at, ownSearch), member);
            }
        });

        /// <summary>
        /// Makes the packings that are missing, as when a thread ran out of memory, with the whole budget. Returns whether to go on.
        /// </summary>
        public bool Finish(Search search)
        {
            while (offered < count && !search.ShouldStop())
                Deliver(offered, pack(offered, search), search);
            return !search.ShouldStop();
        }

        /// <summary>
        /// Stores a packing, and offers all that have no missing one before them. It offers none after one that ends the search.
        /// </summary>
        private void Deliver(int at, int[]? packing, Search search)
        {
            lock (gate)
            {
                packings[at] = packing;
                for (; !hasEnded && offered < count && packings[offered] is { } knapsackOf; offered++)
                {
                    bool wasRunning = !search.ShouldStop();
                    instance.Offer(search, knapsackOf);
                    hasEnded = wasRunning && search.ShouldStop();
                }
            }
        }
    }
}
