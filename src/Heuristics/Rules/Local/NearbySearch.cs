using System.Runtime.CompilerServices;
using static Satchel.Heuristics.Rules.RuleInstance;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Looks for solutions near an earlier plan, on a <see cref="Packing"/>. Each change has a price, which rises while the packing is too far
/// away and falls while it is near enough and breaks nothing. So the changes that gain most are made first. Broken rows have rising prices
/// too, as in the <see cref="Annealer"/>. Most steps start from a piece that has moved, or from one in a knapsack that breaks a limit.
/// </summary>
internal sealed class NearbySearch
{
    // Of 256 steps, those below each mark send a piece home, swap it with any, and change its knapsack. The others take it out.
    private const int HomeMark = 48;
    private const int SwapMark = 176;
    private const int MoveMark = 236;

    /// <summary>A walk from a solution prices a change at first at the mean profit, over a random number up to this.</summary>
    private const int MostDiscount = 32;

    /// <summary>A repair gets this multiple of the work of a walk that found nothing.</summary>
    private const int RepairShare = 4;

    // A round has so many steps at least, so many more for each piece, and one for so many limits, whose prices it must revise.
    private const int FewestSteps = 200;
    private const int StepsPerPiece = 2;
    private const int LimitsPerStep = 8;

    private readonly RuleInstance instance;
    private readonly Distance distance;
    private readonly RuleTuning tuning;
    private readonly Packing packing;
    private readonly Chain chain;
    private readonly int stepsPerRound;

    /// <summary>The earlier plan, with a place for each required piece.</summary>
    private readonly int[] start;

    // As they were when the round began.
    private readonly List<int> moved = [];
    private readonly List<int> suspects = [];
    private readonly bool[] isBroken;

    private ulong randomState;
    private double priceOfChange;
    private Aim aim;
    private int[]? best;
    private Repair? repair;

    public NearbySearch(RuleInstance instance, Distance distance, RootLp lp, RuleTuning tuning, ulong seed)
    {
        this.instance = instance;
        this.distance = distance;
        this.tuning = tuning;
        randomState = seed;
        packing = new(instance, lp.Bound.Prices, tuning);
        chain = new(packing, tuning, seed + 1);
        isBroken = new bool[instance.KnapsackCount];
        int limits = packing.Loads.Count + packing.Tallies.Count + packing.Clashes.Count;
        stepsPerRound = FewestSteps + (StepsPerPiece * instance.Count) + (limits / LimitsPerStep);
        GreedyStart.Fill(packing, distance.Homes, lp, tuning);
        start = [.. distance.Homes.Select((home, piece) => instance.Required[piece] ? packing.Places[piece] : home)];
    }

    /// <summary>The best places that meet the aim, of those that a search within the limits finds; null if it finds none.</summary>
    public int[]? Find(Aim wanted, Search search)
    {
        aim = wanted;
        int[]? before = best;
        while (!aim.IsBeyond(instance) && !search.ShouldStop())
        {
            long begun = search.Work;
            Walk(start, search);
            if ((best ?? Repaired(search, RepairShare * (search.Work - begun))) is { } solution)
                Walk(solution, search);
        }

        return best == before ? null : best;
    }

    /// <summary>Where every piece needs a place and room is scarce, a <see cref="Repair"/> finds a first solution far sooner.</summary>
    private int[]? Repaired(Search search, long work)
    {
        if (instance.KnapsackCount == 1 || instance.Required.Contains(false) || search.ShouldStop())
            return null;
        repair ??= new(instance, start, search, tuning, randomState);
        if (repair.Continue(search, work) is not { } solution)
            return null;
        repair = null;
        return PlacesOf(solution, instance.Count);
    }

    private void Walk(int[] from, Search search)
    {
        packing.Reset(from, priceFactor: 1 + FastRandom.Next(ref randomState, tuning.NearbyHighestPrices));
        distance.Reset(packing.Places);
        priceOfChange = packing.MeanProfit / (from == start ? 1 : 1 + FastRandom.Next(ref randomState, MostDiscount));
        NoteIfWanted();
        for (int round = 0; round < tuning.NearbyRounds && !search.ShouldStop(); round++)
        {
            ListPieces();
            Round();
            if (distance.Total > aim.MostChanges)
                priceOfChange *= 1 + tuning.NearbyRise;
            else if (packing.BreaksNothing)
                priceOfChange /= 1 + tuning.NearbyRise;
            packing.Reprice(1 + tuning.NearbyRise, fall: 1);
            search.AddWork((stepsPerRound * (8L + packing.Loads.Vectors)) + chain.Work + packing.Tallies.Work);
            chain.Work = 0;
            packing.Tallies.Work = 0;
        }
    }

