using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// Looks for a packing in a node by following its LP: pack the patterns that it uses most, solve again, and go on. A step that costs the
/// aim is taken back and another tried. At a dead end some packed knapsacks, drawn at random, are emptied again, which makes it a
/// neighbourhood search.
/// </summary>
internal sealed class Dive(MultipleInstance instance, KnapsackTypes knapsackTypes, ColumnGeneration columns, Search search, int seed)
{
    private const int TriesAtEachStep = 3;
    private const int MendingSteps = 1500;

    private List<(Pattern Pattern, double Used)> last = [];
    private ulong randomState = (ulong)seed;
    private int shakes;

    /// <summary>Dives once, and settles for less than the node's bound where it must.</summary>
    public void Greedily(Node start)
    {
        (Node node, long aim) = (start.Copy(), start.Bound);
        if (columns.Solve(node, search.Target, aim))
            Finish(Descend(node, ref aim, settles: true), aim, start.Statuses);
    }

    /// <summary>Searches for a packing worth the aim, near some packed patterns. Returns the patterns at which it ended.</summary>
    public IReadOnlyList<Pattern> Towards(long aim, Node start, IReadOnlyList<Pattern> packed, int deadEnds)
    {
        for (int dead = 0; dead <= deadEnds && search.Value < aim && !search.ShouldStop(); dead++)
        {
            Node node = With(start, Shake(packed));
            if (columns.Solve(node, aim, aim))
                Finish(node = Descend(node, ref aim, settles: false), aim, start.Statuses);
            packed = node.Packed;
        }

        return packed;
    }

    private static Node With(Node start, IEnumerable<Pattern> packed)
    {
        Node node = start.Copy();
        foreach (Pattern pattern in packed)
            node.TryPack(pattern);
        return node;
    }

    /// <summary>Returns the deepest node that it reached. The LP has been solved for the node on entry.</summary>
    private Node Descend(Node node, ref long aim, bool settles)
    {
        while (!node.IsComplete && Candidates(node) is [_, ..] candidates)
        {
            Node? next = null;
            int whole = candidates.FindIndex(candidate => candidate.Used < 1 - 1e-6);
            if (whole < 0)
                return With(node, candidates.Select(candidate => candidate.Pattern));
            int batch = Math.Max(1, (instance.KnapsackCount - node.Packed.Count) / 8);
            for (int attempt = 0; attempt < TriesAtEachStep && whole + attempt < candidates.Count && !(next?.Bound >= aim); attempt++)
            {
                Node child = With(node, Batch(candidates.Skip(whole + attempt), attempt == 0 ? batch : 1));
                if (child.Packed.Count > node.Packed.Count
                    && columns.Solve(child, settles ? Math.Max(search.Target, next?.Bound + 1 ?? 0) : aim, aim))
                    next = child;
            }

            if (next is null || (next.Bound < aim && !columns.Solve(next, search.Target, aim = next.Bound)))
                return node;
            node = next;
        }

        return node;
    }

    /// <summary>The first pattern, and those next that the LP mostly uses and that share no item.</summary>
    private static IEnumerable<Pattern> Batch(IEnumerable<(Pattern Pattern, double Used)> candidates, int count)
    {
        HashSet<int> taken = [];
        return candidates.Where((candidate, index) => index == 0 || candidate.Used > 0.6).Take(count)
            .Select(candidate => candidate.Pattern).Where(pattern => pattern.Items.All(taken.Add));
    }

    /// <summary>The patterns that the LP uses, once for each whole use and then by their fractions, with a little chance.</summary>
    private List<(Pattern Pattern, double Used)> Candidates(Node node)
    {
        List<(Pattern Pattern, double Used, double Rank)> used = [];
        ReadOnlySpan<double> values = columns.Master.Used;
        for (int column = 0; column < values.Length; column++)
        {
            Pattern pattern = columns.Master.Patterns[column];
            if (values[column] < 1e-6 || !Array.Exists(pattern.Items, item => knapsackTypes.ItemTypes.Substitute(item, node.Statuses) >= 0))
                continue;
            int wholes = (int)(values[column] + 1e-6);
            used.AddRange(Enumerable.Repeat((pattern, 1.0, 2.0), wholes));
            if (values[column] - wholes is > 1e-6 and double part)
                used.Add((pattern, part, part + (1e-4 * FastRandom.Next(ref randomState, 1000))));
        }

        return last = [.. used.OrderByDescending(candidate => candidate.Rank).Select(candidate => (candidate.Pattern, candidate.Used))];
    }

    /// <summary>Completes the node by rounding the last LP, and lets the local search mend what that breaks.</summary>
    private void Finish(Node node, long aim, ItemStatus[] statuses)
    {
        Node rounded = With(node, last.Select(candidate => candidate.Pattern));
        int[] knapsackOf = knapsackTypes.Assign(rounded.Packed);
        instance.Offer(search, knapsackOf);
        if (search.Value >= aim)
            return;
        int[] overfull = BreakoutSearch.WorstFitDecreasing(
            instance, Enumerable.Range(0, instance.Count).Where(item => statuses[item] == ItemStatus.In), knapsackOf);
        new BreakoutSearch(instance, overfull, statuses, FastRandom.Next(ref randomState, int.MaxValue)).Run(search, aim, MendingSteps);
    }

    /// <summary>Empties the last knapsack and some others: mostly a few, and ever more rarely twice as many.</summary>
    private IEnumerable<Pattern> Shake(IReadOnlyList<Pattern> packed)
    {
        shakes++;
        int emptied = 4 + FastRandom.Next(ref randomState, 10 * Math.Min(shakes & -shakes, 64));
        return [.. packed.SkipLast(1).OrderBy(_ => FastRandom.Next(ref randomState, int.MaxValue)).Skip(emptied)];
    }
}
