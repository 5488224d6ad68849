namespace Satchel.Heuristics;

/// <summary>
/// Pairs each change outside the core with the best state that has room for it (Martello, Pisinger and Toth 1999). That often finds the
/// exact fill that the core would reach only much later. A change costs one binary search. Where there are many changes, it tries only
/// some.
/// </summary>
internal static class Pairing
{
    private const int WorkPerFlip = 8;
    private const int MostFlips = 100_000;

    /// <summary>Tries as many flips, evenly spread, as cost about the work that the core has done.</summary>
    public static void Try(ICore core, ReadOnlySpan<Flip> flips)
    {
        long affordable = Math.Clamp(core.List.Work / WorkPerFlip, 1, MostFlips);
        Try(core, flips, stride: 1 + (int)(flips.Length / affordable));
    }

    public static void TryEach(ICore core, ReadOnlySpan<Flip> flips) => Try(core, flips, stride: 1);

    private static void Try(ICore core, ReadOnlySpan<Flip> flips, int stride)
    {
        StateList list = core.List;
        ReadOnlySpan<State> states = list.States;
        long bestGain = list.Target - 1;
        int bestState = -1;
        int bestFlip = -1;
        long mostGain = core.Search.Bound - list.BaseProfit;
        for (int index = 0; index < flips.Length && bestGain < mostGain; index += stride)
        {
            int state = list.CountUpTo(-flips[index].Excess) - 1;
            if (state >= 0 && states[state].Gain + flips[index].Gain > bestGain)
            {
                bestGain = states[state].Gain + flips[index].Gain;
                bestState = state;
                bestFlip = index;
            }
        }

        if (bestState >= 0)
            core.Offer(bestGain, list.DecisionsOf(states[bestState]), flips[bestFlip]);
    }
}
