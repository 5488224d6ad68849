namespace Satchel.Heuristics.Single;

/// <summary>
/// Some items of an instance, in the three ranks of Buayen and Werapun 2022, algorithm 4. They are sorted once, so that each later
/// greedy solution takes linear time.
/// </summary>
/// <param name="Instance">Has the profits and weights, which are positive.</param>
/// <param name="InOrder">The items by rising index.</param>
/// <param name="ByEfficiency">By falling efficiency, then falling profit.</param>
/// <param name="ByProfit">By falling profit, then rising weight.</param>
/// <param name="ByWeight">By rising weight, then falling profit.</param>
internal sealed record RankedItems(Instance Instance, int[] InOrder, int[] ByEfficiency, int[] ByProfit, int[] ByWeight)
{
    /// <summary>All items. Null when the search stops first.</summary>
    public static RankedItems? Of(Instance instance, Search search)
    {
        (long[] profits, long[] weights) = (instance.Profits, instance.Weights);
        int[] all = [.. Enumerable.Range(0, instance.Count)];
        return Sorted(all, (a, b) => weights[a] < weights[b] || (weights[a] == weights[b] && profits[a] > profits[b]), search) is { } light
            && Sorted(light, (a, b) => profits[a] > profits[b], search) is { } profitable
            && Sorted(profitable, (a, b) => Arithmetic.ProductExceeds(profits[a], weights[b], profits[b], weights[a]),
                search) is { } efficient
            ? new(instance, all, efficient, profitable, light)
            : null;
    }

    public RankedItems Without(Selection taken)
    {
        bool[] isGone = new bool[Instance.Count];
        foreach (int item in taken.Items)
            isGone[item] = true;
        return new(Instance, Rest(InOrder), Rest(ByEfficiency), Rest(ByProfit), Rest(ByWeight));

        int[] Rest(int[] rank)
        {
            int[] rest = new int[rank.Length - taken.Count];
            int count = 0;
            foreach (int item in rank)
            {
                if (!isGone[item])
                    rest[count++] = item;
            }

            return rest;
        }
    }

    /// <summary>
    /// GH takes each item of the rank that fits. The source does not define GH+, the improved form: here it goes on to make the best
    /// exchange of one item for one.
    /// </summary>
    public (long Profit, bool[] Taken) Greedy(int[] rank, long room, bool improved)
    {
        (long[] profits, long[] weights) = (Instance.Profits, Instance.Weights);
        bool[] taken = new bool[Instance.Count];
        long profit = 0;
        for (int at = 0; at < rank.Length && room > 0; at++)
        {
            int item = rank[at];
            if (taken[item] = weights[item] <= room)
                (profit, room) = (profit + profits[item], room - weights[item]);
        }

        return (profit + (improved ? MakeBestExchange(taken, room) : 0), taken);
    }

    /// <summary>A stable merge sort that can be stopped.</summary>
    private static int[]? Sorted(int[] items, Func<int, int, bool> precedes, Search search)
    {
        var pacer = new Pacer(search);
        int[] from = [.. items], to = new int[items.Length];
        for (long run = 1; run < items.Length; run *= 2, (from, to) = (to, from))
        {
            for (int at = 0; at < items.Length;)
            {
                int middle = (int)Math.Min(at + run, items.Length), end = (int)Math.Min(middle + run, items.Length);
                for (int left = at, right = middle; at < end; at++)
                {
                    if (pacer.ShouldStop())
                        return null;
                    to[at] = left == middle || (right < end && precedes(from[right], from[left])) ? from[right++] : from[left++];
                }
            }
        }

        return from;
    }

    /// <summary>One sweep by weight pairs each item that could leave with the most profitable that then fits. Returns the gain.</summary>
    private long MakeBestExchange(bool[] taken, long room)
    {
        (long[] profits, long[] weights, int[] byWeight) = (Instance.Profits, Instance.Weights, ByWeight);
        (long gain, long bestEnteringProfit, int bestEntering, int leaves, int enters, int next) = (0, 0, 0, 0, 0, 0);
        foreach (int item in byWeight)
        {
            if (!taken[item])
                continue;
            for (long most = weights[item] + room; next < byWeight.Length && weights[byWeight[next]] <= most; next++)
            {
                int other = byWeight[next];
                if (profits[other] > bestEnteringProfit && !taken[other])
                    (bestEntering, bestEnteringProfit) = (other, profits[other]);
            }

            if (bestEnteringProfit - profits[item] > gain)
                (gain, leaves, enters) = (bestEnteringProfit - profits[item], item, bestEntering);
        }

        if (gain > 0)
            (taken[leaves], taken[enters]) = (false, true);
        return gain;
    }
}
