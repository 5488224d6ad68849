using Satchel.Heuristics;

namespace Satchel.Questions;

/// <summary>
/// How much of something any plan uses whose objective reaches a floor. It takes the copies that must be taken, and then fractions of the
/// others by their gain for each unit, each with its best numbers in any knapsack (Dantzig 1957). Knapsacks and other rules are left out.
/// </summary>
internal sealed class LeastUse(GeneralKnapsackProblem problem, decimal floor)
{
    /// <summary>Far more than the doubles can lose.</summary>
    private const double Margin = 1e-9;

    private readonly CopyLimits limits = new(problem);
    private readonly int sign = problem.Maximizes ? 1 : -1;
    private readonly int[] kinds = [.. Enumerable.Range(0, problem.Knapsacks.Count).Take(problem.Placements.Count == 0 ? 1 : int.MaxValue)];

    public double OfCopies() => Of((_, _) => 1);

    public double OfResource(int resource) => Of((item, kind) => problem.UsageIn(item, kind, resource));

    /// <summary>The most copies of each knapsack that such a plan can pay for and fill.</summary>
    public long[] MostKnapsacks()
    {
        long[] copies = problem.StockHoldsAllSolutions ? Fleet.MostCopies(problem) : [.. problem.Knapsacks.Select(one => one.Supply)];
        if (!problem.StockHoldsAllSolutions || NeededCopies.BudgetFor(problem, floor) is not { } budget)
            return copies;
        return [.. problem.Knapsacks.Select((one, kind) => one.Cost > 0 ? Copies.Within(budget, one.Cost, copies[kind]) : copies[kind])];
    }

    /// <summary>It is 0 where something gives room back.</summary>
    private double Of(Func<int, int, decimal> usageIn)
    {
        if (kinds.Length == 0)
            return 0;
        (double Gain, double Usage, double Least, double Most)[] items = [.. Enumerable.Range(0, problem.Table.Count).Select(item => (
            (double)kinds.Max(kind => sign * problem.ProfitIn(item, kind)),
            (double)kinds.Min(kind => usageIn(item, kind)),
            (double)limits.Least[item],
            (double)limits.Most[item]))];
        if (Array.Exists(items, item => item.Usage < 0))
            return 0;

        double used = items.Sum(item => item.Usage * item.Least);
        double missing = (double)(sign * floor) - items.Sum(item => item.Gain * item.Least);
        missing -= Margin * (Math.Abs((double)floor) + items.Sum(item => Math.Abs(item.Gain) * item.Least));
        var byEfficiency = items.Where(item => item.Gain > 0 && item.Most > item.Least).OrderBy(item => item.Usage / item.Gain);
        foreach ((double gain, double usage, double least, double most) in byEfficiency)
        {
            double copies = Math.Clamp(missing / gain, 0, most - least);
            used += usage * copies;
            if (copies < most - least)
                break;
            missing -= gain * copies;
        }

        return used * (1 - Margin);
    }
}
