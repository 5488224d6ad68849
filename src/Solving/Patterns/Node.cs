using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>A part of the search: which items are taken or left, how many may be taken, and which knapsacks are already packed.</summary>
internal sealed class Node
{
    private readonly MultipleInstance instance;
    private readonly KnapsackTypes knapsackTypes;

    public Node(MultipleInstance instance, KnapsackTypes knapsackTypes, ItemStatus[] statuses, long bound) =>
        (this.instance, this.knapsackTypes, Statuses, Free, MostItems, Bound) =
            (instance, knapsackTypes, statuses, [.. knapsackTypes.Counts], instance.Count, bound);

    /// <summary>An item in a packed knapsack counts as out.</summary>
    public ItemStatus[] Statuses { get; private set; }

    /// <summary>The number of knapsacks of each size that are not packed.</summary>
    public int[] Free { get; private set; }

    /// <summary>The packed knapsacks, each naming the size that it uses.</summary>
    public List<Pattern> Packed { get; private set; } = [];

    public long PackedProfit { get; private set; }

    /// <summary>The fewest items that a solution takes, beside the packed ones.</summary>
    public int FewestItems { get; set; }

    /// <summary>The most items that a solution takes, beside the packed ones.</summary>
    public int MostItems { get; set; }

    /// <summary>No solution in this node is worth more.</summary>
    public long Bound { get; set; }

    /// <summary>The prices of the best bound so far, here or in an ancestor; column generation keeps near them.</summary>
    public Prices? StabilityCentre { get; set; }

    public int Depth { get; private set; }

    public bool IsComplete => Packed.Count == instance.KnapsackCount;

    public Node Copy()
    {
        var copy = (Node)MemberwiseClone();
        (copy.Statuses, copy.Free, copy.Packed, copy.Depth) = ([.. Statuses], [.. Free], [.. Packed], Depth + 1);
        return copy;
    }

    /// <summary>
    /// Packs the items, or as many stand-ins for them as are left, into the smallest free knapsack that holds them, which leaves the most
    /// for the others. Returns false, having changed nothing, if there is no such item or knapsack.
    /// </summary>
    public bool TryPack(Pattern wanted)
    {
        List<(int Item, ItemStatus Was)> taken = [];
        foreach (int item in wanted.Items)
        {
            if (knapsackTypes.ItemTypes.Substitute(item, Statuses) is >= 0 and int substitute)
            {
                taken.Add((substitute, Statuses[substitute]));
                Statuses[substitute] = ItemStatus.Out;
            }
        }

        Pattern pattern = knapsackTypes.PatternOf(taken.Select(item => item.Item))!;
        int type = Array.FindIndex(Free, pattern.KnapsackType, count => count > 0);
        if (type < 0 || taken.Count == 0)
        {
            taken.ForEach(item => Statuses[item.Item] = item.Was);
            return false;
        }

        Free[type]--;
        Packed.Add(pattern with { KnapsackType = type });
        (PackedProfit, FewestItems, MostItems) =
            (PackedProfit + taken.Sum(item => instance.Profits[item.Item]), FewestItems - taken.Count, MostItems - taken.Count);
        return true;
    }
}
