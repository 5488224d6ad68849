namespace Satchel.Heuristics.Rules;

/// <summary>
/// Solves a <see cref="RuleInstance"/> by the means that suit its shape. All start with an LP and a greedy packing. One knapsack goes to
/// the <see cref="ExactSearch"/>, which stops now and then for a turn of the <see cref="LocalSearch"/>. In several, the local search leads,
/// in turns of doubling work, and the <see cref="SideSearches"/> tighten the bound between them.
/// </summary>
internal sealed class RuleEngine
{
    /// <summary>About what a thread's local search holds, for each term of the instance and each limit in a knapsack.</summary>
    private const long ThreadBytesPerTerm = 200;

    private readonly RuleInstance instance;
    private readonly Search search;
    private readonly RuleMethod method;
    private readonly RuleTuning tuning;
    private readonly ConflictGraph? graph;
    private readonly RootLp lp;

    /// <summary>One for each thread, made when it is first needed.</summary>
    private readonly LocalSearch?[] locals;
    private (BinaryProgram Program, RootLp Lp)[] guides;

    private RuleEngine(RuleInstance instance, Search search, RuleMethod method)
    {
        this.instance = instance;
        this.search = search;
        this.method = method;
        tuning = method.Tuning;
        graph = instance.KnapsackCount == 1 ? ConflictGraph.Of(instance.Totals, tuning) : null;
        lp = RootLp.Of(graph?.Relaxed ?? instance.Pooled, search, tuning);
        guides = graph is null ? [(instance.Pooled, lp)] : [];
        long size = instance.Pooled.Size + ((long)instance.KnapsackRows.Length * instance.KnapsackCount);
        long threadsThatFit = search.Workspace.Free / 2 / (ThreadBytesPerTerm * size);
        locals = new LocalSearch?[Math.Clamp(threadsThatFit, 1, search.Options.ThreadCount)];
    }

    private long FirstTurn => tuning.FirstTurnPerPiece * Math.Min(instance.Count, 10_000);

    /// <summary>It gives a bound, and tries for a solution, even when time is up.</summary>
    /// <param name="instance">It has a piece or more.</param>
    /// <param name="search">Gets what is found.</param>
    /// <param name="method">The means.</param>
    /// <param name="starts">Places to start from, which need not be solutions.</param>
    public static void Solve(RuleInstance instance, Search search, RuleMethod method, params int[][] starts)
    {
        var engine = new RuleEngine(instance, search, method);
        engine.Start(starts);
        if (search.ShouldStop())
            return;
        if (instance.KnapsackCount == 1)
            engine.SolveOne();
        else
            engine.SolveSeveral();
    }

    private void Start(int[][] starts)
    {
        search.OfferBound(lp.Bound.Value);
        if (search.IsProved)
            return;
        LocalOf(0).Start(search, starts);
        if (graph is not null)
            new ConflictTree(graph, new(search), (_, places) => instance.Offer(places, search)).Start();
    }

    private void SolveOne()
    {
        if (method.SearchesExactly)
            PlainKnapsack.TrySolve(instance, search, tuning);
        if (method.SearchesLocally && !search.ShouldStop())
            LocalOf(0).Run(search, FirstTurn, guides);
        if (method.SearchesExactly && !search.ShouldStop())
        {
            var exact = new ExactSearch(instance.Totals, graph, lp, search, tuning);
            guides = exact.Guides;
            Finish(exact, places => places);
        }
        else
        {
            TakeTurns(between: null);
        }
    }

    private void SolveSeveral()
    {
        using (var sides = new SideSearches(instance, lp, search, method))
            TakeTurns(sides);
        if (!method.SearchesExactly || method.HandsOver || search.ShouldStop())
            return;
        if (Flattening.Whole(instance, tuning) is var (program, restore))
            Finish(ExactSearch.Of(program, search, tuning), restore);
        else if (Flattening.Fits(instance, instance.KnapsackCount))
            GiveUpExactSearch();
        else
            search.Tell("The exact search was left out: over all knapsacks, the items add up to more than 2^62.");
    }

    /// <summary>Runs the exact search to its end on all threads.</summary>
    private void Finish(ExactSearch exact, Func<int[], int[]> restore)
    {
        search.InParallel(locals.Length, (own, thread) => exact.Run(
            new(own, interlude: method.SearchesLocally ? Interludes(own, thread) : null),
            (_, places) => instance.Offer(restore(places), own)));
        if (exact.IsComplete)
            search.Prove();
        if (search.ShouldStop())
            return;

        // What is left needs more memory than there is.
        if (instance.KnapsackCount == 1)
            TakeTurns(between: null);
        GiveUpExactSearch();
    }

    /// <summary>Gives the local search a turn whenever the work of the exact one has grown by half.</summary>
    private Action<long> Interludes(Search own, int thread)
    {
        long last = 0;
        long patience = SwapSearch.Suits(instance, tuning) ? long.MaxValue : tuning.PatienceFactor * FirstTurn;
        return work =>
        {
            if (work - last < Math.Max(FirstTurn, last / 2))
                return;
            long before = own.Value;
            LocalOf(thread).Run(own, (long)((work < patience ? tuning.LocalShare : tuning.IdleLocalShare) * (work - last)), guides);
            last = work;
            if (own.Value > before)
                patience = Math.Max(patience, tuning.PatienceFactor * work);
        };
    }

    private void GiveUpExactSearch()
    {
        if (!method.HandsOver && !search.ShouldStop())
            search.StopForMemory();
    }

    /// <summary>Gives the local search turns on all threads, until it has long found nothing.</summary>
    private void TakeTurns(SideSearches? between)
    {
        double patience = (double)tuning.PatiencePerPair * instance.PairCount;
        long done = 0;
        for (long work = FirstTurn; method.SearchesLocally && (done < patience || method.Persists) && !search.ShouldStop(); work *= 2)
        {
            (long Value, long Bound) before = (search.Value, search.Bound);
            long turn = Math.Min(work, ((search.WorkLimit - search.Work) / locals.Length) + 1);
            search.InParallel(locals.Length, (own, thread) => LocalOf(thread).Run(own, turn, guides));
            between?.Continue(turn);
            done += turn;
            if (before != (search.Value, search.Bound))
                patience = Math.Max(patience, (double)tuning.PatienceFactor * done);
        }
    }

    private LocalSearch LocalOf(int thread) => locals[thread] ??= new(instance, lp, CoolingsOfShape(), tuning, search.Options.Seed, thread);

    private Cooling[] CoolingsOfShape()
    {
        if (instance.KnapsackCount > 1)
            return tuning.CoolingsOfSeveral;
        return graph is null ? tuning.CoolingsOfOne : tuning.CoolingsOfConflicts;
    }
}
