namespace Satchel.Heuristics.Rules;

/// <summary>
/// Prices for a program whose tableau would be too large. Each price in turn is set to the value that makes the bound least, which is a
/// search for a break piece. A pass is linear in the size of the rows. The passes may stall somewhat above the LP's bound.
/// </summary>
internal sealed class CoordinatePrices(BinaryProgram program, double[] prices)
{
    private readonly double[] reduced = Array.ConvertAll(program.Profits, profit => (double)profit);
    private readonly (double Price, double Rise)[] breakpoints = new (double, double)[program.Count];

    /// <summary>Improves every price once, and returns the largest relative change. The prices start at 0.</summary>
    public double Pass()
    {
        double moved = 0;
        for (int position = 0; position < prices.Length; position++)
        {
            Row row = program.Rows[position];
            double old = prices[position];
            double price = row.HasMost ? BestPrice(row, old, sign: 1) : 0;
            if (price == 0 && row.HasLeast)
                price = -BestPrice(row, old, sign: -1);
            prices[position] = price;
            for (int index = 0; index < row.Length; index++)
                reduced[row.Pieces[index]] += (old - price) * row.Terms[index];
            if (price != old)
                moved = Math.Max(moved, Math.Abs(price - old) / Math.Max(Math.Abs(price), Math.Abs(old)));
        }

        return moved;
    }

    /// <summary>
    /// The bound is convex in the price, and its slope rises at each breakpoint. Finds by quickselect the breakpoint at which the slope
    /// stops being negative, or the last if it never does.
    /// </summary>
    private static (double Price, double Slope) Minimum(Span<(double Price, double Rise)> breakpoints, double slope)
    {
        (double Price, double Slope) found = (0, slope);
        for (ulong randomState = 1; !breakpoints.IsEmpty;)
        {
            double price = breakpoints[FastRandom.Next(ref randomState, breakpoints.Length)].Price;
            (int below, int above, double riseBelow, double riseAt) = Partition(breakpoints, price);
            found = (price, slope + riseBelow + riseAt);
            if (slope + riseBelow >= 0)
            {
                breakpoints = breakpoints[..below];
                continue;
            }

            slope = found.Slope;
            if (slope >= 0)
                break;
            breakpoints = breakpoints[above..];
        }

        return found;
    }

    /// <summary>Puts the lower breakpoints first and the higher ones last.</summary>
    private static (int Below, int Above, double RiseBelow, double RiseAt) Partition(
        Span<(double Price, double Rise)> breakpoints, double price)
    {
        int below = 0;
        int above = breakpoints.Length;
        double riseBelow = 0;
        double riseAt = 0;
        for (int next = 0; next < above;)
        {
            (double Price, double Rise) breakpoint = breakpoints[next];
            if (breakpoint.Price > price)
            {
                above--;
                (breakpoints[next], breakpoints[above]) = (breakpoints[above], breakpoint);
                continue;
            }

            if (breakpoint.Price < price)
            {
                (breakpoints[next], breakpoints[below]) = (breakpoints[below], breakpoint);
                riseBelow += breakpoint.Rise;
                below++;
            }
            else
            {
                riseAt += breakpoint.Rise;
            }

            next++;
        }

        return (below, above, riseBelow, riseAt);
    }

    /// <summary>The best price from 0 up for the row times the sign, as an upper limit.</summary>
    private double BestPrice(Row row, double old, int sign)
    {
        double slope = sign > 0 ? row.Most : -row.Least;
        int count = 0;
        for (int index = 0; index < row.Length; index++)
        {
            double term = sign * row.Terms[index];
            double unpriced = reduced[row.Pieces[index]] + (old * row.Terms[index]);
            slope -= unpriced > 0 ? term : 0;
            if (unpriced > 0 == term > 0)
                breakpoints[count++] = (unpriced / term, Math.Abs(term));
        }

        if (slope >= 0)
            return 0;
        (double price, slope) = Minimum(breakpoints.AsSpan(0, count), slope);

        // Where a range of prices is as good, its middle leaves other rows something to gain, and an end would not.
        double next = double.PositiveInfinity;
        for (int index = 0; slope == 0 && index < count; index++)
            next = breakpoints[index].Price > price ? Math.Min(next, breakpoints[index].Price) : next;
        return double.IsFinite(next) ? (price + next) / 2 : price;
    }
}
