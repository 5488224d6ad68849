namespace Satchel;

/// <summary>
/// So many knapsacks of each kind, one by one, for a model or a search that places items in single knapsacks. Each has a place, and the
/// places of a kind follow one another.
/// </summary>
internal sealed class Fleet
{
    private readonly int[] starts;
    private readonly int[] kinds;

    /// <param name="counts">The copies of each of the problem's knapsacks.</param>
    public Fleet(IReadOnlyList<long> counts)
    {
        starts = new int[counts.Count + 1];
        for (int kind = 0; kind < counts.Count; kind++)
            starts[kind + 1] = checked(starts[kind] + (int)counts[kind]);
        kinds = [.. Enumerable.Range(0, counts.Count).SelectMany(kind => Enumerable.Repeat(kind, (int)counts[kind]))];
    }

    public int Count => kinds.Length;

    /// <summary>The copies of each kind.</summary>
    public long[] Counts => [.. Enumerable.Range(0, starts.Length - 1).Select(kind => (long)CountOf(kind))];

    /// <summary>The copies of each kind that any solution can use: no more than the supply, and no more than there are items.</summary>
    public static long[] MostCopies(Problem problem)
    {
        long items = (long)Math.Min(Enumerable.Range(0, problem.Table.Count).Sum(item => (decimal)problem.StockOf(item)), long.MaxValue);
        return [.. problem.Knapsacks.Select(knapsack => knapsack.Quantity is { } supply ? Math.Min(supply, items) : 1)];
    }

    /// <summary>The position in <see cref="Problem.Knapsacks"/> of the knapsack at that place.</summary>
    public int KindOf(int place) => kinds[place];

    /// <summary>The place of the first copy of that kind.</summary>
    public int StartOf(int kind) => starts[kind];

    public int CountOf(int kind) => starts[kind + 1] - starts[kind];

    /// <summary>The places of these kinds; null, which stands for all, gives null.</summary>
    public int[]? PlacesOf(int[]? kinds) => kinds?.SelectMany(kind => Enumerable.Range(starts[kind], CountOf(kind))).ToArray();

    /// <summary>
    /// The selection with a place as each pick's knapsack. The copies that it uses of each kind come first, and those that the fleet has
    /// no place for are left out.
    /// </summary>
    public Selection ToPlaces(Selection selection)
    {
        List<Pick> picks = [];
        int[] next = [.. starts];
        foreach (LoadPattern pattern in selection.Patterns)
        {
            for (long repeat = 0; repeat < pattern.Repeat && next[pattern.Knapsack] < starts[pattern.Knapsack + 1]; repeat++)
            {
                int place = next[pattern.Knapsack];
                next[pattern.Knapsack]++;
                picks.AddRange(pattern.Picks.Select(pick => new Pick(pick.Item, pick.Count, place)));
            }
        }

        return new(picks);
    }

    /// <summary>The selection in the problem's own knapsacks, from one by places. Equal loads of a kind become one pattern.</summary>
    public Selection FromPlaces(Selection byPlace) => Selection.FromPatterns(
        byPlace.Patterns.Select(load => (kinds[load.Knapsack], 1L, load.Picks.Select(pick => (pick.Item, pick.Count)))));
}
