namespace Satchel.Heuristics.Rules;

/// <summary>
/// Runs the <see cref="RuleEngine"/> on a problem, once or several times, each time from the incumbent's solution. Rounded numbers,
/// degenerate input and refused memory are dealt with here.
/// </summary>
internal sealed class RuleRun
{
    /// <summary>What a rule that asks where items go takes for each knapsack, in the copies of the instance and a local search.</summary>
    private const long BytesPerLimit = 200;

    /// <summary>So much counts as a working copy of the input, whatever the memory limit.</summary>
    private const long UncountedBytes = 64 << 20;

    private readonly Problem problem;
    private readonly Incumbent incumbent;
    private readonly RuleTuning tuning;

    /// <summary>Its bounds hold for the problem. Null if the numbers are too large, or there was no memory.</summary>
    private readonly RuleForm? generous;

    /// <summary>Simplifies the problem.</summary>
    public RuleRun(Problem problem, Incumbent incumbent, RuleTuning tuning)
    {
        this.problem = problem;
        this.incumbent = incumbent;
        this.tuning = tuning;
        long perKnapsack = (problem as GeneralKnapsackProblem)?.RuleRows.Count(row => !row.IgnoresKnapsacks) ?? 0;
        if (BytesPerLimit * perKnapsack * problem.Limits.Length <= Math.Max(incumbent.Options.MemoryBudget, UncountedBytes))
            generous = FormOf(isGenerous: true);
        else
            incumbent.Tell("The native search for rules was left out: a limit for each rule in each knapsack would pass the memory limit.");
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

    private RuleForm? FormOf(bool isGenerous)
    {
        try
        {
            return new(problem, isGenerous, tuning, incumbent.ShouldStop);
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

    private long CutoffIn(RuleForm form) => incumbent.Best.Objective is { } worth ? form.ValueWithin(worth) : 0;

    private bool Search(RuleForm form, RuleMethod method, long work)
    {
        var link = new Link(problem, form, incumbent, passesBounds: form == generous);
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
            if (work > 0 && incumbent.Best is (null, _) or (_, null))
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

        /// <summary>With rounded numbers, the checker decides whether it is a solution, and what it is worth.</summary>
        public void Offer(long value, Selection solution)
        {
            Selection restored = form.Restore(solution);
            if (form.IsExact)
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
                incumbent.ProveInfeasible(Overload.Explain(problem));
            else
                incumbent.OfferBound(Math.Max(form.Worth(bound), incumbent.Best.Objective ?? decimal.MinValue));
        }
    }
}
