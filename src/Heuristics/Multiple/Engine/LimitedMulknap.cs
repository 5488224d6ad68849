using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Runs <see cref="Mulknap"/> under a work limit, with the single-knapsack engine for its 0-1 problems. It suits a few knapsacks of which
/// some are large. The small ones are then the hard part. MULKNAP branches on those first, and the rest of the surrogate solution splits
/// among the large ones at once. Nested searches skip it.
/// </summary>
internal static class LimitedMulknap
{
    /// <summary>Gives it the work for its first few nodes, which often suffice.</summary>
    public static void RunShort(MultipleInstance instance, Search search, MultipleTuning tuning)
    {
        if (Suits(instance, search, tuning))
            Run(instance, search, tuning.MulknapWork + (tuning.MulknapWorkPerItem * instance.Count));
    }

    /// <summary>
    /// Gives it work that grows with the items for each knapsack, since with few the closing method does better. On a small problem the
    /// closing method is cheap, and gets a short run early on. That is for similar weights, where the surrogate bound is too high for
    /// every knapsack and branching hardly lowers it.
    /// </summary>
    public static void RunLong(MultipleInstance instance, Search search, Action<MultipleInstance, Search> close, MultipleTuning tuning)
    {
        if (!Suits(instance, search, tuning))
            return;

        long itemsPerKnapsack = Math.Min(instance.Count / instance.KnapsackCount, tuning.MulknapMostItemsCounted);
        long work = tuning.MulknapWork * itemsPerKnapsack * itemsPerKnapsack;
        if (instance.Count <= tuning.EarlyClosingItems)
        {
            Run(instance, search, work / tuning.EarlyMulknapDivisor);
            search.TryMethod(tuning.EarlyClosingWork, nested => close(instance, nested));
        }

        Run(instance, search, work);
    }

    private static void Run(MultipleInstance instance, Search search, long work) =>
        search.TryMethod(work, nested => Mulknap.Solve(instance, nested, SingleEngine.Solve));

    private static bool Suits(MultipleInstance instance, Search search, MultipleTuning tuning)
    {
        if (search.IsNested || instance.KnapsackCount > tuning.MulknapMostKnapsacks)
            return false;

        long meanWeight = Arithmetic.Sum(instance.Weights) / instance.Count;
        bool hasLargeKnapsack = instance.Capacities[^1] / tuning.MulknapFewestItemsInLargest >= meanWeight;
        return hasLargeKnapsack && instance.Count >= tuning.MulknapFewestItemsPerKnapsack * instance.KnapsackCount;
    }
}
