namespace Satchel.Heuristics.Single;

/// <summary>
/// Dynamic programming on balanced fillings (Pisinger 1995, chapter 10: NRSUB, and NR²KNAP with the tests 10.18 and 10.20). From the
/// break solution, a filling that fits may add a later item and one that is too heavy must remove an earlier one, so all weights stay
/// within the largest weight r of the capacity. Of the fillings with one weight and profit, only the one that can still remove most is
/// kept. Subset sum takes O(nr) time, and a knapsack O(nrg) for a gap g between the bounds, after a sort.
/// It works by reaching (section 10.4). Unlike the source, a stack of raised states stands in for any order on the weights.
/// </summary>
internal sealed class Balanced(Candidate[] items, BreakSplit split, FillingTable table, Search search)
{
    private readonly Pacer pacer = new(search);
    private readonly Stack<int> tooHeavy = [];
    private (long Profit, int Move) best;
    private bool outOfMemory;

    /// <summary>The first move that was made for the present item. Fillings of earlier moves do not hold that item.</summary>
    private int firstMove;

    public static void Solve(SingleInstance instance, Search search)
    {
        using BreakSplit split = instance.Split();
        Greedy.Solve(split, search);
        if (!search.ShouldStop() && SortedItems.Of(split, search) is { } items)
            new Balanced(items, split, new(instance, search.MemoryBudget), search).Run();
    }

    private void Run()
    {
        try
        {
            Reach(split.Profit, -split.Residual, new(Parent: -1, Item: -1, Removable: split.Break));
            bool isAlive = true;
            for (int item = split.Break; item < items.Length && isAlive && !ShouldStop(); item++)
            {
                isAlive = Insert(item);
                Rebalance();
            }
        }
        finally
        {
            table.DropFillings();
            if (search.Wants(best.Profit))
                search.Offer(best.Profit, split.Flipped([.. table.ItemsOf(best.Move).Select(item => items[item].Index)]));
        }

        if (!ShouldStop())
            search.Prove();
    }

    /// <summary>Adds the item to each filling that fits. False when none of them can beat the incumbent any more.</summary>
    private bool Insert(int item)
    {
        Candidate added = items[item];
        bool isAlive = false;
        firstMove = table.Moves.Count;
        int count = table.Fillings.Count;
        for (int state = 0; state < count && !ShouldStop(); state++)
        {
            Filling filling = table.Fillings[state];
            if (filling.Excess > 0 || !CanImprove(filling.Profit, filling.Excess, added.Slope))
                continue;
            int move = filling.Move < firstMove ? filling.Move : filling.EarlierMove;
            Reach(filling.Profit + added.Profit, filling.Excess + added.Weight, new(move, item, table.Moves[move].Removable));
            isAlive = true;
        }

        return isAlive;
    }

    /// <summary>Removes an item from each filling that is too heavy, in every way that was not tried on it before.</summary>
    private void Rebalance()
    {
        while (!ShouldStop() && tooHeavy.TryPop(out int state))
        {
            Filling filling = table.Fillings[state];
            int removable = table.Moves[filling.Move].Removable;
            table.Fillings[state].Tried = removable;
            for (int item = removable - 1; item >= filling.Tried && CanImprove(filling.Profit, filling.Excess, items[item].Slope); item--)
            {
                Reach(filling.Profit - items[item].Profit, filling.Excess - items[item].Weight, new(filling.Move, item, item));
                if (ShouldStop())
                    return;
            }
        }
    }

    private void Reach(long profit, long excess, FillingMove move)
    {
        if (!CanImprove(profit, excess, split.Slope))
            return;
        if (table.IsFull)
        {
            outOfMemory = true;
            search.StopForMemory();
            return;
        }

        int state = table.Find(profit, excess);
        ref Filling filling = ref table.Fillings[state];
        if (filling.Move >= 0 && table.Moves[filling.Move].Removable >= move.Removable)
            return;
        if (filling.Move < firstMove)
            filling.EarlierMove = filling.Move;
        filling.Move = table.Moves.Add(move);
        if (excess > 0)
        {
            tooHeavy.Push(state);
        }
        else if (profit > search.Value)
        {
            best = (profit, filling.Move);
            search.Announce(profit);
        }
    }

    /// <summary>Valid for a slope that no item still to be added exceeds, and that none still to be removed falls below.</summary>
    private bool CanImprove(long profit, long excess, Slope slope) => slope.Surplus(profit - search.Target, excess) >= 0;

    private bool ShouldStop() => outOfMemory || search.IsProved || pacer.ShouldStop();
}
