using static Satchel.Heuristics.Multiple.MultipleInstance;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Splits a selection among the knapsacks (Pisinger 1995, section 11.3): each in turn, from the smallest, is filled as full as a subset
/// sum of the remaining items allows. Room that is left at the end gets the items that are still unpacked.
/// Unlike the source, it packs items greedily until little room is left, and solves the subset sum only over a window of the next few.
/// That makes the time linear.
/// </summary>
internal static class SurrogateSplit
{
    /// <summary>The work that is counted for copying an item into a subproblem.</summary>
    private const long WorkPerItem = 4;

    public static void Pack(MultipleInstance instance, ReadOnlySpan<int> selection, Search search, MultipleTuning tuning)
    {
        int[] knapsackOf = instance.EmptyAssignment();
        long[] rooms = [.. instance.Capacities];
        int[] items = [.. selection];

        // With few items to a knapsack the heavy ones go first, so that the light ones, which make exact fills easy, last to the end.
        if (items.Length < Math.Min((long)tuning.SplitWindow * instance.KnapsackCount, tuning.SplitLongList))
            Array.Sort(Array.ConvertAll(items, item => -instance.Weights[item]), items);

        int leftOut = Split(instance.Weights, items, rooms, knapsackOf, search, tuning);
        if (leftOut > 0 && !search.ShouldStop())
            FillRemainingRoom(instance, rooms, knapsackOf, search.Nested(tuning.SplitFillWork), tuning);
        instance.Offer(search, knapsackOf);
    }

    /// <summary>Puts the items into the knapsacks whose rooms are given, and returns how many items are left out.</summary>
    public static int Split(long[] weights, Span<int> items, Span<long> rooms, int[] knapsackOf, Search search, MultipleTuning tuning)
    {
        for (int knapsack = 0; knapsack < rooms.Length && !items.IsEmpty; knapsack++)
        {
            // A stopped search that has no packing yet still needs one, so the split goes on with no work for its subset sums.
            bool isStopped = search.ShouldStop();
            if (isStopped && search.BestValue > 0)
                break;
            long work = isStopped ? 0 : tuning.SplitWorkPerKnapsack;

            int greedyCount = CountGreedyItems(weights, items, rooms[knapsack], tuning);
            Put(items[..greedyCount], knapsack, weights, rooms, knapsackOf);
            items = items[greedyCount..];

            int[] window = new int[Math.Min(tuning.SplitWindow, items.Length)];
            for (int place = 0; place < window.Length; place++)
                window[place] = items[WindowPosition(place, window.Length, items.Length, tuning)];
            int[] chosen = SingleSubproblem.Best(weights, weights, window, rooms[knapsack], search.Nested(work)).Items;
            Put(chosen, knapsack, weights, rooms, knapsackOf);

            int windowEnd = WindowPosition(window.Length - 1, window.Length, items.Length, tuning) + 1;
            items = WithoutPacked(items, windowEnd, knapsackOf);
        }

        return items.Length;
    }

    private static void Put(ReadOnlySpan<int> items, int knapsack, long[] weights, Span<long> rooms, int[] knapsackOf)
    {
        foreach (int item in items)
        {
            knapsackOf[item] = knapsack;
            rooms[knapsack] -= weights[item];
        }
    }

    /// <summary>
    /// The position in the list for a place in the window. A short list may be sorted from the heaviest, so there the window's second
    /// half is spread evenly over the rest of the list, which gives it light items too.
    /// </summary>
    private static int WindowPosition(int place, int windowLength, int listLength, MultipleTuning tuning)
    {
        int half = windowLength / 2;
        if (place < half || listLength >= tuning.SplitLongList)
            return place;
        return half + ((place - half) * (listLength - half) / (windowLength - half));
    }

    /// <summary>As many of the first items as leave room for about half a window of the next ones.</summary>
    private static int CountGreedyItems(long[] weights, ReadOnlySpan<int> items, long room, MultipleTuning tuning)
    {
        int fitting = 0;
        while (fitting < items.Length && weights[items[fitting]] <= room)
        {
            room -= weights[items[fitting]];
            fitting++;
        }

        if (fitting == items.Length)
            return fitting;
        return Math.Max(fitting - (tuning.SplitWindow / 2), Math.Min(fitting, 1));
    }

    /// <summary>Removes the packed items, which all lie before the window's end, and keeps the others in order.</summary>
    private static Span<int> WithoutPacked(Span<int> items, int windowEnd, int[] knapsackOf)
    {
        int start = windowEnd;
        for (int index = windowEnd - 1; index >= 0; index--)
        {
            if (knapsackOf[items[index]] == Out)
            {
                start--;
                items[start] = items[index];
            }
        }

        return items[start..];
    }

    /// <summary>Gives each knapsack in turn the most profitable unpacked items that fit in its room.</summary>
    private static void FillRemainingRoom(MultipleInstance instance, long[] rooms, int[] knapsackOf, Search search, MultipleTuning tuning)
    {
        long largest = rooms.Max();
        List<int> unpacked = [.. Enumerable.Range(0, instance.Count)
            .Where(item => knapsackOf[item] == Out && instance.Weights[item] <= largest)];
        long lightest = unpacked.Select(item => instance.Weights[item]).Append(long.MaxValue).Min();
        for (int knapsack = 0; knapsack < rooms.Length && !search.ShouldStop(); knapsack++)
        {
            if (rooms[knapsack] < lightest)
                continue;

            search.AddWork(WorkPerItem * unpacked.Count);
            Search nested = search.Nested(tuning.SplitWorkPerKnapsack);
            int[] chosen = SingleSubproblem.Best(instance.Profits, instance.Weights, [.. unpacked], rooms[knapsack], nested).Items;
            foreach (int item in chosen)
                knapsackOf[item] = knapsack;
            unpacked.RemoveAll(item => knapsackOf[item] != Out);
        }
    }
}
