namespace Satchel;

/// <summary>
/// Ranks the plans that meet an exact sum in one knapsack. A further row would take such a problem from its own engine, so the plans are
/// partitioned by limits on single items instead (Lawler 1972). Another plan has fewer copies of some item, or else more of one that adds
/// nothing to the sum. Each part is solved only when its bound, at first that of its parent, could beat the best plan in hand.
/// With a distance above 1, which needs single copies, it passes over the plans that are too near, as long as those are few.
/// </summary>
internal sealed class SumRanking : RuleRanking
{
    /// <summary>The plans that may be passed over for being too near, before the next is left to the rules on distance.</summary>
    private const int MostPassedOver = 40;

    private readonly GeneralKnapsackProblem problem;
    private readonly int sign;

    /// <summary>The items of which a plan can take more without passing the sum.</summary>
    private readonly int[] idleItems;
    private readonly List<Part> parts = [new(() => [], Bound: null)];
    private readonly List<Selection> listed = [];
    private Evidence evidence = Evidence.Exact;
    private int passedOver;

    public SumRanking(GeneralKnapsackProblem problem, RuleRow sum, int differ, SolveSeries series)
        : base(problem, differ, series)
    {
        this.problem = problem;
        sign = problem.Maximizes ? 1 : -1;
        IEnumerable<int> adding = sum.Items.Where((_, index) => sum.CoefficientIn(problem, index, 0) > 0);
        idleItems = [.. Enumerable.Range(0, problem.Table.Count).Except(adding)];
    }

    /// <summary>The row of the problem's only exact sum; null if it has no such shape.</summary>
    public static RuleRow? SumOf(Problem problem) =>
        problem is GeneralKnapsackProblem { Knapsacks: [{ Quantity: null, Cost: 0 }], StockHoldsAllSolutions: true } general
        && general.RuleRows.Where(row => row is { Resource: not null, Least: not null } && row.Least == row.Most).ToArray() is [var sum]
            ? sum
            : null;

    protected override Outcome SolveNext(SolveOptions options)
    {
        var incumbent = new Incumbent(options, Cancellation, problem.Maximizes);
        while (parts.Count > 0)
        {
            if (passedOver > MostPassedOver)
                return base.SolveNext(options with { TimeLimit = options.TimeLimit is null ? null : incumbent.TimeLeft });
            Part? best = parts.Where(part => part.Result is not null).MaxBy(part => sign * part.Result!.Objective);
            Part? open = parts.Where(part => part.Result is null).MaxBy(part => sign * part.Bound);
            if (best is not null && (open is null || IsAsGood(best.Result!.Objective, open.Bound, incumbent)))
            {
                decimal? bound = parts.TrueForAll(part => part.Bound is not null) ? sign * parts.Max(part => sign * part.Bound) : null;
                Split(best);
                if (listed.TrueForAll(plan => Changes.Count(plan, best.Result!.Selection) >= Differ))
                    return Deliver(best.Result!, bound, incumbent);
                passedOver++;
            }
            else if ((listed.Count > 0 && incumbent.ShouldStop()) || !TrySolve(open!, incumbent))
            {
                return new(incumbent, options.Solver, problem);
            }
        }

        incumbent.ProveInfeasible(evidence: evidence);
        return new(incumbent, options.Solver, problem);
    }

    protected override void Exclude(Result result)
    {
        listed.Add(result.Selection);
        if (Differ > 1)
            base.Exclude(result);
        if (passedOver <= MostPassedOver)
            passedOver = 0;
    }

    private bool IsAsGood(decimal? objective, decimal? bound, Incumbent incumbent) =>
        sign * objective >= sign * bound || Gaps.Between(objective, bound) <= incumbent.Phase.Tolerance;

    private decimal? Tighter(decimal? bound, decimal? other) => sign * other < sign * bound ? other : bound ?? other;

    private Outcome Deliver(Result result, decimal? bound, Incumbent incumbent)
    {
        incumbent.Offer(result.Objective!.Value, result.Selection);
        if (bound is { } limit)
            incumbent.OfferBound(limit, evidence);
        incumbent.Stop(result.StoppedBy == StopReason.Proof ? StopReason.Gap : result.StoppedBy);
        return new(incumbent, incumbent.Options.Solver, problem);
    }

    /// <summary>Returns whether the part has got a solution, or a proof that it has none.</summary>
    private bool TrySolve(Part part, Incumbent incumbent)
    {
        Problem limited = problem.WithRules(part.Limits());
        Incumbent child = incumbent.CreateChild();
        child.IsCallerSatisfied = () => IsAsGood(child.Best.Objective, Tighter(part.Bound, child.Best.Bound), incumbent);
        Result result = Pipeline.Run(limited, Planner.WithoutExplanation(limited, child.Options), child).Finish();
        evidence = result.Evidence == Evidence.FloatingPoint ? Evidence.FloatingPoint : evidence;
        parts.Remove(part);
        if (result.Objective is not null)
            parts.Add(part with { Result = result, Bound = Tighter(part.Bound, result.Bound) });
        else if (result.Status != SolveStatus.Infeasible)
            incumbent.Stop(result.StoppedBy);
        return result.Objective is not null || result.Status == SolveStatus.Infeasible;
    }

    private void Split(Part part)
    {
        parts.Remove(part);
        Pick[] taken = [.. part.Result!.Selection];
        Dictionary<int, long> counts = taken.ToDictionary(pick => pick.Item, pick => pick.Count);
        Rule[] kept = [.. taken.Select(pick => Rule.AtLeast(pick.Count).Of(pick.Item))];
        foreach ((int index, Pick pick) in taken.Index())
            Add(() => [.. kept[..index], Rule.AtMost(pick.Count - 1).Of(pick.Item)]);

        int[] spare = [.. idleItems.Where(item => counts.GetValueOrDefault(item) < problem.StockOf(item))];
        foreach ((int index, int item) in spare.Index())
            Add(() => [.. kept, .. spare[..index].Select(NoMore), Rule.AtLeast(counts.GetValueOrDefault(item) + 1).Of(item)]);

        Rule NoMore(int item) => Rule.AtMost(counts.GetValueOrDefault(item)).Of(item);

        void Add(Func<Rule[]> limits) => parts.Add(new(() => [.. part.Limits(), .. limits()], part.Bound));
    }

    /// <summary>The plans within some limits, which are written out only for a solve.</summary>
    private sealed record Part(Func<Rule[]> Limits, decimal? Bound)
    {
        /// <summary>Its best plan; null until it is solved.</summary>
        public Result? Result { get; init; }
    }
}
