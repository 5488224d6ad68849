using System.Runtime.CompilerServices;
using static Satchel.Heuristics.Rules.RuleInstance;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) on a <see cref="Packing"/>. A step moves a piece, or swaps two, either of
/// which may be outside. Any row may be broken at a price, which rises while the row is broken and falls otherwise, so the search passes
/// through overloaded packings on its way between tight ones. Towards the end of a cooling the prices only rise. A step on pieces without
/// rules takes constant time.
/// </summary>
internal sealed class Annealer
{
    private const int Thresholds = 4096;

    // Of 256 steps, those below each mark swap with a similar piece, swap with any, and change knapsack. The others take a piece out.
    private const int SimilarMark = 120;
    private const int SwapMark = 200;
    private const int MoveMark = 240;

    /// <summary>No step starts from a piece whose reduced profit is against that by more than this many mean profits.</summary>
    private const double Hopeless = 0.3;

    /// <summary>The share of a cooling after which prices no longer fall.</summary>
    private const double Settling = 0.9;

    private const int WorkBetweenChecks = 100_000;

    /// <summary>The loss that a step may have, in temperatures, at evenly spread odds.</summary>
    private static readonly double[] Losses = [.. Enumerable.Range(0, Thresholds).Select(odds => -Math.Log((odds + 0.5) / Thresholds))];

    private readonly Packing packing;
    private readonly RuleInstance instance;
    private readonly Chain chain;
    private readonly SimilarPieces similar;
    private readonly bool[] required;

    /// <summary>The pieces that steps start from.</summary>
    private readonly int[] movable;
    private readonly int[] best;
    private long bestValue;
    private ulong randomState;

    public Annealer(Packing packing, RootLp lp, RuleTuning tuning, ulong seed)
    {
        this.packing = packing;
        instance = packing.Instance;
        required = instance.Required;
        randomState = seed;
        chain = new(packing, tuning, seed + 1);
        best = new int[instance.Count];
        movable = [.. Enumerable.Range(0, instance.Count).Where(IsMovable)];
        if (movable.Length == 0)
            movable = [.. Enumerable.Range(0, instance.Count)];
        similar = new(packing.Loads, instance.Count, instance.KnapsackCount > 1 ? movable : []);

        // In several knapsacks, a piece that is sure to be taken must still find its place.
        bool IsMovable(int piece)
        {
            double reduced = lp.Bound.ReducedProfits[piece];
            double loss = instance.KnapsackCount == 1 ? Math.Abs(reduced) : -reduced;
            return loss < Hopeless * packing.MeanProfit || !packing.IsPlain(piece) || required[piece];
        }
    }

    /// <summary>A random loss that a step may have, in temperatures.</summary>
    public static double AnyLoss(ref ulong state) => Losses[FastRandom.Next(ref state, Thresholds)];

    /// <summary>Cools the packing as it stands, in about that much work, and offers the better solutions that it passes.</summary>
    public void Cool(Search search, long work, Cooling cooling)
    {
        int limits = packing.Loads.Count + packing.Tallies.Count + packing.Clashes.Count;
        int stepsPerRound = 100 + (2 * Math.Min(limits, WorkBetweenChecks));
        bestValue = search.BestValue;
        long nextCheck = 0;
        for (long done = 0; done < work || (!packing.BreaksNothing && done < work + (work / 4));)
        {
            double progress = Math.Min(1, (double)done / work);
            long spent = Walk(stepsPerRound, packing.MeanProfit * cooling.Hot * Math.Pow(cooling.Cold / cooling.Hot, progress)) + limits;
            packing.Reprice(1 + ((progress < 1 ? 1 : 5) * cooling.Rise), 1 - (cooling.Fall * Math.Max(0, 1 - (progress / Settling))));
            search.AddWork(spent);
            done += spent;
            if (cooling.EndsAtFirst && bestValue > 0)
                break;
            if (done < nextCheck)
                continue;
            nextCheck = done + WorkBetweenChecks + instance.Count;
            if (Deliver(search))
                return;
        }

        Deliver(search);
    }

    /// <summary>Offers the best packing so far, and returns whether to stop.</summary>
    private bool Deliver(Search search)
    {
        if (bestValue > search.BestValue)
            instance.Offer(best, search);
        bool shouldStop = search.ShouldStop();
        bestValue = search.BestValue;
        return shouldStop;
    }

    /// <summary>Makes that many steps, and returns their work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Walk(int steps, double temperature)
    {
        int[] places = packing.Places;
        ulong state = randomState;
        long moves = 0;
        for (int step = 0; step < steps; step++)
        {
            int piece = movable[FastRandom.Next(ref state, movable.Length)];
            int dice = FastRandom.Next(ref state, 256 * Thresholds);
            (int partner, int to) = Propose(piece, dice & 255, ref state);
            int from = places[piece];
            if (to == from || !MayGo(piece, to) || (partner >= 0 && !MayGo(partner, from)))
                continue;
            if (!Try(piece, partner, from, to, -temperature * Losses[dice >> 8]))
                continue;
            moves++;
            if (packing.Value > bestValue && packing.BreaksNothing)
            {
                bestValue = packing.Value;
                places.CopyTo(best, 0);
                moves += places.Length / 256;
            }
        }

        randomState = state;
        long work = (steps * (5L + packing.Loads.Vectors)) + (10 * moves) + chain.Work + packing.Tallies.Work;
        chain.Work = 0;
        packing.Tallies.Work = 0;
        return work;
    }

    /// <summary>Where the piece is to go, and the partner that comes from there, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Partner, int To) Propose(int piece, int dice, ref ulong state)
    {
        bool isOut = packing.Places[piece] == Out;
        if (dice >= SwapMark || packing.TakenCount == 0 || (isOut && packing.Rivals.AreTaken(piece)))
            return (-1, !isOut && (dice >= MoveMark || instance.KnapsackCount == 1) ? Out : instance.AnyKnapsackFor(piece, ref state));
        int partner;
        if (instance.KnapsackCount == 1)
            partner = movable[FastRandom.Next(ref state, movable.Length)];
        else if (dice < SimilarMark && similar.Exist)
            partner = similar.AnyTo(piece, ref state);
        else
            partner = packing.Taken[FastRandom.Next(ref state, packing.TakenCount)];
        return (partner, packing.Places[partner]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayGo(int piece, int place) => place == Out ? !required[piece] : instance.Admits(piece, place);

    /// <summary>Makes the move if it gains at least that much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Try(int piece, int partner, int from, int to, double leastGain)
    {
        // Rules are only looked at if mending all that is broken could make the move good enough.
        double hope = packing.HopeOf(piece, partner, to);
        if (hope + packing.RulePenalty < leastGain)
            return false;
        if (packing.IsPlain(piece) && packing.IsPlain(partner))
        {
            if (hope < leastGain)
                return false;
            packing.Move(piece, to);
            if (partner >= 0)
                packing.Move(partner, from);
            return true;
        }

        bool isKept = chain.Try(piece, to, partner) && chain.Gain >= leastGain;
        if (isKept)
            chain.Keep();
        else
            chain.Undo();
        return isKept;
    }
}
