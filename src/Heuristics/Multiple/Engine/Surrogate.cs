using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// The surrogate relaxation: one knapsack with the capacity of all (Martello and Toth 1981). Every packing is a solution of it.
/// </summary>
internal static class Surrogate
{
    /// <summary>Offers the bound, and returns the best selection that was found within that much work.</summary>
    public static int[] Solve(MultipleInstance instance, Search search, long work)
    {
        Search nested = search.Nested(work);
        SingleEngine.Solve(new(instance.Profits, instance.Weights, instance.TotalCapacity), nested);
        search.OfferBound(nested.Bound);
        return nested.Best.Items;
    }

    /// <summary>The problem without the items that no better packing takes; null unless those are at least half.</summary>
    public static NormalForm? WithoutHopelessItems(MultipleInstance instance, Search search)
    {
        ItemStatus[] statuses = FixItems(instance, search.Target);
        int[] kept = [.. Enumerable.Range(0, instance.Count).Where(item => statuses[item] != ItemStatus.Out)];
        return 2 * kept.Length <= instance.Count
            ? instance.Part(instance.EmptyAssignment(), kept, [.. Enumerable.Range(0, instance.KnapsackCount)])
            : null;
    }

    /// <summary>Marks the items that every better packing takes, or leaves, by their reduced costs (Dembo and Hammer 1980).</summary>
    public static ItemStatus[] FixItems(MultipleInstance instance, long target)
    {
        using var split = BreakSplit.Of(instance.Profits, instance.Weights, instance.TotalCapacity);
        return ReducedCosts.FixItems(instance, split.Slope, split.Allowance(target));
    }
}
