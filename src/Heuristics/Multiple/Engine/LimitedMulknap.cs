using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// A spell of <see cref="Mulknap"/> on the single-knapsack engine, for a few knapsacks of which some are roomy. What stands in the way
/// there is the tight ones. Exact subset sums and branching, smallest knapsack first, settle just those, and the others split at once.
/// </summary>
internal static class LimitedMulknap
{
    private const int MostKnapsacks = 100, FewestItemsEach = 5, FewestItemsInLargest = 10, FewItems = 80;
    private const long ShortWork = 3_000_000;

    /// <summary>Enough for the first few nodes, which often suffice.</summary>
    public static void TryBriefly(MultipleInstance instance, Search search) => Try(instance, search, ShortWork + (200L * instance.Count));

    /// <summary>
    /// The fewer items to a knapsack, the sooner column generation should have its turn. On few items it is cheap, and gets a short one
    /// early on: branching hardly lowers a bound that is too high for all knapsacks alike, as it is with similar weights.
    /// </summary>
    public static void TryAtLength(MultipleInstance instance, Search search, Action<MultipleInstance, Search> close)
    {
        long itemsEach = Math.Min(instance.Count / instance.KnapsackCount, 10), work = ShortWork * itemsEach * itemsEach;
        if (instance.Count <= FewItems && Suits(instance) && !search.IsNested)
        {
            Try(instance, search, work / 25);
            search.GiveTurn(3 * ShortWork, nested => close(instance, nested));
        }

        Try(instance, search, work);
    }

    private static void Try(MultipleInstance instance, Search search, long work)
    {
        if (Suits(instance) && !search.IsNested)
            search.GiveTurn(work, nested => Mulknap.Solve(instance, nested, SingleEngine.Solve));
    }

    private static bool Suits(MultipleInstance instance) => instance.KnapsackCount <= MostKnapsacks
        && instance.Count >= FewestItemsEach * instance.KnapsackCount
        && instance.Capacities[^1] / FewestItemsInLargest >= Arithmetic.Sum(instance.Weights) / instance.Count;
}
