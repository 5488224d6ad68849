using Satchel.Heuristics;

namespace Satchel.Rules;

/// <summary>
/// A price for each resource and rule, by Lagrangian relaxation of the <see cref="PooledRow"/>s. Each price in turn is set to its best
/// value, which is a search for a break item. Any prices give a bound, and good ones tell which items are worth what they use up.
/// </summary>
internal sealed class ShadowPrices
{
    private const int MostPasses = 200;

    /// <summary>The terms that all passes may read together.</summary>
    private const double MostWork = 1e7;

    private readonly GeneralKnapsackProblem problem;
    private readonly PooledRow[] rows;
    private readonly double[] prices, profits, stock, reduced;
    private readonly double ceiling, error;
    private readonly (double Price, double Rise)[] breakpoints;

    public ShadowPrices(GeneralKnapsackProblem problem, Func<bool> shouldStop)
    {
        this.problem = problem;
        rows = [.. PooledRow.AllOf(problem)];
        profits = [.. problem.Items.Select(item => (double)item.Profit)];
        stock = Array.ConvertAll(Fixings.None(problem).Most, copies => (double)copies);
        prices = new double[rows.Length];
        reduced = [.. profits];
        breakpoints = new (double, double)[profits.Length];

        double terms = rows.Sum(row => 1.0 + row.Items.Length);
        double moved = 1;
        for (int pass = 0; pass < Math.Min(MostPasses, MostWork / terms) && moved > 1e-9 && !shouldStop(); pass++)
            moved = Enumerable.Range(0, rows.Length).Max(Reprice);

        Costs = new double[profits.Length];
        Gains = [.. profits];
        foreach ((PooledRow row, double price) in rows.Zip(prices))
        {
            for (int index = 0; index < row.Items.Length; index++)
            {
                double[] totals = row.Terms[index] > 0 ? Costs : Gains;
                totals[row.Items[index]] += price * Math.Abs(row.Terms[index]);
            }
        }

        OfLimits = rows.Zip(prices).Where(entry => entry.First.Source != default).DistinctBy(entry => entry.First.Source)
            .ToDictionary(entry => entry.First.Source, entry => entry.Second);
        (ceiling, error) = Relaxation(terms);
    }

    /// <summary>The price of what a copy of each item uses up.</summary>
    public double[] Costs { get; }

    /// <summary>Each item's profit, and the price of what it does for lower limits and for items that need it.</summary>
    public double[] Gains { get; }

    /// <summary>The price of a unit of each resource, and of each upper limit on a count.</summary>
    public IReadOnlyDictionary<(int? Resource, RuleRow? Count), double> OfLimits { get; }

    /// <summary>No solution is worth more; null where the numbers are too large to tell.</summary>
    public decimal? Bound => problem.Table.Profits is { IsExact: true, Scale: int scale }
        && (Math.Abs(ceiling) + error) * Math.Pow(10, scale) < 1e27
            ? Decimals.FromUnits(Decimals.Floor((decimal)(ceiling + error) + 1e-28m, scale), scale)
            : null;

    /// <summary>
    /// Fixings that allow every solution worth at least this one. Each copy that is taken or left against the prices costs the difference
    /// between its gain and its cost, and the bound leaves only so much to lose.
    /// </summary>
    public Fixings Around(Selection solution, decimal worth) => Within(ceiling - (double)worth + (4 * error), solution);

    /// <summary>
    /// Fixings that leave about that many items open, those whose gain is nearest to their cost. They may rule out every optimum.
    /// </summary>
    public Fixings Core(Selection solution, int items) =>
        Within(Gains.Zip(Costs, (gain, cost) => Math.Abs(gain - cost)).Order().Take(items).Last(), solution);

    private Fixings Within(double allowance, Selection solution)
    {
        var fixings = Fixings.None(problem);
        for (int item = 0; item < stock.Length; item++)
        {
            double margin = Gains[item] - Costs[item];
            double changes = allowance / Math.Abs(margin) * (1 + 1e-9);
            if (!(changes >= 0 && changes < stock[item] / (1 + 1e-9)))
                continue;
            if (margin > 0)
                fixings.Least[item] = fixings.Most[item] - (long)changes;
            else
                fixings.Most[item] = (long)changes;
        }

        fixings.Admit(solution);
        return fixings;
    }

    /// <summary>Sets one price so that the bound is least, and returns its relative change.</summary>
    private double Reprice(int position)
    {
        PooledRow row = rows[position];
        double old = prices[position];
        double slope = row.Limit;
        int count = 0;
        for (int index = 0; index < row.Items.Length; index++)
        {
            int item = row.Items[index];
            double term = row.Terms[index];
            double free = reduced[item] + (old * term);
            slope -= free > 0 ? term * stock[item] : 0;
            if (term != 0 && free > 0 == term > 0)
            {
                breakpoints[count] = (free / term, Math.Abs(term) * stock[item]);
                count++;
            }
        }

        double price = slope >= 0 ? 0 : MinimisingPrice(breakpoints.AsSpan(0, count), slope);
        prices[position] = price;
        for (int index = 0; index < row.Items.Length; index++)
            reduced[row.Items[index]] += (old - price) * row.Terms[index];
        return price == old ? 0 : Math.Abs(price - old) / Math.Max(price, old);
    }

    /// <summary>
    /// The bound is convex in the price, and its slope rises at each breakpoint. Finds by quickselect the breakpoint at which the slope
    /// stops being negative, or the last if it never does.
    /// </summary>
    private static double MinimisingPrice(Span<(double Price, double Rise)> breakpoints, double slope)
    {
        double price = 0;
        for (ulong randomState = 1; !breakpoints.IsEmpty;)
        {
            price = breakpoints[FastRandom.Next(ref randomState, breakpoints.Length)].Price;
            int below = 0;
            int above = breakpoints.Length;
            double riseBelow = 0;
            double riseAt = 0;
            for (int next = 0; next < above;)
            {
                (double Price, double Rise) breakpoint = breakpoints[next];
                if (breakpoint.Price > price)
                {
                    breakpoints[next] = breakpoints[above - 1];
                    breakpoints[above - 1] = breakpoint;
                    above--;
                }
                else if (breakpoint.Price < price)
                {
                    breakpoints[next] = breakpoints[below];
                    breakpoints[below] = breakpoint;
                    riseBelow += breakpoint.Rise;
                    next++;
                    below++;
                }
                else
                {
                    riseAt += breakpoint.Rise;
                    next++;
                }
            }

            if (slope + riseBelow >= 0)
            {
                breakpoints = breakpoints[..below];
                continue;
            }

            slope += riseBelow + riseAt;
            if (slope < 0)
                breakpoints = breakpoints[above..];
            else
                break;
        }

        return price;
    }

    /// <summary>The relaxation's value, and an upper limit on its rounding error.</summary>
    private (double Value, double Error) Relaxation(double terms)
    {
        double value = 0;
        double size = 0;
        foreach ((PooledRow row, double price) in rows.Zip(prices))
        {
            value += price * row.Limit;
            size += Math.Abs(price * row.Limit);
        }

        for (int item = 0; item < stock.Length; item++)
        {
            value += stock[item] * Math.Max(0, Gains[item] - Costs[item]);
            size += stock[item] * (Math.Abs(Gains[item]) + Math.Abs(profits[item]) + Costs[item]);
        }

        // The constant also covers the conversion to decimal, which keeps 15 digits.
        return (value, size * 4e-16 * (terms + problem.Limits.Length + 100));
    }
}
