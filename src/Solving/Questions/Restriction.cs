namespace Satchel.Questions;

/// <summary>Whether a solve has reached an objective and a bound that answer its question.</summary>
internal delegate bool Sufficiency((decimal? Objective, decimal? Bound) best);

/// <summary>A problem with limits that no rule can state. It has the items and knapsacks of the caller's own.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Earlier">The plan that changes are counted from; null if there is none.</param>
internal sealed record Restriction(Problem Problem, EarlierPlan? Earlier)
{
    /// <summary>The most changes since the earlier plan; null for no limit.</summary>
    public long? MostChanges { get; init; }

    /// <summary>The most knapsacks that hold anything; null for no limit.</summary>
    public long? MostKnapsacks { get; init; }

    /// <summary>Whether <see cref="Solve"/> has a way to search it.</summary>
    public bool CanBeSolved => !NeedsModel || !RestrictedModel.IsTooLarge(this);

    /// <summary>With one knapsack and one copy of each item, the changes are a resource.</summary>
    private bool NeedsModel => MostKnapsacks is not null || (MostChanges is not null && !Problem.IsOneBinaryKnapsack);

    /// <summary>The objective of a plan; null if it breaks the problem or a limit.</summary>
    public decimal? WorthOf(Selection plan)
    {
        Verdict verdict = Problem.Check(plan);
        bool isAllowed = verdict.IsFeasible
            && (MostChanges is null || Earlier!.ChangesTo(plan) <= MostChanges)
            && (MostKnapsacks is null || FewestKnapsacks.CountIn(plan) <= MostKnapsacks);
        return isAllowed ? verdict.Objective : null;
    }

    /// <summary>The plan with its knapsacks numbered after the earlier plan's.</summary>
    public Selection Align(Selection plan) => Earlier is null ? plan : Alignment.Of(plan, Earlier);

    /// <summary>Gives the incumbent the plan, if that is allowed once it is aligned.</summary>
    public void Offer(Selection plan, Incumbent incumbent)
    {
        Selection aligned = Align(plan);
        if (WorthOf(aligned) is { } worth)
            incumbent.Offer(worth, aligned);
    }

    /// <summary>Searches exactly, as a child of the incumbent, and gives it what that finds.</summary>
    public void Solve(Incumbent incumbent, Sufficiency isEnough)
    {
        if (incumbent.ShouldStop() || !CanBeSolved)
            return;
        Incumbent child = incumbent.CreateChild(incumbent.Options with { Formulation = null });
        child.IsCallerSatisfied = () => incumbent.ShouldStop() || isEnough(child.Best)
            || Gaps.Between(child.Best.Objective, child.Best.Bound) <= incumbent.Phase.Tolerance;
        (Result result, Selection? plan) = NeedsModel ? new RestrictedModel(this).Solve(child, incumbent.Selection) : SolveProblem(child);
        if (plan is not null)
            Offer(plan, incumbent);
        incumbent.TakeBoundOf(child);
        if (result.Status == SolveStatus.Infeasible)
            incumbent.ProveInfeasible(evidence: result.Evidence!.Value);
        else if (result.StoppedBy is StopReason.Gap or StopReason.Time or StopReason.Memory && !incumbent.ShouldStop())
            incumbent.Stop(result.StoppedBy);
    }

    private (Result, Selection?) SolveProblem(Incumbent child)
    {
        Problem problem = MostChanges is { } most ? Problem.WithResources(ChangesAsResource(most)) : Problem;
        Result result = Pipeline.Run(problem, Planner.WithoutExplanation(problem, child.Options), child).Finish();
        return (result, result.Objective is null ? null : result.Selection);
    }

    /// <summary>
    /// Taking nothing drops every copy of the earlier plan. From there, keeping an item saves a change, and a new one is one.
    /// </summary>
    private Resource ChangesAsResource(long most)
    {
        EarlierPlan earlier = Earlier!;
        IEnumerable<decimal> usage = earlier.Totals.Select((total, item) => (total, earlier.Standing.Takes(item)) switch
        {
            (0, _) => 1m,
            (_, true) => -1m,
            _ => 0m,
        });
        return new("changes since the earlier plan", usage, most - earlier.Totals.Sum(total => (decimal)total));
    }
}
