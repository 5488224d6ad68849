using System.Numerics;

namespace Satchel.Heuristics.Wide;

/// <summary>
/// A profit for each unit of weight, as an exact fraction of any size. Comparisons are exact: doubles decide only those that their
/// rounding cannot change.
/// </summary>
internal sealed class WideSlope(BigInteger profit, BigInteger weight)
{
    /// <summary>Far above the relative error of a few conversions and products.</summary>
    private const double Margin = 1e-14;

    private readonly BigInteger profit = profit;
    private readonly BigInteger weight = weight;
    private readonly double roughProfit = (double)profit;
    private readonly double roughWeight = (double)weight;

    /// <summary>What free room is worth when nothing is left to add.</summary>
    public static WideSlope Flat { get; } = new(0, 1);

    /// <summary>What excess weight costs when nothing is left to remove.</summary>
    public static WideSlope Vertical { get; } = new(1, 0);

    public static Comparer<WideSlope> SteepestFirst { get; } = Comparer<WideSlope>.Create((x, y) => x.SignOfSurplus(y.profit, y.weight));

    public double Rough => roughProfit / roughWeight;

    public bool IsSteeperThan(WideSlope other) => other.SignOfSurplus(profit, weight) > 0;

    /// <summary>The profit less the worth of the weight at this slope, times the slope's own weight.</summary>
    public BigInteger Surplus(BigInteger gain, BigInteger excess) => (gain * weight) - (excess * profit);

    /// <summary>The sign of the <see cref="Surplus"/>.</summary>
    public int SignOfSurplus<T>(T gain, T excess)
        where T : IBinaryInteger<T>
    {
        double earned = double.CreateTruncating(gain) * roughWeight;
        double paid = double.CreateTruncating(excess) * roughProfit;
        return Math.Abs(earned - paid) > Margin * Math.Abs(paid)
            ? Math.Sign(earned - paid)
            : Surplus(BigInteger.CreateChecked(gain), BigInteger.CreateChecked(excess)).Sign;
    }
}
