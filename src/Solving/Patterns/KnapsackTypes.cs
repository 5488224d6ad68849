using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// The knapsacks, grouped into types of equal capacity, from the smallest. Knapsacks of one type are interchangeable, so the search never
/// tells them apart.
/// </summary>
internal sealed class KnapsackTypes(MultipleInstance instance)
{
    public ItemTypes ItemTypes { get; } = new(instance);

    public long[] Capacities { get; } = [.. instance.Capacities.Distinct()];

    /// <summary>The number of knapsacks of each type.</summary>
    public int[] Counts { get; } = [.. instance.Capacities.CountBy(capacity => capacity).Select(type => type.Value)];

    public int Count => Capacities.Length;

    /// <summary>Null if the items fit in no knapsack.</summary>
    public Pattern? PatternOf(IEnumerable<int> items)
    {
        int[] chosen = [.. items];
        long weight = 0;
        foreach (int item in chosen)
            weight += instance.Weights[item];

        int found = Array.BinarySearch(Capacities, weight);
        int type = found < 0 ? ~found : found;
        return type < Count ? new(chosen, type) : null;
    }

    /// <summary>The patterns of an assignment's knapsacks, without those that are empty or overloaded.</summary>
    public IEnumerable<Pattern> PatternsOf(int[] knapsackOf) =>
        from item in Enumerable.Range(0, instance.Count)
        where knapsackOf[item] != MultipleInstance.Out
        group item by knapsackOf[item] into load
        let pattern = PatternOf(load)
        where pattern is not null && Capacities[pattern.KnapsackType] <= instance.Capacities[load.Key]
        select pattern;

    /// <summary>Gives each pattern a knapsack of the type that it names, and returns the knapsack of each item.</summary>
    public int[] Assign(IEnumerable<Pattern> patterns)
    {
        int[] nextKnapsack = new int[Count];
        for (int type = 1; type < Count; type++)
            nextKnapsack[type] = nextKnapsack[type - 1] + Counts[type - 1];

        int[] knapsackOf = instance.EmptyAssignment();
        foreach (Pattern pattern in patterns)
        {
            foreach (int item in pattern.Items)
                knapsackOf[item] = nextKnapsack[pattern.KnapsackType];
            nextKnapsack[pattern.KnapsackType]++;
        }

        return knapsackOf;
    }
}
