namespace Satchel.Heuristics.Rules;

/// <summary>
/// Runs the <see cref="RuleEngine"/> on a problem, once or several times, each time from the incumbent's solution. Rounded numbers,
/// degenerate input and refused memory are dealt with here.
/// </summary>
internal sealed class RuleRun
{
    private readonly Problem problem;
    private readonly Incumbent incumbent;
    private readonly RuleTuning tuning;
    private readonly Fleet fleet = new([]);
    private readonly bool isHired;

    /// <summary>Its bounds hold for the problem. Null if the numbers are too large, or there was no memory.</summary>
    private readonly RuleForm? generous;

    /// <summary>Simplifies the problem.</summary>
    /// <param name="problem">What to solve.</param>
    /// <param name="incumbent">Gets what is found.</param>
    /// <param name="tuning">The constants.</param>
    /// <param name="hired">The copies of each knapsack, to search for solutions in just these and give no bound; null for any.</param>
    public RuleRun(Problem problem, Incumbent incumbent, RuleTuning tuning, long[]? hired = null)
    {
        this.problem = problem;
        this.incumbent = incumbent;
        this.tuning = tuning;
        isHired = hired is not null;
        long[] copies = hired ?? NeededCopies.Of(problem, incumbent);
        if (RuleForm.Fits(problem, copies, isHired, incumbent.Options.MemoryBudget, tuning))
        {
            fleet = new(copies);
            generous = FormOf(isGenerous: true);
        }
        else if (!isHired && (problem is GeneralKnapsackProblem { Rules.Count: > 0 } || incumbent.Selection is null))
        {
            incumbent.Tell("The native search for rules was left out: a limit for each rule in each knapsack would pass the memory limit.");
        }
    }

    /// <summary>What is left of the problem; null if there is nothing to search.</summary>
    public RuleInstance? Instance => generous?.Instance;

    /// <summary>A selection to start from, which may break rules.</summary>
    public Selection? Hint { get; init; }

    /// <summary>Returns whether it was that work which ended the search.</summary>
    public bool Search(RuleMethod method, long work = long.MaxValue)
    {
        if (generous is null)
            return false;
        if (generous is { HasOpeners: true, Instance: { Count: > 0 } instance } && instance.PairCount > tuning.MostPairsInTurns && !isHired)
            SearchInFleets(instance, method, work);
        if (generous.HasExactRows)
            return Search(generous, method, work);

        // A solution in the generous numbers may overfill by a hair, and the cautious ones have none that does.
        RuleForm? cautious = FormOf(isGenerous: false);
        if (cautious is not null)
            Search(cautious, RuleMethod.StartOnly, work);
        bool isOutOfWork = Search(generous, method, work);
        if (cautious is not null && !incumbent.ShouldStop())
            Search(cautious, method, work);
        return isOutOfWork;
    }

    /// <summary>Fixings that allow the incumbent's solution and a best one; null where rounding leaves that in doubt.</summary>
    public Fixings? Fix()
    {
        if (generous is not { IsExact: true, Instance: { } instance })
            return null;
        var search = new Search(incumbent);
        search.CutOff(CutoffIn(generous));
        Fixings fixings = generous.ToFixings(RootLp.Of(instance.Pooled, search, tuning).Bound.Fixings(search.Target));
        if (incumbent.Selection is { } best)
            fixings.Admit(best);
        incumbent.Record("fixedItems", fixings.FixedCount);
        return fixings;
    }

    /// <summary>A local search opens and closes knapsacks badly, so it first gets fleets near the LP's, with all of them open.</summary>
    private void SearchInFleets(RuleInstance instance, RuleMethod method, long work)
    {
        var search = new Search(incumbent, new Link(problem, generous!, incumbent, passesBounds: true));
        search.CutOff(CutoffIn(generous!));
        var lp = RootLp.Of(instance.Pooled, search, tuning);
        search.OfferBound(lp.Bound.Value);
        if (!search.IsProved)
            new Hiring(problem, incumbent, method, fleet.Counts).Search(generous!.OpenedBy(lp.Values), work);
    }

    private RuleForm? FormOf(bool isGenerous)
    {
        try
        {
            return new(problem, fleet, isHired, isGenerous, tuning, incumbent.ShouldStop);
        }
        catch (Exception tooLarge) when (tooLarge is OverflowException or InvalidInputException)
        {
            incumbent.Tell("The native search for rules was left out: over all knapsacks, the items add up to more than 2^62.");
        }
        catch (OutOfMemoryException)
        {
            incumbent.StopAfterRefusedMemory();
        }

        return null;
    }

    private long CutoffIn(RuleForm form) => !isHired && incumbent.Best.Objective is { } worth ? form.ValueWithin(worth) : 0;

    private bool Search(RuleForm form, RuleMethod method, long work)
    {
        var link = new Link(problem, form, incumbent, passesBounds: form == generous && !isHired);
        if (form.Instance is not { } instance)
        {
            link.OfferBound(0);
            return false;
        }

        var search = new Search(incumbent, link) { WorkLimit = Math.Min(work, incumbent.WorkLeft) };
        search.CutOff(CutoffIn(form));
        try
        {
            if (instance.Count == 0)
            {
                instance.Offer([], search);
                search.Prove();
            }
            else
            {
                Selection?[] starts = [incumbent.Selection, Hint];
                RuleEngine.Solve(instance, search, method, [.. starts.OfType<Selection>().Select(form.Project)]);
            }
        }
        catch (OutOfMemoryException)
        {
            // The search's memory is free now, so a start may yet fit.
            incumbent.StopAfterRefusedMemory();
            if (work > 0 && !isHired && incumbent.Best is (null, _) or (_, null))
                Search(form, RuleMethod.StartOnly, work: 0);
        }

        incumbent.Spend(search.Work);
        return search.Work > work && !search.IsProved;
    }

    /// <summary>Carries what the search finds to the incumbent, in the problem's own items and numbers.</summary>
    private sealed class Link(Problem problem, RuleForm form, Incumbent incumbent, bool passesBounds) : ISearchLink
    {
        /// <summary>The engine delivers each solution as it announces it.</summary>
        public void Announce(long value)
        {
        }

        /// <summary>
        /// With rounded numbers, the checker decides whether it is a solution, and what it is worth. So it does for an extended problem,
        /// where a knapsack that is opened or hired may stay empty and cost nothing.
        /// </summary>
        public void Offer(long value, Selection solution)
        {
            Selection restored = form.Restore(solution);
            if (form.IsExact && problem is not GeneralKnapsackProblem { Extension: not null })
                incumbent.Offer(form.Worth(value), restored);
            else if (problem.Check(restored) is { IsFeasible: true } verdict)
                incumbent.Offer(verdict.Objective, restored);
        }

        /// <summary>The bound is on the solutions that beat the incumbent's, and 0 says that there is none at all.</summary>
        public void OfferBound(long bound)
        {
            if (!passesBounds)
                return;
            if (bound == 0)
            {
                incumbent.ProveInfeasible(Overload.Explain(problem));
                return;
            }

            decimal limit = form.Worth(bound);
            decimal inHand = incumbent.Best.Objective ?? limit;
            incumbent.OfferBound(problem.Maximizes ? Math.Max(limit, inHand) : Math.Min(limit, inHand));
        }
    }
}
