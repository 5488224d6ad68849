using static Satchel.Heuristics.Rules.RuleInstance;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// A first packing. The required pieces go in, the largest first, each where most room is left. The others follow in the order of the
/// LP's liking, each with its <see cref="Chain"/>, if that breaks no more than it mends. Each piece tries a limited number of knapsacks.
/// </summary>
internal static class GreedyStart
{
    // Each piece tries this many knapsacks at least and at most, and all pieces together about so many.
    private const int FewestTries = 4;
    private const int MostTries = 256;
    private const int TriesOfAll = 10_000_000;

    /// <summary>At this multiple of the usual prices, no profit makes up for a broken row.</summary>
    private const double ProhibitivePrices = 1e6;

    /// <summary>Adds to the start, which may be empty. The result may break rows. It needs no LP if every piece is required.</summary>
    public static void Fill(Packing packing, ReadOnlySpan<int> start, RootLp? lp, RuleTuning tuning)
    {
        packing.Reset(start, ProhibitivePrices);
        var chain = new Chain(packing, tuning, seed: 1);
        bool[] required = packing.Instance.Required;
        int[] order = [.. Enumerable.Range(0, packing.Places.Length)];
        Array.Sort(Array.ConvertAll(order, piece => -Liking(piece)), order);
        int firstKnapsack = 0;
        foreach (int piece in order)
        {
            if (packing.Places[piece] != Out)
                continue;
            int knapsack = Roomiest(packing, piece, ref firstKnapsack);

            // No price outweighs an overload by a hair, so those are counted.
            int overloads = packing.Loads.Broken;
            if (chain.Try(piece, knapsack, -1) && (required[piece] || (chain.Gain > 0 && packing.Loads.Broken <= overloads)))
                chain.Keep();
            else
                chain.Undo();
        }

        double Liking(int piece)
        {
            double size = packing.Loads.SizeOf(piece) / packing.MeanProfit;
            if (required[piece])
                return 1e9 + size;
            double margin = lp!.Bound.ReducedProfits[piece] / packing.MeanProfit / (Math.Abs(size) + 1e-6);
            return lp.Values[piece] + Math.Clamp(margin, -1e8, 1e8);
        }
    }

    private static int Roomiest(Packing packing, int piece, ref int first)
    {
        RuleInstance instance = packing.Instance;
        ulong randomState = (ulong)piece;
        int best = instance.AnyKnapsackFor(piece, ref randomState);
        double mostRoom = double.NegativeInfinity;
        int tries = Math.Min(instance.KnapsackCount, Math.Clamp(TriesOfAll / instance.Count, FewestTries, MostTries));
        for (int tried = 0; tried < tries && instance.KnapsackCount > 1; tried++)
        {
            first = first + 1 == instance.KnapsackCount ? 0 : first + 1;
            double room = packing.Loads.RoomWith(piece, first);
            if (room > mostRoom && instance.Admits(piece, first) && (room < 0 || !packing.IsUnwelcomeIn(piece, first)))
            {
                mostRoom = room;
                best = first;
            }
        }

        return best;
    }
}
