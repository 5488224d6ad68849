namespace Satchel.Heuristics.Single;

/// <summary>
/// Builds a second state list from a random sample of the items outside the core, as long as the core's, and finds the best pair of
/// states in one sweep (Horowitz and Sahni 1974). That tries the product of the two lengths for the price of their sum, so an exact fill
/// turns up after the square root of the core's work. If the sample is all that is left, the best pair is an optimum.
/// </summary>
internal static class MeetInTheMiddle
{
    private const int WorkPerState = 12;

    public static void Try(ExpandingCore core, Span<Flip> flips)
    {
        Search search = core.Search;
        BreakSplit split = core.Split;
        StateList first = core.List;
        if (search.ShouldStop() || 3 * first.Bytes > search.MemoryBudget)
            return;

        // The second list is bounded only by the break slope, which no flip beats. Its bounds leave out the core's states, so it must not
        // offer them.
        using var second = new StateList(search, split.Profit, split.Residual) { IsPartial = true };
        var completion = new CompletionBound(split.Slope, split.Slope);
        ulong randomState = ((ulong)search.Options.Seed << 32) + (ulong)first.Count;
        int taken = 0;
        bool isComplete = true;
        try
        {
            for (; isComplete && taken < flips.Length && IsShort(second, first, flips.Length - taken); taken++)
            {
                ref Flip drawn = ref flips[taken + FastRandom.Next(ref randomState, flips.Length - taken)];
                (flips[taken], drawn) = (drawn, flips[taken]);
                isComplete = second.Decide(flips[taken].Item, [flips[taken].Change], completion);
            }
        }
        finally
        {
            core.Deliver(second);
        }

        if (search.ShouldStop())
            return;
        if (first.BestPair(second, split.Residual) is (long gain, int mine, int theirs))
            core.Offer(gain, [.. first.DecisionsOf(first.States[mine]), .. second.DecisionsOf(second.States[theirs])]);
        if (isComplete && taken == flips.Length && !search.ShouldStop())
            search.Prove();
    }

    /// <summary>A list may grow a little longer when that takes in the last item.</summary>
    private static bool IsShort(StateList second, StateList first, int itemsLeft) =>
        second.Count < (itemsLeft == 1 ? 2L : 1L) * first.Count && second.Work < (long)WorkPerState * first.Count;
}
