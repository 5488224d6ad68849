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
        long[] profits = instance.Profits;
        long[] weights = instance.Weights;
        int[] all = [.. Enumerable.Range(0, instance.Count)];

        // Each sort is stable, so the one before it breaks its ties.
        int[]? byWeight = Sorted(all, (a, b) => weights[a] < weights[b] || (weights[a] == weights[b] && profits[a] > profits[b]), search);
        if (byWeight is null)
            return null;
        int[]? byProfit = Sorted(byWeight, (a, b) => profits[a] > profits[b], search);
        if (byProfit is null)
            return null;
        int[]? byEfficiency = Sorted(byProfit, (a, b) => Arithmetic.ProductExceeds(profits[a], weights[b], profits[b], weights[a]), search);
        return byEfficiency is null ? null : new(instance, all, byEfficiency, byProfit, byWeight);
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
                {
                    rest[count] = item;
                    count++;
                }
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
        long[] profits = Instance.Profits;
        long[] weights = Instance.Weights;
        bool[] taken = new bool[Instance.Count];
        long profit = 0;
        for (int at = 0; at < rank.Length && room > 0; at++)
        {
            int item = rank[at];
            taken[item] = weights[item] <= room;
            if (taken[item])
            {
                profit += profits[item];
                room -= weights[item];
            }
        }

        return (profit + (improved ? MakeBestExchange(taken, room) : 0), taken);
    }

    /// <summary>A stable merge sort that can be stopped.</summary>
    private static int[]? Sorted(int[] items, Func<int, int, bool> precedes, Search search)
    {
        var pacer = new Pacer(search);
        int[] from = [.. items];
        int[] to = new int[items.Length];
        for (long run = 1; run < items.Length; run *= 2)
        {
            int at = 0;
            while (at < items.Length)
            {
                int middle = (int)Math.Min(at + run, items.Length);
                int end = (int)Math.Min(middle + run, items.Length);
                int left = at;
                int right = middle;
                for (; at < end; at++)
                {
                    if (pacer.ShouldStop())
                        return null;
                    if (left == middle || (right < end && precedes(from[right], from[left])))
                    {
                        to[at] = from[right];
                        right++;
                    }
                    else
                    {
                        to[at] = from[left];
                        left++;
                    }
                }
            }

            (from, to) = (to, from);
        }

        return from;
    }

    /// <summary>One sweep by weight pairs each item that could leave with the most profitable that then fits. Returns the gain.</summary>
    private long MakeBestExchange(bool[] taken, long room)
    {
        long[] profits = Instance.Profits;
        long[] weights = Instance.Weights;
        int[] byWeight = ByWeight;
        long gain = 0;
        long bestEnteringProfit = 0;
        int bestEntering = 0;
        int leaves = 0;
        int enters = 0;
        int next = 0;
        foreach (int item in byWeight)
        {
            if (!taken[item])
                continue;
            for (long most = weights[item] + room; next < byWeight.Length && weights[byWeight[next]] <= most; next++)
            {
                int other = byWeight[next];
                if (profits[other] > bestEnteringProfit && !taken[other])
                {
                    bestEntering = other;
                    bestEnteringProfit = profits[other];
                }
            }

            if (bestEnteringProfit - profits[item] > gain)
            {
                gain = bestEnteringProfit - profits[item];
                leaves = item;
                enters = bestEntering;
            }
        }

        if (gain > 0)
        {
            taken[leaves] = false;
            taken[enters] = true;
        }

        return gain;
    }
}
