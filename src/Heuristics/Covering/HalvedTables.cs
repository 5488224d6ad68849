using System.Numerics;

namespace Satchel.Heuristics.Covering;

/// <summary>
/// Finds the cheapest lots for a sum with two tables of savings and no stored decisions (Hirschberg 1975): a table for each half of the
/// lots tells what each half must add up to, and the halves are then solved alike.
/// </summary>
/// <param name="fall">The most weight that the lots of a solution remove.</param>
/// <param name="unreached">A saving from which all the lots together do not come within the budget.</param>
/// <param name="search">Gives the memory, and may stop it.</param>
/// <param name="tuning">The constants.</param>
internal sealed class HalvedTables<T>(long fall, T unreached, Search search, CoverTuning tuning)
    where T : unmanaged, IBinaryInteger<T>
{
    /// <summary>Adds the cheapest lots with a sum in the window. False if they cost more than the budget; null if stopped.</summary>
    public bool? Find(ReadOnlySpan<Change> lots, long least, long most, long budget, List<Change> found)
    {
        if (least > most)
            return false;
        int middle = lots.Length / 2;
        if (Split(lots[..middle], lots[middle..], least, most) is not { } split)
            return null;
        if (split.First.Cost + split.Second.Cost > budget)
            return false;
        return Trace(lots[..middle], split.First, found) && Trace(lots[middle..], split.Second, found) ? true : null;
    }

    /// <summary>Adds lots that make the share. Returns false if stopped.</summary>
    private bool Trace(ReadOnlySpan<Change> lots, Share share, List<Change> found)
    {
        if (share is { Sum: 0, Cost: >= 0 })
            return true;
        foreach (Change lot in lots)
        {
            if (lot.Weight != share.Sum || lot.Cost > share.Cost)
                continue;
            found.Add(lot);
            return true;
        }

        return Find(lots, share.Sum, share.Sum, share.Cost, found) == true;
    }

    private (Share First, Share Second)? Split(ReadOnlySpan<Change> firstLots, ReadOnlySpan<Change> secondLots, long least, long most)
    {
        int firstFall = (int)Math.Min(fall, WeightOf(firstLots, -1));
        int secondFall = (int)Math.Min(fall, WeightOf(secondLots, -1));
        int firstLength = firstFall + (int)Math.Clamp(most + secondFall, 0, WeightOf(firstLots, 1)) + 1;
        int secondLength = secondFall + (int)Math.Clamp(most + firstFall, 0, WeightOf(secondLots, 1)) + 1;
        T[] first = search.Workspace.Rent<T>(firstLength);
        T[] second = [];
        try
        {
            second = search.Workspace.Rent<T>(secondLength);
            Fill(first.AsSpan(0, firstLength), firstFall, firstLots);
            Fill(second.AsSpan(0, secondLength), secondFall, secondLots);
            if (search.ShouldStop())
                return null;
            long offset = (long)firstFall + secondFall;
            (int one, int other) = Match(first.AsSpan(0, firstLength), second.AsSpan(0, secondLength), least + offset, most + offset);
            if (one < 0)
                return (new(0, Column.MaxTotal), new(0, 0));
            Share firstShare = new(one - firstFall, -long.CreateTruncating(first[one]));
            return (firstShare, new(other - secondFall, -long.CreateTruncating(second[other])));
        }
        finally
        {
            search.Workspace.Return(ref first);
            search.Workspace.Return(ref second);
        }
    }

    /// <summary>The weight that the lots add, or for the sign -1 remove.</summary>
    private static long WeightOf(ReadOnlySpan<Change> lots, int sign)
    {
        long weight = 0;
        foreach (Change lot in lots)
            weight += Math.Max(0, sign * lot.Weight);
        return weight;
    }

    /// <summary>Gives each sum its greatest saving, with the sum 0 in cell <paramref name="zero"/>.</summary>
    private void Fill(Span<T> cells, int zero, ReadOnlySpan<Change> lots)
    {
        // The kernel only moves upwards, so the lots that remove weight go first, on a mirrored table.
        cells.Fill(unreached);
        cells[0] = T.Zero;
        Sweep(cells[..(zero + 1)], 1, lots, -1);
        cells[..(zero + 1)].Reverse();
        Sweep(cells, zero + 1, lots, 1);
    }

    private void Sweep(Span<T> cells, int used, ReadOnlySpan<Change> lots, int sign)
    {
        foreach (Change lot in lots)
        {
            long weight = sign * lot.Weight;
            if (weight <= 0 || weight >= cells.Length || search.ShouldStop())
                continue;
            used = (int)Math.Min(cells.Length, used + weight);
            TableKernel.Raise(cells[(int)weight..used], cells, T.CreateTruncating(-lot.Cost), []);
            search.AddWork(1 + ((long)used * T.Zero.GetByteCount() / tuning.TableBytesPerWork));
        }
    }

    /// <summary>
    /// The cells of the greatest saving whose positions add up to within the limits; -1 if there are none. As the first position falls, a
    /// queue holds the partners that may yet be the best.
    /// </summary>
    private (int First, int Second) Match(ReadOnlySpan<T> first, ReadOnlySpan<T> second, long least, long most)
    {
        int[] queue = search.Workspace.Rent<int>((int)BitOperations.RoundUpToPowerOf2((uint)Math.Min(most - least + 2, second.Length)));
        int mask = (1 << BitOperations.Log2((uint)queue.Length)) - 1;
        int head = 0;
        int tail = 0;
        int next = 0;
        (long Saving, int First, int Second) best = (long.MinValue, -1, -1);
        for (int index = first.Length - 1; index >= 0; index--)
        {
            if (first[index] == unreached)
                continue;
            while (head < tail && queue[head & mask] < least - index)
                head++;
            for (next = (int)Math.Clamp(least - index, next, second.Length); next < second.Length && next <= most - index; next++)
            {
                while (tail > head && second[queue[(tail - 1) & mask]] <= second[next])
                    tail--;
                queue[tail++ & mask] = next;
            }

            if (head == tail)
                continue;
            long saving = long.CreateTruncating(first[index]) + long.CreateTruncating(second[queue[head & mask]]);
            if (saving > best.Saving)
                best = (saving, index, queue[head & mask]);
        }

        search.Workspace.Return(ref queue);
        search.AddWork(first.Length);
        return (best.First, best.Second);
    }

    /// <summary>What the lots of one half add up to.</summary>
    private readonly record struct Share(long Sum, long Cost);
}
