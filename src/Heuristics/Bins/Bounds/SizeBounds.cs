namespace Satchel.Heuristics.Bins;

/// <summary>
/// The <see cref="Need"/>s that follow from sizes alone. Each maps the sizes of one resource by a function under which pieces never gain by
/// being split (a dual feasible function; Fekete and Schepers 2001), so a bin offers at most the function of its room. It takes a sort
/// for each resource.
/// </summary>
internal static class SizeBounds
{
    /// <summary>Pieces are counted in this many ways: those over a half of the room, over a third, and so on.</summary>
    private const int MostInBin = 12;

    /// <summary>The sum of the sizes and the bound L2 of Martello and Toth (1990), for each resource.</summary>
    public static IEnumerable<Need> MartelloToth(BinInstance instance) => Enumerable.Range(0, instance.Resources)
        .SelectMany(resource => new[] { Mapped(instance, resource, size => size), Halves(instance, resource) });

    /// <summary>Those, the counts of large pieces, and what the pieces that only some kinds admit need of those kinds.</summary>
    public static IEnumerable<Need> All(BinInstance instance)
    {
        IEnumerable<Need> counts =
            from resource in Enumerable.Range(0, instance.Resources)
            from pieces in Enumerable.Range(1, MostInBin)
            let unit = (instance.LargestRooms[resource] / (pieces + 1)) + 1
            select Mapped(instance, resource, size => size / unit);
        return MartelloToth(instance).Concat(counts).Concat(OfAdmission(instance));
    }

    private static Need Mapped(BinInstance instance, int resource, Func<long, long> map) => new(
        Array.ConvertAll(instance.Kinds, kind => map(kind.Rooms[resource])),
        instance.Types.Aggregate(0L, (sum, type) => Arithmetic.CappedSum(sum, Times(type.Demand, map(type.Sizes[resource])))));

    private static long Times(long count, long worth) => Arithmetic.MultiplyDivide(count, worth, 1);

    /// <summary>
    /// L2: pieces below a threshold count for nothing, and those that leave less room than it count for a whole bin. The threshold is the
    /// one that gives the largest total.
    /// </summary>
    private static Need Halves(BinInstance instance, int resource)
    {
        long room = instance.LargestRooms[resource];
        long[] sizes = Array.ConvertAll(instance.Types, type => type.Sizes[resource]);
        long[] demands = instance.LeftBy([]);
        Array.Sort(sizes, demands);
        Int128 gain = 0;
        Int128 bestGain = 0;
        long bestThreshold = 0;
        int small = 0;
        int large = sizes.Length - 1;
        foreach (long threshold in sizes.Where(size => size <= room / 2).Append((room + 1) / 2))
        {
            for (; small < sizes.Length && sizes[small] < threshold; small++)
                gain -= Math.BigMul(sizes[small], demands[small]);
            for (; large >= 0 && sizes[large] > room - threshold; large--)
                gain += Math.BigMul(room - sizes[large], demands[large]);
            if (gain <= bestGain)
                continue;
            bestGain = gain;
            bestThreshold = threshold;
        }

        return Mapped(instance, resource, size => size > room - bestThreshold ? Math.Max(room, size) : Kept(size));

        long Kept(long size) => size < bestThreshold ? 0 : size;
    }

    /// <summary>The pieces that the same kinds admit need one bin of those kinds, and all their room there.</summary>
    private static IEnumerable<Need> OfAdmission(BinInstance instance)
    {
        const int MostClasses = 16;
        int[] kinds = [.. Enumerable.Range(0, instance.Kinds.Length)];
        IEnumerable<IGrouping<bool[], PieceType>> classes = instance.Types.Index()
            .GroupBy(type => KindsFor(type.Index), type => type.Item, new ArrayComparer<bool>())
            .OrderBy(one => one.Key.Count(admits => admits));
        foreach (IGrouping<bool[], PieceType> types in classes.Take(MostClasses))
        {
            yield return new(Array.ConvertAll(types.Key, admits => admits ? 1L : 0), 1);
            for (int resource = 0; resource < instance.Resources && types.Key.Contains(false); resource++)
            {
                long[] offers = Array.ConvertAll(kinds, kind => types.Key[kind] ? instance.Kinds[kind].Rooms[resource] : 0);
                yield return new(offers, types.Sum(type => type.Demand * type.Sizes[resource]));
            }
        }

        bool[] KindsFor(int type) => Array.ConvertAll(kinds, kind => instance.Admits(type, kind));
    }
}
