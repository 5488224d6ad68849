namespace Satchel.Heuristics.Single;

/// <summary>
/// EXPKNAP (Pisinger 1995, chapter 2): depth-first branch and bound from the break solution. A node that fits adds a further item, and
/// one that is too heavy removes one. Items are reduced and sorted only when the branching reaches them. It takes O(n) space and, at
/// worst, exponential time. Unlike the source, it keeps its own stack and compares products exactly.
/// </summary>
internal static class Expknap
{
    public static void Solve(SingleInstance instance, Search search)
    {
        using BreakSplit split = instance.Split();
        Greedy.Solve(split, search);
        using var order = new CoreOrder(split, search);
        Side inside = new(order, split.Inside);
        Side outside = new(order, split.Outside);
        var pacer = new Pacer(search);
        List<Node> path = [new(split.Profit, -split.Residual, 0, 0, -1)];
        (long Profit, int[] Flips) best = (0, []);
        try
        {
            while (path.Count > 0 && !search.IsProved && !pacer.ShouldStop())
            {
                Node node = path[^1];
                bool removes = node.Excess > 0;

                // No later item fills room at a better rate than this one, or sheds excess at a lower one.
                Side side = removes ? inside : outside;
                int position = removes ? node.NextInside : node.NextOutside;
                if (!side.TryGet(position, out Candidate item) || item.Slope.Surplus(node.Profit - search.Target, node.Excess) < 0)
                {
                    path.RemoveAt(path.Count - 1);
                    continue;
                }

                node = removes ? node with { NextInside = node.NextInside + 1 } : node with { NextOutside = node.NextOutside + 1 };
                path[^1] = node;
                var flip = Flip.Of(item, removes);
                node = node with { Profit = node.Profit + flip.Gain, Excess = node.Excess + flip.Excess, Flipped = flip.Item };
                path.Add(node);
                if (node.Excess <= 0 && node.Profit > search.Value)
                {
                    best = (node.Profit, [.. path.Skip(1).Select(step => step.Flipped)]);
                    search.Announce(node.Profit);
                }
            }
        }
        finally
        {
            if (search.Wants(best.Profit))
                search.Offer(best.Profit, split.Flipped(best.Flips));
        }

        if (path.Count == 0)
            search.Prove();
    }

    /// <summary>A solution on the way down, the next item of each side that it may flip, and the item that led to it.</summary>
    private readonly record struct Node(long Profit, long Excess, int NextInside, int NextOutside, int Flipped);

    /// <summary>One half of the core, outward from the break item.</summary>
    private sealed class Side(CoreOrder order, LazyOrder side)
    {
        private readonly List<Candidate> items = [];

        public bool TryGet(int position, out Candidate item)
        {
            if (position < items.Count)
                item = items[position];
            else if (order.TryNextOf(side, out item))
                items.Add(item);
            return position < items.Count;
        }
    }
}
