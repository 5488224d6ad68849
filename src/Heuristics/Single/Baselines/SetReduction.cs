namespace Satchel.Heuristics.Single;

/// <summary>
/// One round of bounds on two or more sets of states (Pisinger 1995, algorithms 3.4 and 3.5). A state is completed by whole sets, in
/// order, up to a break set. The best state there that fits gives a solution, and the best LP bound of all its states, the π-bound, holds
/// for every completion that can beat the incumbent.
/// </summary>
internal sealed class SetReduction
{
    private readonly StateSet[] sets;
    private readonly Candidate[] items;
    private readonly long capacity;
    private readonly Search search;
    private readonly Pacer pacer;

    /// <summary>The totals of all items before each set.</summary>
    private readonly long[] profitBefore, weightBefore;

    /// <summary>For each set and state, the state with the best bound among those up to it, and among those from it on.</summary>
    private readonly (int[] UpTo, int[] From)?[] leaders;

    public SetReduction(StateSet[] sets, Candidate[] items, long capacity, Search search)
    {
        this.sets = sets;
        this.items = items;
        this.capacity = capacity;
        this.search = search;
        pacer = new(search);
        profitBefore = new long[sets.Length + 1];
        weightBefore = new long[sets.Length + 1];
        leaders = new (int[], int[])?[sets.Length];
        for (int set = 0; set < sets.Length; set++)
        {
            long profit = profitBefore[set];
            long weight = weightBefore[set];
            foreach (Candidate item in items.AsSpan(sets[set].Start..sets[set].End))
            {
                profit += item.Profit;
                weight += item.Weight;
            }

            profitBefore[set + 1] = profit;
            weightBefore[set + 1] = weight;
        }
    }

    /// <summary>Offers the best completion and the π-bound, and drops the states that cannot beat it. False when stopped.</summary>
    public bool TryReduce()
    {
        if (!TryOfferBestCompletion())
            return false;
        if (sets.Length == 2)
            return true;

        int breakSet = BreakSet(capacity);
        (Int128 fitting, Int128 heavy) = Surpluses(new(breakSet, profitBefore[breakSet], capacity - weightBefore[breakSet]));
        if (pacer.ShouldStop())
            return false;
        search.OfferBound(Math.Max(Bound(fitting, Adding(breakSet)), Bound(heavy, Removing(breakSet))));

        bool[][] keeps = new bool[sets.Length][];
        for (int set = 0; set < sets.Length; set++)
        {
            keeps[set] = new bool[sets[set].Count];
            for (int state = 0; state < sets[set].Count; state++)
            {
                (fitting, heavy) = Surpluses(Complete(set, state));
                keeps[set][state] = fitting >= 0 || heavy >= 0;
                if (pacer.ShouldStop())
                    return false;
            }
        }

        for (int set = 0; set < sets.Length; set++)
            sets[set].Keep(keeps[set]);
        return true;
    }

    private bool TryOfferBestCompletion()
    {
        (long Profit, int Set, int State, int BreakSet, int BreakState) best = default;
        for (int set = 0; set < sets.Length; set++)
        {
            for (int state = 0; state < sets[set].Count && !pacer.ShouldStop(); state++)
            {
                (int breakSet, long profit, long room) = Complete(set, state);
                int breakState = sets[breakSet].CountUpTo(room) - 1;
                if (breakState >= 0 && profit + sets[breakSet].States[breakState].Profit > best.Profit)
                    best = (profit + sets[breakSet].States[breakState].Profit, set, state, breakSet, breakState);
            }
        }

        if (search.Wants(best.Profit))
        {
            bool[] taken = new bool[items.Length];
            foreach (Candidate item in items.AsSpan(0, sets[best.BreakSet].Start))
                taken[item.Index] = true;
            sets[best.Set].Mark(best.State, items, taken);
            sets[best.BreakSet].Mark(best.BreakState, items, taken);
            search.Offer(best.Profit, Selection.FromFlags(taken));
        }

        return !pacer.ShouldStop() && !search.ShouldStop();
    }

    /// <summary>Completes a state with the other sets, whole and in order, up to the break set.</summary>
    private Completion Complete(int set, int state)
    {
        long profit = sets[set].States[state].Profit;
        long room = capacity - sets[set].States[state].Weight;
        long setProfit = profitBefore[set + 1] - profitBefore[set];
        long setWeight = weightBefore[set + 1] - weightBefore[set];
        int breakSet = BreakSet(weightBefore[set] > room ? room : room + setWeight);
        if (breakSet == set)
        {
            breakSet--;
        }
        else if (breakSet > set)
        {
            profit -= setProfit;
            room += setWeight;
        }

        return new(breakSet, profit + profitBefore[breakSet], room - weightBefore[breakSet]);
    }

    /// <summary>The first set that does not fit whole, or else the last.</summary>
    private int BreakSet(long room)
    {
        int found = Array.BinarySearch(weightBefore, room);
        return Math.Min(found < 0 ? ~found - 1 : found, sets.Length - 1);
    }

    /// <summary>The best surplus over the target among the break set's states that fit, and among those that do not; -1 of none.</summary>
    private (Int128 Fitting, Int128 Heavy) Surpluses(Completion completion)
    {
        (int set, long profit, long room) = completion;
        leaders[set] ??= (Leaders(set, Adding(set), 1), Leaders(set, Removing(set), -1));
        (int[] upTo, int[] from) = leaders[set]!.Value;
        int fitting = sets[set].CountUpTo(room);
        Int128 bestFitting = fitting > 0 ? Of(upTo[fitting - 1], Adding(set)) : -1;
        Int128 bestHeavy = fitting < from.Length ? Of(from[fitting], Removing(set)) : -1;
        return (bestFitting, bestHeavy);

        Int128 Of(int state, Slope slope) =>
            slope.Surplus(profit + sets[set].States[state].Profit - search.Target, sets[set].States[state].Weight - room);
    }

    /// <summary>The running best by surplus, in one direction. It is left unfinished when the search stops.</summary>
    private int[] Leaders(int set, Slope slope, int step)
    {
        ReadOnlySpan<SetState> states = sets[set].States;
        int[] running = new int[states.Length];
        (Int128 Surplus, int State) best = (Int128.MinValue, 0);
        for (int state = step > 0 ? 0 : states.Length - 1; (uint)state < states.Length && !pacer.ShouldStop(); state += step)
        {
            Int128 surplus = slope.Surplus(states[state].Profit, states[state].Weight);
            if (surplus > best.Surplus)
                best = (surplus, state);
            running[state] = best.State;
        }

        return running;
    }

    private long Bound(Int128 surplus, Slope slope) =>
        surplus < 0 ? search.Value : Arithmetic.CappedSum(search.Target, Arithmetic.FloorDivide(surplus, slope.Weight));

    private Slope Adding(int set) => sets[set].End < items.Length ? items[sets[set].End].Slope : Slope.Flat;

    private Slope Removing(int set) => set > 0 ? items[sets[set].Start - 1].Slope : Slope.Vertical;

    /// <summary>The profit of all that is taken outside a break set, and the room that it leaves.</summary>
    private readonly record struct Completion(int BreakSet, long Profit, long Room);
}
