namespace Satchel.Heuristics;

/// <summary>
/// Pairs changes outside the core with the best state that has room for them, by binary search (Martello, Pisinger and Toth 1999).
/// That often finds the exact fill that the core would reach only much later.
/// </summary>
internal static class Pairing
{
    private const int WorkPerFlip = 8;
    private const int MostFlips = 100_000;

    /// <summary>Tries as many flips, evenly spread, as cost about the work that the core has done.</summary>
    public static void Try(ICore core, ReadOnlySpan<Flip> flips) =>
        Try(core, flips, stride: 1 + (int)(flips.Length / Math.Clamp(core.List.Work / WorkPerFlip, 1, MostFlips)));

    public static void TryEach(ICore core, ReadOnlySpan<Flip> flips) => Try(core, flips, stride: 1);

    private static void Try(ICore core, ReadOnlySpan<Flip> flips, int stride)
    {
        StateList list = core.List;
        ReadOnlySpan<State> states = list.States;
        (long best, int bestState, int bestFlip) = (list.Target - 1, -1, -1);
        long most = core.Search.Bound - list.BaseProfit;
        for (int index = 0; index < flips.Length && best < most; index += stride)
        {
            int state = list.CountUpTo(-flips[index].Excess) - 1;
            if (state >= 0 && states[state].Gain + flips[index].Gain > best)
                (best, bestState, bestFlip) = (states[state].Gain + flips[index].Gain, state, index);
        }

        if (bestState >= 0)
            core.Offer(best, list.DecisionsOf(states[bestState]), flips[bestFlip]);
    }
}
