using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Multiple;

/// <summary>
/// Every packing is a solution of the one knapsack that has all the capacity, so what is fixed there is fixed here. Each knapsack
/// counts only for as much as items can fill.
/// </summary>
internal static class MultipleReducer
{
    public static void Reduce(Problem problem, long target, Fixings fixings, Incumbent incumbent)
    {
        var numbers = Rounding.Generous(problem);
        if (!Placements.AreNeeded(problem, numbers))
        {
            long largest = problem.Limits.DefaultIfEmpty(long.MinValue).Max();
            for (int item = 0; item < fixings.Most.Length; item++)
                fixings.Most[item] = numbers.Weights[item] > largest ? 0 : 1;
        }

        long[]? limits = TightLimits(problem, fixings, incumbent);
        long total = limits?.Aggregate(0L, Arithmetic.CappedSum) ?? MultipleForm.TotalCapacity(problem);
        SingleReducer.Reduce(numbers, total, target, fixings);
    }

    /// <summary>
    /// Capacities that every load of the items still allowed keeps to. Null if a number is negative or a weight was rounded, since
    /// loads are then not the sums that tightening knows.
    /// </summary>
    public static long[]? TightLimits(Problem problem, Fixings fixings, Incumbent incumbent)
    {
        Column column = problem.Table.Weights;
        if (!column.IsExact || column.Min < 0 || problem.Limits.Length == 0 || problem.Limits.Min() < 0)
            return null;
        long largest = problem.Limits.Max();
        long[] weights = [.. column.Down.Where((weight, item) => fixings.Most[item] > 0 && weight > 0 && weight <= largest)];
        if (weights.Length == 0)
            return new long[problem.Limits.Length];

        long lightest = weights.Min();
        long total = weights.Sum();
        long[] limits = Array.ConvertAll(problem.Limits, limit => Math.Min(limit, total));
        long[] distinct = [.. limits.Where(limit => limit >= lightest).Distinct().Order()];
        long[] tight = CapacityTightening.Apply(new(weights, weights, distinct), new Search(incumbent)).Capacities;
        return Array.ConvertAll(limits, limit => limit < lightest ? 0 : tight[Array.BinarySearch(distinct, limit)]);
    }
}
