using Satchel.Heuristics;

namespace Satchel.Patterns;

/// <summary>
/// The items by weight. A knapsack cannot tell those of one kind apart, so the LP has one row for them, and some optimum takes the most
/// profitable ones of each kind.
/// </summary>
internal sealed class ItemTypes
{
    private readonly int[] typeOf;
    private readonly int[][] members;

    public ItemTypes(Instance instance)
    {
        members = [.. Enumerable.Range(0, instance.Count).OrderByDescending(item => instance.Profits[item])
            .GroupBy(item => instance.Weights[item]).Select(itemType => itemType.ToArray())];
        typeOf = new int[instance.Count];
        foreach ((int itemType, int[] items) in members.Index())
            Array.ForEach(items, item => typeOf[item] = itemType);
    }

    public int Count => members.Length;

    public int Of(int item) => typeOf[item];

    /// <summary>The most profitable first.</summary>
    public int[] Members(int itemType) => members[itemType];

    /// <summary>
    /// The item of the same kind that is best packed next: one that must be, or else the most profitable. -1 if none is left.
    /// </summary>
    public int Substitute(int item, ItemStatus[] statuses)
    {
        int best = -1;
        foreach (int member in members[typeOf[item]])
        {
            if (statuses[member] == ItemStatus.In)
                return member;
            best = best < 0 && statuses[member] == ItemStatus.Open ? member : best;
        }

        return best;
    }

    /// <summary>Takes an item and the open ones before it in its kind, or leaves it and those after it.</summary>
    public void Settle(int item, ItemStatus status, ItemStatus[] statuses)
    {
        int[] itemType = members[typeOf[item]];
        int place = Array.IndexOf(itemType, item);
        foreach (int member in status == ItemStatus.In ? itemType.AsSpan(..(place + 1)) : itemType.AsSpan(place..))
            statuses[member] = statuses[member] == ItemStatus.Open ? status : statuses[member];
    }

    /// <summary>Moves what an LP takes of each kind's open items to the first of them.</summary>
    public void Gather(double[] taken, ItemStatus[] statuses)
    {
        foreach (int[] itemType in members.Where(itemType => itemType.Length > 1))
        {
            int[] open = Array.FindAll(itemType, item => statuses[item] == ItemStatus.Open);
            double left = open.Sum(item => taken[item]);
            foreach (int item in open)
                left -= taken[item] = Math.Clamp(left, 0, 1);
        }
    }
}
