namespace Satchel.Heuristics.Bounded;

/// <summary>
/// The normal form of a bounded or unbounded knapsack problem. As in <see cref="Single.SingleForm"/>, what makes room starts in the
/// knapsack, and taking it out again is an item; each stock is cut to the copies that fit.
/// </summary>
internal static class BoundedForm
{
    /// <summary>Null when the problem is infeasible.</summary>
    public static NormalForm? Of(Rounding numbers, long[] stock, long capacity)
    {
        (long[] profits, long[] weights) = numbers;
        if (IsNormal(profits, weights, stock, capacity))
            return new(new BoundedInstance(profits, weights, stock, capacity));

        long[] settled = new long[stock.Length];
        Int128 uncappedRoom = capacity;
        long offset = 0;
        for (int item = 0; item < stock.Length; item++)
        {
            settled[item] = weights[item] < 0 || (weights[item] == 0 && profits[item] > 0) ? stock[item] : 0;
            uncappedRoom -= weights[item] * settled[item];
            offset += profits[item] * settled[item];
        }

        if (uncappedRoom < 0)
            return null;
        long room = (long)Int128.Min(uncappedRoom, Column.MaxTotal);
        int[] open = [.. Enumerable.Range(0, stock.Length)
            .Where(item => stock[item] > 0 && (settled[item] > 0 ? -profits[item] : profits[item]) > 0 && Math.Abs(weights[item]) <= room)];
        var instance = new BoundedInstance(
            Array.ConvertAll(open, item => Math.Abs(profits[item])),
            Array.ConvertAll(open, item => Math.Abs(weights[item])),
            Array.ConvertAll(open, item => Math.Min(stock[item], room / Math.Abs(weights[item]))),
            room);
        return new(instance, offset, Restore);

        Selection Restore(Selection solution)
        {
            long[] counts = [.. settled];
            foreach (Pick pick in solution)
                counts[open[pick.Item]] += settled[open[pick.Item]] > 0 ? -pick.Count : pick.Count;
            return Selection.FromCounts(counts);
        }
    }

    private static bool IsNormal(long[] profits, long[] weights, long[] stock, long capacity)
    {
        long signs = capacity - 1;

        // The sign bit ends up set if any of these numbers is negative.
        for (int item = 0; item < stock.Length; item++)
            signs |= (profits[item] - 1) | (weights[item] - 1) | (stock[item] - 1) | (capacity - (weights[item] * stock[item]));
        return signs >= 0;
    }
}
