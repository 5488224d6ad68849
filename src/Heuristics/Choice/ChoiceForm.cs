using static Satchel.Heuristics.Choice.ChoiceInstance;

namespace Satchel.Heuristics.Choice;

/// <summary>
/// The normal form of a problem with groups. Each group starts at its lightest choice, which may be no item; the other choices become
/// upgrades from there, and those that gain nothing or cannot fit are dropped.
/// </summary>
internal static class ChoiceForm
{
    /// <summary>Null when the problem is infeasible.</summary>
    public static NormalForm? Of(Rounding numbers, GroupTable groups, long capacity)
    {
        var raw = new ChoiceInstance(numbers.Profits, numbers.Weights, groups.Starts, capacity);
        if (IsNormal(raw, groups))
            return new(raw);

        int[] bases = new int[groups.Count];
        Int128 room = capacity;
        long offset = 0;
        for (int group = 0; group < groups.Count; group++)
        {
            if (groups.Required[group] && groups.Starts[group] == groups.Starts[group + 1])
                return null;
            bases[group] = Lightest(raw, group, groups.Required[group]);
            room -= raw.Weight(bases[group]);
            offset += raw.Profit(bases[group]);
        }

        return room < 0 ? null : Upgrades(raw, groups.Required, bases, (long)Int128.Min(room, Column.MaxTotal), offset);
    }

    private static bool IsNormal(ChoiceInstance raw, GroupTable groups)
    {
        if (raw.Capacity <= 0 || groups.Required.Contains(true))
            return false;

        // The sign bit ends up set if any of these numbers is negative.
        long signs = 0;
        for (int item = 0; item < raw.Count; item++)
            signs |= (raw.Profits[item] - 1) | (raw.Weights[item] - 1) | (raw.Capacity - raw.Weights[item]);
        for (int group = 0; group < groups.Count; group++)
            signs |= (long)groups.Starts[group + 1] - groups.Starts[group] - 1;
        return signs >= 0;
    }

    private static int Lightest(ChoiceInstance raw, int group, bool required)
    {
        int best = required ? raw.Starts[group] : Nothing;
        long profit = raw.Profit(best);
        long weight = raw.Weight(best);
        for (int item = raw.Starts[group]; item < raw.Starts[group + 1]; item++)
        {
            if (raw.Weights[item] < weight || (raw.Weights[item] == weight && raw.Profits[item] > profit))
            {
                best = item;
                profit = raw.Profits[item];
                weight = raw.Weights[item];
            }
        }

        return best;
    }

    private static NormalForm Upgrades(ChoiceInstance raw, bool[] required, int[] bases, long room, long offset)
    {
        long[] profits = GC.AllocateUninitializedArray<long>(raw.Count);
        long[] weights = GC.AllocateUninitializedArray<long>(raw.Count);
        int[] originals = GC.AllocateUninitializedArray<int>(raw.Count);
        List<int> starts = [0];
        int count = 0;
        for (int group = 0; group < bases.Length; group++)
        {
            long baseProfit = raw.Profit(bases[group]);
            long baseWeight = raw.Weight(bases[group]);
            for (int item = raw.Starts[group]; item < raw.Starts[group + 1]; item++)
            {
                profits[count] = raw.Profits[item] - baseProfit;
                weights[count] = raw.Weights[item] - baseWeight;
                originals[count] = item;
                count += (profits[count] > 0) & (weights[count] <= room) ? 1 : 0;
            }

            // Where a group starts at a loss for the room that it makes, leaving it empty is an upgrade too.
            if (!required[group] && baseProfit < 0 && -baseWeight <= room)
            {
                profits[count] = -baseProfit;
                weights[count] = -baseWeight;
                originals[count] = ~group;
                count++;
            }

            if (count > starts[^1])
                starts.Add(count);
        }

        return new(new ChoiceInstance(profits[..count], weights[..count], [.. starts], room), offset, Restore);

        Selection Restore(Selection solution)
        {
            int[] choices = [.. bases];
            int group = 0;
            foreach (int item in solution.Items)
            {
                while (raw.Starts[group + 1] <= originals[item])
                    group++;
                if (originals[item] < 0)
                    choices[~originals[item]] = Nothing;
                else
                    choices[group] = originals[item];
            }

            return ToSelection(choices);
        }
    }
}
