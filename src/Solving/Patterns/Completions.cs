namespace Satchel.Patterns;

/// <summary>
/// Lists the ways to fill a knapsack when every item must be packed somewhere (Martello and Toth 1990; Fukunaga and Korf 2007). A fill may
/// waste only so much. It is dominated, and passed over, if an item outside it fits in the room left, or in the place of one or two of
/// its items and fuller: the exchange harms no other knapsack.
/// </summary>
/// <param name="items">The items to choose from, heaviest first.</param>
/// <param name="weights">The weight of each of them.</param>
internal sealed class Completions(int[] items, long[] weights)
{
    /// <summary>The steps between two signs of life.</summary>
    public const int StepsBetweenYields = 500;

    private readonly long[] rest = SuffixSums(weights);

    /// <summary>Gives null every few steps, so that the caller can stop however rare the fills are.</summary>
    /// <param name="capacity">That of the knapsack.</param>
    /// <param name="waste">The most room that may be left.</param>
    /// <param name="forced">The position of an item that every fill has; -1 for none.</param>
    public IEnumerable<int[]?> Of(long capacity, long waste, int forced)
    {
        List<int> chosen = [];
        long room = capacity - (forced < 0 ? 0 : weights[forced]);
        for (int next = FirstThatFits(room, 0), steps = 1; room >= 0; steps++)
        {
            if (steps % StepsBetweenYields == 0)
                yield return null;
            next += next == forced ? 1 : 0;
            if (next < items.Length && room - rest[next] <= waste)
            {
                chosen.Add(next);
                next = FirstThatFits(room -= weights[next], next + 1);
                continue;
            }

            if (room <= waste && !IsDominated(chosen, forced, room))
                yield return [.. chosen.Append(forced).Where(position => position >= 0).Select(position => items[position])];
            do
            {
                if (chosen.Count == 0)
                    yield break;
                room += weights[chosen[^1]];
                next = FirstThatFits(weights[chosen[^1]] - 1, chosen[^1]);
                chosen.RemoveAt(chosen.Count - 1);
                next += next == forced ? 1 : 0;
            }
            while (next >= items.Length || room - rest[next] > waste);
        }
    }

    private static long[] SuffixSums(long[] weights)
    {
        long[] sums = new long[weights.Length + 1];
        for (int position = weights.Length - 1; position >= 0; position--)
            sums[position] = sums[position + 1] + weights[position];
        return sums;
    }

    private int FirstThatFits(long room, int from)
    {
        for (int end = weights.Length; from < end;)
            (from, end) = weights[(from + end) / 2] > room ? (((from + end) / 2) + 1, end) : (from, (from + end) / 2);
        return from;
    }

    private bool IsDominated(List<int> chosen, int forced, long room)
    {
        bool dominated = HasOutside(1, room);
        for (int first = 0; first < chosen.Count && !dominated; first++)
        {
            long one = weights[chosen[first]];
            dominated = HasOutside(one + 1, one + room);
            for (int second = 0; second < first && !dominated; second++)
                dominated = HasOutside(one + weights[chosen[second]], one + weights[chosen[second]] + room);
        }

        return dominated;

        bool HasOutside(long least, long most)
        {
            int position = FirstThatFits(most, 0);
            while (position == forced || chosen.Contains(position))
                position++;
            return position < weights.Length && weights[position] >= least;
        }
    }
}
