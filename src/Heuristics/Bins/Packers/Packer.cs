namespace Satchel.Heuristics.Bins;

/// <summary>A local search that tries to fit all pieces into a given fleet. It can be put aside and go on later.</summary>
internal abstract class Packer
{
    /// <summary>The work of arranging a start.</summary>
    private const long WorkPerLoad = 200;

    /// <summary>Null if the fleet is plainly too small, or the search would be too large.</summary>
    /// <param name="state">Gets the packing.</param>
    /// <param name="fleet">The bins of each kind.</param>
    /// <param name="start">Loads to start from. They may lack pieces, and use more bins than the fleet has.</param>
    /// <param name="seed">For the random numbers.</param>
    /// <param name="tuning">The constants.</param>
    public static Packer? Of(BinSearch state, long[] fleet, IEnumerable<Load> start, int seed, BinTuning tuning)
    {
        List<Load> loads = Within(state.Instance, fleet, start);
        state.Search.AddWork(WorkPerLoad * loads.Count);
        return state.Instance.IsPlain && !state.Form.LeavesOutRules
            ? WeightPacker.Of(state, fleet, loads, seed, tuning)
            : RulePacker.Of(state, fleet, loads, seed, tuning);
    }

    /// <summary>Searches for about that much work. Returns whether it has ended, which it does when it has offered a packing.</summary>
    public abstract bool Continue(long work);

    /// <summary>The loads that the fleet has bins for, the fullest first.</summary>
    private static List<Load> Within(BinInstance instance, long[] fleet, IEnumerable<Load> loads)
    {
        long[] spare = [.. fleet];
        List<Load> kept = [];
        foreach (Load load in loads.OrderByDescending(load => instance.BulkOf(load) / instance.BulkOf(instance.Kinds[load.Kind].Rooms)))
        {
            long repeat = Math.Min(load.Repeat, spare[load.Kind]);
            spare[load.Kind] -= repeat;
            if (repeat > 0)
                kept.Add(load with { Repeat = repeat });
        }

        return kept;
    }
}
