using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// Decides whether a selection can be packed: a depth-first search that fills one knapsack at a time and prunes by the LP. It branches on
/// the knapsack or the item that has the fewest <see cref="Completions"/>. It can be left and taken up again, by any worker.
/// </summary>
internal sealed class ExactPacking(MultipleInstance instance, KnapsackTypes knapsackTypes, Node selection, long profit)
{
    /// <summary>The most fills that are counted when choosing what to branch on, and the most beats spent on that.</summary>
    private const int MostCounted = 300, MostBeats = 20;
    private const int ItemsConsidered = 24;

    private readonly Stack<(Node Node, IEnumerator<int[]?> Fills)> path = [];
    private bool started;

    public bool IsRefuted => started && path.Count == 0;

    public void Continue(ColumnGeneration columns, Search search, long work)
    {
        long end = search.Work + work;
        if (!started)
            Enter(selection.Copy(), columns, search);
        for (started = true; search.Work < end && search.Value < profit && !search.ShouldStop()
            && path.TryPeek(out (Node Node, IEnumerator<int[]?> Fills) top);)
        {
            search.AddWork(10 * Completions.StepsBetweenYields);
            if (!top.Fills.MoveNext())
                path.Pop();
            else if (top.Fills.Current is { } fill && top.Node.Copy() is var child && child.TryPack(knapsackTypes.PatternOf(fill)!))
                Enter(child, columns, search);
        }
    }

    private void Enter(Node node, ColumnGeneration columns, Search search)
    {
        int[] items = [.. Enumerable.Range(0, instance.Count).Where(item => node.Statuses[item] == ItemStatus.In)
            .OrderByDescending(item => instance.Weights[item])];
        if (items.Length == 0)
        {
            instance.Offer(search, knapsackTypes.Assign(node.Packed));
            return;
        }

        long[] weights = Array.ConvertAll(items, item => instance.Weights[item]);
        int[] free = [.. Enumerable.Range(0, knapsackTypes.Count)
            .Where(type => node.Free[type] > 0 && knapsackTypes.Capacities[type] >= weights[^1])];
        long waste = free.Sum(type => node.Free[type] * knapsackTypes.Capacities[type]) - weights.Sum();
        if (waste < 0)
            return;

        // A fill of one knapsack, or of any knapsack with one item in it: either way, some packing has one of them if any exists.
        var completions = new Completions(items, weights);
        IEnumerable<int[]?> fewest = FewestItems(search, [
            .. free.Take(ItemsConsidered).Select(type => completions.Of(knapsackTypes.Capacities[type], waste, forced: -1)),
            .. Enumerable.Range(0, Math.Min(items.Length, ItemsConsidered))
                .Select(item => free.SelectMany(type => completions.Of(knapsackTypes.Capacities[type], waste, item))),
        ], out int count);
        if (count > 1)
            columns.Solve(node, profit, profit);
        if (count > 0 && node.Bound >= profit)
            path.Push((node, fewest.GetEnumerator()));
    }

    private static IEnumerable<int[]?> FewestItems(Search search, IEnumerable<int[]?>[] choices, out int count)
    {
        IEnumerable<int[]?> fewest = choices[0];
        count = MostCounted;
        foreach (IEnumerable<int[]?> choice in choices)
        {
            (int fills, int beats) = (0, 0);
            foreach (int[]? fill in choice)
            {
                if ((fill is null ? ++beats == MostBeats : ++fills >= count))
                    break;
            }

            search.AddWork(10L * ((beats + 1) * Completions.StepsBetweenYields));
            if (fills < count && beats < MostBeats)
                (fewest, count) = (choice, fills);
            if (count <= 1)
                break;
        }

        return fewest;
    }
}
