namespace Satchel.Heuristics.Rules;

/// <summary>
/// Runs a <see cref="NearbySearch"/> on a problem, in one fleet whose knapsacks are all paid for. The plans that it gives are suggestions,
/// which the caller must check.
/// </summary>
internal sealed class NearbyRun
{
    private readonly NumberedFleet fleet;
    private readonly RuleForm form;
    private readonly NearbySearch? nearby;

    /// <summary>What the fleet adds to a cost, or takes from a profit.</summary>
    private readonly decimal hire;

    /// <summary>The changes that the search does not see, such as those of the pieces that simplifying has settled.</summary>
    private readonly decimal unseenChanges;

    private NearbyRun(EarlierPlan earlier, NumberedFleet fleet, RuleForm form, Incumbent incumbent)
    {
        Problem problem = earlier.Problem;
        this.fleet = fleet;
        this.form = form;
        hire = (problem.Maximizes ? -1 : 1) * problem.Knapsacks.Select((knapsack, kind) => knapsack.Cost * fleet.Fleet.CountOf(kind)).Sum();
        RuleInstance instance = form.Instance!;
        if (instance.Count == 0)
            return;
        Distance distance = form.DistanceFrom(fleet.ToPlaces(earlier.Standing), earlier.Totals);
        unseenChanges = earlier.ChangesTo(Restore(distance.Homes)) - distance.Total;
        var lp = RootLp.Of(instance.Pooled, new Search(incumbent).Nested(), RuleTuning.Default);
        nearby = new(instance, distance, lp, RuleTuning.Default, (ulong)incumbent.Options.Seed);
    }

    /// <summary>Null if so many copies of each knapsack hold no solution, or would be too much for the memory or for 64 bits.</summary>
    public static NearbyRun? In(long[] copies, EarlierPlan earlier, Incumbent incumbent)
    {
        Problem problem = earlier.Problem;
        if (!earlier.CanBeListed || !RuleForm.Fits(problem, copies, isHired: true, incumbent.Options.MemoryBudget, RuleTuning.Default))
            return null;
        var fleet = new NumberedFleet(earlier, copies);
        try
        {
            var form = new RuleForm(problem, fleet.Fleet, isHired: true, isGenerous: false, RuleTuning.Default, incumbent.ShouldStop);
            return form.Instance is null ? null : new(earlier, fleet, form, incumbent);
        }
        catch (Exception tooLarge) when (tooLarge is OverflowException or InvalidInputException)
        {
            return null;
        }
    }

    /// <summary>A plan that seems to keep within the limits; null if that much work finds none.</summary>
    /// <param name="mostChanges">The limit on the changes.</param>
    /// <param name="floor">The worst objective that will do; null for any.</param>
    /// <param name="wantsFewestChanges">Whether fewer changes are better, or else a better objective.</param>
    /// <param name="work">The most work.</param>
    /// <param name="incumbent">Says when to stop.</param>
    public Selection? Find(decimal mostChanges, decimal? floor, bool wantsFewestChanges, long work, Incumbent incumbent)
    {
        if (nearby is null)
            return Restore([]);
        long leastValue = floor is { } worth ? LeastValueFor(worth - hire) : 1;
        NearbySearch.Aim aim = new(long.CreateSaturating(mostChanges - unseenChanges), leastValue, wantsFewestChanges);
        return nearby.Find(aim, new Search(incumbent).Nested(work)) is { } places ? Restore(places) : null;
    }

    private long LeastValueFor(decimal worth)
    {
        long within = form.ValueWithin(worth);
        return within > 0 && form.Worth(within) == worth ? within : within + 1;
    }

    private Selection Restore(int[] places) => fleet.FromPlaces(form.RestoreByPlace(places));
}
