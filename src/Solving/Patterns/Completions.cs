namespace Satchel.Patterns;

/// <summary>
/// Lists the completions of a knapsack, the ways to fill it, when every item must be packed somewhere (Martello and Toth 1990; Fukunaga
/// and Korf 2007). A completion may waste only so much room. It is dominated, and passed over, if an item outside it fits in the room that
/// is left, or can replace one lighter item or two that are no heavier together. What it replaces fits where that item was, so no packing
/// is lost. The enumeration is depth first, and takes exponential time at worst.
/// </summary>
/// <param name="items">The items to choose from, heaviest first.</param>
/// <param name="weights">The weight of each of them.</param>
/// <param name="stepsPerPause">The steps between two pauses.</param>
internal sealed class Completions(int[] items, long[] weights, int stepsPerPause)
{
    /// <summary>For each position, the weight of the items from there on.</summary>
    private readonly long[] weightFrom = SuffixSums(weights);

    /// <summary>Yields null as a pause at regular steps, so that the caller can stop however rare the completions are.</summary>
    /// <param name="capacity">That of the knapsack.</param>
    /// <param name="waste">The most room that may be left.</param>
    /// <param name="forced">The position of an item that every completion has; -1 for none.</param>
    public IEnumerable<int[]?> Of(long capacity, long waste, int forced)
    {
        List<int> chosen = [];
        long room = capacity - (forced < 0 ? 0 : weights[forced]);
        int next = FirstThatFits(room, 0);
        for (int steps = 1; room >= 0; steps++)
        {
            if (steps % stepsPerPause == 0)
                yield return null;

            if (next == forced)
                next++;
            if (CanComplete(next, room, waste))
            {
                chosen.Add(next);
                room -= weights[next];
                next = FirstThatFits(room, next + 1);
                continue;
            }

            if (room <= waste && !IsDominated(chosen, forced, room))
                yield return [.. chosen.Append(forced).Where(position => position >= 0).Select(position => items[position])];

            // Backtrack to a strictly lighter item, since one of equal weight would give the same completions again.
            do
            {
                if (chosen.Count == 0)
                    yield break;
                int last = chosen[^1];
                chosen.RemoveAt(chosen.Count - 1);
                room += weights[last];
                next = FirstThatFits(weights[last] - 1, last);
                if (next == forced)
                    next++;
            }
            while (!CanComplete(next, room, waste));
        }
    }

    private static long[] SuffixSums(long[] weights)
    {
        long[] sums = new long[weights.Length + 1];
        for (int position = weights.Length - 1; position >= 0; position--)
            sums[position] = sums[position + 1] + weights[position];
        return sums;
    }

    /// <summary>Whether there are items from that position on, and they weigh enough to leave no more than the waste.</summary>
    private bool CanComplete(int next, long room, long waste) => next < items.Length && room - weightFrom[next] <= waste;

    private int FirstThatFits(long room, int start)
    {
        int end = weights.Length;
        while (start < end)
        {
            int middle = (start + end) / 2;
            if (weights[middle] > room)
                start = middle + 1;
            else
                end = middle;
        }

        return start;
    }

    private bool IsDominated(List<int> chosen, int forced, long room)
    {
        if (HasOutside(1, room))
            return true;

        for (int first = 0; first < chosen.Count; first++)
        {
            long single = weights[chosen[first]];
            if (HasOutside(single + 1, single + room))
                return true;

            for (int second = 0; second < first; second++)
            {
                long pair = single + weights[chosen[second]];
                if (HasOutside(pair, pair + room))
                    return true;
            }
        }

        return false;

        // Whether an item outside the completion has a weight in that range.
        bool HasOutside(long least, long most)
        {
            int position = FirstThatFits(most, 0);
            while (position == forced || chosen.Contains(position))
                position++;
            return position < weights.Length && weights[position] >= least;
        }
    }
}
