using static Satchel.Heuristics.Choice.ChoiceInstance;

namespace Satchel.Heuristics.Choice;

/// <summary>
/// The LP relaxation (Sinha and Zoltners 1979; Pisinger 1995, section 7.2). Only the upper convex hull of a group matters to it, and
/// the steps along all hulls are the items of a continuous knapsack, which is solved by partitioning.
/// </summary>
internal sealed class ChoiceRelaxation : IDisposable
{
    private int[] groupOf;

    /// <summary>Solves the LP, with other profits if they are given; those may be negative.</summary>
    public ChoiceRelaxation(ChoiceInstance instance, long[]? profits = null)
    {
        profits ??= instance.Profits;
        groupOf = Scratch.Rent<int>(instance.Count);
        Candidate[] steps = Scratch.Rent<Candidate>(instance.Count);
        int count = 0;
        for (int group = 0; group < instance.GroupCount; group++)
        {
            int start = instance.Starts[group];
            int size = instance.Starts[group + 1] - start;
            for (int item = start; item < start + size; item++)
            {
                steps[count + item - start] = new(profits[item], instance.Weights[item], item);
                groupOf[item] = group;
            }

            count += ToHullSteps(steps.AsSpan(count, size));
        }

        Steps = new(steps, count, instance.Capacity);
        BreakItem = Steps.Break < count ? Steps.Items[Steps.Break].Index : Nothing;
        Choices = new int[instance.GroupCount];
        Array.Fill(Choices, Nothing);
        foreach (ref readonly Candidate step in Steps.Items[..Steps.Break])
        {
            ref int choice = ref Choices[groupOf[step.Index]];
            choice = instance.Weights[step.Index] > instance.Weight(choice) ? step.Index : choice;
        }
    }

    /// <summary>The steps, each with the item that it leads to. Those of a group get strictly less efficient.</summary>
    public BreakSplit Steps { get; }

    /// <summary>The break solution: the item of each group, with the fractional one rounded down.</summary>
    public int[] Choices { get; }

    /// <summary>The item that the LP takes in part, if any.</summary>
    public int BreakItem { get; }

    public int GroupOf(int item) => groupOf[item];

    public void Dispose()
    {
        Steps.Dispose();
        Scratch.Return(ref groupOf);
    }

    /// <summary>Replaces a group's items by the steps along its hull from the origin, and returns how many there are.</summary>
    private static int ToHullSteps(Span<Candidate> items)
    {
        items = items.Length > 4 ? items[..KeepAboveChord(items)] : items;
        SortByWeight(items);
        int count = 0;
        long profit = 0;
        long weight = 0;
        foreach (Candidate item in items)
        {
            if (item.Profit <= profit)
                continue;
            var step = new Candidate(item.Profit - profit, item.Weight - weight, item.Index);
            for (; count > 0 && !items[count - 1].IsMoreEfficientThan(step); count--)
                step = new(step.Profit + items[count - 1].Profit, step.Weight + items[count - 1].Weight, item.Index);
            items[count] = step;
            count++;
            profit = item.Profit;
            weight = item.Weight;
        }

        return count;
    }

    /// <summary>
    /// The hull runs from the most efficient item to the most profitable, so only what lies above their chord needs sorting.
    /// Moves those to the front, with the two, and returns how many there are.
    /// </summary>
    private static int KeepAboveChord(Span<Candidate> items)
    {
        Candidate first = items[0];
        Candidate last = items[0];
        foreach (Candidate item in items)
        {
            first = item.IsMoreEfficientThan(first) ? item : first;
            last = item.Profit > last.Profit || (item.Profit == last.Profit && item.Weight < last.Weight) ? item : last;
        }

        int count = 0;
        var chord = new Slope(last.Profit - first.Profit, last.Weight - first.Weight);
        foreach (Candidate item in items)
        {
            items[count] = item;
            bool above = (item.Weight > first.Weight) & (item.Weight < last.Weight)
                && chord.Surplus(item.Profit - first.Profit, item.Weight - first.Weight) > 0;
            count += above | (item.Index == first.Index) | (item.Index == last.Index) ? 1 : 0;
        }

        return count;
    }

    private static void SortByWeight(Span<Candidate> items)
    {
        if (items.Length > 24)
            items.Sort(static (x, y) => x.Weight.CompareTo(y.Weight));
        for (int next = 1; next < items.Length; next++)
        {
            Candidate item = items[next];
            int place = next;
            for (; place > 0 && item.Weight < items[place - 1].Weight; place--)
                items[place] = items[place - 1];
            items[place] = item;
        }
    }
}