    private void ListPieces()
    {
        moved.Clear();
        suspects.Clear();
        for (int knapsack = 0; knapsack < isBroken.Length; knapsack++)
            isBroken[knapsack] = !packing.BreaksNothing && packing.BreaksIn(knapsack);
        for (int piece = 0; piece < instance.Count; piece++)
        {
            int place = packing.Places[piece];
            if (place != distance.Homes[piece])
                moved.Add(piece);
            if (place != Out && isBroken[place])
                suspects.Add(piece);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Round()
    {
        // At this temperature, about one change in a round is made for nothing.
        double temperature = priceOfChange / Math.Log(stepsPerRound);
        for (int step = 0; step < stepsPerRound; step++)
        {
            int piece = AnyPiece();
            (int partner, int to) = Propose(piece);
            int from = packing.Places[piece];
            if (to == from || !MayGo(piece, to) || (partner >= 0 && !MayGo(partner, from)))
                continue;
            if (Try(piece, partner, from, to, -temperature * Annealer.AnyLoss(ref randomState)))
                NoteIfWanted();
        }
    }

    private int AnyPiece()
    {
        List<int>? list = FastRandom.Next(ref randomState, 4) switch
        {
            0 => moved,
            1 => suspects,
            _ => null,
        };
        return list is { Count: > 0 } ? AnyOf(list) : FastRandom.Next(ref randomState, instance.Count);
    }

    private int AnyOf(List<int> pieces) => pieces[FastRandom.Next(ref randomState, pieces.Count)];

    /// <summary>Where the piece is to go, and the partner that comes from there, or -1.</summary>
    private (int Partner, int To) Propose(int piece)
    {
        int dice = FastRandom.Next(ref randomState, 256);
        int home = distance.Homes[piece];
        if (dice < HomeMark && packing.Places[piece] != home)
        {
            int other = dice % 2 == 0 && moved.Count > 0 ? AnyOf(moved) : piece;
            return (packing.Places[other] == home ? other : -1, home);
        }

        if (dice >= SwapMark)
            return (-1, dice < MoveMark ? instance.AnyKnapsackFor(piece, ref randomState) : Out);
        int partner = FastRandom.Next(ref randomState, instance.Count);
        return (partner, packing.Places[partner]);
    }

    private bool MayGo(int piece, int place) => place == Out ? !instance.Required[piece] : instance.Admits(piece, place);

    /// <summary>Makes the move if it gains at least that much, with the price of its changes counted in.</summary>
    private bool Try(int piece, int partner, int from, int to, double leastGain)
    {
        long before = distance.Total;
        distance.Move(piece, from, to);
        distance.Move(partner, to, from);
        double hope = packing.HopeOf(piece, partner, to) + packing.RulePenalty - (priceOfChange * (distance.Total - before));
        distance.Move(partner, from, to);
        distance.Move(piece, to, from);
        if (hope < leastGain)
            return false;

        bool isPossible = chain.Try(piece, to, partner);
        foreach ((int mover, int place) in chain.Moves)
            distance.Move(mover, place, packing.Places[mover]);
        if (isPossible && chain.Gain - (priceOfChange * (distance.Total - before)) >= leastGain)
        {
            chain.Keep();
            return true;
        }

        foreach ((int mover, int place) in chain.Moves)
            distance.Move(mover, packing.Places[mover], place);
        chain.Undo();
        return false;
    }

    private void NoteIfWanted()
    {
        if (!packing.BreaksNothing || distance.Total > aim.MostChanges || packing.Value < aim.LeastValue)
            return;
        best = [.. packing.Places];
        aim = aim.WantsFewestChanges ? aim with { MostChanges = distance.Total - 1 } : aim with { LeastValue = packing.Value + 1 };
    }

    /// <summary>The solutions that are wanted, and which of their two limits each one found makes tighter.</summary>
    internal readonly record struct Aim(long MostChanges, long LeastValue, bool WantsFewestChanges)
    {
        public bool IsBeyond(RuleInstance instance) => MostChanges < 0 || LeastValue > instance.Totals.HighestValue;
    }
}
