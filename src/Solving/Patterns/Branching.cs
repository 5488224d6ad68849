using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>
/// Branches on which items are taken (Lalonde, Côté and Gendron 2022), and on how many. Neither disturbs the pricing. A selection that
/// the LP can pack can nearly always be packed in fact, so the tree ends at selections, and leaves their packing to others.
/// </summary>
internal sealed class Branching(MultipleInstance instance, ItemTypes itemTypes, ColumnGeneration columns, SearchTree tree, Search search)
{
    private const double Tolerance = 1e-5;

    /// <summary>How far a plunge may fall below the best bound, as a share of that bound's lead.</summary>
    private const double PlungeDepth = 0.3;

    private long testWork, allWork;

    /// <summary>Takes the best node and follows its children while they stay about the best.</summary>
    public void Plunge()
    {
        if (tree.Take(search.Target) is not { } first)
            return;
        for (Node? node = first.Copy(); node is not null;)
        {
            long before = search.Work;
            node = Branch(node);
            allWork += search.Work - before;
            if (node is not null
                && node.Bound < tree.WaitingBound - ((tree.WaitingBound - Math.Max(search.Value, tree.BestCandidate)) * PlungeDepth))
            {
                tree.Add(node);
                break;
            }
        }

        tree.Done(first);
    }

    /// <summary>Solves a node and adds its children to the tree, but for the one that it returns.</summary>
    private Node? Branch(Node node)
    {
        tree.CountSolved();
        if (!columns.Solve(node, search.Target, long.MaxValue))
        {
            tree.Abandon(node.Bound >= search.Target ? node.Bound : 0);
            return null;
        }

        double[] taken = columns.Master.Taken.ToArray();
        itemTypes.Gather(taken, node.Statuses);
        (long Bound, bool Takes)[] against = [.. Enumerable.Range(0, taken.Length).Select(item => columns.BoundAgainst(node, item))];
        for (int item = 0; item < taken.Length; item++)
        {
            if (node.Statuses[item] == ItemStatus.Open && against[item].Bound < search.Target)
                node.Statuses[item] = against[item].Takes ? ItemStatus.In : ItemStatus.Out;
        }

        if (columns.Select(node, byWeight: true) is not { } heavy || columns.Select(node, byWeight: false) is not { } guide)
            return null;
        guide = ProfitOf(heavy) == node.Bound ? heavy : guide;
        if (ProfitOf(guide) == node.Bound && node.Bound >= tree.WaitingBound && node.Bound > tree.BestCandidate && 3 * testWork <= allWork)
        {
            // This selection would settle the node, so it is tried at once, as long as such tries take a modest share of the work.
            long before = search.Work;
            Test(guide, node);
            testWork += search.Work - before;
        }

        if (node.Depth <= 3 && taken.Sum() is double count && Fraction(count) > Tolerance
            && node.FewestItems < node.MostItems && node.StabilityCentre!.Multiplier == 0)
            return SplitByCount(node, (int)count);
        int[] fractional = [.. Enumerable.Range(0, taken.Length)
            .Where(item => node.Statuses[item] == ItemStatus.Open && Fraction(taken[item]) > Tolerance)];
        if (fractional.Length == 0)
            return SplitAround(node,
                [.. taken.Select((share, item) => node.Statuses[item] == ItemStatus.Open
                    ? share > 0.5 : node.Statuses[item] == ItemStatus.In)], against);

        int chosen = fractional.MaxBy(item => Fraction(taken[item]) * instance.Weights[item]);
        Node other = node.Copy();
        Divide(chosen, guide[chosen], node, other);
        tree.Add(other);
        return node.Copy();
    }

    private static double Fraction(double value) => Math.Abs(value - Math.Round(value));

    private void Divide(int item, bool firstTakes, Node first, Node second)
    {
        itemTypes.Settle(item, firstTakes ? ItemStatus.In : ItemStatus.Out, first.Statuses);
        itemTypes.Settle(item, firstTakes ? ItemStatus.Out : ItemStatus.In, second.Statuses);
    }

    private long ProfitOf(bool[] selection) => instance.ProfitOf(Selection.FromFlags(selection));

    private Node SplitByCount(Node node, int count)
    {
        (Node fewer, Node more) = (node.Copy(), node.Copy());
        (fewer.MostItems, more.FewestItems) = (Math.Min(count, node.MostItems - 1), Math.Min(count, node.MostItems - 1) + 1);
        tree.Add(more);
        return fewer;
    }

    /// <summary>
    /// Makes the selection a leaf. Every other one first differs from it in some open item, which gives a child for each.
    /// </summary>
    private Node? SplitAround(Node node, bool[] selection, (long Bound, bool Takes)[] against)
    {
        foreach (int item in Enumerable.Range(0, selection.Length).OrderBy(item => against[item].Bound))
        {
            if (node.Statuses[item] != ItemStatus.Open)
                continue;
            Node child = node.Copy();
            Divide(item, selection[item], node, child);
            child.Bound = against[item].Takes == selection[item] ? Math.Min(node.Bound, against[item].Bound) : node.Bound;
            tree.Add(child);
        }

        Test(selection, node)?.IsLeaf = true;
        return null;
    }

    /// <summary>Makes the selection a proposal, unless the LP shows that it cannot be packed or it is worth too little.</summary>
    private CandidateSelection? Test(bool[] selection, Node parent)
    {
        ItemStatus[] statuses = Array.ConvertAll(selection, takes => takes ? ItemStatus.In : ItemStatus.Out);
        if (tree.TryFind(statuses, out CandidateSelection? known))
            return known;
        long profit = ProfitOf(selection);
        Node node = parent.Copy();
        statuses.CopyTo(node.Statuses, 0);
        (node.FewestItems, node.MostItems, node.Bound) = (0, instance.Count, profit);
        columns.Solve(node, Math.Max(profit, search.Target), profit);
        return tree.Record(statuses, node.Bound >= Math.Max(profit, search.Target) ? new(node, profit) : null);
    }
}
