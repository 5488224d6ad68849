namespace Satchel.Heuristics.Bounded;

/// <summary>
/// BOUKNAP (Pisinger 1995, chapter 8): dynamic programming on a core of item types that grows from the break type, on each side in turn.
/// The states at hand limit how many copies of a type are worth changing, and those enter in lots of 1, 2, 4 and so on. A core of k
/// types takes O(n + kc log c) time. Unlike the source, it recovers the solution from checkpoints and compares products exactly.
/// </summary>
internal sealed class Bouknap(BoundedInstance instance, BreakSplit split, StateList list, Search search)
{
    private const int StatesBetweenChecks = 1 << 18;

    /// <summary>What each step of the list decides; removed copies count as negative.</summary>
    private readonly List<(int Item, long Copies)> lots = [];

    public static void Solve(BoundedInstance instance, Search search)
    {
        using BreakSplit split = instance.Split();
        search.OfferBound(split.DantzigBound);
        using var list = new StateList(search, split.Profit, split.Residual);
        var core = new Bouknap(instance, split, list, search);
        try
        {
            bool removes = false;
            while (core.Expand(removes))
                removes = !removes;
        }
        finally
        {
            list.DropStates();
            core.Deliver();
        }
    }

    /// <summary>Takes a type into the core, from that side if it has one. Returns false when the search is over.</summary>
    private bool Expand(bool removes)
    {
        var open = new OpenTypes(instance, split.Slope, split.Allowance(search.Target));
        if (!Side(removes).TryPeek(open, out Candidate type))
        {
            removes = !removes;
            if (!Side(removes).TryPeek(open, out type))
            {
                search.Prove();
                return false;
            }
        }

        Side(removes).Pop();
        Slope adding = split.Outside.TryPeek(open, out Candidate next) ? next.Slope : Slope.Flat;
        Slope removing = split.Inside.TryPeek(open, out next) ? next.Slope : Slope.Vertical;
        var after = new CompletionBound(adding, removing);

        // Until its last lot is decided, the type itself can still be changed, so its slope bounds that side.
        CompletionBound within = removes ? after with { Removing = type.Slope } : after with { Adding = type.Slope };
        int item = type.Index;
        long sign = removes ? -1 : 1;
        var copy = new State(sign * instance.Weights[item], sign * instance.Profits[item]);
        long left = Tighten(copy, open.Changes(item), removes ? after.Adding : after.Removing);
        for (long size = 1; left > 0; size = Math.Min(left, 2 * size))
        {
            left -= size;
            lots.Add((item, sign * size));
            if (!list.Decide(lots.Count - 1, [new(size * copy.Excess, size * copy.Gain)], left > 0 ? within : after))
                return false;
        }

        return !search.ShouldStop();
    }

    /// <summary>
    /// The most copies that any state can change (8.33 and 8.34). Past those that bring it to the capacity, each must be made up for from
    /// the other side, at a loss that must not exceed the state's surplus over the target.
    /// </summary>
    private long Tighten(State copy, long copies, Slope otherSide)
    {
        ReadOnlySpan<State> states = list.States;
        long toCapacity = -(copy.Excess > 0 ? states[0] : states[^1]).Excess / copy.Excess;
        long target = list.Target;
        Int128 loss = -otherSide.Surplus(copy.Gain, copy.Excess);
        Int128 surplus = 0;
        if (toCapacity >= copies || loss == 0)
            return copies;
        for (int state = 0; state < states.Length; state++)
        {
            surplus = Int128.Max(surplus, otherSide.Surplus(states[state].Gain - target, states[state].Excess));
            if ((state + 1) % StatesBetweenChecks == 0 && search.ShouldStop())
                return copies;
        }

        return Math.Max(toCapacity, (long)Int128.Min(copies, surplus / loss));
    }

    private LazyOrder Side(bool removes) => removes ? split.Inside : split.Outside;

    private void Deliver()
    {
        if (!search.Wants(list.BestValue))
            return;
        long[] counts = BoundedGreedy.BreakCounts(instance, split);
        foreach ((int lot, _) in list.BestDecisions())
            counts[lots[lot].Item] += lots[lot].Copies;
        search.Offer(list.BestValue, Selection.FromCounts(counts));
    }

    /// <summary>
    /// Each changed copy lowers the LP bound by its surplus at the break slope, so the allowance limits their number (8.20, 8.23 and 8.24).
    /// </summary>
    private readonly struct OpenTypes(BoundedInstance instance, Slope slope, Int128 allowance) : ICandidateFilter
    {
        public bool Keeps(in Candidate item) => Cost(item.Index) <= allowance;

        public long Changes(int item) =>
            Cost(item) == 0 ? instance.Stock[item] : (long)Int128.Min(instance.Stock[item], allowance / Cost(item));

        private Int128 Cost(int item) => Int128.Abs(slope.Surplus(instance.Profits[item], instance.Weights[item]));
    }
}
