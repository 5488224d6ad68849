namespace Satchel.Heuristics.Bins;

/// <summary>
/// Best fit decreasing (Johnson 1973) for one weight: each piece, the largest first, goes into the fullest bin that holds it. Bins with
/// the same contents are kept as one, so the time depends on the types and not on the demands. A new bin is of the kind that costs least
/// for its room.
/// </summary>
internal sealed class BestFit(BinInstance instance)
{
    /// <summary>The open bins, by the room that they have left.</summary>
    private readonly SortedSet<(long Room, int Bins)> open = [];
    private readonly List<Bins> all = [];
    private readonly long[] spare = instance.SpareAfter([]);

    /// <summary>Null if the supply runs out.</summary>
    public static List<Load>? Pack(BinInstance instance)
    {
        var packing = new BestFit(instance);
        for (int type = 0; type < instance.Types.Length; type++)
        {
            if (!packing.Place(type))
                return null;
        }

        return [.. packing.open.Select(entry => packing.all[entry.Bins]).Select(LoadOf)];
    }

    private static Load LoadOf(Bins bins)
    {
        List<(int Type, long Count)> contents = [];
        for (Line? line = bins.Last; line is not null; line = line.Earlier)
            contents.Add((line.Type, line.Count));
        return new(bins.Kind, bins.Repeat, [.. contents]);
    }

    /// <summary>A bin that takes a piece stays the fullest for the next of that size, until it is too full.</summary>
    private bool Place(int type)
    {
        long size = instance.Types[type].Sizes[0];
        for (long left = instance.Types[type].Demand; left > 0;)
        {
            if ((TakeFullest(size) ?? TakeNew(type, left)) is not { } bins)
                return false;
            long each = BinInstance.Fitting([size], [bins.Room], left);
            long filled = Math.Min(bins.Repeat, left / each);
            Open(new(bins.Kind, filled, bins.Room - (each * size), new(type, each, bins.Last)));
            if (filled < bins.Repeat)
                Open(bins with { Repeat = bins.Repeat - filled });
            left -= each * filled;
        }

        return true;
    }

    private Bins? TakeFullest(long size)
    {
        (long Room, int Bins) fullest = open.GetViewBetween((size, 0), (long.MaxValue, 0)).FirstOrDefault((-1, -1));
        return fullest.Bins >= 0 && open.Remove(fullest) ? all[fullest.Bins] : null;
    }

    private Bins? TakeNew(int type, long left)
    {
        int kind = Enumerable.Range(0, spare.Length)
            .Where(kind => spare[kind] > 0 && instance.Admits(type, kind))
            .OrderBy(kind => instance.Kinds[kind].Cost / (instance.Kinds[kind].Rooms[0] + 1.0))
            .FirstOrDefault(-1);
        if (kind < 0)
            return null;
        long[] rooms = instance.Kinds[kind].Rooms;
        long repeat = Math.Min(spare[kind], left / BinInstance.Fitting(instance.Types[type].Sizes, rooms, left));
        spare[kind] -= repeat;
        return new(kind, repeat, rooms[0], null);
    }

    private void Open(Bins bins)
    {
        open.Add((bins.Room, all.Count));
        all.Add(bins);
    }

    /// <summary>Bins of one kind with the same contents.</summary>
    private sealed record Bins(int Kind, long Repeat, long Room, Line? Last);

    /// <summary>The contents of a bin as a list that bins with the same past share.</summary>
    private sealed record Line(int Type, long Count, Line? Earlier);
}
