using static Satchel.Heuristics.Multiple.MultipleInstance;

namespace Satchel.Heuristics.Multiple;

/// <summary>What the branches above a node have decided, with a trail to take it back. Knapsacks are filled in rising order.</summary>
internal sealed class BranchNode(MultipleInstance instance)
{
    private readonly int[] knapsackOf = instance.EmptyAssignment();
    private readonly int[] firstAllowed = new int[instance.Count];
    private readonly long[] rooms = [.. instance.Capacities];
    private readonly List<int> free = new(instance.Count);
    private readonly Stack<(int Item, int FirstAllowed)> itemTrail = [];
    private readonly Stack<(int Knapsack, long Room)> roomTrail = [];

    /// <summary>The profit of the items placed.</summary>
    public long Profit { get; private set; }

    public ReadOnlySpan<int> KnapsackOf => knapsackOf;

    public ReadOnlySpan<long> Rooms => rooms;

    /// <summary>The capacity of the surrogate relaxation.</summary>
    public long TotalRoom => rooms.Aggregate(0L, Arithmetic.CappedSum);

    public long TrailBytes => (8L * itemTrail.Capacity) + (16L * roomTrail.Capacity);

    public Mark Now => new(itemTrail.Count, roomTrail.Count, Profit);

    /// <summary>The items that are neither placed nor ruled out. The list is valid until the next call.</summary>
    public List<int> FreeItems() => FreeItems(rooms.Length - 1);

    /// <summary>The free items that may go into a knapsack, in that same list.</summary>
    public List<int> FreeItems(int knapsack)
    {
        free.Clear();
        for (int item = 0; item < knapsackOf.Length; item++)
        {
            if (firstAllowed[item] <= knapsack)
                free.Add(item);
        }

        return free;
    }

    public void Place(int item, int knapsack)
    {
        Drop(item);
        SetRoom(knapsack, rooms[knapsack] - instance.Weights[item]);
        knapsackOf[item] = knapsack;
        Profit += instance.Profits[item];
    }

    /// <summary>Keeps a free item out of a knapsack and all before it.</summary>
    public void Exclude(int item, int knapsack)
    {
        itemTrail.Push((item, firstAllowed[item]));
        firstAllowed[item] = knapsack + 1;
    }

    public void Drop(int item) => Exclude(item, rooms.Length - 1);

    public void SetRoom(int knapsack, long room)
    {
        if (room != rooms[knapsack])
            roomTrail.Push((knapsack, rooms[knapsack]));
        rooms[knapsack] = room;
    }

    public void Undo(Mark mark)
    {
        while (itemTrail.Count > mark.Items)
        {
            (int item, int first) = itemTrail.Pop();
            knapsackOf[item] = Out;
            firstAllowed[item] = first;
        }

        while (roomTrail.Count > mark.Rooms)
        {
            (int knapsack, long room) = roomTrail.Pop();
            rooms[knapsack] = room;
        }

        Profit = mark.Profit;
    }

    /// <summary>A place on the trail.</summary>
    internal readonly record struct Mark(int Items, int Rooms, long Profit);
}
