namespace Satchel.Questions;

/// <summary>Mends an earlier plan, whatever that does to its objective.</summary>
internal static class Repairs
{
    /// <summary>The search is a sideline, so it gives up this much sooner than usual.</summary>
    private const double Patience = 0.1;

    /// <summary>The solution with the fewest changes that a brief native search finds; null if it finds none.</summary>
    public static Selection? Nearest(Restriction whole, Incumbent incumbent)
    {
        EarlierPlan earlier = whole.Earlier!;
        if (whole.WorthOf(earlier.Standing) is not null)
            return earlier.Standing;
        Incumbent changes = Turns.Brief(incumbent, maximises: false);
        changes.OfferBound(new ChangeBounds(earlier).FewestFor(floor: null));
        new NearbyPlans(earlier, guide: null).Search(Wanted, wantsFewestChanges: true, Offer, changes, Patience);
        return changes.Selection;

        (decimal, decimal?) Wanted() => ((changes.Best.Objective ?? Column.MaxTotal) - 1, null);

        bool Offer(Selection plan) => whole.WorthOf(plan) is not null && changes.Offer(earlier.ChangesTo(plan), plan);
    }
}
