namespace Satchel.Heuristics.Bins;

/// <summary>
/// First fit decreasing (Johnson 1973), bin by bin: each takes the largest pieces that fit, and is repeated as often as the pieces allow.
/// So the time depends on the types and not on the demands. With several kinds of bin, each is filled and the one that is cheapest for
/// what it holds is used. With several resources a bin is closed after a long run of types that do not fit.
/// </summary>
internal static class FirstFit
{
    private const int MostMisses = 1000;

    /// <summary>The loads, with all other pieces added; null if the supply runs out.</summary>
    public static List<Load>? Complete(BinInstance instance, IEnumerable<Load> packed) =>
        Complete(instance, packed, (stock, kind) => Fill(instance, stock, kind));

    /// <summary>The same with another way to fill a bin of a kind. That must give it the largest piece if it may hold that.</summary>
    public static List<Load>? Complete(BinInstance instance, IEnumerable<Load> packed, Func<PieceStock, int, (int, long)[]> fill)
    {
        List<Load> loads = [.. packed];
        var stock = new PieceStock(instance, instance.LeftBy(loads));
        long[] spare = instance.SpareAfter(loads);
        for (int largest = stock.From(0); largest < stock.End; largest = stock.From(largest))
        {
            Load? best = null;
            for (int kind = 0; kind < spare.Length; kind++)
            {
                if (spare[kind] == 0 || !instance.Admits(largest, kind))
                    continue;
                Load load = new(kind, 1, fill(stock, kind));
                if (best is null || IsCheaper(instance, load, best))
                    best = load;
            }

            if (best is null)
                return null;
            long repeat = stock.Take(best.Contents, spare[best.Kind]);
            spare[best.Kind] -= repeat;
            loads.Add(best with { Repeat = repeat });
        }

        return loads;
    }

    /// <summary>The largest pieces that fit in one bin.</summary>
    public static (int Type, long Count)[] Fill(BinInstance instance, PieceStock stock, int kind)
    {
        List<(int Type, long Count)> contents = [];
        long[] rooms = [.. instance.Kinds[kind].Rooms];
        int misses = 0;
        for (int type = stock.From(0); type < stock.End && misses < MostMisses; type = stock.From(type))
        {
            (long[] sizes, _, bool[]? barred) = instance.Types[type];
            long count = barred?[kind] == true ? 0 : BinInstance.Fitting(sizes, rooms, stock.Left[type]);
            if (count == 0)
            {
                misses++;
                type++;
                continue;
            }

            contents.Add((type, count));
            for (int resource = 0; resource < rooms.Length; resource++)
                rooms[resource] -= count * sizes[resource];
            misses = 0;
            type = Math.Max(type + 1, stock.FirstThatMayFit(rooms));
        }

        return [.. contents];
    }

    /// <summary>By the cost for each unit of bulk, and among equals by the bulk.</summary>
    private static bool IsCheaper(BinInstance instance, Load load, Load other)
    {
        const double Least = 1e-12;
        double bulk = instance.BulkOf(load) + Least;
        double otherBulk = instance.BulkOf(other) + Least;
        return (instance.Kinds[load.Kind].Cost / bulk, -bulk).CompareTo((instance.Kinds[other.Kind].Cost / otherBulk, -otherBulk)) < 0;
    }
}
