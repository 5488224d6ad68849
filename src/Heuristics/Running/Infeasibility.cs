using static System.FormattableString;

namespace Satchel.Heuristics;

/// <summary>Says why a problem has no solution, and what would give it one.</summary>
internal static class Infeasibility
{
    /// <summary>Only a negative capacity leaves several knapsacks without a packing.</summary>
    public static string OfKnapsacks(Problem problem)
    {
        int knapsack = Array.FindIndex(problem.Limits, limit => limit < 0);
        decimal capacity = problem.Knapsacks[knapsack].Capacity;
        return Invariant($"No packing keeps within the capacities: that of {problem.DescribeKnapsack(knapsack)} is {capacity}.");
    }

    public static string OfGroups(Problem problem, GroupTable groups)
    {
        Column weights = problem.Table.Weights;
        decimal least = 0;
        for (int group = 0; group < groups.Count; group++)
        {
            decimal? lightest = groups.Required[group] ? null : 0;
            for (int item = groups.Starts[group]; item < groups.Starts[group + 1]; item++)
                lightest = Math.Min(lightest ?? weights[item], weights[item]);
            if (lightest is null)
                return $"One item must be taken from {groups.Describe(group)}, which has none.";
            least += lightest.Value;
        }

        return TooHeavy(problem, least);
    }

    public static string OfItems(Problem problem)
    {
        Column weights = problem.Table.Weights;
        decimal least = 0;
        for (int item = 0; item < weights.Count; item++)
            least += Math.Min(0, weights[item]) * problem.StockOf(item);
        return TooHeavy(problem, least);
    }

    private static string TooHeavy(Problem problem, decimal least) =>
        Invariant($"Even the lightest selection is over the capacity of {problem.Knapsacks[0].Capacity}. ")
        + Invariant($"The least capacity that would do is {least}.");
}
