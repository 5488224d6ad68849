namespace Satchel.Heuristics.Covering;

/// <summary>
/// The LP of a <see cref="CoverInstance"/>: from the cheapest choice of all, add weight at the lowest price until the floor is reached.
/// Every solution is the LP's, rounded down, with some <see cref="Change"/>s, and costs at least the LP's bound and their losses.
/// </summary>
internal sealed class CoverLp
{
    private readonly long cost;
    private readonly long heaviest;

    private CoverLp(CoverInstance instance, long[] counts, Change breakChange)
    {
        Instance = instance;
        Counts = counts;
        Break = breakChange;
        Slope = new(breakChange.Cost, breakChange.Weight);
        List<Change> changes = [];
        long sum = 0;
        for (int item = 0; item < instance.Count; item++)
        {
            cost += counts[item] * instance.Costs[item];
            sum += counts[item] * instance.Weights[item];
            if (instance.Weights[item] == 0 || instance.Stock[item] == 0)
                continue;
            heaviest = Math.Max(heaviest, Math.Abs(instance.Weights[item]));
            Change addition = Addition(instance, item) with { Loss = Slope.Surplus(instance.Costs[item], instance.Weights[item]) };
            if (counts[item] < instance.Stock[item])
                changes.Add(addition);
            if (counts[item] > 0)
                changes.Add(addition.Times(-1));
        }

        Shortfall = instance.Least - sum;
        Headroom = instance.Most - sum;
        Changes = [.. changes.OrderBy(change => change.Loss)];
    }

    public CoverInstance Instance { get; }

    /// <summary>The copies of each item in the LP's solution, rounded so that it stays short of the floor.</summary>
    public long[] Counts { get; }

    /// <summary>One more step of the break item towards the floor.</summary>
    public Change Break { get; }

    /// <summary>The price of weight.</summary>
    public Slope Slope { get; }

    /// <summary>The least weight that the changes must add.</summary>
    public long Shortfall { get; }

    /// <summary>The most weight that the changes may add.</summary>
    public long Headroom { get; }

    /// <summary>The possible changes by one copy, by rising loss.</summary>
    public Change[] Changes { get; }

    /// <summary>Null if the floor is out of reach.</summary>
    public static CoverLp? Of(CoverInstance instance)
    {
        long[] counts = new long[instance.Count];
        List<Change> raises = [];
        long shortfall = instance.Least;
        for (int item = 0; item < counts.Length; item++)
        {
            bool isTaken = instance.Costs[item] < 0;
            counts[item] = isTaken ? instance.Stock[item] : 0;
            shortfall -= counts[item] * instance.Weights[item];
            Change change = Addition(instance, item).Times(isTaken ? -1 : 1);
            if (change.Weight > 0)
                raises.Add(change);
        }

        if (shortfall <= 0)
            return new(instance, counts, new(-1, 0, 0, 1, 0));
        raises.Sort((first, second) => Math.BigMul(first.Cost, second.Weight).CompareTo(Math.BigMul(second.Cost, first.Weight)));
        foreach (Change raise in raises)
        {
            long steps = Math.Min(instance.Stock[raise.Item], (shortfall - 1) / raise.Weight);
            counts[raise.Item] += steps * raise.Copies;
            shortfall -= steps * raise.Weight;
            if (steps < instance.Stock[raise.Item])
                return new(instance, counts, raise);
        }

        return null;
    }

    /// <summary>What the changes may add to the cost, for a solution of that value.</summary>
    public long Budget(long value) => Instance.Ceiling - value - cost;

    /// <summary>What the changes may lose, for a solution of that value.</summary>
    public Int128 Allowance(long value) => Slope.Surplus(Budget(value), Shortfall);

    /// <summary>The most that a solution is worth whose changes lose at least so much.</summary>
    public long BoundAfter(Int128 loss) => Arithmetic.FloorDivide(Allowance(0) - loss, Slope.Weight);

    /// <summary>
    /// How often a change within the allowance may be needed. Some optimum changes fewer copies than twice the largest weight, by the
    /// argument of <see cref="Bounded.Proximity"/>.
    /// </summary>
    private long MostTimes(Change change, Int128 allowance)
    {
        long times = Math.Min(2 * heaviest, change.Copies > 0 ? Instance.Stock[change.Item] - Counts[change.Item] : Counts[change.Item]);
        return times > 1 && change.Loss > 0 ? (long)Int128.Min(times, allowance / change.Loss) : times;
    }

    /// <summary>The changes within the allowance in lots of 1, 2, 4 and so on, by rising loss.</summary>
    public Change[] Lots(Int128 allowance)
    {
        List<Change> lots = [];
        foreach (Change change in Changes.TakeWhile(change => change.Loss <= allowance))
        {
            long left = MostTimes(change, allowance);
            for (long size = 1; left > 0; size *= 2)
            {
                lots.Add(change.Times(Math.Min(size, left)));
                left -= size;
            }
        }

        return [.. lots.OrderBy(lot => lot.Loss)];
    }

    /// <summary>Offers the LP's solution with these changes, if that is a solution.</summary>
    public void Offer(IEnumerable<Change> changes, Search search)
    {
        long[] counts = [.. Counts];
        foreach (Change change in changes)
            counts[change.Item] += change.Copies;
        Instance.Offer(counts, search);
    }

    private static Change Addition(CoverInstance instance, int item) => new(item, 1, instance.Costs[item], instance.Weights[item], 0);
}
