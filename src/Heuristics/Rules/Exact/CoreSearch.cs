namespace Satchel.Heuristics.Rules;

/// <summary>
/// The exact search for one knapsack with dense resources, as a core that grows. The solutions are first split by their number of pieces,
/// since the LP of each number is far tighter (Vasquez and Vimont 2005). Within a number, the pieces are ranked by how dear they are to
/// flip. Task j flips the piece of rank j, leaves the dearer ones as the LP has them, and searches the cheaper ones by a
/// <see cref="TreeSearch"/>. So the tasks share no solution, the early ones are small and hold the good solutions, and threads can take
/// them in turn. The idea is that of CORAL (Mansini and Speranza 2012).
/// </summary>
internal sealed class CoreSearch
{
    private readonly Lock gate = new();
    private readonly RuleTuning tuning;
    private readonly List<Slice> slices = [];
    private readonly List<long> runningBounds = [];

    /// <summary>Splits the program, unless the search is stopped first.</summary>
    public CoreSearch(BinaryProgram program, RootLp root, Search search, RuleTuning tuning)
    {
        this.tuning = tuning;
        if (!root.IsSolved || !Array.Exists(program.Rows, row => tuning.IsDense(row, program)) || !TrySplitByCount(program, root, search))
        {
            slices.Clear();
            slices.Add(new(program, root, tuning));
        }
    }

    /// <summary>The LP of each part that may still hold a better solution.</summary>
    public IEnumerable<(BinaryProgram Program, RootLp Lp)> Parts => slices.Select(slice => (slice.Program, slice.Lp));

    /// <summary>Solves a subproblem on one thread. The search gets a bound however early it stops.</summary>
    public static void Solve(BinaryProgram program, Search search, RuleTuning tuning)
    {
        var root = RootLp.Of(program, search, tuning);
        search.OfferBound(root.Bound.Value);
        if (search.ShouldStop())
            return;
        var core = new CoreSearch(program, root, search, tuning);
        core.Run(new(search), (value, places) => search.Offer(value, Selection.FromAssignment(places)));
    }

    /// <summary>Takes tasks until none is left or the effort is spent. Several threads may run it at once.</summary>
    public void Run(Effort effort, Action<long, int[]> offer)
    {
        Search search = effort.Search;
        while (!effort.IsSpent && Take(search) is var (slice, rank, bound))
        {
            if (!Subproblem.Solve(slice.Program, slice.Fixings(rank, search.Target), effort, tuning, offer))
                return;
            lock (gate)
                runningBounds.Remove(bound);
            effort.Check();
        }
    }

    /// <summary>Offers the bound on all tasks that are not done, and takes the next.</summary>
    private (Slice Slice, int Rank, long Bound)? Take(Search search)
    {
        lock (gate)
        {
            // The bound leaves out the finished tasks, so this thread must first learn what the others have found in them.
            search.CatchUp();
            search.OfferBound(slices.Select(slice => slice.NextBound).Concat(runningBounds).DefaultIfEmpty().Max());
            if (slices.Where(slice => slice.NextBound >= search.Target).MinBy(slice => slice.NextLoss) is not { } next)
                return null;
            runningBounds.Add(next.NextBound);
            return (next, next.TakeRank(), runningBounds[^1]);
        }
    }

    /// <summary>
    /// Goes outward from the LP's own number of pieces, until the LP of all further numbers misses the target. Returns false if that would
    /// take too many.
    /// </summary>
    private bool TrySplitByCount(BinaryProgram program, RootLp root, Search search)
    {
        int[] all = [.. Enumerable.Range(0, program.Count)];
        int below = (int)Math.Floor(root.Values.Sum() + 1e-6);
        if (IsHopefulFrom(below - tuning.MostSlicesEachWay, -1) || IsHopefulFrom(below + 1 + tuning.MostSlicesEachWay, 1))
            return false;
        foreach ((int first, int step) in ((int, int)[])[(below, -1), (below + 1, 1)])
        {
            for (int count = first; Math.Abs(count - first) < tuning.MostSlicesEachWay && IsHopefulFrom(count, step); count += step)
            {
                if (search.ShouldStop())
                    return false;
                BinaryProgram exactly = program.With(Row.Count(all, count, count));
                slices.Add(new(exactly, RootLp.Of(exactly, search, tuning), tuning));
            }
        }

        return true;

        bool IsHopefulFrom(int count, int step)
        {
            if (count < 0 || count > all.Length)
                return false;
            Row counts = step < 0 ? Row.Count(all, 0, count) : Row.Count(all, count, all.Length);
            return RootLp.Of(program.With(counts), search, tuning).Bound.Value >= search.Target;
        }
    }

    /// <summary>A part of the solutions, with its pieces ranked by their reduced profits.</summary>
    private sealed class Slice
    {
        private readonly int[] ranked;
        private readonly double[] losses;

        /// <summary>The first task flips no piece, and searches this many.</summary>
        private readonly int firstCore;

        /// <summary>The rank of the next task.</summary>
        private int nextRank;

        public Slice(BinaryProgram program, RootLp lp, RuleTuning tuning)
        {
            Program = program;
            Lp = lp;
            ranked = [.. Enumerable.Range(0, program.Count)];
            losses = Array.ConvertAll(ranked, piece => Math.Abs(lp.Bound.ReducedProfits[piece]));
            Array.Sort(losses, ranked);
            firstCore = Math.Min(program.Count, losses.Count(loss => loss <= tuning.Indifference * lp.Bound.MeanProfit) + tuning.FirstCore);
            nextRank = firstCore - 1;
        }

        public BinaryProgram Program { get; }

        public RootLp Lp { get; }

        /// <summary>No task that is still to be taken has a better solution.</summary>
        public long NextBound => nextRank == ranked.Length ? 0 : Lp.Bound.ValueAfter(NextLoss);

        /// <summary>What the next task's flip costs. Tasks grow with it.</summary>
        public double NextLoss => LossOf(nextRank);

        public int TakeRank() => nextRank++;

        public ItemStatus[] Fixings(int rank, long target)
        {
            double allowance = Lp.Bound.Allowance(target) - LossOf(rank);
            var statuses = new ItemStatus[ranked.Length];
            for (int other = 0; other < ranked.Length; other++)
            {
                bool isFlipped = other == rank && rank >= firstCore;
                if (isFlipped || other > rank || losses[other] > allowance)
                    statuses[ranked[other]] = Lp.Bound.ReducedProfits[ranked[other]] > 0 != isFlipped ? ItemStatus.In : ItemStatus.Out;
            }

            return statuses;
        }

        private double LossOf(int rank) => rank < firstCore ? 0 : losses[rank];
    }
}
