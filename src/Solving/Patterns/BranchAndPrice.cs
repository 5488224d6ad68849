using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// The closing method of <c>auto</c> for several knapsacks: branch and price over patterns, the sets of items that share a knapsack. The
/// tree branches on which items are taken and proposes selections; dives and an exact search pack or refute them. Workers share the tree.
/// </summary>
internal static class BranchAndPrice
{
    private const int MostWorkers = 8;

    /// <summary>With more distinct weights the LP is slow, and neighbourhoods of a few knapsacks are searched first.</summary>
    private const int RowsOfQuickLp = 400;

    /// <summary>What an LP solver holds for each item, roughly, with the patterns that come to it.</summary>
    private const long BytesPerItem = 5000;

    public static Algorithm Auto { get; } = Algorithm.Of<MultipleInstance>(
        SolveOptions.Auto, SolverKind.Automatic, [ProblemKind.Mksp], (instance, search) =>
            MultipleEngine.Solve(instance, search, Close), "");

    public static void Close(MultipleInstance instance, Search search)
    {
        if (ColumnGeneration.ScaleFor(instance) == 0 || instance.TotalCapacity == Column.MaxTotal)
            return;
        try
        {
            if (instance.Weights.Distinct().Skip(RowsOfQuickLp).Any())
                NeighbourhoodSearch.Improve(instance, search, (part, nested) => Solve(part, nested, workers: 1));

            // Workers beyond the first must leave half of the memory to the tree.
            long lpBytes = BytesPerItem * instance.Count;
            long fitting = lpBytes > search.MemoryBudget ? 0 : Math.Max(1, search.MemoryBudget / 2 / lpBytes);
            if (fitting == 0 && !search.ShouldStop())
                search.StopForMemory();
            Solve(instance, search, (int)Math.Min(fitting, Math.Min(search.Options.ThreadCount, MostWorkers)));
        }
        catch (SolverUnavailableException missing)
        {
            search.Tell($"The managed methods left a gap, and column generation needs an LP solver. {missing.Message}");
        }
    }

    private static void Solve(MultipleInstance instance, Search search, int workers)
    {
        if (search.ShouldStop())
            return;
        var knapsackTypes = new KnapsackTypes(instance);
        var tree = new SearchTree(new(instance, knapsackTypes, Surrogate.FixItems(instance, search.Target), search.Bound));
        long treeBytes = Math.Max(search.MemoryBudget - (workers * BytesPerItem * instance.Count), search.MemoryBudget / 8);
        search.InParallel(workers, (own, index) =>
        {
            using var worker =
                new BranchAndPriceThread(instance, knapsackTypes, tree, own, unchecked((search.Options.Seed * MostWorkers) + index));
            worker.Run(divesFirst: index == workers - 1, treeBytes);
        });
        search.Record("nodes", tree.Solved);
    }
}
