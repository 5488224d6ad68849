namespace Satchel;

/// <summary>
/// A <see cref="Satchel.Fleet"/> whose places are particular copies of each kind of knapsack, so that a plan can be compared with an
/// earlier one. The copies that the earlier plan uses come first, the fullest in front, and then the lowest numbers that are free.
/// </summary>
internal sealed class NumberedFleet
{
    private readonly long[] copyAt;
    private readonly Dictionary<KnapsackCopy, int> placeOf = [];

    /// <param name="earlier">The earlier plan.</param>
    /// <param name="counts">The copies of each kind, within its supply.</param>
    public NumberedFleet(EarlierPlan earlier, long[] counts)
    {
        Fleet = new(counts);
        copyAt = new long[Fleet.Count];
        ILookup<int, LoadPattern> loads = earlier.Standing.Patterns.ToLookup(pattern => pattern.Knapsack);
        for (int kind = 0; kind < counts.Length; kind++)
        {
            IEnumerable<long> used = loads[kind].OrderByDescending(load => load.Picks.Sum(pick => pick.Count))
                .SelectMany(load => CopiesOf(load.Copy, load.Repeat));
            foreach ((int index, long copy) in used.Union(CopiesOf(0, long.MaxValue)).Take(Fleet.CountOf(kind)).Index())
            {
                copyAt[Fleet.StartOf(kind) + index] = copy;
                placeOf[new(kind, copy)] = Fleet.StartOf(kind) + index;
            }
        }
    }

    public Fleet Fleet { get; }

    /// <summary>The plan with a place as each pick's knapsack. What is in a copy that the fleet lacks is left out.</summary>
    public Selection ToPlaces(Selection plan) => new(
        from pick in plan
        from copy in CopiesOf(pick.Copy, pick.Repeat)
        let place = placeOf.GetValueOrDefault(new(pick.Knapsack, copy), -1)
        where place >= 0
        select new Pick(pick.Item, pick.Count, place));

    public Selection FromPlaces(Selection byPlace) =>
        new(byPlace.Select(pick => new Pick(pick.Item, pick.Count, Fleet.KindOf(pick.Knapsack)) { Copy = copyAt[pick.Knapsack] }));

    private static IEnumerable<long> CopiesOf(long first, long count)
    {
        for (long copy = first; copy - first < count; copy++)
            yield return copy;
    }
}
