using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics;

/// <summary>
/// The undominated states of a dynamic program that grows around a break solution, in order of weight and so of profit
/// (Pisinger 1995, sections 4.4 and 7.5). It tells the search of each better solution and bound, and keeps to its memory budget.
/// </summary>
internal sealed unsafe class StateList : IDisposable
{
    /// <summary>The most states that are merged between two looks at the clock.</summary>
    private const int Chunk = 1 << 16;

    /// <summary>The most states that are read between two looks at the clock.</summary>
    private const int LongestScan = 1 << 22;

    /// <summary>The least work between two reports to the search.</summary>
    private const int ReportInterval = 2000;

    /// <summary>The least number of states that an array is made for.</summary>
    private const int ShortestList = 128;

    private readonly Search search;
    private readonly long baseProfit;
    private readonly DecisionHistory history;
    private State[] states, merged = [], spare = [];
    private (ulong Trace, int Epoch) best;
    private long reportedWork, unreportedWork;

    /// <summary>Starts with the break solution alone.</summary>
    public StateList(Search search, long profit, long residual)
    {
        (this.search, baseProfit, BestValue) = (search, profit, profit);
        history = new(search.Workspace);
        states = search.Workspace.Rent<State>(ShortestList);
        states[0] = new(-residual, 0);
        search.Announce(profit);
    }

    /// <summary>Whether other decisions are searched beside this list's, so that it proves nothing on its own.</summary>
    public bool IsPartial { get; init; }

    /// <summary>The profit of the break solution.</summary>
    public long BaseProfit => baseProfit;

    public int Count { get; private set; } = 1;

    /// <summary>The number of states that all merges and scans have read.</summary>
    public long Work => reportedWork + unreportedWork;

    public long Bytes => history.Bytes + (((long)states.Length + merged.Length + spare.Length) * sizeof(State));

    public ReadOnlySpan<State> States => states.AsSpan(0, Count);

    /// <summary>The profit of the best state that fitted.</summary>
    public long BestValue { get; private set; }

    /// <summary>The gain that a state needs to beat the incumbent.</summary>
    public long Target => search.Target - baseProfit;

    /// <summary>The steps at which the best state took an alternative, counted from 1.</summary>
    public List<(int Subject, int Alternative)> BestDecisions() => history.Decode(best.Trace, best.Epoch);

    /// <summary>The same for a state that is in the list now.</summary>
    public List<(int Subject, int Alternative)> DecisionsOf(in State state) => history.Decode(state.Trace, history.Epoch);

    /// <summary>Whether any state, changed in that way, could still beat the incumbent. This is cheaper than a merge.</summary>
    public bool AnySurvives(State change, CompletionBound completion)
    {
        // A scan cannot be stopped, so a very long list goes straight to the merge, which can.
        if (Count > LongestScan)
            return true;
        ReadOnlySpan<State> all = States;
        int fitting = CountUpTo(-change.Excess);
        unreportedWork += Count / 4;
        return AnySurvives(all[..fitting], change, completion.Adding) || AnySurvives(all[fitting..], change, completion.Removing);
    }

    /// <summary>The number of states whose excess is at most the given one.</summary>
    public int CountUpTo(long excess)
    {
        int low = 0;
        for (int length = Count; length > 0;)
        {
            int half = length / 2, fits = states[low + half].Excess <= excess ? 1 : 0;
            low += (length - half) & -fits;
            length = half;
        }

        return low;
    }

    /// <summary>
    /// The best sum of one of these states and one of another list around the same break solution, if it beats the incumbent.
    /// </summary>
    public (long Gain, int Mine, int Theirs)? BestPair(StateList other, long residual)
    {
        ReadOnlySpan<State> mine = States, theirs = other.States;
        (long best, int bestMine, int bestTheirs) = (Target - 1, -1, -1);
        for (int light = 0, heavy = theirs.Length - 1, steps = 0; light < mine.Length && heavy >= 0;)
        {
            long tooHeavy = (-residual - mine[light].Excess - theirs[heavy].Excess) >> 63, gain = mine[light].Gain + theirs[heavy].Gain;
            if ((gain > best) & (tooHeavy == 0))
                (best, bestMine, bestTheirs) = (gain, light, heavy);
            if (++steps % LongestScan == 0 && search.ShouldStop())
                break;
            heavy += (int)tooHeavy;
            light += (int)tooHeavy + 1;
        }

        return bestMine < 0 ? null : (best, bestMine, bestTheirs);
    }

    /// <summary>
    /// Takes a decision into the list: each state stays as it is or makes one of the changes. Returns false when the search is over,
    /// which it is with a proof once no state is left.
    /// </summary>
    /// <param name="subject">What is decided, for <see cref="BestDecisions"/>.</param>
    /// <param name="changes">What each alternative does to a state.</param>
    /// <param name="completion">What the decisions after this one can do.</param>
    public bool Decide(int subject, ReadOnlySpan<State> changes, CompletionBound completion)
    {
        if (history.Open(subject, changes.Length, states.AsSpan(0, Count), search) is not { } shift)
            return false;
        int count = Count;
        long bound = 0;
        for (int index = 0; index < changes.Length; index++)
        {
            State change = changes[index] with { Trace = (ulong)(index + 1) << shift };
            if (index > 0 && ShouldStop())
                return false;
            if (index > 0)
                (merged, spare) = (spare, merged);
            if (!Reserve((long)count + Count + 1) || !Merge(index == 0 ? states : spare, ref count, change, completion, out bound))
                return false;
        }

        (states, merged, Count) = (merged, states, count);
        if (IsPartial)
            return count > 0 && !ShouldStop();
        if (count == 0)
            search.Prove();
        else if (unreportedWork >= ReportInterval)
            search.OfferBound(Arithmetic.CappedSum(baseProfit, bound));
        return !ShouldStop();
    }

