using Satchel.Heuristics.Multiple;

namespace Satchel.Heuristics.Bins;

/// <summary>
/// The pieces and the bins of a fleet that some settled loads leave, one by one, as a multiple knapsack problem. A piece's profit is its
/// weight, so the methods for several knapsacks pack everything by reaching <see cref="Goal"/>.
/// </summary>
internal sealed class PlainPart
{
    private readonly List<Load> settled;
    private readonly int[] typeOfItem;
    private readonly int[] kindOfKnapsack;

    /// <param name="instance">A plain one.</param>
    /// <param name="fleet">The bins of each kind.</param>
    /// <param name="settled">Loads within the fleet that stay as they are. They leave a piece or more.</param>
    public PlainPart(BinInstance instance, long[] fleet, List<Load> settled)
    {
        this.settled = settled;
        typeOfItem = [.. instance.LeftBy(settled).SelectMany((left, type) => Enumerable.Repeat(type, (int)left))];
        long[] weights = Array.ConvertAll(typeOfItem, type => instance.Types[type].Sizes[0]);
        kindOfKnapsack =
        [
            .. instance.SpareAfter(settled, fleet)
                .SelectMany((spare, kind) => Enumerable.Repeat(kind, (int)Math.Min(spare, weights.Length)))
                .Where(kind => instance.Kinds[kind].Rooms[0] >= weights[^1])
                .OrderBy(kind => instance.Kinds[kind].Rooms[0]),
        ];
        Multiple = new(weights, weights, Array.ConvertAll(kindOfKnapsack, kind => instance.Kinds[kind].Rooms[0]));
        Goal = weights.Sum();
    }

    public MultipleInstance Multiple { get; }

    /// <summary>The profit of all pieces.</summary>
    public long Goal { get; }

    /// <summary>Whether the bins have room for the largest piece, and for all together.</summary>
    public bool HasRoom => kindOfKnapsack.Length > 0 && Multiple.Capacities[^1] >= Multiple.Weights[0] && Multiple.TotalCapacity >= Goal;

    /// <summary>The knapsack of each item under these further loads. Items that they do not hold are out.</summary>
    public int[] AssignmentOf(IEnumerable<Load> loads)
    {
        int[] knapsackOf = Multiple.EmptyAssignment();
        Dictionary<int, Queue<int>> items = QueuesOf(typeOfItem);
        Dictionary<int, Queue<int>> knapsacks = QueuesOf(kindOfKnapsack);
        foreach (Load load in loads.SelectMany(load => Enumerable.Repeat(load, (int)load.Repeat)))
        {
            int knapsack = knapsacks[load.Kind].Dequeue();
            foreach (int type in load.Contents.SelectMany(line => Enumerable.Repeat(line.Type, (int)line.Count)))
                knapsackOf[items[type].Dequeue()] = knapsack;
        }

        return knapsackOf;
    }

    /// <summary>The settled loads, and those of a solution of this part.</summary>
    public List<Load> LoadsOf(Selection solution) =>
    [
        .. settled,
        .. solution.GroupBy(pick => pick.Knapsack, pick => typeOfItem[pick.Item]).Select(
            types => new Load(kindOfKnapsack[types.Key], 1, [.. types.CountBy(type => type).Select(line => (line.Key, (long)line.Value))])),
    ];

    private static Dictionary<int, Queue<int>> QueuesOf(int[] classes) =>
        Enumerable.Range(0, classes.Length).GroupBy(member => classes[member]).ToDictionary(one => one.Key, one => new Queue<int>(one));
}
