using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// The knapsacks, grouped into types of equal capacity, from the smallest. Knapsacks of one type are interchangeable, so the search never
/// tells them apart.
/// </summary>
internal sealed class KnapsackTypes(MultipleInstance instance) : PatternSpace(
    instance.Profits,
    new(instance.Profits, instance.Weights),
    [.. instance.Capacities.CountBy(capacity => capacity).Select(type => (long)type.Value)])
{
    public long[] Capacities { get; } = [.. instance.Capacities.Distinct()];

    public override bool IsNested => true;

    /// <summary>Each item's weight at the surrogate LP's slope, but no more than its profit.</summary>
    public override long[] FirstPrices(long scale)
    {
        using var split = BreakSplit.Of(instance.Profits, instance.Weights, instance.TotalCapacity);
        long[] prices = new long[instance.Count];
        for (int item = 0; item < prices.Length; item++)
        {
            long atSlope = Arithmetic.MultiplyDivide(scale * split.Slope.Profit, instance.Weights[item], split.Slope.Weight);
            prices[item] = Math.Min(scale * instance.Profits[item], atSlope);
        }

        return prices;
    }

    public override IPricer CreatePricer(Search search, MultipleTuning tuning) =>
        new WeightPricer(instance.Weights, Capacities, null, search, tuning);

    /// <summary>What every packing of a node meets: its weight is within the capacity of the free knapsacks.</summary>
    public (long[] Sizes, long Room) WeightLimit(Node node) =>
        (instance.Weights, node.Free.Select((count, type) => count * Capacities[type]).Sum());

    /// <summary>The pattern is listed for the smallest type that holds it.</summary>
    public override Pattern Listed(Pattern pattern) => PatternOf(pattern.Items)!;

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
            nextKnapsack[type] = nextKnapsack[type - 1] + (int)Counts[type - 1];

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
