namespace Satchel.Modeling;

/// <summary>
/// Breaks symmetry among knapsacks of one capacity. They can trade contents until they stand in the order of their heaviest items, and
/// then the k-th heaviest item that fits them lies in one of the first k. So its other variables are left out, and no row is needed.
/// </summary>
internal sealed class EqualKnapsacks
{
    private readonly int[][] classes;

    /// <summary>Each item's place, heaviest first, and for each knapsack the first place that it may hold.</summary>
    private readonly int[] ranks, firstRanks;

    /// <param name="weights">The weights of all items.</param>
    /// <param name="items">The items that have variables.</param>
    /// <param name="capacities">The capacity of each knapsack.</param>
    public EqualKnapsacks(Column weights, int[] items, decimal[] capacities)
    {
        int[] heaviestFirst = [.. items.OrderByDescending(item => weights[item])];
        ranks = new int[weights.Count];
        firstRanks = new int[capacities.Length];
        foreach ((int rank, int item) in heaviestFirst.Index())
            ranks[item] = rank;
        classes = [.. Enumerable.Range(0, capacities.Length).GroupBy(knapsack => capacities[knapsack])
            .Select(equal => equal.ToArray()).Where(equal => equal.Length > 1)];
        foreach (int[] equal in classes)
        {
            int oversize = weights.Min < 0 ? 0 : heaviestFirst.TakeWhile(item => weights[item] > capacities[equal[0]]).Count();
            foreach ((int place, int knapsack) in equal.Index())
                firstRanks[knapsack] = oversize + place;
        }
    }

    public bool Allows(int item, int knapsack) => ranks[item] >= firstRanks[knapsack];

    /// <summary>For each knapsack, the one to which its contents move so that all of them are allowed.</summary>
    public int[] Arrange(Selection selection)
    {
        int[] heaviest = [.. firstRanks.Select(_ => int.MaxValue)];
        int[] moves = [.. Enumerable.Range(0, firstRanks.Length)];
        foreach (Pick pick in selection)
            heaviest[pick.Knapsack] = Math.Min(heaviest[pick.Knapsack], ranks[pick.Item]);
        foreach (int[] equal in classes)
        {
            foreach ((int from, int to) in equal.OrderBy(knapsack => heaviest[knapsack]).Zip(equal))
                moves[from] = to;
        }

        return moves;
    }
}
