using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Fills the knapsacks one after another, in each of several orders, and keeps the best packing (Buayen and Werapun 2022: mGH and mGH+
/// of section 6.2; algorithm 9 by lists; algorithm 11 with filtering). An order costs m fillings.
/// </summary>
internal static class OrderedFilling
{
    public static SolverParameter Improve { get; } = new("improve", "true", "false");

    public static SolverParameter Filter { get; } = new("filtering", "true", "false");

    public static void SolveGreedily(MultipleInstance instance, Search search) =>
        Solve(instance, Improve.ValueIn(search.Options) == "false" ? FillingMethod.Greedy : FillingMethod.ImprovedGreedy, search);

    public static void SolveByLists(MultipleInstance instance, Search search) =>
        Solve(instance, Filter.ValueIn(search.Options) == "false" ? FillingMethod.Lists : FillingMethod.FilteredLists, search);

    /// <summary>The knapsack of each item. Null when the search stops first.</summary>
    public static int[]? Pack(MultipleInstance instance, RankedItems items, int[] order, FillingMethod method, Search search)
    {
        int[] knapsackOf = instance.EmptyAssignment();
        foreach (int knapsack in order)
        {
            if (method.Fill(items, instance.Capacities[knapsack], knapsack == order[^1], search) is not { } taken)
                return null;
            foreach (int item in taken.Items)
                knapsackOf[item] = knapsack;
            items = items.Without(taken);
        }

        return knapsackOf;
    }

    private static void Solve(MultipleInstance instance, FillingMethod method, Search search) => MultiStart.Run(
        instance,
        KnapsackOrders.Of(instance, KnapsackOrders.Parameter.ValueIn(search.Options)),
        (items, order, ownSearch) => Pack(instance, items, order, method, ownSearch),
        search);
}
