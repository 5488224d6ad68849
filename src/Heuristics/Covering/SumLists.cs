namespace Satchel.Heuristics.Covering;

/// <summary>
/// Meets in the middle (Horowitz and Sahni 1974) on the changes to the LP's solution. The changes are dealt out to two lists by rising
/// loss, and each list holds the cheapest way to every sum that loses no more than an allowance. A list that grows too long lowers the
/// allowance. So the best pair of states is the optimum, or else every solution loses more than the allowance, which is a bound.
/// </summary>
internal sealed class SumLists : IDisposable
{
    /// <summary>The steps that may be stored for each state of a full list.</summary>
    private const int StepsPerState = 16;

    /// <summary>Three lists of twice the full length, the steps and the queue of the match, with room for rounding up.</summary>
    private const int BytesPerState = 512;

    private const int Samples = 31;

    private readonly CoverLp lp;
    private readonly Search search;
    private readonly int fullLength;
    private readonly Change[] lots;
    private readonly Half first = new();
    private readonly Half second = new();
    private readonly long allRises;
    private readonly long allFalls;
    private SumState[] spare = [];
    private Step[] steps = [];
    private int stepCount;
    private Int128 allowance;

    private SumLists(CoverLp lp, Search search, int fullLength)
    {
        this.lp = lp;
        this.search = search;
        this.fullLength = fullLength;
        allowance = lp.Allowance(search.Target);
        lots = lp.Lots(allowance);
        allRises = lots.Sum(lot => Math.Max(0, lot.Weight));
        allFalls = lots.Sum(lot => Math.Min(0, lot.Weight));
    }

    /// <summary>Returns whether more work would help; not if memory is what limits the lists.</summary>
    public static bool Run(CoverLp lp, Search search, long work, CoverTuning tuning)
    {
        long longest = Math.Min(search.Workspace.Free / BytesPerState, Array.MaxLength / (4 * StepsPerState));
        long length = work / tuning.WorkPerState;
        using var lists = new SumLists(lp, search, (int)Math.Max(1, Math.Min(length, longest)));
        Search nested = search.Nested(work);
        lists.Fill(nested);
        lists.Match();
        search.OfferBound(lp.BoundAfter(lists.allowance + 1));
        return length < longest || nested.Work > work;
    }

    public void Dispose()
    {
        search.Workspace.Return(ref first.States);
        search.Workspace.Return(ref second.States);
        search.Workspace.Return(ref spare);
        search.Workspace.Return(ref steps);
    }

    private void Fill(Search nested)
    {
        foreach (Half half in (ReadOnlySpan<Half>)[first, second])
        {
            half.States = search.Workspace.Rent<SumState>(1);
            half.States[0] = new(0, 0, -1);
        }

        for (int lot = 0; lot < lots.Length && lots[lot].Loss <= allowance; lot++)
        {
            Half half = first.Count <= second.Count ? first : second;
            if (half.Count > fullLength)
                LowerAllowance(half);
            if (half.Count > fullLength || stepCount + half.Count > StepsPerState * fullLength || nested.ShouldStop())
                allowance = Int128.Min(allowance, lots[lot].Loss - 1);
            if (lots[lot].Loss > allowance)
                return;
            Merge(half, lot);
            nested.AddWork(2L * half.Count);
        }
    }

    /// <summary>Adds the states with the lot to those without it, in the order of their sums.</summary>
    private void Merge(Half half, int lot)
    {
        Change change = lots[lot];
        half.Rises += Math.Max(0, change.Weight);
        half.Falls += Math.Min(0, change.Weight);
        search.Workspace.Renew(ref spare, 2 * half.Count);
        if (stepCount + half.Count > steps.Length)
            search.Workspace.Grow(ref steps, Math.Min(2 * (stepCount + half.Count), StepsPerState * fullLength), stepCount);

        // The lots that are not in this list must be able to bring a sum into the window.
        Int128 lowest = (Int128)lp.Shortfall - (allRises - half.Rises);
        Int128 highest = (Int128)lp.Headroom - (allFalls - half.Falls);
        ReadOnlySpan<SumState> states = half.States.AsSpan(0, half.Count);
        int count = 0;
        int next = 0;
        foreach (SumState source in states)
        {
            long sum = source.Sum + change.Weight;
            long cost = source.Cost + change.Cost;
            if (sum < lowest || sum > highest || lp.Slope.Surplus(cost, sum) > allowance)
                continue;
            while (next < states.Length && states[next].Sum < sum)
                spare[count++] = states[next++];
            if (next < states.Length && states[next].Sum == sum)
            {
                if (states[next].Cost <= cost)
                    continue;
                next++;
            }

            steps[stepCount] = new(lot, source.LastStep);
            spare[count++] = new(sum, cost, stepCount++);
        }

        states[next..].CopyTo(spare.AsSpan(count));
        half.Count = count + states.Length - next;
        (half.States, spare) = (spare, half.States);
    }

    /// <summary>Keeps the states that lose less than a third of a full list does; all of them, if so many lose nothing.</summary>
    private void LowerAllowance(Half full)
    {
        Span<Int128> losses = stackalloc Int128[Samples];
        ulong randomState = (ulong)stepCount;
        for (int sample = 0; sample < Samples; sample++)
            losses[sample] = LossOf(full.States[FastRandom.Next(ref randomState, full.Count)]);
        losses.Sort();
        if (losses[Samples / 3] == 0)
            return;
        allowance = Int128.Min(allowance, losses[Samples / 3] - 1);
        foreach (Half half in (ReadOnlySpan<Half>)[first, second])
        {
            int kept = 0;
            foreach (SumState state in half.States.AsSpan(0, half.Count))
            {
                if (LossOf(state) <= allowance)
                    half.States[kept++] = state;
            }

            half.Count = kept;
        }
    }

    private Int128 LossOf(SumState state) => lp.Slope.Surplus(state.Cost, state.Sum);

    /// <summary>Offers the cheapest pair. As the first sum falls, a queue holds the partners that may yet be the cheapest.</summary>
    private void Match()
    {
        search.Workspace.Renew(ref spare, second.Count);
        Span<SumState> queue = spare;
        int head = 0;
        int tail = 0;
        int next = 0;
        (long Cost, int First, int Second) best = (long.MaxValue, -1, -1);
        for (int index = first.Count - 1; index >= 0; index--)
        {
            SumState state = first.States[index];
            for (; next < second.Count && state.Sum + second.States[next].Sum <= lp.Headroom; next++)
            {
                while (tail > head && queue[tail - 1].Cost >= second.States[next].Cost)
                    tail--;
                queue[tail++] = second.States[next];
            }

            while (head < tail && state.Sum + queue[head].Sum < lp.Shortfall)
                head++;
            if (head < tail && state.Cost + queue[head].Cost < best.Cost)
                best = (state.Cost + queue[head].Cost, state.LastStep, queue[head].LastStep);
        }

        if (best.Cost != long.MaxValue)
            lp.Offer(LotsOf(best.First).Concat(LotsOf(best.Second)), search);
    }

    private IEnumerable<Change> LotsOf(int lastStep)
    {
        for (int step = lastStep; step >= 0; step = steps[step].Previous)
            yield return lots[steps[step].Lot];
    }

    private readonly record struct SumState(long Sum, long Cost, int LastStep);

    private readonly record struct Step(int Lot, int Previous);

    /// <summary>One list, by rising sum, and what its lots of each sign weigh together.</summary>
    private sealed class Half
    {
        public SumState[] States = [];

        public int Count { get; set; } = 1;

        public long Rises { get; set; }

        public long Falls { get; set; }
    }
}
