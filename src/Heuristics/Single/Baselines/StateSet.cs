namespace Satchel.Heuristics.Single;

/// <summary>The profit and weight of some items, and the states of the two factors that it is the sum of.</summary>
internal readonly record struct SetState(long Profit, long Weight, int Left, int Right);

/// <summary>The undominated choices among a run of the sorted items, in order of weight and so of profit.</summary>
internal sealed class StateSet(int start, int end, SetState[] states, int count, (StateSet Left, StateSet Right)? factors)
{
    public int Start => start;

    public int End => end;

    public int Count { get; private set; } = count;

    public ReadOnlySpan<SetState> States => states.AsSpan(0, Count);

    /// <summary>The set of one item.</summary>
    public static StateSet Of(Candidate[] items, int item) =>
        new(item, item + 1, [default, new(items[item].Profit, items[item].Weight, 0, 0)], 2, null);

    /// <summary>The number of states that weigh no more than that.</summary>
    public int CountUpTo(long weight)
    {
        int low = 0;
        int high = Count;
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            if (states[middle].Weight <= weight)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    /// <summary>Drops the states that are not flagged. Call it before the set becomes a factor.</summary>
    public void Keep(bool[] flags)
    {
        int kept = 0;
        for (int state = 0; state < Count; state++)
        {
            if (flags[state])
            {
                states[kept] = states[state];
                kept++;
            }
        }

        Count = kept;
    }

    /// <summary>Writes, for each of the set's items, whether the state takes it.</summary>
    public void Mark(int state, Candidate[] items, bool[] taken)
    {
        if (factors is var (left, right))
        {
            left.Mark(states[state].Left, items, taken);
            right.Mark(states[state].Right, items, taken);
        }
        else
        {
            taken[items[start].Index] = states[state].Weight > 0;
        }
    }
}
