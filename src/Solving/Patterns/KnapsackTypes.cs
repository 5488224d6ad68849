using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>The distinct capacities, rising. Knapsacks of one size are interchangeable, so the search never tells them apart.</summary>
internal sealed class KnapsackTypes
{
    private readonly MultipleInstance instance;

    public KnapsackTypes(MultipleInstance instance)
    {
        (this.instance, ItemTypes) = (instance, new(instance));
        Capacities = [.. instance.Capacities.Distinct()];
        Counts = [.. instance.Capacities.CountBy(capacity => capacity).Select(type => type.Value)];
    }

    public ItemTypes ItemTypes { get; }

    public long[] Capacities { get; }

    /// <summary>The number of knapsacks of each size.</summary>
    public int[] Counts { get; }

    public int Count => Capacities.Length;

    /// <summary>Null if the items fit in no knapsack.</summary>
    public Pattern? PatternOf(IEnumerable<int> items)
    {
        int[] chosen = [.. items];
        long weight = 0;
        foreach (int item in chosen)
            weight += instance.Weights[item];
        int type = Array.BinarySearch(Capacities, weight);
        return (type = type < 0 ? ~type : type) < Count ? new(chosen, type) : null;
    }

    /// <summary>The loads of an assignment's knapsacks that are patterns.</summary>
    public IEnumerable<Pattern> PatternsOf(int[] knapsackOf) =>
        from item in Enumerable.Range(0, instance.Count)
        where knapsackOf[item] != MultipleInstance.Out
        group item by knapsackOf[item] into load
        let pattern = PatternOf(load)
        where pattern is not null && Capacities[pattern.KnapsackType] <= instance.Capacities[load.Key]
        select pattern;

    /// <summary>Gives each pattern a knapsack of the size that it names.</summary>
    public int[] Assign(IEnumerable<Pattern> patterns)
    {
        int[] knapsackOf = instance.EmptyAssignment(), next = new int[Count];
        for (int type = 1; type < Count; type++)
            next[type] = next[type - 1] + Counts[type - 1];
        foreach (Pattern pattern in patterns)
        {
            int knapsack = next[pattern.KnapsackType]++;
            foreach (int item in pattern.Items)
                knapsackOf[item] = knapsack;
        }

        return knapsackOf;
    }
}
