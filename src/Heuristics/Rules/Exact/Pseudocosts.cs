using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Remembers by how much fixing each piece has lowered the bound, for each unit that it moved (Bénichou and others 1971). The best piece to
/// branch on lowers it on both sides (Achterberg 2007).
/// </summary>
internal sealed class Pseudocosts(int pieces)
{
    private const double LeastMove = 1e-3;

    // For leaving each piece, and then for taking it.
    private readonly double[] means = new double[2 * pieces];
    private readonly int[] counts = new int[2 * pieces];
    private double overallMean = 1;
    private long overallCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Record(int piece, bool takes, double moved, double loss)
    {
        if (moved < LeastMove || !double.IsFinite(loss))
            return;
        int side = (2 * piece) + (takes ? 1 : 0);
        double rate = Math.Max(0, loss) / moved;
        counts[side] = Math.Min(counts[side] + 1, 1 << 20);
        means[side] += (rate - means[side]) / counts[side];
        overallCount++;
        overallMean += (rate - overallMean) / overallCount;
    }

    /// <summary>How good it is to branch on a piece that the LP takes this far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Score(int piece, double value) => value * Rate(2 * piece) * (1 - value) * Rate((2 * piece) + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Rate(int side) => (counts[side] == 0 ? overallMean : means[side]) + (1e-3 * overallMean) + 1e-9;
}
