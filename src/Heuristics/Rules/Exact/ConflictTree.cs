using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Branch and bound for a knapsack with many conflicts, after CFS (Coniglio, Furini and San Segundo 2021). A node's candidates are a
/// bitset. Its <see cref="CliqueCover"/> covers as many of them as it can while the bound misses the target, and it branches only on the
/// others. It takes exponential time at worst, and two bitsets for each level.
/// </summary>
internal sealed class ConflictTree(ConflictGraph graph, Effort effort, Action<long, int[]> offer)
{
    private readonly CliqueCover cover = new(graph, effort);
    private readonly int words = graph.Conflicts.Words;
    private readonly long[] rooms = [.. graph.Capacities];
    private readonly int[] taken = new int[graph.Count];

    /// <summary>For each depth, the candidates and then those to branch on.</summary>
    private readonly List<ulong[]> levels = [];

    /// <summary>Offers the empty solution, and the least bound that a bisection finds the cover to prove.</summary>
    public void Start()
    {
        long baseValue = graph.Program.BaseValue;
        Offer(0, baseValue);
        Span<ulong> candidates = CandidatesFrom(0);
        Span<ulong> branching = Level(0).AsSpan(words);
        long high = Math.Min(effort.Search.Bound, graph.Program.HighestValue);
        for (long low = Math.Max(effort.Search.Value, baseValue); low < high && !effort.IsSpent;)
        {
            long middle = low + ((high - low) / 2);
            cover.FindBranching(candidates, rooms[0], middle + 1 - baseValue, branching);
            if (BitMatrix.First(branching) < 0)
                high = middle;
            else
                low = middle + 1;
        }

        effort.Search.OfferBound(high);
    }

    /// <summary>Searches the solutions whose most efficient vertex is this one. Returns whether it has seen them all.</summary>
    public bool Run(int vertex)
    {
        CandidatesFrom(vertex + 1);
        if (Fits(vertex))
            Take(vertex, 0, graph.Program.BaseValue);
        return !effort.IsSpent;
    }

    private Span<ulong> CandidatesFrom(int first)
    {
        Span<ulong> candidates = Level(0).AsSpan(0, words);
        candidates.Clear();
        for (int vertex = first; vertex < graph.Count; vertex++)
            candidates[vertex >> 6] |= 1UL << vertex;
        return candidates;
    }

    private ulong[] Level(int depth)
    {
        if (depth == levels.Count)
            levels.Add(new ulong[2 * words]);
        return levels[depth];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fits(int vertex)
    {
        for (int resource = 0; resource < rooms.Length; resource++)
        {
            if (graph.Usages[resource][vertex] > rooms[resource])
                return false;
        }

        return true;
    }

    /// <summary>Searches the solutions that add this vertex, and any of the depth's candidates, to those taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(int vertex, int depth, long value)
    {
        taken[depth] = vertex;
        value += graph.Profits[vertex];
        if (value >= effort.Search.Target)
            Offer(depth + 1, value);
        for (int resource = 0; resource < rooms.Length; resource++)
            rooms[resource] -= graph.Usages[resource][vertex];

        ulong[] parent = levels[depth];
        ulong[] own = Level(depth + 1);
        Span<ulong> conflicts = graph.Conflicts[vertex];
        for (int word = 0; word < words; word++)
            own[word] = parent[word] & ~conflicts[word];
        if (RuntimeHelpers.TryEnsureSufficientExecutionStack())
            Branch(own, depth + 1, value);
        else
            effort.RunOutOfMemory();

        for (int resource = 0; resource < rooms.Length; resource++)
            rooms[resource] += graph.Usages[resource][vertex];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Branch(ulong[] level, int depth, long value)
    {
        Span<ulong> candidates = level.AsSpan(0, words);
        Span<ulong> branching = level.AsSpan(words, words);
        cover.FindBranching(candidates, rooms[0], effort.Search.Target - value, branching);
        for (int word = 0; word < words; word++)
        {
            for (ulong left = branching[word]; left != 0 && !effort.IsSpent; left &= left - 1)
            {
                int vertex = (64 * word) + BitOperations.TrailingZeroCount(left);
                candidates[word] &= ~(1UL << vertex);
                if (Fits(vertex))
                    Take(vertex, depth, value);
            }
        }
    }

    private void Offer(int count, long value)
    {
        int[] places = RuleInstance.AllOut(graph.Program.Count);
        foreach (int vertex in taken.AsSpan(0, count))
            places[graph.Pieces[vertex]] = 0;
        offer(value, places);
    }
}
