namespace Satchel.Heuristics.Bins;

/// <summary>
/// A plain instance of too many sizes for an LP, on an even grid. A piece between two points counts for each in the share that keeps its
/// size, so the grid instance is off only in the second order, where rounding all sizes one way would cost half a step for each piece.
/// </summary>
internal sealed class SizeGrid
{
    /// <summary>The largest bin has no more steps than this.</summary>
    private const int MostSteps = 4000;

    private readonly BinInstance instance;

    /// <summary>The steps in the largest bin.</summary>
    private readonly int steps;

    /// <param name="instance">A plain one, in which every piece fits some bin.</param>
    /// <param name="points">About how many points the range of the sizes is to have.</param>
    public SizeGrid(BinInstance instance, int points)
    {
        this.instance = instance;
        double range = instance.Bulks[0] - instance.Bulks[^1];
        steps = (int)Math.Clamp(points / (range + 1e-9), 1, MostSteps);
        double[] demands = new double[steps + 2];
        foreach (PieceType type in instance.Types)
        {
            (int below, long beyond) = Locate(type.Sizes[0]);
            double share = (double)beyond / Room;
            demands[below] += type.Demand * (1 - share);
            demands[below + 1] += type.Demand * share;
        }

        PieceType[] types = [.. Enumerable.Range(1, steps).Reverse()
            .Select(point => new PieceType([point], (long)Math.Round(demands[point]), null)).Where(type => type.Demand > 0)];
        Coarse = new(types, Array.ConvertAll(instance.Kinds, kind => kind with { Rooms = [Locate(kind.Rooms[0]).Below] }), 1);
    }

    /// <summary>The instance on the grid. It only guides, and may have no pieces.</summary>
    public BinInstance Coarse { get; }

    /// <summary>The size between two points.</summary>
    public double Step => (double)Room / steps;

    private long Room => instance.LargestRooms[0];

    /// <summary>
    /// The need of the real pieces, each priced between its two points. The pieces in a bin can be moved to their points at random so that
    /// each keeps its mean size and their sum moves to one of its own two points. So no bin beats the best patterns on the grid there.
    /// </summary>
    /// <param name="prices">For each type of <see cref="Coarse"/>, any price from 0 up.</param>
    public Need NeedAt(long[] prices)
    {
        // Prices are scaled down until no sum of them can overflow.
        double shrink = Math.Min(1, Column.MaxTotal / 4.0 / (instance.PieceCount + MostSteps) / MostSteps / (prices.Append(0).Max() + 1.0));
        long[] best = new long[steps + 2];
        foreach ((int type, long price) in prices.Index())
            best[Coarse.Types[type].Sizes[0]] = (long)(price * shrink);

        // A point is worth the best pattern that fits in it, which is no less than its own price.
        for (int point = 1; point < best.Length; point++)
        {
            for (int part = 1; 2 * part <= point; part++)
                best[point] = Math.Max(best[point], best[part] + best[point - part]);
        }

        long total = instance.Types.Sum(type => type.Demand * Between(type.Sizes[0]));
        return new(Array.ConvertAll(instance.Kinds, kind => Between(kind.Rooms[0])), total);

        // Rounding down is safe for the bins too, since the prices of their pieces add up to a whole number.
        long Between(long size)
        {
            (int below, long beyond) = Locate(size);
            return best[below] + Arithmetic.MultiplyDivide(best[below + 1] - best[below], beyond, Room);
        }
    }

    /// <summary>The point at or below a size, and how far beyond it the size lies, in steps times the largest room.</summary>
    private (int Below, long Beyond) Locate(long size)
    {
        (Int128 below, Int128 beyond) = Int128.DivRem(Math.BigMul(size, steps), Room);
        return ((int)below, (long)beyond);
    }
}
