using Satchel.Heuristics;
using Satchel.Heuristics.Bins;

namespace Satchel.Patterns;

/// <summary>
/// The search by patterns for bins (Gilmore and Gomory 1961). The LP over the whole supply gives a need, and so a bound. Then each of the
/// cheapest fleets gets an LP of its own, which either refutes it or guides a <see cref="Dive"/> that tries to pack it. Large demands are
/// first rounded down, so that a dive sees only a few bins. For one weight, an exact search takes turns with the dives.
/// </summary>
internal sealed class BinPatternSearch : IPatternSearch
{
    private readonly BinSearch state;
    private readonly BinInstance instance;
    private readonly Search search;
    private readonly Fleets fleets;
    private readonly BinTuning tuning;
    private readonly BinPatterns space;
    private readonly ColumnGeneration columns;
    private readonly Dive dive;
    private readonly Node root;
    private readonly Dictionary<OpenFleet, Attempt> attempts = [];
    private bool isRootSolved;

    /// <summary>The exact search, for one fleet at a time.</summary>
    private (OpenFleet Fleet, ExactFleet Search)? exact;

    private BinPatternSearch(BinSearch state, Fleets fleets, BinPatterns space, BinTuning tuning)
    {
        this.state = state;
        this.fleets = fleets;
        this.space = space;
        this.tuning = tuning;
        instance = state.Instance;
        search = state.Search;
        columns = new(space, search, search.Options.Seed, tuning.Patterns);
        dive = new(space, columns, Repair, search, search.Options.Seed, tuning.Patterns);
        root = space.Root(instance.Ceiling);
        IsExact = instance.IsPlain && state.Form.IsExact && instance.PieceCount <= tuning.MostExactPieces;
    }

    /// <summary>The managed engine with this search, as <c>auto</c>.</summary>
    public static ExtendedAlgorithm Auto { get; } = BinFamily.Auto(Create);

    public bool IsExact { get; private set; }

    /// <summary>Null if the LP would be too slow or too large, or if the numbers are.</summary>
    /// <exception cref="SolverUnavailableException">There is no LP solver.</exception>
    public static IPatternSearch? Create(BinSearch state, Fleets fleets, BinTuning tuning)
    {
        int rows = state.Instance.Types.Length + state.Instance.Kinds.Length;
        if (tuning.Patterns.LpBytesPerItem * Math.Min(rows, tuning.MostPatternRows) > state.Search.Workspace.Free)
            return null;
        if (rows > tuning.MostPatternRows)
            return state.Instance.IsPlain ? new GridPatterns(state, fleets, tuning) : null;
        var space = new BinPatterns(state.Instance, tuning);
        return ColumnGeneration.ScaleFor(space) == 0 ? null : new BinPatternSearch(state, fleets, space, tuning);
    }

    public void Continue(long work)
    {
        long end = search.Work + work;
        if (!isRootSolved && !SolveRoot(end))
            return;
        while (search.Work < end && !search.ShouldStop())
        {
            OpenFleet[] cheapest = fleets.Cheapest(tuning.FleetsInTurn, state.BestCost);
            state.OfferLeastCost(fleets.LeastCost);
            if (cheapest.Length == 0)
            {
                // What keeps the bound low is a box of fleets that was too hard to list.
                IsExact = false;
                return;
            }

            // Each fleet gets half the work of the one before it.
            (int rank, OpenFleet fleet) = cheapest.Index().MinBy(one => (AttemptAt(one.Item).Work + 1.0) * (1 << one.Index));
            long before = search.Work;
            Try(fleet, mayProve: rank == 0, end);
            search.AddWork(tuning.TryOverhead);
            AttemptAt(fleet).Work += search.Work - before;
        }
    }

    public void Dispose()
    {
        exact?.Search.Dispose();
        columns.Dispose();
    }

    private Attempt AttemptAt(OpenFleet fleet) => attempts.TryGetValue(fleet, out Attempt? known) ? known : attempts[fleet] = new();

    /// <summary>Returns whether the LP is as good as it will get. A first dive then follows it, whatever the fleet.</summary>
    private bool SolveRoot(long lastWork)
    {
        columns.Master.Add((state.Best ?? FirstFit.Complete(instance, []) ?? []).Select(BinPatterns.PatternOf));
        root.Bound = Math.Min(root.Bound, instance.Kinds.Length == 1 ? search.Bound : root.Bound);
        bool hasSolution = Solve(root, search.Target, lastWork, search.OfferBound);
        search.OfferBound(root.Bound);
        isRootSolved = hasSolution || search.Work < lastWork;
        if (hasSolution && !search.ShouldStop())
            dive.Greedily(RoundedDown(root));
        return isRootSolved;
    }

