namespace Satchel.Heuristics.Multiple;

/// <summary>A multiple knapsack problem in normal form: the capacities rise, and each holds the lightest item.</summary>
internal sealed class MultipleInstance(long[] profits, long[] weights, long[] capacities, int[]? places = null)
    : Instance(profits, weights)
{
    /// <summary>The knapsack of an item that is left out.</summary>
    public const int Out = -1;

    public long[] Capacities => capacities;

    public int KnapsackCount => capacities.Length;

    /// <summary>The knapsacks in the order in which the problem lists them.</summary>
    public int[] InputOrder() => [.. Enumerable.Range(0, KnapsackCount).OrderBy(knapsack => places?[knapsack] ?? knapsack)];

    /// <summary>The sum of the capacities, or 2^62 if that is less.</summary>
    public long TotalCapacity => capacities.Aggregate(0L, Arithmetic.CappedSum);

    /// <summary>The knapsack of each item, with all left out.</summary>
    public int[] EmptyAssignment()
    {
        int[] knapsackOf = new int[Count];
        Array.Fill(knapsackOf, Out);
        return knapsackOf;
    }

    /// <summary>The knapsack of each item in a solution.</summary>
    public int[] AssignmentOf(Selection solution)
    {
        int[] knapsackOf = EmptyAssignment();
        foreach (Pick pick in solution)
            knapsackOf[pick.Item] = pick.Knapsack;
        return knapsackOf;
    }

    /// <summary>
    /// The problem of some items and knapsacks alone, when all other items stay where they are. Those knapsacks start empty.
    /// </summary>
    /// <param name="knapsackOf">Where the other items are; none is in one of these knapsacks.</param>
    /// <param name="items">The items that remain.</param>
    /// <param name="knapsacks">The knapsacks that remain.</param>
    public NormalForm Part(int[] knapsackOf, int[] items, int[] knapsacks)
    {
        int[] settled = [.. knapsackOf];
        foreach (int item in items)
            settled[item] = Out;
        NormalForm part = MultipleForm.Of(
            new(Array.ConvertAll(items, item => Profits[item]), Array.ConvertAll(items, item => Weights[item])),
            Array.ConvertAll(knapsacks, knapsack => capacities[knapsack]))!;
        return new(part.Instance, ProfitOf(Selection.FromAssignment(settled)), solution =>
        {
            int[] whole = [.. settled];
            foreach (Pick pick in part.Restore!(solution))
                whole[items[pick.Item]] = knapsacks[pick.Knapsack];
            return Selection.FromAssignment(whole);
        });
    }

    /// <summary>Offers the packing in which each item is in the given knapsack.</summary>
    public void Offer(Search search, ReadOnlySpan<int> knapsackOf)
    {
        long profit = 0;

        // The mask is 0 for an item that is out, whose knapsack is negative.
        for (int item = 0; item < Count; item++)
            profit += Profits[item] & ~(long)(knapsackOf[item] >> 31);
        if (profit > search.BestValue)
            search.Offer(profit, Selection.FromAssignment(knapsackOf));
    }
}
