using static Satchel.Heuristics.Multiple.MultipleInstance;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Shares a selection out among the knapsacks (Pisinger 1995, section 11.3): each in turn, from the smallest, is filled as full as a
/// subset sum of the remaining items allows. Items go in unseen until little room is left, and only the next few are searched for the
/// exact fill, so the time is linear. Room that is left at the end gets the items that are still out.
/// </summary>
internal static class SurrogateSplit
{
    private const int Window = 64, Reach = 4096;
    private const long WorkForEachKnapsack = 400_000, WorkForAll = 200_000_000;

    public static void Pack(MultipleInstance instance, ReadOnlySpan<int> selection, Search search)
    {
        int[] knapsackOf = instance.EmptyAssignment();
        long[] rooms = [.. instance.Capacities];
        int[] items = [.. selection];

        // With few items to a knapsack the heavy ones go first, so that the light ones, which make exact fills easy, last to the end.
        if (items.Length < Math.Min((long)Window * instance.KnapsackCount, Reach))
            Array.Sort(Array.ConvertAll(items, item => -instance.Weights[item]), items);
        if (Split(instance.Weights, items, rooms, knapsackOf, search) > 0 && !search.ShouldStop())
            FillUp(instance, rooms, knapsackOf, search.Nested(WorkForAll));
        instance.Offer(search, knapsackOf);
    }

    /// <summary>Puts the items into the first knapsacks, and returns how many of them are left out.</summary>
    public static int Split(long[] weights, Span<int> items, Span<long> rooms, int[] knapsackOf, Search search)
    {
        for (int knapsack = 0; knapsack < rooms.Length && !items.IsEmpty; knapsack++)
        {
            // After a stop it goes on in haste, but only for want of another packing.
            long work = search.ShouldStop() ? 0 : WorkForEachKnapsack;
            if (work == 0 && search.BestValue > 0)
                break;
            int unseen = CountUnseen(weights, items, rooms[knapsack]);
            foreach (int item in items[..unseen])
                (knapsackOf[item], rooms[knapsack]) = (knapsack, rooms[knapsack] - weights[item]);
            items = items[unseen..];

            // In a short list, which may be sorted, half the window is a spread over all the items, so that it has light ones.
            int size = Math.Min(Window, items.Length);
            int[] window = new int[size];
            for (int place = 0; place < size; place++)
                window[place] = items[Position(place, size, items.Length)];
            int[] chosen = SingleSubproblem.Best(weights, weights, window, rooms[knapsack], search.Nested(work)).Items;
            foreach (int item in chosen)
                (knapsackOf[item], rooms[knapsack]) = (knapsack, rooms[knapsack] - weights[item]);
            items = WithoutPacked(items, Position(size - 1, size, items.Length) + 1, knapsackOf);
        }

        return items.Length;
    }

    private static int Position(int place, int size, int count) =>
        place < size / 2 || count >= Reach ? place : (size / 2) + ((place - (size / 2)) * (count - (size / 2)) / (size - (size / 2)));

    /// <summary>As many of the first items as leave room for about half a window of the next ones.</summary>
    private static int CountUnseen(long[] weights, ReadOnlySpan<int> items, long room)
    {
        int fitting = 0;
        for (; fitting < items.Length && (room -= weights[items[fitting]]) >= 0; fitting++)
        {
        }

        return fitting == items.Length ? fitting : Math.Max(fitting - (Window / 2), Math.Min(fitting, 1));
    }

    /// <summary>Closes up the list, in order. Only its first items can have been packed.</summary>
    private static Span<int> WithoutPacked(Span<int> items, int touched, int[] knapsackOf)
    {
        int start = touched;
        for (int index = touched - 1; index >= 0; index--)
        {
            if (knapsackOf[items[index]] == Out)
                items[--start] = items[index];
        }

        return items[start..];
    }

    private static void FillUp(MultipleInstance instance, long[] rooms, int[] knapsackOf, Search search)
    {
        long largest = rooms.Max();
        List<int> others = [.. Enumerable.Range(0, instance.Count)
            .Where(item => knapsackOf[item] == Out && instance.Weights[item] <= largest)];
        long lightest = others.Select(item => instance.Weights[item]).Append(long.MaxValue).Min();
        for (int knapsack = 0; knapsack < rooms.Length && !search.ShouldStop(); knapsack++)
        {
            if (rooms[knapsack] < lightest)
                continue;
            search.AddWork(4L * others.Count);
            foreach (int item in SingleSubproblem.Best(
                instance.Profits, instance.Weights, [.. others], rooms[knapsack], search.Nested(WorkForEachKnapsack)).Items)
                knapsackOf[item] = knapsack;
            others.RemoveAll(item => knapsackOf[item] != Out);
        }
    }
}
