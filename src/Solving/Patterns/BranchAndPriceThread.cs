using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// One thread of the <see cref="BranchAndPrice"/>, with an LP of its own. It shares its work between the tree, the packing of proposed
/// selections and dives near the best packing, by what the search lacks most.
/// </summary>
internal sealed class BranchAndPriceThread : IDisposable
{
    /// <summary>About what a dive costs.</summary>
    private const long ExactWorkPerKnapsack = 300_000;

    private readonly MultipleInstance instance;
    private readonly KnapsackTypes knapsackTypes;
    private readonly SearchTree tree;
    private readonly Search search;
    private readonly ColumnGeneration columns;
    private readonly Branching branching;
    private readonly Dive dive;
    private readonly Node root;
    private ulong randomState;
    private int turns;

    public BranchAndPriceThread(MultipleInstance instance, KnapsackTypes knapsackTypes, SearchTree tree, Search search, int seed)
    {
        (this.instance, this.knapsackTypes, this.tree, this.search, randomState) = (instance, knapsackTypes, tree, search, (ulong)seed);
        columns = new(instance, knapsackTypes, search, seed);
        (branching, dive) =
            (new(instance, knapsackTypes.ItemTypes, columns, tree, search), new(instance, knapsackTypes, columns, search, seed));
        root = new(instance, knapsackTypes, Surrogate.FixItems(instance, search.Target), search.Bound);
    }

    /// <param name="divesFirst">Whether to look for a packing before anything else.</param>
    /// <param name="treeBytes">What the tree may hold, beside the LPs of all workers.</param>
    public void Run(bool divesFirst, long treeBytes)
    {
        columns.Master.Add(knapsackTypes.PatternsOf(instance.AssignmentOf(search.Best)));
        columns.Solve(root, search.Target, long.MaxValue, search.OfferBound);
        if (divesFirst)
            dive.Greedily(root);

        Action[] tasks = [() => branching.Plunge(), Pack, Improve];
        double[] spent = new double[tasks.Length];
        while (!search.ShouldStop() && tree.HasWork(search.Target))
        {
            // While a node may hide a better selection than any proposed, the tree comes first; after that, packing does.
            bool treeLeads = tree.WaitingBound > tree.BestCandidate;
            double forTree = tree.WaitingBound < search.Target ? 0 : treeLeads ? 4 : 0.5;
            double forPacking = tree.BestCandidate < search.Target ? 0 : treeLeads ? 1 : 4;
            double[] shares = [forTree, forPacking, 1];
            int task = Enumerable.Range(0, tasks.Length).MinBy(task => shares[task] == 0 ? double.PositiveInfinity : spent[task]);
            long before = search.Work;
            tasks[task]();
            for (int other = 0; other < tasks.Length; other++)
                spent[other] = shares[other] == 0 ? Math.Max(spent[other], spent[task]) : spent[other];
            spent[task] += (search.Work - before + 1000) / shares[task];
            search.OfferBound(tree.Bound);
            if (tree.Size * (200 + (10L * instance.Count)) > treeBytes)
                search.StopForMemory();
        }

        search.OfferBound(tree.Bound);
    }

    public void Dispose() => columns.Dispose();

    /// <summary>Dives find packings quickly; the exact search, which gets its turn when they have failed, can also refute.</summary>
    private void Pack()
    {
        if (tree.NextCandidate(search.Target) is not { } candidate)
            return;
        if (candidate.Attempts % 2 == 0 && candidate.Gate.TryEnter())
        {
            try
            {
                // A search that runs out of memory may have lost a branch, so it is put back only after a whole turn.
                ExactPacking exact = candidate.Exact ?? new(instance, knapsackTypes, candidate.Node, candidate.Profit);
                candidate.Exact = null;
                exact.Continue(columns, search, ExactWorkPerKnapsack * instance.KnapsackCount);
                candidate.Exact = exact;
                candidate.IsRefuted |= exact.IsRefuted;
            }
            finally
            {
                candidate.Gate.Exit();
            }
        }
        else
        {
            candidate.Packed =
                dive.Towards(candidate.Profit, candidate.Node, candidate.Attempts % 8 == 1 ? [] : candidate.Packed, deadEnds: 5);
        }
    }

    private void Improve()
    {
        long aim = ++turns % 2 == 0
            ? search.Target
            : search.Target + (long)((search.Bound - search.Target) * (FastRandom.Next(ref randomState, 1001) / 1000.0));
        dive.Towards(Math.Min(aim, search.Bound), root, [.. knapsackTypes.PatternsOf(instance.AssignmentOf(search.Best))], deadEnds: 2);
    }
}
