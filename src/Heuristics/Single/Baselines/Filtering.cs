namespace Satchel.Heuristics.Single;

/// <summary>
/// Unbiased filtering (Buayen and Werapun 2022, algorithm 4; robust in equations 10 to 14). Three greedy solutions vote on each item,
/// with 5 votes by efficiency, 3 by profit and 1 by weight. The votes make four groups; most of the upper two is taken, most of the
/// last is left, and <see cref="ListDp"/> decides the fewer than 300 items in doubt. That proves nothing: the bound is Dantzig's.
/// O(n log n) and the list. The greedy solutions are the improved ones of <see cref="RankedItems.Greedy"/>. Shares are rounded to the
/// nearest, as in figures 3 and 13.
/// </summary>
/// <param name="doubts">How many items are in doubt in each group, given the sizes of the groups.</param>
internal sealed class Filtering(Func<int[], int[]> doubts)
{
    /// <summary>No group has more items in doubt.</summary>
    private const int MostInDoubt = 200;

    /// <summary>Equations 7 to 9.</summary>
    public static Filtering Original { get; } = new(sizes =>
    {
        int second = Share(sizes[1], 70, 20);
        int third = Math.Min(sizes[2], 200 - second);
        return [0, second, third, Share(sizes[3], 70, 200 - second - third)];
    });

    /// <summary>Equations 10 to 14.</summary>
    public static Filtering Robust { get; } =
        new(sizes => [Share(sizes[0], 15, 10), Share(sizes[1], 85, 25), Math.Min(sizes[2], 200), Share(sizes[3], 70, 50)]);

    public void Solve(SingleInstance instance, Search search)
    {
        using (BreakSplit split = instance.Split())
            search.OfferBound(split.DantzigBound);
        if (RankedItems.Of(instance, search) is not { } items)
            return;
        Selection solution = Pack(items, instance.Capacity, Tie.Lightest, search);
        search.Offer(instance.ProfitOf(solution), solution);
    }

    /// <summary>
    /// A selection of the items, which need not fit. The search is offered nothing; if it stops, the answer is the best greedy
    /// solution so far.
    /// </summary>
    public Selection Pack(RankedItems items, long capacity, Tie tie, Search search)
    {
        var ballots = new List<bool[]>();
        (long Profit, bool[] Taken) greedy = (0, []);
        foreach (int[] rank in (int[][])[items.ByWeight, items.ByProfit, items.ByEfficiency])
        {
            if (search.ShouldStop())
                return Selection.FromFlags(greedy.Taken);
            (long Profit, bool[] Taken) voter = items.Greedy(rank, capacity, improved: true);
            greedy = voter.Profit > greedy.Profit ? voter : greedy;
            ballots.Add(voter.Taken);
        }

        (List<int> sure, int[] open) = Filter(items.ByEfficiency, ballots[2], ballots[1], ballots[0]);
        long[] profits = items.Instance.Profits;
        long[] weights = items.Instance.Weights;
        if (ListDp.Pack(items.Instance, open, capacity - sure.Sum(item => weights[item]), tie, search) is not { } rest)
            return Selection.FromFlags(greedy.Taken);
        sure.AddRange(rest);
        if (sure.Sum(item => profits[item]) < greedy.Profit)
            return Selection.FromFlags(greedy.Taken);
        bool[] taken = new bool[profits.Length];
        foreach (int item in sure)
            taken[item] = true;
        return Selection.FromFlags(taken);
    }

    private static int Share(int size, int percent, int most) => (int)Math.Min((((long)size * percent) + 50) / 100, most);

    /// <summary>
    /// The items that are taken for sure, and those in doubt. The first fit, since the greedy solution by efficiency has all of the upper
    /// two groups.
    /// </summary>
    private (List<int> Sure, int[] Open) Filter(int[] byEfficiency, bool[] efficient, bool[] profitable, bool[] light)
    {
        List<int>[] groups = [[], [], [], []];
        int[] sizes = new int[groups.Length];
        foreach (int item in byEfficiency)
        {
            int votes = (efficient[item] ? 5 : 0) + (profitable[item] ? 3 : 0) + (light[item] ? 1 : 0);
            int group = votes switch { 9 => 0, >= 5 => 1, >= 1 => 2, _ => 3 };
            if (sizes[group] < MostInDoubt || group < 2)
                groups[group].Add(item);
            sizes[group]++;
        }

        int[] open = doubts(sizes);
        return (
            [.. groups[0][..^open[0]], .. groups[1][..^open[1]]],
            [.. groups[0][^open[0]..], .. groups[1][^open[1]..], .. groups[2][..open[2]], .. groups[3][..open[3]]]);
    }
}
