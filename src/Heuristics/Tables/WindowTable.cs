using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics;

/// <summary>
/// Finishes a core whose states have grown dense, in Bellman's table (1957) over the window of weights that can still beat the incumbent.
/// Such cells are called alive. A cell holds the best gain at up to its weight, so an alternative costs one vector pass over the window,
/// and the <see cref="CompletionBound"/> trims the window's ends. Each decision is made as if all cells first took its lightest
/// alternative, which only moves the origin; the others then add to that.
/// Cell x stands for the excess x + <see cref="origin"/>, and its gain is its content + <see cref="baseGain"/>.
/// </summary>
internal sealed class WindowTable<T>(ICore core) : IDisposable
    where T : unmanaged, IBinaryInteger<T>
{
    /// <summary>Trimming tests at most one stretch for this many cells, and <see cref="LeastProbes"/> more.</summary>
    private const int CellsPerProbe = 64;
    private const int LeastProbes = 32;

    private const int AlternativesBetweenChecks = 64;

    /// <summary>A window of more cells checks for a stop after every pass.</summary>
    private const int WidestUnchecked = 1 << 18;

    private readonly Workspace workspace = core.Search.Workspace;
    private readonly List<Step> steps = [];
    private readonly BitStore decisions = new(core.Search.Workspace);
    private readonly List<Pass> passes = [];
    private readonly List<(int Alternative, State Change, int Low, int High)> alive = [];
    private T[] row = [];
    private T[] before = [];
    private long origin;
    private long baseGain;
    private int low;
    private int high;
    private (long Gain, long Excess, int Steps)? best;

    /// <summary>Takes all remaining decisions, unless the search stops. <see cref="Dispose"/> delivers the best solution.</summary>
    public void Finish()
    {
        Load(core.List.States);
        while (!core.Search.ShouldStop())
        {
            if (!core.TryNext(out int subject, out ReadOnlySpan<State> changes, out CompletionBound completion)
                || !Take(subject, changes, completion))
                core.Search.Prove();
        }
    }

    public void Dispose()
    {
        workspace.Return(ref row);
        workspace.Return(ref before);
        if (best is { } found && core.Search.Wants(core.List.BaseProfit + found.Gain))
            Deliver(found.Gain, found.Excess, found.Steps);
        decisions.Dispose();
    }

    private void Load(ReadOnlySpan<State> states)
    {
        origin = states[0].Excess;
        baseGain = states[0].Gain;
        high = (int)(states[^1].Excess - origin);
        row = workspace.Rent<T>(2 * (high + 1));
        for (int state = 0; state < states.Length; state++)
        {
            int end = state + 1 < states.Length ? (int)(states[state + 1].Excess - origin) : high + 1;
            row.AsSpan((int)(states[state].Excess - origin)..end).Fill(T.CreateTruncating(states[state].Gain - baseGain));
        }
    }

    /// <summary>Takes a decision into the table. Returns false when no cell is left alive.</summary>
    private bool Take(int subject, ReadOnlySpan<State> changes, CompletionBound completion)
    {
        alive.Clear();
        for (int alternative = 0; alternative <= changes.Length; alternative++)
        {
            if (IsStoppedAt(alternative))
                return true;
            State change = alternative == 0 ? default : changes[alternative - 1];

            // The lightest alternative is kept at the front.
            int place = alive.Count > 0 && change.Excess < alive[0].Change.Excess ? 0 : alive.Count;
            if (Alive(change, completion) is (int first, int last))
                alive.Insert(place, (alternative, change, first, last));
        }

        core.Search.AddWork((16 + ((high - low) / 32)) * alive.Count);
        if (alive.Count == 0)
            return false;
        if (alive is [{ Alternative: 0 } unchanged])
        {
            low = unchanged.Low;
            high = unchanged.High;
            return true;
        }

        State lightest = alive[0].Change;
        int newLow = int.MaxValue;
        int newHigh = 0;
        foreach ((_, State change, int first, int last) in alive)
        {
            int shift = (int)(change.Excess - lightest.Excess);
            newLow = Math.Min(newLow, first + shift);
            newHigh = Math.Max(newHigh, last + shift);
        }

        steps.Add(new(subject, alive[0].Alternative, lightest.Excess, high + origin, passes.Count));
        int moved = Extend(newHigh);
        origin += lightest.Excess;
        baseGain += lightest.Gain;
        if (!TryRaiseByOthers(lightest, moved, newHigh - moved))
            return true;
        low = newLow - moved;
        high = newHigh - moved;
        Improve();
        return true;
    }

    /// <summary>
    /// Makes a pass for each alternative but the lightest. One pass can read the row that it writes; several need a copy. Each runs to the
    /// last cell, so that gains never fall along the row. Returns false when the search stops.
    /// </summary>
    private bool TryRaiseByOthers(State lightest, int moved, int last)
    {
        if (alive.Count > 2)
        {
            workspace.Renew(ref before, row.Length);
            row.AsSpan(low..(last + 1)).CopyTo(before.AsSpan(low));
        }

        for (int index = 1; index < alive.Count; index++)
        {
            if (IsStoppedAt(index))
                return false;
            (int alternative, State change, int source, _) = alive[index];
            int first = source - moved + (int)(change.Excess - lightest.Excess);
            int length = last + 1 - first;
            Memory<ulong> raised = decisions.Take(TableKernel.Words(length));
            ReadOnlySpan<T> from = (index > 1 ? before : row).AsSpan(source - moved);
            TableKernel.Raise(row.AsSpan(first, length), from, T.CreateTruncating(change.Gain - lightest.Gain), raised.Span);
            passes.Add(new(alternative, change.Excess, first + origin, raised));
        }

        return true;
    }

    /// <summary>
    /// Checks for a stop within a decision that has many alternatives or long passes. After a stop the row is no longer valid.
    /// </summary>
    private bool IsStoppedAt(int alternative) =>
        alternative > 1 && (alternative % AlternativesBetweenChecks == 0 || high - low > WidestUnchecked) && core.Search.ShouldStop();

    /// <summary>Repeats the last cell up to a position. Returns how far the cells were moved down to make room.</summary>
    private int Extend(int position)
    {
        int moved = position < row.Length ? 0 : low;
        if (position >= row.Length)
        {
            row.AsSpan(low..(high + 1)).CopyTo(row);
            origin += moved;
            low = 0;
            high -= moved;
            workspace.Grow(ref row, (position - moved + 1) * 3 / 2, high + 1);
        }

        row.AsSpan(high + 1, Math.Max(0, position - moved - high)).Fill(row[high]);
        return moved;
    }

    private void Improve()
    {
        long cell = Math.Min(-origin, high);
        if (cell < low || Gain((int)cell) < core.List.Target)
            return;
        best = (Gain((int)cell), cell + origin, steps.Count);
        core.Search.Announce(core.List.BaseProfit + Gain((int)cell));
    }

    private long Gain(int cell) => long.CreateTruncating(row[cell]) + baseGain;

    /// <summary>A range that holds every cell that could beat the incumbent after a change; null if none could.</summary>
    private (int Low, int High)? Alive(State change, CompletionBound completion)
    {
        long shortfall = core.List.Target - change.Gain - baseGain;
        long shift = origin + change.Excess;
        double gain = Math.Abs((double)shortfall) + double.CreateTruncating(row[high]);
        double excess = Math.Abs((double)shift) + high;
        long slopeWeight = Math.Max(completion.Adding.Weight, completion.Removing.Weight);
        long slopeProfit = Math.Max(completion.Adding.Profit, completion.Removing.Profit);
        bool fits64 = (gain * slopeWeight) + (excess * slopeProfit) < StateList.LargestNarrowProduct;
        return fits64 ? Trim<long>(shortfall, shift, completion) : Trim<Int128>(shortfall, shift, completion);
    }

    /// <summary>
    /// Gains never fall along the row, so a whole stretch of cells is dead if its best gain at its least weight misses the target. From
    /// each end, the stretches double while they are dead and halve when not. The number of tests is limited, so that trimming costs less
    /// than the passes that it saves.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Low, int High)? Trim<TProduct>(long shortfall, long shift, CompletionBound completion)
        where TProduct : IBinaryInteger<TProduct>
    {
        int first = low;
        int last = high;
        int mostProbes = LeastProbes + ((high - low) / CellsPerProbe);
        T[] cells = row;
        int stride = 1;
        for (int probes = mostProbes; first <= last && stride > 0 && probes > 0; probes--)
        {
            int end = Math.Min(first + stride - 1, last);
            if (IsDead(long.CreateTruncating(cells[end]) - shortfall, first + shift, completion))
            {
                first = end + 1;
                stride *= 2;
            }
            else
            {
                stride /= 2;
            }
        }

        stride = 1;
        for (int probes = mostProbes; first <= last && stride > 0 && probes > 0; probes--)
        {
            int start = Math.Max(last - stride + 1, first);
            if (IsDead(long.CreateTruncating(cells[last]) - shortfall, start + shift, completion))
            {
                last = start - 1;
                stride *= 2;
            }
            else
            {
                stride /= 2;
            }
        }

        return first <= last ? (first, last) : null;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static bool IsDead(long lead, long excess, in CompletionBound completion) =>
            excess <= 0 ? IsBelow(lead, excess, completion.Adding) : IsBelow(lead, excess, completion.Removing);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static bool IsBelow(long lead, long excess, Slope slope) =>
            MergeKernel.Multiply<TProduct>(lead, slope.Weight) < MergeKernel.Multiply<TProduct>(excess, slope.Profit);
    }

    /// <summary>Traces a cell back through the table's steps to a state of the list, and offers the solution.</summary>
    private void Deliver(long gain, long excess, int stepCount)
    {
        List<(int, int)> made = [];
        for (int index = stepCount - 1; index >= 0; index--)
        {
            Step step = steps[index];
            int pass = (index + 1 < steps.Count ? steps[index + 1].FirstPass : passes.Count) - 1;
            while (pass >= step.FirstPass && !passes[pass].HasRaised(excess))
                pass--;
            bool wasRaised = pass >= step.FirstPass;
            int alternative = wasRaised ? passes[pass].Alternative : step.Lightest;
            long change = wasRaised ? passes[pass].Excess : step.Excess;
            if (alternative > 0)
                made.Add((step.Subject, alternative));
            excess = Math.Min(excess - change, step.HeaviestBefore);
        }

        State start = core.List.States[core.List.CountUpTo(excess) - 1];
        core.Offer(gain, [.. made, .. core.List.DecisionsOf(start)]);
    }

    /// <summary>
    /// A decision: its lightest alternative with that one's excess, the excess of the last cell before it, and its first pass.
    /// </summary>
    private readonly record struct Step(int Subject, int Lightest, long Excess, long HeaviestBefore, int FirstPass);

    /// <summary>One of its other alternatives, with a bit for each cell that it raised, from the cell of a first excess on.</summary>
    private readonly record struct Pass(int Alternative, long Excess, long First, Memory<ulong> Raised)
    {
        public bool HasRaised(long cell) => cell >= First && (Raised.Span[(int)((cell - First) / 64)] >> (int)(cell - First) & 1) != 0;
    }
}
