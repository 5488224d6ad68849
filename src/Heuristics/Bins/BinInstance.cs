namespace Satchel.Heuristics.Bins;

/// <summary>A kind of bin.</summary>
/// <param name="Rooms">What it holds of each resource.</param>
/// <param name="Cost">In the smallest whole numbers.</param>
/// <param name="Supply">How many there are, but no more than there are pieces.</param>
internal sealed record BinKind(long[] Rooms, long Cost, long Supply);

/// <summary>Pieces that are alike.</summary>
/// <param name="Sizes">What one takes of each resource; none is negative.</param>
/// <param name="Demand">How many must be packed; 1 or more.</param>
/// <param name="Barred">For each kind of bin, whether a rule keeps them out of it; null for none.</param>
internal sealed record PieceType(long[] Sizes, long Demand, bool[]? Barred);

/// <summary>What a bin holds, and how many bins of that kind hold the same.</summary>
internal sealed record Load(int Kind, long Repeat, (int Type, long Count)[] Contents)
{
    public long PieceCount => Contents.Sum(line => line.Count);
}

/// <summary>
/// Bin packing as its algorithms see it: every piece goes into some bin, for the least cost of the bins. Demands are counts. The sizes of
/// all pieces add up to at most 2^62 in each resource, and so do the costs of all bins.
/// </summary>
/// <param name="types">The largest first, by <see cref="BulkOf(ReadOnlySpan{long}, long[])"/>.</param>
/// <param name="kinds">Each has a supply, and no room is beyond what all pieces need.</param>
/// <param name="resources">At least 1.</param>
internal sealed class BinInstance(PieceType[] types, BinKind[] kinds, int resources)
{
    public PieceType[] Types => types;

    public BinKind[] Kinds => kinds;

    public int Resources => resources;

    public long PieceCount { get; } = types.Sum(type => type.Demand);

    /// <summary>More than all bins cost. A <see cref="Search"/> maximises, so the value of a packing is this less its cost.</summary>
    public long Ceiling { get; } = 1 + kinds.Sum(kind => kind.Cost * kind.Supply);

    /// <summary>Whether one positive weight alone says which pieces may share which bin.</summary>
    public bool IsPlain { get; } = resources == 1 && Array.TrueForAll(types, type => type is { Barred: null, Sizes: [> 0] });

    /// <summary>The most room of any bin, for each resource.</summary>
    public long[] LargestRooms { get; } = LargestRoomsOf(kinds, resources);

    /// <summary>The <see cref="BulkOf(ReadOnlySpan{long})"/> each type, which falls.</summary>
    public double[] Bulks => field ??= Array.ConvertAll(types, type => BulkOf(type.Sizes));

    public static long[] LargestRoomsOf(BinKind[] kinds, int resources) =>
        [.. Enumerable.Range(0, resources).Select(resource => kinds.Select(kind => kind.Rooms[resource]).Append(1).Max())];

    /// <summary>One number for amounts of all resources: the sum of their shares of the largest rooms. It only guides.</summary>
    public static double BulkOf(ReadOnlySpan<long> amounts, long[] largestRooms)
    {
        double bulk = 0;
        for (int resource = 0; resource < amounts.Length; resource++)
            bulk += (double)amounts[resource] / largestRooms[resource];
        return bulk;
    }

    /// <summary>How many pieces of these sizes fit in the rooms, up to a limit.</summary>
    public static long Fitting(ReadOnlySpan<long> sizes, ReadOnlySpan<long> rooms, long most)
    {
        for (int resource = 0; resource < sizes.Length; resource++)
        {
            if (sizes[resource] > rooms[resource])
                return 0;
            if (most > 1 && sizes[resource] > 0)
                most = Math.Min(most, rooms[resource] / sizes[resource]);
        }

        return most;
    }

    public double BulkOf(ReadOnlySpan<long> amounts) => BulkOf(amounts, LargestRooms);

    public double BulkOf(Load load) => load.Contents.Sum(line => line.Count * Bulks[line.Type]);

    /// <summary>Whether one piece of the type may go into an empty bin of the kind.</summary>
    public bool Admits(int type, int kind) => types[type].Barred?[kind] != true && Fitting(types[type].Sizes, kinds[kind].Rooms, 1) == 1;

    public long CostOf(IEnumerable<Load> loads) => loads.Sum(load => load.Repeat * kinds[load.Kind].Cost);

    /// <summary>The cost of so many bins of each kind.</summary>
    public long CostOf(long[] fleet) => Enumerable.Range(0, kinds.Length).Sum(kind => fleet[kind] * kinds[kind].Cost);

    /// <summary>The pieces of each type that the loads do not hold.</summary>
    public long[] LeftBy(IEnumerable<Load> loads)
    {
        long[] left = Array.ConvertAll(types, type => type.Demand);
        foreach (Load load in loads)
        {
            foreach ((int type, long count) in load.Contents)
                left[type] -= count * load.Repeat;
        }

        return left;
    }

    /// <summary>The bins of each kind that the loads do not use, out of a fleet or else the whole supply.</summary>
    public long[] SpareAfter(IEnumerable<Load> loads, long[]? fleet = null)
    {
        long[] spare = fleet is null ? Array.ConvertAll(kinds, kind => kind.Supply) : [.. fleet];
        foreach (Load load in loads)
            spare[load.Kind] -= load.Repeat;
        return spare;
    }
}
