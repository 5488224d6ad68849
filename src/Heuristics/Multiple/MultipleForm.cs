using static Satchel.Heuristics.Multiple.MultipleInstance;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// The normal form of a multiple knapsack problem. Weightless items go into the first knapsack; items that have no profit or fit nowhere
/// are dropped, and so are knapsacks that hold nothing and the smallest of those beyond one for each item.
/// </summary>
internal static class MultipleForm
{
    /// <summary>The capacity of the one knapsack that stands for all. No sum of weights lies beyond the clamp.</summary>
    public static long TotalCapacity(Problem problem) =>
        (long)Int128.Clamp(problem.Limits.Aggregate(Int128.Zero, (sum, limit) => sum + limit), -Column.MaxTotal - 1, Column.MaxTotal);

    /// <summary>Null when the problem is infeasible.</summary>
    /// <param name="numbers">The profits and weights.</param>
    /// <param name="capacities">The capacities, less the weight of what is placed.</param>
    /// <param name="placed">The knapsack of each item of negative weight; see <see cref="Placements"/>.</param>
    public static NormalForm? Of(Rounding numbers, long[] capacities, int[]? placed = null)
    {
        (long[] profits, long[] weights) = numbers;
        if (Array.Exists(capacities, capacity => capacity < 0))
            return null;
        if (placed is null && OfNormalItems(profits, weights, capacities) is { } form)
            return form;
        long largest = capacities.DefaultIfEmpty(-1).Max();
        long lightest = long.MaxValue;
        long offset = 0;
        long total = 0;
        int[] settled = new int[profits.Length];
        List<int> open = new(profits.Length);
        for (int item = 0; item < profits.Length; item++)
        {
            bool isUseful = profits[item] > 0 && weights[item] <= largest;
            if (weights[item] < 0)
                settled[item] = placed?[item] ?? Out;
            else
                settled[item] = isUseful && weights[item] == 0 ? 0 : Out;
            offset += settled[item] == Out ? 0 : profits[item];
            if (isUseful && weights[item] > 0)
            {
                open.Add(item);
                lightest = Math.Min(lightest, weights[item]);
                total += weights[item];
            }
        }

        int[] knapsacks = Useful(capacities, lightest, open.Count);
        var instance = new MultipleInstance(
            [.. open.ConvertAll(item => profits[item])],
            [.. open.ConvertAll(item => weights[item])],
            Array.ConvertAll(knapsacks, knapsack => Math.Min(capacities[knapsack], total)),
            knapsacks);
        return new(instance, offset, Restore);

        Selection Restore(Selection solution)
        {
            int[] knapsackOf = [.. settled];
            for (int pick = 0; pick < solution.Count; pick++)
                knapsackOf[open[solution.Items[pick]]] = knapsacks[solution.Knapsacks?[pick] ?? 0];
            return Selection.FromAssignment(knapsackOf);
        }
    }

    /// <summary>The usual case, in which only the knapsacks are renumbered; null if some item is degenerate.</summary>
    private static NormalForm? OfNormalItems(long[] profits, long[] weights, long[] capacities)
    {
        var weight = Totals.Of(weights);
        if (weights.Length == 0 || weight.Min <= 0 || weight.Max > Totals.Of(capacities).Max || Totals.Of(profits).Min <= 0)
            return null;
        int[] knapsacks = Useful(capacities, weight.Min, weights.Length);
        long[] usable = Array.ConvertAll(knapsacks, knapsack => Math.Min(capacities[knapsack], weight.Sum));
        return new(new MultipleInstance(profits, weights, usable, knapsacks), 0, Restore);

        Selection Restore(Selection solution)
        {
            int[] renumbered = new int[solution.Count];
            for (int pick = 0; pick < renumbered.Length; pick++)
                renumbered[pick] = knapsacks[solution.Knapsacks?[pick] ?? 0];
            return new(solution.Items, null, renumbered);
        }
    }

    /// <summary>
    /// The knapsacks that hold the lightest item, from the smallest. No packing uses more knapsacks than items, so only that many of the
    /// largest are kept.
    /// </summary>
    private static int[] Useful(long[] capacities, long lightest, int items) =>
        [.. Enumerable.Range(0, capacities.Length).Where(knapsack => capacities[knapsack] >= lightest)
            .OrderBy(knapsack => capacities[knapsack]).TakeLast(items)];
}
