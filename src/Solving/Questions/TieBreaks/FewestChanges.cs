namespace Satchel.Questions;

/// <summary>The changes since the earlier plan. The native search near that plan finds few, and the probes prove them.</summary>
internal sealed class FewestChanges(Restriction whole) : Criterion(whole)
{
    private NearbyPlans? nearby;

    public override string Name => "fewest changes";

    private EarlierPlan Earlier => Whole.Earlier!;

    public override decimal Of(Selection plan) => Earlier.ChangesTo(plan);

    public override decimal LeastFor(decimal floor) => new ChangeBounds(Earlier).FewestFor(floor);

    public override Restriction Within(decimal limit) => Whole with { MostChanges = long.CreateSaturating(limit) };

    public override void Start(TieSearch search)
    {
        (Incumbent clock, double patience) = Turns.Native(search.Ties, Within(0).CanBeSolved);
        NearbyTo(search).Search(() => (search.Value - 1, search.Floor), wantsFewestChanges: true, search.Offer, clock, patience);
    }

    public override void Polish(TieSearch search, Incumbent incumbent)
    {
        if (search.Loss == 0 || search.Value == 0)
            return;
        Restriction limited = Within(search.Value);
        limited.Offer(search.Ties.Selection!, incumbent);
        LimitedChangesStep.SearchNearby(limited, NearbyTo(search), incumbent);
        base.Polish(search, incumbent);
    }

    private NearbyPlans NearbyTo(TieSearch search) => nearby ??= new(Earlier, search.Ties.Selection);
}
