namespace Satchel;

/// <summary>What one knapsack holds, and how many of its kind hold the same: a cutting pattern with its count.</summary>
public sealed class LoadPattern
{
    private LoadPattern(int knapsack, long copy, long repeat, IEnumerable<Pick> picks)
    {
        Knapsack = knapsack;
        Copy = copy;
        Repeat = repeat;
        Picks =
        [
            .. picks.GroupBy(pick => pick.Item).OrderBy(item => item.Key)
                .Select(item => new Pick(item.Key, CountOf(item), knapsack) { Copy = copy, Repeat = repeat }),
        ];
    }

    /// <summary>The position in <see cref="Problem.Knapsacks"/>, from 0.</summary>
    public int Knapsack { get; }

    /// <summary>The first knapsack of that kind that holds it, from 0.</summary>
    public long Copy { get; }

    /// <summary>How many knapsacks hold it.</summary>
    public long Repeat { get; }

    /// <summary>A pick for each item in it, ordered by item. Each has the pattern's knapsack, copy and repeat.</summary>
    public IReadOnlyList<Pick> Picks { get; }

    /// <summary>Cuts the copies of each kind wherever a pick's run begins or ends. Between two cuts they all hold the same.</summary>
    internal static List<LoadPattern> Of(IEnumerable<Pick> selection)
    {
        List<LoadPattern> patterns = [];
        foreach (IGrouping<int, Pick> kind in selection.GroupBy(pick => pick.Knapsack).OrderBy(kind => kind.Key))
        {
            ILookup<long, Pick> beginning = kind.ToLookup(pick => pick.Copy);
            long[] cuts = [.. kind.SelectMany(pick => new[] { pick.Copy, EndOf(pick) }).Distinct().Order()];
            List<Pick> running = [];
            for (int cut = 0; cut + 1 < cuts.Length; cut++)
            {
                running.AddRange(beginning[cuts[cut]]);
                running.RemoveAll(pick => EndOf(pick) <= cuts[cut]);
                if (running.Count > 0)
                    patterns.Add(new(kind.Key, cuts[cut], cuts[cut + 1] - cuts[cut], running));
            }
        }

        return patterns;
    }

    private static long EndOf(Pick pick) => long.CreateSaturating((Int128)pick.Copy + pick.Repeat);

    private static long CountOf(IEnumerable<Pick> picks) =>
        long.CreateSaturating(picks.Aggregate(Int128.Zero, (sum, pick) => sum + pick.Count));
}
