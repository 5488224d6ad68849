namespace Satchel.Heuristics.Single;

/// <summary>
/// Searches the solutions that have a known number k of items, as a plain knapsack problem. Each weight gains a constant larger than
/// all weights together and the capacity gains k of them, so that k items fit exactly when they did before. Each profit gains that
/// constant's worth at the counted LP's slope, less the charge. The new LP then is the counted one, and its core starts from the items
/// that are really in doubt.
/// </summary>
internal static class ExactCount
{
    /// <summary>Returns a bound on the better solutions that have that many items.</summary>
    public static long Search(ReducedProblem rest, CardinalityLp lp, long work, EngineTuning tuning)
    {
        (SingleInstance instance, Search search) = (rest.Instance, rest.Search);
        long addedWeight = Arithmetic.Sum(instance.Weights), addedProfit = lp.Slope.Times(addedWeight) - lp.Multiplier,
            limit = Column.MaxTotal / (instance.Count + 2);
        if (addedProfit <= 0 || Math.Max(addedWeight, Math.Max(addedProfit, Arithmetic.Sum(instance.Profits))) > limit
            || IsDegenerate(instance, lp))
            return lp.Bound;

        var padded = new SingleInstance(
            Plus(instance.Profits, addedProfit), Plus(instance.Weights, addedWeight), instance.Capacity + (lp.Count * addedWeight));
        Search nested = search.Nested(work + (4L * instance.Count));
        nested.CutOff(search.Target - 1 + (lp.Count * addedProfit));
        SingleEngine.Solve(padded, nested, tuning with { CountsItems = false });
        if (nested.Best.Count == lp.Count)
            search.Offer(instance.ProfitOf(nested.Best), nested.Best);
        return nested.Bound - (lp.Count * addedProfit);
    }

    /// <summary>When most items lie on the LP's line, it says nothing about which to take.</summary>
    private static bool IsDegenerate(SingleInstance instance, CardinalityLp lp)
    {
        int onLine = 0;
        for (int item = 0; item < instance.Count; item++)
            onLine += lp.Slope.Surplus(instance.Profits[item] - lp.Multiplier, instance.Weights[item]) == 0 ? 1 : 0;
        return onLine > 2 + (instance.Count / 2);
    }

    private static long[] Plus(long[] values, long constant)
    {
        long[] sums = GC.AllocateUninitializedArray<long>(values.Length);
        for (int item = 0; item < sums.Length; item++)
            sums[item] = values[item] + constant;
        return sums;
    }
}
