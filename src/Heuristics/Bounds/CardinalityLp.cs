namespace Satchel.Heuristics;

/// <summary>
/// The LP with a limit on the number of items, by Lagrangian relaxation: each item pays a charge, and the limit's worth of charges is
/// paid back. A charge from 0 up gives a bound on solutions of at most that many items; one from 0 down, of at least that many.
/// </summary>
/// <param name="Count">The limit.</param>
/// <param name="Multiplier">What each item pays.</param>
/// <param name="Profit">The profit of the break solution, after charges.</param>
/// <param name="Residual">The room that it leaves.</param>
/// <param name="Slope">The efficiency of the break item, after its charge.</param>
/// <param name="Taken">The number of items in the LP's solution.</param>
internal sealed record CardinalityLp(int Count, long Multiplier, long Profit, long Residual, Slope Slope, double Taken)
{
    private const int MostSolves = 24;

    public long Bound => Arithmetic.CappedSum(Profit + (Multiplier * Count), Slope.Times(Residual));

    /// <summary>As <see cref="BreakSplit.Allowance"/>.</summary>
    public Int128 Allowance(long target) => Slope.Surplus(Profit + (Multiplier * Count) - target, -Residual);

    /// <summary>How the bound changes with the charge.</summary>
    private double Gradient => Count - Taken;

    private double Fill => (double)Residual * Slope.Profit / Slope.Weight;

    /// <summary>The share of a split's break item that the LP takes. It stays clear of 1, so that rounding down gives the count.</summary>
    public static double Fraction(BreakSplit split) =>
        split.Break < split.Count ? Math.Min((double)split.Residual / split.Slope.Weight, 1 - 1e-7) : 0;

    /// <summary>
    /// Looks for the charge of the least bound. The bound is convex in it, so each try is where the tangents on both sides of the
    /// minimum cross. Floating point only steers; every bound is exact.
    /// </summary>
    /// <param name="count">The limit, on one side or the other of what this uncharged LP takes.</param>
    /// <param name="solve">Solves the LP at a charge.</param>
    /// <param name="largest">The largest profit.</param>
    /// <param name="safe">The largest charge at which no total passes 2^62.</param>
    /// <param name="search">Says when the bound is low enough.</param>
    public CardinalityLp Best(int count, Func<long, CardinalityLp> solve, long largest, long safe, Search search)
    {
        CardinalityLp near = this with { Count = count }, best = near;
        bool raising = near.Gradient <= 0;
        CardinalityLp? far = null;

        // At the break item's own profit the order of the items has turned right round, which mostly brackets the minimum.
        long multiplier = raising ? Math.Min(near.Slope.Profit, safe) : -Math.Min(largest, safe);
        for (int solves = 0; solves < MostSolves && multiplier != near.Multiplier && multiplier != far?.Multiplier
            && best.Bound >= search.Target && !search.ShouldStop(); solves++)
        {
            CardinalityLp next = solve(multiplier) with { Count = count };
            best = next.Bound <= best.Bound ? next : best;
            if (raising ? next.Gradient < 0 : next.Gradient > 0)
                near = next;
            else
                far = next;
            if (far is null)
            {
                multiplier = raising ? Math.Min(largest, safe) : (long)Math.Max(64.0 * multiplier, -safe);
                continue;
            }

            double distance = (far.Above(near) - (far.Gradient * (far.Multiplier - near.Multiplier))) / (near.Gradient - far.Gradient);
            double floor = near.Above(best) + (near.Gradient * distance);
            if (!double.IsFinite(distance) || -floor < Math.Min(0.02, 0.02 * (best.Bound - search.Value))
                || -floor < 0.001 * (best.Bound - search.Target))
                break;
            multiplier = Math.Clamp(
                near.Multiplier + (long)Math.Round(distance), Math.Min(near.Multiplier, far.Multiplier),
                    Math.Max(near.Multiplier, far.Multiplier));
        }

        return best;
    }

    /// <summary>By how much this bound exceeds another, before rounding.</summary>
    private double Above(CardinalityLp other) =>
        Profit + (Multiplier * Count) - other.Profit - (other.Multiplier * Count) + (Fill - other.Fill);
}
