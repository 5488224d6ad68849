using System.Diagnostics.CodeAnalysis;

namespace Satchel.Heuristics.Single;

/// <summary>
/// Multiplies two sets of states (Pisinger 1995, algorithm 3.3). It halves the smaller one down to single states and merges on the way
/// back, so dominated sums go early. Sets of m ≤ m' states take O(mm' log m) time. It counts the memory of all that it has made.
/// </summary>
internal sealed class SetProduct(long capacity, Search search)
{
    /// <summary>A state, and what a <see cref="SetReduction"/> notes about it.</summary>
    private const int StateBytes = 33;

    private readonly Pacer pacer = new(search);
    private long heldStates;

    /// <summary>Null when the search was stopped. Neither set is empty.</summary>
    public StateSet? Of(StateSet left, StateSet right)
    {
        bool swapped = right.Count < left.Count;
        StateSet few = swapped ? right : left;
        StateSet many = swapped ? left : right;
        return Multiply(0, few.Count) is { } all ? new(left.Start, right.End, all.States, all.Count, (left, right)) : null;

        Sums? Multiply(int start, int end)
        {
            if (end - start == 1)
                return Shift(many, few.States[start], start, swapped);
            int middle = start + ((end - start) / 2);
            return Multiply(start, middle) is { } light && Multiply(middle, end) is { } heavy ? Merge(light, heavy) : null;
        }
    }

    private Sums? Shift(StateSet set, SetState by, int position, bool swapped)
    {
        ReadOnlySpan<SetState> states = set.States[..set.CountUpTo(capacity - by.Weight)];
        if (!TryRent(states.Length, out SetState[]? sums))
            return null;
        for (int state = 0; state < states.Length; state++)
        {
            if (pacer.ShouldStop())
                return null;
            int left = swapped ? state : position;
            int right = swapped ? position : state;
            sums[state] = new(states[state].Profit + by.Profit, states[state].Weight + by.Weight, left, right);
        }

        return new(sums, states.Length);
    }

    private Sums? Merge(Sums first, Sums second)
    {
        if (!TryRent((long)first.Count + second.Count, out SetState[]? merged))
            return null;
        int count = 0;
        int inFirst = 0;
        int inSecond = 0;
        while (inFirst < first.Count || inSecond < second.Count)
        {
            if (pacer.ShouldStop())
                return null;
            bool firstIsNext = inSecond == second.Count
                || (inFirst < first.Count && first.States[inFirst].Weight <= second.States[inSecond].Weight);
            SetState next;
            if (firstIsNext)
            {
                next = first.States[inFirst];
                inFirst++;
            }
            else
            {
                next = second.States[inSecond];
                inSecond++;
            }

            // The last state kept is no heavier, so it dominates this one unless this has more profit. At equal weight this replaces it.
            if (count > 0 && next.Profit <= merged[count - 1].Profit)
                continue;
            if (count == 0 || next.Weight != merged[count - 1].Weight)
                count++;
            merged[count - 1] = next;
        }

        Return(first.States);
        Return(second.States);
        return new(merged, count);
    }

    private bool TryRent(long length, [NotNullWhen(true)] out SetState[]? states)
    {
        bool fits = length <= Math.Min(Array.MaxLength, (search.MemoryBudget / StateBytes) - heldStates);
        states = fits ? search.Workspace.Rent<SetState>((int)length) : null;
        heldStates += states?.Length ?? 0;
        if (!fits)
            search.StopForMemory();
        return states is not null;
    }

    private void Return(SetState[] states)
    {
        heldStates -= states.Length;
        search.Workspace.Return(ref states);
    }

    private readonly record struct Sums(SetState[] States, int Count);
}
