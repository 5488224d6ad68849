using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>Makes what solution it can of the node at which a dive has ended, and tries to reach the goal from there.</summary>
internal delegate void DiveRepair(Node start, Node end, long goal, int seed);

/// <summary>
/// A diving heuristic: pack the patterns that the node's LP uses most, solve the LP again, and go on. A step that takes the bound below
/// the goal is undone, and another pattern is tried. At a dead end, some packed knapsacks are emptied at random and the dive goes on,
/// which makes it a neighbourhood search. A dive costs a few column generations for each knapsack at most, and gives no bound.
/// </summary>
internal sealed class Dive(PatternSpace space, ColumnGeneration columns, DiveRepair repair, Search search, int seed, MultipleTuning tuning)
{
    private const double IntegralityTolerance = 1e-6;

    /// <summary>Ranks a whole use of a pattern above every fractional one.</summary>
    private const double RankOfWholeUse = 2;

    /// <summary>Further uses of one pattern are left to the repair.</summary>
    private const int MostWholeUses = 100_000;

    /// <summary>The patterns of the last LP solution that was read.</summary>
    private List<PatternUse> lastUses = [];
    private ulong randomState = (ulong)seed;
    private int perturbations;

    /// <summary>Dives once. Its goal is the node's bound, and falls whenever no step keeps it.</summary>
    public void Greedily(Node start)
    {
        Node node = start.Copy();
        long goal = start.Bound;
        if (!columns.Solve(node, search.Target, goal))
            return;

        node = Descend(node, ref goal, mayLowerGoal: true);
        RoundAndRepair(start, node, goal);
    }

    /// <summary>Searches for a packing that reaches the goal, near some packed patterns. Returns the patterns at which it ended.</summary>
    public IReadOnlyList<Pattern> Towards(long goal, Node start, IReadOnlyList<Pattern> packed, int mostDeadEnds)
    {
        for (int deadEnds = 0; deadEnds <= mostDeadEnds && search.Value < goal && !search.ShouldStop(); deadEnds++)
        {
            Node node = WithPacked(start, Perturb(packed));
            if (columns.Solve(node, goal, goal))
            {
                node = Descend(node, ref goal, mayLowerGoal: false);
                RoundAndRepair(start, node, goal);
            }

            packed = node.Packed[start.Packed.Count..];
        }

        return packed;
    }

    private static Node WithPacked(Node start, IEnumerable<Pattern> patterns)
    {
        Node node = start.Copy();
        foreach (Pattern pattern in patterns)
            node.TryPack(pattern);
        return node;
    }

    /// <summary>Returns the deepest node that it reached. On entry, the LP has been solved for the node.</summary>
    private Node Descend(Node node, ref long goal, bool mayLowerGoal)
    {
        while (!node.IsComplete)
        {
            List<PatternUse> uses = ReadUses(node);
            if (uses.Count == 0)
                break;

            int firstFractional = uses.FindIndex(use => use.Value < 1 - IntegralityTolerance);
            if (firstFractional < 0)
                return WithPacked(node, uses.Select(use => use.Pattern));
            if (BestChild(node, uses, firstFractional, goal, mayLowerGoal) is not { } child)
                break;

            // The LP may now hold the solution of a later try, so it is solved again for this child.
            if (child.Bound < goal)
            {
                goal = child.Bound;
                if (!columns.Solve(child, search.Target, goal))
                    break;
            }

            node = child;
        }

        return node;
    }

    /// <summary>
    /// Tries to pack each of the first few fractional patterns, and returns the first child whose bound reaches the goal. Failing that, it
    /// returns the child of the best bound if the goal may be lowered, and otherwise null.
    /// </summary>
    private Node? BestChild(Node node, List<PatternUse> uses, int firstFractional, long goal, bool mayLowerGoal)
    {
        Node? best = null;
        double open = space.Demands is null ? node.Free.Sum() : uses.Sum(use => use.Value);
        int firstBatch = Math.Max(1, (int)open / tuning.DiveBatchDivisor);
        int tries = Math.Min(tuning.DiveTriesPerStep, uses.Count - firstFractional);
        for (int attempt = 0; attempt < tries && (best is null || best.Bound < goal); attempt++)
        {
            Node child = WithPacked(node, Batch(uses.Skip(firstFractional + attempt), attempt == 0 ? firstBatch : 1));
            long toBeatBest = best is null ? 0 : best.Bound + 1;
            long cutoff = mayLowerGoal ? Math.Max(search.Target, toBeatBest) : goal;
            if (child.Packed.Count > node.Packed.Count && columns.Solve(child, cutoff, goal))
                best = child;
        }

        return best;
    }

    /// <summary>The first pattern, and those of the next ones that the LP mostly uses and that share no item with an earlier one.</summary>
    private IEnumerable<Pattern> Batch(IEnumerable<PatternUse> uses, int count)
    {
        HashSet<int> taken = [];
        return uses
            .Where((use, index) => index == 0 || use.Value > tuning.DiveBatchValue)
            .Take(count)
            .Select(use => use.Pattern)
            .Where(pattern => pattern.Items.All(taken.Add));
    }

    /// <summary>The patterns that the LP uses: once for each whole use, and then by falling fraction, with some noise.</summary>
    private List<PatternUse> ReadUses(Node node)
    {
        List<(PatternUse Use, double Rank)> ranked = [];
        ReadOnlySpan<double> values = columns.Master.Used;
        for (int column = 0; column < values.Length; column++)
        {
            Pattern pattern = columns.Master.Patterns[column];
            if (values[column] < IntegralityTolerance || !HasItemLeft(pattern, node))
                continue;

            int wholeUses = (int)Math.Min(values[column] + IntegralityTolerance, MostWholeUses);
            ranked.AddRange(Enumerable.Repeat((new PatternUse(pattern, 1), RankOfWholeUse), wholeUses));
            double fraction = wholeUses == MostWholeUses ? 0 : values[column] - wholeUses;
            if (fraction > IntegralityTolerance)
            {
                double noise = tuning.DiveNoiseStep * FastRandom.Next(ref randomState, 1000);
                ranked.Add((new(pattern, fraction), fraction + noise));
            }
        }

        lastUses = [.. ranked.OrderByDescending(entry => entry.Rank).Select(entry => entry.Use)];
        return lastUses;
    }

    private bool HasItemLeft(Pattern pattern, Node node) =>
        Array.Exists(pattern.Items, item => space.ItemTypes.Substitute(item, node.Statuses) >= 0);

    /// <summary>Completes the node by rounding the last LP solution, and hands it to the repair.</summary>
    private void RoundAndRepair(Node start, Node node, long goal) =>
        repair(start, WithPacked(node, lastUses.Select(use => use.Pattern)), goal, FastRandom.Next(ref randomState, int.MaxValue));

    /// <summary>
    /// Empties the last knapsack and a random number of others. The range of that number follows 1, 2, 1, 4, 1, 2, 1, 8 and so on.
    /// </summary>
    private IEnumerable<Pattern> Perturb(IReadOnlyList<Pattern> packed)
    {
        perturbations++;
        int factor = Math.Min(perturbations & -perturbations, tuning.DiveWidestFactor);
        int emptied = tuning.DiveFewestEmptied + FastRandom.Next(ref randomState, tuning.DiveEmptiedRange * factor);
        return [.. packed.SkipLast(1).OrderBy(_ => FastRandom.Next(ref randomState, int.MaxValue)).Skip(emptied)];
    }

    /// <summary>A pattern, and how far the LP uses it, up to 1.</summary>
    private readonly record struct PatternUse(Pattern Pattern, double Value);
}
