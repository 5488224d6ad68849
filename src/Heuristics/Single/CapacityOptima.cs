namespace Satchel.Heuristics.Single;

/// <summary>The optima of a 0-1 knapsack problem at many capacities, from one <see cref="CapacityTable"/> up to the largest.</summary>
internal static class CapacityOptima
{
    /// <summary>An optimum at each capacity; null if the table does not suit the problem, would be more work, or was stopped.</summary>
    /// <param name="problem">Of any type.</param>
    /// <param name="descending">The capacities, the largest first.</param>
    /// <param name="mostWork">The work that the table must stay below.</param>
    /// <param name="incumbent">Sets the limits.</param>
    public static Selection[]? Of(Problem problem, decimal[] descending, double mostWork, Incumbent incumbent)
    {
        ItemTable table = problem.Table;
        if (problem is not (KnapsackProblem or SubsetSumProblem) || !problem.IsExact || table.Weights.Min < 0 || descending[^1] < 0)
            return null;
        long[] capacities = Array.ConvertAll(descending, table.Weights.ToLimit);
        if (!CapacityTable.HoldsAllCapacities(table.Count, capacities[0], mostWork, incumbent.Options.MemoryBudget / 2))
            return null;
        int[] useful = [.. Enumerable.Range(0, table.Count).Where(item => table.Profits.Down[item] > 0)];
        long[] profits = Array.ConvertAll(useful, item => table.Profits.Down[item]);
        long[] weights = Array.ConvertAll(useful, item => table.Weights.Down[item]);
        return CapacityTable.Optima(new SingleInstance(profits, weights, capacities[0]), capacities, new Search(incumbent))
            ?.Select(taken => new Selection(Array.ConvertAll(taken, item => useful[item]))).ToArray();
    }
}
