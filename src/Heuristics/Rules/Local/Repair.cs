using System.Runtime.CompilerServices;
using static Satchel.Heuristics.Rules.RuleInstance;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Looks for any solution of an instance, on a <see cref="Packing"/>. Where every piece must be placed, the few knapsacks that break a
/// limit are all that matters, so it goes by the breakout method (Morris 1993): a step picks such a knapsack and makes the move or swap of
/// its pieces that lowers the penalty most. If none does, the prices of its broken limits rise. A step looks at a limited number of
/// partners. Any other instance is left to the <see cref="Annealer"/>.
/// </summary>
internal sealed class Repair
{
    private const int StepsBetweenChecks = 64;

    /// <summary>A move must lower the penalty by this share of the mean profit.</summary>
    private const double LeastGain = 1e-9;

    private readonly RuleInstance instance;
    private readonly RuleTuning tuning;
    private readonly Packing packing;
    private readonly Annealer? annealer;
    private readonly List<int>[] members = [];

    /// <summary>The pieces that a step may move out of its knapsack, each with the most that it can mend of the rules.</summary>
    private readonly List<(int Piece, double Hope)> leaving = [];
    private ulong randomState;
    private long work;
    private int rises;

    /// <param name="instance">What to solve.</param>
    /// <param name="start">Places, which may break rows and leave pieces out.</param>
    /// <param name="search">Gives the limits.</param>
    /// <param name="tuning">The constants.</param>
    /// <param name="seed">For the random numbers.</param>
    public Repair(RuleInstance instance, int[] start, Search search, RuleTuning tuning, ulong seed)
    {
        this.instance = instance;
        this.tuning = tuning;
        randomState = seed;
        packing = new(instance, [], tuning);
        bool placesAll = instance.KnapsackCount > 1 && !instance.Required.Contains(false)
            && Array.TrueForAll(instance.Totals.Rows, row => row.Length == 1);
        RootLp? lp = placesAll || instance.Count == 0 ? null : RootLp.Of(instance.Pooled, search.Nested(), tuning);
        GreedyStart.Fill(packing, start, lp, tuning);
        packing.Reset([.. packing.Places], priceFactor: 1);
        if (lp is not null)
        {
            annealer = new(packing, lp, tuning, seed);
            return;
        }

        members = [.. Enumerable.Range(0, instance.KnapsackCount).Select(_ => new List<int>())];
        foreach (int piece in packing.Taken)
            members[packing.Places[piece]].Add(piece);
    }

    /// <summary>Searches for about that much work. Returns a solution, or null.</summary>
    public Selection? Continue(Search search, long turn)
    {
        Search nested = search.Nested(turn);
        while (!packing.BreaksNothing && annealer is null && members.Length > 1 && !nested.ShouldStop())
        {
            for (int step = 0; step < StepsBetweenChecks && !packing.BreaksNothing; step++)
                Step();
            nested.AddWork(work + packing.Tallies.Work);
            work = 0;
            packing.Tallies.Work = 0;
        }

        instance.Offer(packing.Places, nested);
        if (nested.BestValue == 0)
            annealer?.Cool(nested, turn, Cooling.Mending with { EndsAtFirst = true });
        return nested.BestValue > 0 ? nested.Best : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step()
    {
        int knapsack = FastRandom.Next(ref randomState, members.Length);
        for (; !packing.BreaksIn(knapsack); work++)
            knapsack = knapsack + 1 == members.Length ? 0 : knapsack + 1;
        ChooseLeaving(knapsack);

        Exchange best = new(-LeastGain * packing.MeanProfit, -1, -1, Out);
        int other = FastRandom.Next(ref randomState, members.Length);
        int partners = 0;
        for (int seen = 0; seen < members.Length && partners < tuning.RepairPartners; seen++)
        {
            other = other + 1 == members.Length ? 0 : other + 1;
            if (other == knapsack)
                continue;
            partners += members[other].Count + 1;
            foreach ((int piece, double hope) in leaving)
                ConsiderExchanges(piece, hope, other, ref best);
        }

        work += 20 + ((long)partners * leaving.Count * (1 + packing.Loads.Vectors) / 2);
        if (best.Piece < 0)
        {
            RaisePrices(knapsack);
            return;
        }

        Move(best.Piece, best.To);
        if (best.Partner >= 0)
            Move(best.Partner, knapsack);
    }

    /// <summary>A few pieces at random. If the knapsack is not overloaded, only those that break a rule are of use.</summary>
    private void ChooseLeaving(int knapsack)
    {
        List<int> pieces = members[knapsack];
        bool isOverloaded = packing.Loads.IsOverloaded(knapsack);
        leaving.Clear();
        for (int index = 0; index < pieces.Count && leaving.Count < tuning.RepairLeaving; index++)
        {
            int drawn = index + FastRandom.Next(ref randomState, pieces.Count - index);
            (pieces[index], pieces[drawn]) = (pieces[drawn], pieces[index]);
            double hope = packing.RulePenaltyAround(pieces[index]);
            if (isOverloaded || hope > 0)
                leaving.Add((pieces[index], hope));
        }

        // A lower limit is mended by a swap with a piece that counts for it.
        if (leaving.Count == 0 && pieces.Count > 0)
            leaving.Add((pieces[0], packing.RulePenalty));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ConsiderExchanges(int piece, double hope, int to, ref Exchange best)
    {
        if (!instance.Admits(piece, to))
            return;
        int from = packing.Places[piece];
        List<int> partners = members[to];
        for (int index = -1; index < partners.Count; index++)
        {
            int partner = index < 0 ? -1 : partners[index];
            double cost = packing.Loads.CostOfSwap(piece, partner, from, to);
            if (cost - hope >= best.Cost || (partner >= 0 && !instance.Admits(partner, from)))
                continue;
            if (!packing.IsPlain(piece) || !packing.IsPlain(partner))
                cost += packing.RuleCostOfSwap(piece, partner, to);
            if (cost < best.Cost)
                best = new(cost, piece, partner, to);
        }
    }

    /// <summary>From time to time all prices fall, so that limits which were broken long ago stop steering the search.</summary>
    private void RaisePrices(int knapsack)
    {
        packing.RaisePricesIn(knapsack, tuning.RepairRise);
        rises++;
        if (rises < tuning.RepairRisesPerFall * members.Length)
            return;
        rises = 0;
        packing.SmoothPrices(tuning.RepairSmoothing);
        work += packing.Loads.Count + packing.Tallies.Count;
    }

    private void Move(int piece, int to)
    {
        members[packing.Places[piece]].Remove(piece);
        members[to].Add(piece);
        packing.Move(piece, to);
    }

    /// <summary>A piece goes to another knapsack, and its partner, unless that is -1, comes from there.</summary>
    private readonly record struct Exchange(double Cost, int Piece, int Partner, int To);
}
