using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// The depth-first search that MTM and MULKNAP share (Martello and Toth 1981; Pisinger 1995, sections 11.3 and 11.4). Each node gets an
/// upper bound and a solution. If they do not meet, an item goes into the smallest open knapsack, and later is excluded from it.
/// The exclusions wait on a stack, where the sources recurse.
/// </summary>
internal abstract class BoundAndBound(MultipleInstance instance, Search search, Action<SingleInstance, Search> single)
{
    private const int BytesPerBranch = 32;

    protected MultipleInstance Instance => instance;

    protected Search Search => search;

    protected BranchNode Node { get; } = new(instance);

    /// <summary>Whether a subproblem was left unfinished because time or memory ran out. That ends the search.</summary>
    protected bool IsCutShort { get; set; }

    /// <summary>No solution at or below the node that beats the incumbent is worth more.</summary>
    private long NodeBound { get; set; } = long.MaxValue;

    /// <summary>Whether the node is worth more work.</summary>
    protected bool IsOpen => !IsCutShort && NodeBound >= search.Target;

    private List<(BranchNode.Mark Mark, Branch Branch, long Bound)> Waiting { get; } = [];

    protected void Run()
    {
        long nodes = 0;
        bool afterPlacing = false;
        while (!search.ShouldStop())
        {
            nodes++;
            Branch? branch = NodeBound >= search.Target ? Visit(afterPlacing) : null;
            if (IsCutShort || Node.TrailBytes + ((long)BytesPerBranch * Waiting.Capacity) > search.MemoryBudget)
            {
                if (!search.ShouldStop())
                    search.StopForMemory();
                break;
            }

            afterPlacing = branch is not null;
            if (branch is { } next)
                Descend(next);
            else if (!Backtrack())
                search.Prove();
        }

        // A stop in the first node leaves most knapsacks empty, so first fit gives the answer.
        if (nodes == 1 && IsCutShort && !search.IsProved)
            MultipleGreedy.Solve(instance, search);
        search.Record("nodes", nodes);
    }

    /// <summary>Bounds the node from both sides. Returns a branch on the first knapsack that can take an item; null for a leaf.</summary>
    /// <param name="afterPlacing">Whether the node is its parent with the branch's item placed.</param>
    protected abstract Branch? Visit(bool afterPlacing);

    /// <summary>Bounds the node by one knapsack with all the room. Returns its items, if they could beat the incumbent.</summary>
    protected List<int> SolveSurrogate()
    {
        long cutoff = search.Target - 1 - Node.Profit;
        (List<int> items, long bound) = Knapsack(instance.Profits, instance.Weights, Node.FreeItems(), Node.TotalRoom, cutoff);
        NodeBound = Math.Min(NodeBound, Node.Profit + bound);

        // Bounds fall along a path, so the oldest waiting branch has the largest.
        search.OfferBound(Waiting.Count > 0 ? Waiting[0].Bound : NodeBound);
        return items;
    }

    /// <summary>The most profitable of the items for the room of one knapsack.</summary>
    protected List<int> BestFilling(int knapsack, List<int> items) =>
        Knapsack(instance.Profits, instance.Weights, items, Node.Rooms[knapsack], 0).Items;

    /// <summary>Solves a 0-1 problem. The items may be any feasible ones if none beat the cutoff.</summary>
    protected (List<int> Items, long Bound) Knapsack(long[] profits, long[] weights, List<int> candidates, long capacity, long cutoff)
    {
        List<int> items = candidates.FindAll(item => weights[item] <= capacity);
        var problem = new SingleInstance([.. items.Select(item => profits[item])], [.. items.Select(item => weights[item])], capacity);
        search.AddWork(instance.Count);
        IsCutShort |= search.ShouldStop();
        if (problem.Weights.Sum() <= capacity)
            return (items, problem.Profits.Sum());

        Search nested = search.Nested();
        nested.CutOff(cutoff);
        single(problem, nested);
        IsCutShort |= !nested.IsProved;
        return ([.. nested.Best.Items.Select(position => items[position])], nested.Bound);
    }

    /// <summary>Orders items by falling profit per weight, and equals by position.</summary>
    protected int ByEfficiency(int x, int y)
    {
        int order = Math.BigMul(instance.Profits[y], instance.Weights[x]).CompareTo(Math.BigMul(instance.Profits[x], instance.Weights[y]));
        return order != 0 ? order : x.CompareTo(y);
    }

    private void Descend(Branch branch)
    {
        for (int full = 0; full < branch.Knapsack; full++)
            Node.SetRoom(full, 0);
        Waiting.Add((Node.Now, branch, NodeBound));
        Node.Place(branch.Item, branch.Knapsack);
    }

    private bool Backtrack()
    {
        if (Waiting.Count == 0)
            return false;
        (BranchNode.Mark mark, Branch branch, long bound) = Waiting[^1];
        NodeBound = bound;
        Waiting.RemoveAt(Waiting.Count - 1);
        Node.Undo(mark);
        Node.Exclude(branch.Item, branch.Knapsack);
        return true;
    }

    protected readonly record struct Branch(int Item, int Knapsack);
}