    /// <summary>Whether the search is over. It looks at the clock only when enough work was done since the last time.</summary>
    public bool ShouldStop()
    {
        if (unreportedWork < ReportInterval)
            return search.IsProved;
        search.AddWork(unreportedWork);
        (reportedWork, unreportedWork) = (Work, 0);
        return search.ShouldStop();
    }

    /// <summary>Frees the states, so that there is memory to write out the <see cref="BestDecisions"/>. Nothing else works then.</summary>
    public void DropStates()
    {
        search.Workspace.Return(ref states);
        search.Workspace.Return(ref merged);
        search.Workspace.Return(ref spare);
    }

    public void Dispose()
    {
        search.AddWork(unreportedWork);
        DropStates();
        history.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AnyReaches<T>(ReadOnlySpan<State> part, State change, Slope slope, long target)
        where T : IBinaryInteger<T>
    {
        T floor = MergeKernel.Multiply<T>(target, slope.Weight) - T.CreateTruncating(slope.Surplus(change.Gain, change.Excess));
        foreach (ref readonly State state in part)
        {
            if (MergeKernel.Multiply<T>(state.Gain, slope.Weight) - MergeKernel.Multiply<T>(state.Excess, slope.Profit) >= floor)
                return true;
        }

        return false;
    }

    private bool AnySurvives(ReadOnlySpan<State> part, State change, Slope slope) => !part.IsEmpty &&
        (Fits64(part, change, slope) ? AnyReaches<long>(part, change, slope, Target) : AnyReaches<Int128>(part, change, slope, Target));

    /// <summary>Whether no surplus of these states passes 64 bits. They are sorted, so the ends are the extremes.</summary>
    private bool Fits64(ReadOnlySpan<State> part, State change, Slope slope)
    {
        if (part.IsEmpty)
            return true;
        double gain = (double)Math.Max(-part[0].Gain, part[^1].Gain) + Math.Abs(change.Gain) + Math.Abs(Target);
        double excess = (double)Math.Max(-part[0].Excess, part[^1].Excess) + Math.Abs(change.Excess);
        return (gain * slope.Weight) + (excess * slope.Profit) < 4e18;
    }

    /// <summary>Makes room for that many merged states, and leaves enough for the checkpoint that each may need.</summary>
    private bool Reserve(long length)
    {
        long freeBytes = Math.Min(search.MemoryBudget - Bytes, search.Workspace.Free) - (length * DecisionHistory.CheckpointBytes);
        if (merged.Length >= length && freeBytes >= 0 && history.HasRoomFor((int)length))
            return true;
        long room = Math.Min(merged.Length + (freeBytes / sizeof(State)), Array.MaxLength);
        if (length > room || !history.HasRoomFor((int)length))
        {
            if (!IsPartial)
                search.StopForMemory();
            return false;
        }

        // The array is too short, or so long that the trail has no room to grow.
        search.Workspace.Return(ref merged);
        merged = search.Workspace.Rent<State>((int)Math.Min(room, Math.Max(ShortestList, length + (length / 2))));
        return true;
    }

    /// <summary>Merges a list with the changed states into <see cref="merged"/>, and gives the most that any of them can gain.</summary>
    private bool Merge(State[] list, ref int count, State change, CompletionBound completion, out long bound)
    {
        list[count].Excess = long.MaxValue;
        states[Count].Excess = long.MaxValue - Math.Max(change.Excess, 0);
        long end = Math.Max(count > 0 ? list[count - 1].Excess : 0, Math.Max(0, states[Count - 1].Excess + change.Excess));
        bound = Target - 1;
        fixed (State* kept = list, shifted = states, output = merged)
        {
            var kernel = new MergeKernel(kept, shifted, change, output);
            for (bool fitting = true; ;)
            {
                long stop = fitting ? 0 : end, until = stop, target = Target;
                if (kernel.Kept + Chunk < kept + count)
                    until = Math.Min(until, kernel.Kept[Chunk].Excess);
                if (kernel.Shifted + Chunk < shifted + Count)
                    until = Math.Min(until, kernel.Shifted[Chunk].Excess + change.Excess);

                Slope slope = fitting ? completion.Adding : completion.Removing;
                Int128 surplus = Fits64(States, change, slope) && (list == states || Fits64(list.AsSpan(0, count), default, slope))
                    ? kernel.Advance<long>(until, slope, target)
                    : kernel.Advance<Int128>(until, slope, target);
                if (surplus >= 0 && unreportedWork + count + Count >= ReportInterval / 2)
                    bound = Math.Max(bound, Arithmetic.CappedSum(target, Arithmetic.FloorDivide(surplus, slope.Weight)));
                if (fitting && kernel.Output > output && kernel.Output[-1].Gain >= target)
                    Improve(kernel.Output[-1]);

                if (until < stop && search.ShouldStop())
                    return false;
                if (until == stop && (!fitting || completion.Removing.Weight == 0))
                    break;
                fitting &= until < stop;
            }

            unreportedWork += count + Count + 8;
            count = (int)(kernel.Output - output);
            return true;
        }
    }

    private void Improve(State state)
    {
        (BestValue, best) = (baseProfit + state.Gain, (state.Trace, history.Epoch));
        search.Announce(BestValue);
    }
}
