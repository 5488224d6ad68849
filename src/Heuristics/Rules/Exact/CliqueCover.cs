using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// The bound of a <see cref="ConflictTree"/>. It puts a price on weight, and covers what is left of the candidates' profits by cliques, of
/// each of which a solution takes at most one vertex. A vertex may be covered by several cliques in parts (Held, Cook and Sewell 2012).
/// Where profit follows weight, a profit needs a number of vertices, and it bounds that number instead. All of it is in integers. A clique
/// costs its size times the words of a bitset.
/// </summary>
internal sealed class CliqueCover
{
    /// <summary>A profit counts in units of which this many, times the largest weight, make one.</summary>
    public const long Resolution = 64;

    private readonly ConflictGraph graph;
    private readonly Effort effort;
    private readonly long[] weights;
    private readonly long[] ones;
    private readonly long scale;
    private readonly int words;

    // No scaled profit is above the slope times its weight, plus the premium.
    private readonly long slope;
    private readonly long premium;

    // Working space.
    private readonly long[] uncovered;
    private readonly int[] clique;
    private readonly ulong[] open;
    private readonly ulong[] common;

    public CliqueCover(ConflictGraph graph, Effort effort)
    {
        this.graph = graph;
        this.effort = effort;
        weights = graph.Usages[0];
        ones = [.. Enumerable.Repeat(1L, graph.Count)];
        scale = Resolution * Math.Max(1, weights.DefaultIfEmpty().Max());
        words = graph.Conflicts.Words;
        uncovered = new long[graph.Count];
        clique = new int[graph.Count];
        open = new ulong[words];
        common = new ulong[words];

        // The slope is that of the least squares.
        double meanWeight = weights.DefaultIfEmpty().Average();
        double spread = weights.Sum(weight => (weight - meanWeight) * (weight - meanWeight));
        double covariance = weights.Zip(graph.Profits, (weight, profit) => (weight - meanWeight) * profit).Sum();
        slope = spread == 0 ? 0 : (long)Math.Round(scale * Math.Clamp(covariance / spread, 0, graph.Profits.Max() / (double)weights.Max()));
        premium = weights.Zip(graph.Profits, (weight, profit) => (scale * profit) - (slope * weight)).DefaultIfEmpty().Max();
    }

    /// <summary>Finds the candidates of which one must be taken to gain that much, which is 1 or more, in that room.</summary>
    public void FindBranching(ReadOnlySpan<ulong> candidates, long room, long needed, Span<ulong> branching)
    {
        Goal goal = ChooseGoal(candidates, room, needed);
        long price = room == 0 ? goal.Price : Math.Min(goal.Price, ((scale * goal.Needed) - 1) / room);
        ListWorthy(candidates, room, goal.Worths, price);
        Cover(budget: (scale * goal.Needed) - 1 - (price * room));
        open.CopyTo(branching);
    }

    /// <summary>
    /// Takes the most efficient vertex of each greedy clique until the knapsack is full, which tells the price of weight. It also tells
    /// which is harder to reach: the profit, or the number of vertices that such a profit needs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Goal ChooseGoal(ReadOnlySpan<ulong> candidates, long room, long needed)
    {
        candidates.CopyTo(open);
        long left = room;
        double profit = 0;
        int count = 0;
        int head = BitMatrix.First(open);
        for (; head >= 0 && weights[head] <= left; head = BitMatrix.First(open))
        {
            left -= weights[head];
            profit += graph.Profits[head];
            count++;
            foreach (int member in CliqueUpFrom(head))
                open[member >> 6] &= ~(1UL << member);
        }

        effort.Spend(10 + (10 * count));
        double share = head < 0 ? 0 : (double)left / weights[head];
        profit += head < 0 ? 0 : share * graph.Profits[head];
        long beyondSlope = (scale * needed) - (slope * room);
        long fewest = premium > 0 && beyondSlope > 0 ? ((beyondSlope - 1) / premium) + 1 : 0;
        bool byCount = fewest > 0 && fewest <= graph.Count && (count + share - fewest) * premium < scale * (profit - needed);
        long[] worths = byCount ? ones : graph.Profits;
        return new(worths, head < 0 ? 0 : scale * worths[head] / weights[head], byCount ? fewest : needed);
    }

    /// <summary>Leaves open the candidates that fit and are worth more than their weight costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListWorthy(ReadOnlySpan<ulong> candidates, long room, long[] worths, long price)
    {
        int steps = 0;
        for (int word = 0; word < words; word++)
        {
            ulong worthy = 0;
            for (ulong left = candidates[word]; left != 0; left &= left - 1)
            {
                int vertex = (64 * word) + BitOperations.TrailingZeroCount(left);
                uncovered[vertex] = (scale * worths[vertex]) - (price * weights[vertex]);
                worthy |= ((uncovered[vertex] > 0) & (weights[vertex] <= room) ? 1UL : 0) << vertex;
                steps++;
            }

            open[word] = worthy;
        }

        effort.Spend(steps);
    }

    /// <summary>Covers the open vertices, the least efficient first, and leaves open those for which the budget does not reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cover(long budget)
    {
        int steps = 0;
        for (int word = words - 1; word >= 0 && budget >= 0; word--)
        {
            while (open[word] != 0)
            {
                ReadOnlySpan<int> members = CliqueDownFrom((64 * word) + BitOperations.Log2(open[word]));
                steps += 4 * members.Length;
                long worth = long.MaxValue;
                foreach (int member in members)
                    worth = Math.Min(worth, uncovered[member]);
                budget -= worth;
                if (budget < 0)
                    break;
                foreach (int member in members)
                {
                    uncovered[member] -= worth;
                    open[member >> 6] &= ~((uncovered[member] == 0 ? 1UL : 0) << member);
                }
            }
        }

        effort.Spend(steps);
    }

    /// <summary>The head, which is the first open vertex, and each later one that conflicts with all so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> CliqueUpFrom(int head)
    {
        Span<ulong> conflicts = graph.Conflicts[head];
        for (int word = head >> 6; word < words; word++)
            common[word] = open[word] & conflicts[word];
        clique[0] = head;
        int size = 1;
        for (int word = head >> 6; word < words; word++)
        {
            while (common[word] != 0)
            {
                int member = (64 * word) + BitOperations.TrailingZeroCount(common[word]);
                clique[size++] = member;
                conflicts = graph.Conflicts[member];
                for (int later = word; later < words; later++)
                    common[later] &= conflicts[later];
            }
        }

        return clique.AsSpan(0, size);
    }

    /// <summary>As <see cref="CliqueUpFrom"/>, from the last open vertex to the earlier ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> CliqueDownFrom(int head)
    {
        Span<ulong> conflicts = graph.Conflicts[head];
        for (int word = head >> 6; word >= 0; word--)
            common[word] = open[word] & conflicts[word];
        clique[0] = head;
        int size = 1;
        for (int word = head >> 6; word >= 0; word--)
        {
            while (common[word] != 0)
            {
                int member = (64 * word) + BitOperations.Log2(common[word]);
                clique[size++] = member;
                conflicts = graph.Conflicts[member];
                for (int earlier = word; earlier >= 0; earlier--)
                    common[earlier] &= conflicts[earlier];
            }
        }

        return clique.AsSpan(0, size);
    }

    /// <summary>What a better solution must gather.</summary>
    /// <param name="Worths">What each vertex adds: its profit, or 1.</param>
    /// <param name="Price">The scaled worth of a unit of weight.</param>
    /// <param name="Needed">The least sum of worths.</param>
    private readonly record struct Goal(long[] Worths, long Price, long Needed);
}
