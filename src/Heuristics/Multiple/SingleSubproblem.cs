using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Multiple;

/// <summary>Solves one knapsack over some of the items, as a step of a method for several.</summary>
internal static class SingleSubproblem
{
    /// <summary>
    /// The best of the given items for one capacity, and a bound on their profit. Pass the weights as profits for a subset sum.
    /// </summary>
    public static (int[] Items, long Bound) Best(long[] profits, long[] weights, ReadOnlySpan<int> items, long capacity, Search nested)
    {
        List<int> fitting = new(items.Length);
        foreach (int item in items)
        {
            if (weights[item] <= capacity)
                fitting.Add(item);
        }

        if (fitting.Count == 0)
            return ([], 0);
        SingleEngine.Solve(
            new([.. fitting.ConvertAll(item => profits[item])], [.. fitting.ConvertAll(item => weights[item])], capacity), nested);
        return (Array.ConvertAll(nested.Best.Items, position => fitting[position]), nested.Bound);
    }
}
