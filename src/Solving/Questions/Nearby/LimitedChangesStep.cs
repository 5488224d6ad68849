using static System.FormattableString;

namespace Satchel.Questions;

/// <summary>
/// Finds the best plan within so many changes of an earlier one. A short solve without that limit gives a bound and a fleet. Then comes
/// the native search near the earlier plan, and an exact one where that is within reach.
/// </summary>
internal sealed class LimitedChangesStep(Restriction whole, Sufficiency isEnough) : IStep
{
    private readonly EarlierPlan earlier = whole.Earlier!;
    private readonly long mostChanges = whole.MostChanges!.Value;

    /// <summary>Searches natively for a better objective within a limit on changes, for a share of the incumbent's time.</summary>
    public static void SearchNearby(Restriction limited, NearbyPlans nearby, Incumbent incumbent)
    {
        Problem problem = limited.Problem;
        decimal step = (problem.Maximizes ? 1 : -1) * Decimals.FromUnits(1, problem.ObjectiveScale);
        (Incumbent clock, double patience) = Turns.Native(incumbent, limited.CanBeSolved);
        nearby.Search(Wanted, wantsFewestChanges: false, Offer, clock, patience);

        (decimal, decimal?) Wanted() => (limited.MostChanges!.Value, incumbent.Best.Objective + step);

        bool Offer(Selection plan)
        {
            decimal? before = incumbent.Best.Objective;
            limited.Offer(plan, incumbent);
            return incumbent.Best.Objective != before;
        }
    }

    public void Run(Incumbent incumbent)
    {
        var bounds = new ChangeBounds(earlier);
        whole.Offer(earlier.Standing, incumbent);
        if (bounds.BestWithin(mostChanges) is { } best)
            incumbent.OfferBound(best);
        Selection? free = incumbent.ShouldStop() ? null : SolveWithoutLimit(incumbent);
        if (incumbent.IsInfeasible)
            return;

        var nearby = new NearbyPlans(earlier, free);
        decimal fewest = bounds.FewestFor(floor: null);
        if (fewest > mostChanges)
            incumbent.ProveInfeasible();
        SearchNearby(whole, nearby, incumbent);
        whole.Solve(incumbent, isEnough);
        if (incumbent.IsInfeasible)
            Explain(Math.Max(fewest, mostChanges + 1m), incumbent);
        else if (!whole.CanBeSolved && !incumbent.ShouldStop())
            incumbent.Tell("The native search left a gap, and the model with a limit on changes is too large to close it.");
    }

    /// <summary>Returns its plan, aligned.</summary>
    private Selection? SolveWithoutLimit(Incumbent incumbent)
    {
        Incumbent child = Turns.Brief(incumbent);
        Result result = Pipeline.Run(whole.Problem, Planner.For(whole.Problem, child.Options), child).Finish();
        if (result.Status == SolveStatus.Infeasible)
            incumbent.ProveInfeasible(result.Messages is [] ? null : string.Join(' ', result.Messages), result.Evidence!.Value);
        incumbent.TakeBoundOf(child);
        if (result.Objective is null)
            return null;
        whole.Offer(result.Selection, incumbent);
        return whole.Align(result.Selection);
    }

    private void Explain(decimal fewest, Incumbent incumbent)
    {
        string limit = whole.Problem.Describe(TieBreak.FewestChanges, mostChanges);
        decimal? found = Repairs.Nearest(whole with { MostChanges = null }, incumbent) is { } plan ? earlier.ChangesTo(plan) : null;
        string needed = found switch
        {
            null => Invariant($"at least {fewest}"),
            _ when found == fewest => Invariant($"{fewest}"),
            _ => Invariant($"at least {fewest}, and {found} will do"),
        };
        incumbent.Tell($"No solution is within {limit} of the earlier plan. It takes {needed}.");
    }
}