    /// <summary>Solves a node with nothing packed, and gives the fleets what its prices say.</summary>
    private bool Solve(Node node, long cutoff, long lastWork, Action<long>? onBound = null)
    {
        bool hasSolution = columns.Solve(node, cutoff, long.MaxValue, onBound, lastWork);
        if (columns.NeedAtBestPrices(node) is { Total: > 0 } need)
            fleets.Add(need);
        return hasSolution;
    }

    private void Try(OpenFleet fleet, bool mayProve, long lastWork)
    {
        Attempt attempt = AttemptAt(fleet);
        long goal = instance.Ceiling - fleet.Cost;
        if (attempt.Start is not { } start)
        {
            // With one kind the goal limits the bins, and a row that binds would only make the LP degenerate.
            Node node = space.Root(goal, instance.Kinds.Length == 1 ? null : fleet.Counts);
            node.StabilityCentre = root.StabilityCentre;
            if (Solve(node, goal, lastWork))
                attempt.Start = RoundedDown(node);
            else if (node.Bound < goal)
                fleets.Refute(fleet);
            else if (search.Work < lastWork && !search.ShouldStop())
                IsExact = false; // The LP solver has failed.
            return;
        }

        if (mayProve && IsExact && attempt.ExactWork < tuning.ExactShare * (attempt.Work - tuning.WorkBeforeExact))
        {
            long before = search.Work;
            SearchExactly(fleet);
            attempt.ExactWork += search.Work - before + 1;
            return;
        }

        bool restarts = attempt.Dives % tuning.Patterns.AttemptsPerRestart == 0;
        attempt.Dives++;
        attempt.Packed = dive.Towards(goal, start, restarts ? [] : attempt.Packed, tuning.Patterns.CandidateDeadEnds);
    }

    /// <summary>Packs most of what the LP that was just solved uses many times over, and leaves each pattern a few bins.</summary>
    private Node RoundedDown(Node node)
    {
        Node rounded = node.Copy();
        double[] used = columns.Master.Used.ToArray();
        if (used.Sum() <= tuning.MostDivedBins)
            return rounded;
        long kept = Math.Max(1, (tuning.MostDivedBins / used.Count(value => value > 1e-6)) - 1);
        foreach ((int column, double value) in used.Index())
        {
            // Where the LP covers an item too often, the pattern goes on without it once it has run out.
            long repeat = (long)(value + 1e-6) - kept;
            while (repeat > 0 && rounded.TryPack(columns.Master.Patterns[column] with { Repeat = repeat }))
                repeat -= rounded.Packed[^1].Repeat;
        }

        return rounded;
    }

    /// <summary>First fit completes a dive's loads. If that misses the goal, a local search tries for a fleet that reaches it.</summary>
    private void Repair(Node start, Node end, long goal, int seed)
    {
        List<Load> loads = end.Packed.ConvertAll(BinPatterns.LoadOf);
        if (FirstFit.Complete(instance, loads) is { } completed)
            state.Offer(completed);
        if (search.Value >= goal || search.ShouldStop())
            return;
        long[] fleet = [.. start.Free];
        foreach (Pattern pattern in start.Packed)
            fleet[pattern.KnapsackType] += pattern.Repeat;
        long budget = instance.Ceiling - goal;
        if ((instance.CostOf(fleet) <= budget ? fleet : fleets.Roomiest(budget)) is { } affordable)
            Packer.Of(state, affordable, loads, seed, tuning)?.Continue(tuning.DiveRepairWork);
    }

    private void SearchExactly(OpenFleet fleet)
    {
        if (exact?.Fleet != fleet)
        {
            exact?.Search.Dispose();
            exact = null;
            var part = new PlainPart(instance, fleet.Counts, []);
            if (!part.HasRoom)
                fleets.Refute(fleet);
            else if (ExactFleet.Of(part, search) is { } created)
                exact = (fleet, created);
            else
                IsExact = false;
        }

        if (exact?.Search is not { } running)
            return;
        running.Continue(tuning.ExactWorkAtOnce);
        if (running.Packing is { } loads)
            state.Offer(loads);
        else if (running.IsRefuted)
            fleets.Refute(fleet);
    }

    /// <summary>How far the attempts to pack one fleet have come.</summary>
    private sealed class Attempt
    {
        public long Work { get; set; }

        /// <summary>The part of that work which went to the exact search.</summary>
        public long ExactWork { get; set; }

        public int Dives { get; set; }

        /// <summary>Where each dive begins; null until the fleet's LP is solved.</summary>
        public Node? Start { get; set; }

        /// <summary>Where the last dive ended, for the next to go on from.</summary>
        public IReadOnlyList<Pattern> Packed { get; set; } = [];
    }
}
