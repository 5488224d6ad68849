namespace Satchel.Modeling;

/// <summary>
/// Breaks symmetry among equal knapsacks. They can trade contents until they stand in the order of their heaviest items, and then the
/// k-th heaviest copy that fits them lies in one of the first k. So its other variables are left out, and no row is needed.
/// </summary>
internal sealed class EqualKnapsacks
{
    /// <summary>The rank of each item's last copy, heaviest first, and for each place the first rank that it may hold.</summary>
    private readonly long[] ranks, firstRanks;

    /// <param name="weights">The weights of all items.</param>
    /// <param name="items">The items that have variables.</param>
    /// <param name="copies">The most copies of each item.</param>
    /// <param name="places">The knapsacks.</param>
    public EqualKnapsacks(Column weights, int[] items, long[] copies, Places places)
    {
        Classes = Array.FindAll(places.Classes(), equal => equal.Length > 1);
        int[] heaviestFirst = Classes.Length == 0 ? [] : [.. items.OrderByDescending(item => weights[item])];
        ranks = new long[weights.Count];
        firstRanks = new long[places.Count];
        long counted = 0;
        foreach (int item in heaviestFirst)
        {
            counted += Ranked(item);
            ranks[item] = counted - 1;
        }

        foreach (int[] equal in Classes)
        {
            long oversize = heaviestFirst.TakeWhile(item => !places.Fits(item, equal[0])).Sum(Ranked);
            foreach ((int position, int place) in equal.Index())
                firstRanks[place] = oversize + position;
        }

        // No more copies of an item can lead a knapsack than there are knapsacks.
        long Ranked(int item) => Math.Min(copies[item], places.Count);
    }

    /// <summary>The places that are equal. Within a class, those that stay empty come last.</summary>
    public int[][] Classes { get; }

    public bool Allows(int item, int place) => ranks[item] >= firstRanks[place];

    /// <summary>For each place, the one to which its contents move so that all of them are allowed.</summary>
    public int[] Arrange(Selection selection)
    {
        long[] heaviest = [.. firstRanks.Select(_ => long.MaxValue)];
        int[] moves = [.. Enumerable.Range(0, firstRanks.Length)];
        foreach (Pick pick in selection)
            heaviest[pick.Knapsack] = Math.Min(heaviest[pick.Knapsack], ranks[pick.Item]);
        foreach (int[] equal in Classes)
        {
            foreach ((int from, int to) in equal.OrderBy(place => heaviest[place]).Zip(equal))
                moves[from] = to;
        }

        return moves;
    }
}
