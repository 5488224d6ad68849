namespace Satchel.Heuristics.Bins;

/// <summary>
/// Fills bin after bin with next to no waste, for one weight and many different sizes. A bin takes the largest piece, then pieces at
/// random, and last the one that fits best; the fullest of a few tries is kept. Unlike the minimum bin slack of Gupta and Ho (1999) it
/// draws on all sizes alike, so that small pieces are left for the last bins too.
/// </summary>
internal sealed class TightFit(BinInstance instance, Search search, BinTuning tuning, ulong seed)
{
    private readonly List<(int Type, long Count)> contents = [];
    private ulong randomState = seed;
    private int looseInRow;

    /// <summary>Null if the supply runs out. After a stop it goes on by first fit.</summary>
    public List<Load>? Complete(IEnumerable<Load> packed) => FirstFit.Complete(instance, packed, Fill);

    private long SizeOf(int type) => instance.Types[type].Sizes[0];

    private (int Type, long Count)[] Fill(PieceStock stock, int kind)
    {
        long capacity = instance.Kinds[kind].Rooms[0];
        (int Type, long Count)[] best = FirstFit.Fill(instance, stock, kind);
        long leastWaste = capacity - best.Sum(line => line.Count * SizeOf(line.Type));
        long enough = (long)(tuning.TightWaste * capacity);
        bool isPair = best.Sum(line => line.Count) <= 2;

        // Where bin after bin cannot be filled, trying hard is in vain.
        int tries = search.ShouldStop() ? 0 : Math.Max(1, tuning.TightTries - (looseInRow / 4));
        for (int attempt = 0; attempt < tries && (leastWaste > enough || (attempt == 0 && !isPair)); attempt++)
        {
            long waste = Draw(stock, capacity, enough);
            search.AddWork(20L * contents.Count);
            if (waste >= leastWaste && waste > enough)
                continue;
            leastWaste = waste;
            best = [.. contents];
        }

        looseInRow = leastWaste > enough ? looseInRow + 1 : 0;
        return best;
    }

    /// <summary>Leaves a filling in <see cref="contents"/>, and returns its waste.</summary>
    private long Draw(PieceStock stock, long room, long enough)
    {
        contents.Clear();
        int type = stock.From(0);
        while (type < stock.End)
        {
            room -= Add(stock, type, room);
            int fittest = Available(stock, stock.FirstThatMayFit([room]), room);
            if (fittest == stock.End || room - SizeOf(fittest) <= enough)
            {
                type = fittest;
                continue;
            }

            // A random piece must leave room for another.
            int drawn = Available(stock, fittest + FastRandom.Next(ref randomState, stock.End - fittest), room);
            bool leavesRoom = drawn < stock.End && stock.From(stock.FirstThatMayFit([room - SizeOf(drawn)])) < stock.End;
            type = leavesRoom ? drawn : fittest;
        }

        return room;
    }

    /// <summary>The first type from that one on with a piece that fits and is not in the bin yet.</summary>
    private int Available(PieceStock stock, int type, long room)
    {
        type = stock.From(type);
        while (type < stock.End && (SizeOf(type) > room || CountOf(type) == stock.Left[type]))
            type = stock.From(type + 1);
        return type;
    }

    private long CountOf(int type)
    {
        foreach ((int held, long count) in contents)
        {
            if (held == type)
                return count;
        }

        return 0;
    }

    /// <summary>Adds one piece, or several where a great many would fit. Returns their size.</summary>
    private long Add(PieceStock stock, int type, long room)
    {
        long held = CountOf(type);
        long count = Math.Clamp(room / SizeOf(type) / 8, 1, stock.Left[type] - held);
        contents.Remove((type, held));
        contents.Add((type, held + count));
        return count * SizeOf(type);
    }
}
