namespace Satchel.Heuristics.Single;

/// <summary>
/// A bound for profits that are the weight plus a premium, where the premiums have a large common divisor. A solution is worth at most
/// the capacity plus the most premium that fits, and that is a knapsack problem of few distinct values. With equal premiums it is the
/// bound on the number of items; this one also holds where they differ.
/// </summary>
internal static class PremiumBound
{
    public static void Bound(ReducedProblem rest, long work, EngineTuning tuning)
    {
        SingleInstance instance = rest.Instance;
        Search search = rest.Search;

        // The bound gains only by being rounded down to the divisor, so a divisor that is small beside the gap cannot close it.
        long divisor = 0;
        long least = Math.Max(2, (search.Bound - search.Value) / 4);
        for (int item = 0; item < instance.Count; item++)
        {
            long premium = instance.Profits[item] - instance.Weights[item];
            if (premium <= 0)
                return;
            if (premium == divisor)
                continue;

            divisor = Arithmetic.Gcd(premium, divisor);
            if (divisor < least)
                return;
        }

        long[] premiums = [.. instance.Profits.Zip(instance.Weights, (profit, weight) => profit - weight)];
        Search nested = search.Nested(work + (4L * instance.Count));
        SingleEngine.Solve(new(premiums, instance.Weights, instance.Capacity), nested, tuning with { CountsItems = false });
        search.OfferBound(Arithmetic.CappedSum(instance.Capacity, nested.Bound));
    }
}
