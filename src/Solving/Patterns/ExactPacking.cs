using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// Decides whether a selection can be packed, by bin completion (Fukunaga and Korf 2007): a depth-first search that fills one knapsack at
/// a time. It takes exponential time at worst. It branches on the knapsack type or the item that has the fewest <see cref="Completions"/>,
/// and prunes by the LP's bound. It can be paused, and continued by any thread.
/// </summary>
internal sealed class ExactPacking(
    MultipleInstance instance, KnapsackTypes knapsackTypes, Node selection, long profit, MultipleTuning tuning)
{
    /// <summary>The work that is counted for a step of the enumeration.</summary>
    private const long WorkPerStep = 10;

    private readonly Stack<(Node Node, IEnumerator<int[]?> Completions)> path = [];
    private bool hasStarted;

    public bool IsRefuted => hasStarted && path.Count == 0;

    private long WorkPerPause => WorkPerStep * tuning.ExactStepsPerPause;

    /// <summary>Searches on for about that much work. A packing that it finds is offered to the search.</summary>
    public void Continue(ColumnGeneration columns, Search search, long work)
    {
        long workLimit = search.Work + work;
        if (!hasStarted)
            Enter(selection.Copy(), columns, search);
        hasStarted = true;

        while (search.Work < workLimit && search.Value < profit && !search.ShouldStop() && path.Count > 0)
        {
            search.AddWork(WorkPerPause);
            (Node node, IEnumerator<int[]?> completions) = path.Peek();
            if (!completions.MoveNext())
            {
                path.Pop();
            }
            else if (completions.Current is { } completion)
            {
                Node child = node.Copy();
                if (child.TryPack(knapsackTypes.PatternOf(completion)!))
                    Enter(child, columns, search);
            }
        }
    }

    /// <summary>Offers the node's packing if it has every item. Otherwise puts the node on the path, unless it is ruled out.</summary>
    private void Enter(Node node, ColumnGeneration columns, Search search)
    {
        int[] items = [.. Enumerable.Range(0, instance.Count)
            .Where(item => node.Statuses[item] == ItemStatus.In)
            .OrderByDescending(item => instance.Weights[item])];
        if (items.Length == 0)
        {
            instance.Offer(search, knapsackTypes.Assign(node.Packed));
            return;
        }

        // No knapsack can waste more than all of them together.
        long[] weights = Array.ConvertAll(items, item => instance.Weights[item]);
        long[] capacities = knapsackTypes.Capacities;
        int[] usable = [.. Enumerable.Range(0, knapsackTypes.Count).Where(type => node.Free[type] > 0 && capacities[type] >= weights[^1])];
        long waste = usable.Sum(type => node.Free[type] * capacities[type]) - weights.Sum();
        if (waste < 0)
            return;

        // If there is a packing, it completes a given knapsack somehow, and it has a given item in some knapsack. So each of these lists
        // of completions is an exhaustive branching.
        var completions = new Completions(items, weights, tuning.ExactStepsPerPause);
        IEnumerable<IEnumerable<int[]?>> byKnapsack = usable
            .Take(tuning.ExactBranchingChoices)
            .Select(type => completions.Of(capacities[type], waste, forced: -1));
        IEnumerable<IEnumerable<int[]?>> byItem = Enumerable.Range(0, Math.Min(items.Length, tuning.ExactBranchingChoices))
            .Select(position => usable.SelectMany(type => completions.Of(capacities[type], waste, position)));
        (IEnumerable<int[]?> branching, int count) = Shortest([.. byKnapsack, .. byItem], search);

        if (count > 1)
            columns.Solve(node, profit, profit);
        if (count > 0 && node.Bound >= profit)
            path.Push((node, branching.GetEnumerator()));
    }

    /// <summary>The branching with the fewest completions, and their number. If all are too long to count, it is the first.</summary>
    private (IEnumerable<int[]?> Branching, int Count) Shortest(IEnumerable<int[]?>[] branchings, Search search)
    {
        IEnumerable<int[]?> shortest = branchings[0];
        int fewest = tuning.ExactMostCompletions;
        foreach (IEnumerable<int[]?> branching in branchings)
        {
            int count = 0;
            int pauses = 0;
            foreach (int[]? completion in branching)
            {
                if (completion is null)
                    pauses++;
                else
                    count++;
                if (pauses == tuning.ExactMostPauses || count >= fewest)
                    break;
            }

            search.AddWork((pauses + 1) * WorkPerPause);
            if (count < fewest && pauses < tuning.ExactMostPauses)
            {
                shortest = branching;
                fewest = count;
            }

            if (fewest <= 1)
                break;
        }

        return (shortest, fewest);
    }
}
