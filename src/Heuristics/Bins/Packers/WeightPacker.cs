using Satchel.Heuristics.Multiple;

namespace Satchel.Heuristics.Bins;

/// <summary>
/// Packs pieces of one weight by the <see cref="BreakoutSearch"/> of several knapsacks, on each thread. Of very many pieces, it moves only
/// those in the emptiest bins.
/// </summary>
internal sealed class WeightPacker(BinSearch state, PlainPart part, BreakoutSearch[] searches) : Packer
{
    /// <param name="state">Gets the packing.</param>
    /// <param name="fleet">The bins of each kind.</param>
    /// <param name="loads">A start within the fleet, the fullest first.</param>
    /// <param name="seed">For the random numbers.</param>
    /// <param name="tuning">The constants.</param>
    public static WeightPacker? Of(BinSearch state, long[] fleet, List<Load> loads, int seed, BinTuning tuning)
    {
        long unplaced = state.Instance.LeftBy(loads).Sum();
        long movable = tuning.MostMovedPieces - unplaced;
        if (movable < 0 || unplaced == 0)
            return null;

        List<Load> settled = [];
        List<Load> moving = [];
        foreach (Load load in Enumerable.Reverse(loads))
        {
            long repeat = Math.Min(load.Repeat, movable / load.PieceCount);
            movable -= repeat * load.PieceCount;
            moving.Add(load with { Repeat = repeat });
            settled.Add(load with { Repeat = load.Repeat - repeat });
        }

        var part = new PlainPart(state.Instance, fleet, settled.FindAll(load => load.Repeat > 0));
        if (!part.HasRoom)
            return null;
        MultipleInstance instance = part.Multiple;
        int[] start = BreakoutSearch.WorstFitDecreasing(instance, Enumerable.Range(0, instance.Count), part.AssignmentOf(moving));
        ItemStatus[] statuses = [.. start.Select(_ => ItemStatus.In)];
        IEnumerable<int> seeds = Enumerable.Range(0, state.Search.Options.ThreadCount).Select(thread => unchecked(seed + (7919 * thread)));
        return new(state, part, [.. seeds.Select(own => new BreakoutSearch(instance, start, statuses, own, MultipleTuning.Default))]);
    }

    public override bool Continue(long work)
    {
        Search nested = state.Search.Nested();
        nested.OfferBound(part.Goal);
        long steps = (work / BreakoutSearch.WorkPerStep(part.Multiple)) + 1;
        nested.InParallel(searches.Length, (own, thread) => searches[thread].Run(own, part.Goal, steps));
        if (nested.BestValue < part.Goal)
            return false;
        state.Offer(part.LoadsOf(nested.Best));
        return true;
    }
}
