namespace Satchel.Modeling;

/// <summary>An arc between two loads. A weight of 0 carries no item. A reflected arc closes a knapsack of its capacity.</summary>
internal readonly record struct Arc(long Tail, long Head, long Weight, long Capacity = 0)
{
    public bool IsReflected => Capacity > 0;

    public string Name => (IsReflected, Weight > 0) switch
    {
        (false, true) => $"step{Tail}_{Head}",
        (false, false) => $"loss{Tail}_{Head}",
        (true, true) => $"reflect{Tail}_{Head}_{Capacity}",
        (true, false) => $"join{Capacity}",
    };

    /// <summary>The item that crosses the middle, and ends at the room that it leaves.</summary>
    public static Arc Reflected(long tail, long weight, long capacity) => new(tail, capacity - tail - weight, weight, capacity);

    /// <summary>Closes a knapsack in which no item crosses the middle.</summary>
    public static Arc Connection(long capacity) => new(capacity / 2, capacity / 2, 0, capacity);
}

/// <summary>
/// The reflect multigraph (Delorme and Iori 2020; Dell'Amico, Delorme, Iori and Martello 2019; algorithm 6 of Buayen and Werapun 2022).
/// Nodes are loads up to half the largest capacity. A knapsack is two paths from 0, each of falling weights, and a reflected arc that
/// joins their ends. It has O(m n C) arcs, and takes time nearly in proportion to those that it has.
/// Departures: equal weights share their arcs, and so do equal capacities; the middle of an odd capacity is rounded down, where the
/// sources double all numbers; an item is reflected at half of its own knapsack, as the paper's text says and its listing does not.
/// </summary>
internal sealed class ReflectGraph
{
    private const int MostArcs = 2_000_000;

    private readonly List<Arc> arcs = [];

    /// <param name="weights">A positive weight for each item.</param>
    /// <param name="limits">The capacity of each knapsack.</param>
    public ReflectGraph(IEnumerable<long> weights, long[] limits)
    {
        long[] capacities = [.. limits.Where(limit => limit > 0).Distinct().Order()];
        SortedSet<long> reached = [0];
        foreach ((long weight, int copies) in weights.CountBy(weight => weight).OrderByDescending(group => group.Key))
        {
            if (capacities.Length > 0 && weight <= capacities[^1])
                AddItemArcs(weight, copies, capacities, reached);
        }

        foreach (long capacity in capacities)
            Add(Arc.Connection(capacity));
        Nodes = [.. arcs.Select(arc => arc.Head).Append(0).Distinct().Order()];
        for (int node = 1; node < Nodes.Length; node++)
            Add(new(Nodes[node - 1], Nodes[node], 0));
    }

    public IReadOnlyList<Arc> Arcs => arcs;

    /// <summary>The loads, rising from 0.</summary>
    public long[] Nodes { get; }

    /// <summary>
    /// The arcs of a knapsack that holds these weights. Each, heaviest first, goes to the lighter path until one crosses the middle;
    /// being on the lighter path, that one leaves no less room than its tail. The rest go to the other path.
    /// </summary>
    public IEnumerable<Arc> Route(IEnumerable<long> weights, long capacity)
    {
        long near = 0;
        long far = 0;
        Arc? crossing = null;
        foreach (long weight in weights.OrderDescending())
        {
            if (crossing is null && near < far)
                (near, far) = (far, near);
            if (crossing is null && far + weight > capacity / 2)
            {
                crossing = Arc.Reflected(far, weight, capacity);
                (near, far) = (far, near);
                continue;
            }

            yield return new(far, far + weight, weight);
            far += weight;
        }

        Arc closing = crossing ?? Arc.Connection(capacity);
        foreach (Arc arc in Losses(near, closing.Tail).Concat(Losses(far, closing.Head)).Append(closing))
            yield return arc;
    }

    private IEnumerable<Arc> Losses(long from, long to)
    {
        for (int node = Array.BinarySearch(Nodes, from); node >= 0 && node + 1 < Nodes.Length && Nodes[node] < to; node++)
            yield return new(Nodes[node], Nodes[node + 1], 0);
    }

    /// <summary>The first copy starts at every load of heavier items, and each further copy at the loads that the last made new.</summary>
    private void AddItemArcs(long weight, int copies, long[] capacities, SortedSet<long> reached)
    {
        List<long> tails = [.. reached.GetViewBetween(0, (capacities[^1] - weight) / 2)];
        for (int copy = 0; copy < copies && tails.Count > 0; copy++)
        {
            List<long> fresh = [];
            foreach (long tail in tails)
            {
                long head = tail + weight;
                if (head <= capacities[^1] / 2)
                {
                    Add(new(tail, head, weight));
                    if (reached.Add(head))
                        fresh.Add(head);
                }

                int found = Array.BinarySearch(capacities, tail + head);
                for (int next = found < 0 ? ~found : found; next < capacities.Length && head > capacities[next] / 2; next++)
                    Add(Arc.Reflected(tail, weight, capacities[next]));
            }

            tails = fresh;
        }
    }

    private void Add(Arc arc)
    {
        if (arcs.Count == MostArcs)
        {
            throw new InvalidInputException("The reflect formulation of this problem would have over 2 million arcs, since its weights " +
                "add up to so many different loads. Use the assignment formulation.");
        }

        arcs.Add(arc);
    }
}
