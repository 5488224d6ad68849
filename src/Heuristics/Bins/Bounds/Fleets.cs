namespace Satchel.Heuristics.Bins;

/// <summary>So many bins of each kind, which meet every known need and have been neither packed nor refuted.</summary>
/// <param name="counts">The bins of each kind.</param>
/// <param name="cost">What they cost.</param>
/// <param name="bound">The least cost of the fleets that it stands for, which have no more bins of any kind.</param>
internal sealed class OpenFleet(long[] counts, long cost, long bound)
{
    public long[] Counts => counts;

    public long Cost => cost;

    public long Bound => bound;
}

/// <summary>
/// Lists fleets by rising cost, and so bounds the cost of a packing. It is the master of a Benders decomposition: a fleet that cannot be
/// packed gives a <see cref="Need"/>, or is struck out alone. What is not listed yet lies in boxes. A box gives up its cheapest fleet, and
/// the rest of it is the fleets that have more bins of some kind.
/// </summary>
internal sealed class Fleets
{
    private readonly BinInstance instance;
    private readonly Search search;
    private readonly BinTuning tuning;
    private readonly List<Need> needs = [];
    private readonly List<OpenFleet> open = [];

    /// <summary>A box is written out only when its turn comes, since a fleet leaves one for each kind.</summary>
    private readonly PriorityQueue<Func<Box>, long> boxes = new();
    private readonly Box whole;

    public Fleets(BinInstance instance, IEnumerable<Need> needs, Search search, BinTuning tuning)
    {
        this.instance = instance;
        this.search = search;
        this.tuning = tuning;
        this.needs.AddRange(needs.Where(need => need.Total > 0));

        // Bins that cost nothing are all there.
        whole = new(Array.ConvertAll(instance.Kinds, kind => kind.Cost == 0 ? kind.Supply : 0), instance.SpareAfter([]));
        boxes.Enqueue(() => whole, 0);
    }

    /// <summary>No packing costs less; <see cref="long.MaxValue"/> if there is none.</summary>
    public long LeastCost => Math.Min(LeastOpen, LeastUnlisted);

    private long LeastOpen => open.Select(fleet => fleet.Bound).Append(long.MaxValue).Min();

    private long LeastUnlisted => boxes.TryPeek(out _, out long bound) ? bound : long.MaxValue;

    public void Add(Need need)
    {
        needs.Add(need);
        open.RemoveAll(fleet => !need.IsMetBy(fleet.Counts));
    }

    /// <summary>Records that the fleet holds no packing.</summary>
    public void Refute(OpenFleet fleet) => open.Remove(fleet);

    /// <summary>
    /// The cheapest open fleets under a cost, up to a count. It lists as many as that takes, and at least one box even after a stop.
    /// </summary>
    public OpenFleet[] Cheapest(int count, long below)
    {
        for (int listed = 0; listed < tuning.MostBoxesAtOnce && (listed == 0 || !search.ShouldStop()); listed++)
        {
            long dearest = open.Select(fleet => fleet.Bound).Order().Skip(count - 1).FirstOrDefault(below);
            if (LeastUnlisted >= Math.Min(dearest, below))
                break;
            ListNext();
        }

        return [.. open.Where(fleet => fleet.Cost < below).OrderBy(fleet => fleet.Cost).Take(count)];
    }

    /// <summary>The fleet within a budget that meets the needs with the most to spare, and so is easiest to pack; or null.</summary>
    public long[]? Roomiest(long budget)
    {
        const int Halvings = 10;
        long[]? best = null;
        double enough = 0;
        double tooMuch = (2.0 * budget / Math.Max(1, LeastCost)) - 1.5;
        for (int step = 0; step <= Halvings && (step == 0 || (best is not null && instance.Kinds.Length > 1)); step++)
        {
            double share = step == 0 ? 0 : (enough + tooMuch) / 2;
            IEnumerable<Need> larger = needs.Select(need => need with { Total = need.Total + (long)Math.Min(share * need.Total, 1e18) });
            if (Solve(larger, whole) is var (fleet, _) && instance.CostOf(fleet) <= budget)
            {
                best = fleet;
                enough = share;
            }
            else
            {
                tooMuch = share;
            }
        }

        return best is null ? null : Enlarged(best, budget);
    }

    private long[] Enlarged(long[] fleet, long budget)
    {
        long[] larger = [.. fleet];
        IEnumerable<(int Index, BinKind Item)> paid = instance.Kinds.Index().Where(kind => kind.Item.Cost > 0);
        foreach ((int kind, BinKind bin) in paid.OrderByDescending(kind => kind.Item.Cost))
            larger[kind] += Math.Min(bin.Supply - larger[kind], (budget - instance.CostOf(larger)) / bin.Cost);
        return larger;
    }

    private (long[] Fleet, long Bound)? Solve(IEnumerable<Need> toMeet, Box box) =>
        CheapestFleet.Of(instance, toMeet, box.Fewest, box.Most, search.Nested(tuning.FleetWork));

    private void ListNext()
    {
        Box box = boxes.Peek()();
        long inherited = LeastUnlisted;
        (long[] Fleet, long Bound)? cheapest = Solve(needs, box);
        boxes.Dequeue();
        if (cheapest is not var (fleet, own))
            return;

        long bound = Math.Max(inherited, own);
        open.Add(new(fleet, instance.CostOf(fleet), bound));
        long ofFewest = instance.CostOf(box.Fewest);
        foreach (int kind in Enumerable.Range(0, fleet.Length).Where(kind => fleet[kind] < box.Most[kind]))
        {
            long least = ofFewest + ((fleet[kind] + 1 - box.Fewest[kind]) * instance.Kinds[kind].Cost);
            boxes.Enqueue(() => box.Beyond(fleet, kind), Math.Max(bound, least));
        }
    }

    /// <summary>The fleets whose bins of each kind are between two limits.</summary>
    private sealed record Box(long[] Fewest, long[] Most)
    {
        /// <summary>Those for which this is the first kind of which they have more than the fleet.</summary>
        public Box Beyond(long[] fleet, int kind)
        {
            long[] fewest = [.. Fewest];
            fewest[kind] = fleet[kind] + 1;
            return new(fewest, [.. fleet[..kind], .. Most[kind..]]);
        }
    }
}
