namespace Satchel.Rules;

/// <summary>An inequality on the copies taken over all knapsacks, which every solution meets: its terms stay within the limit.</summary>
/// <param name="Source">The resource's position, the weight being 0, or the count whose upper limit it is; or neither.</param>
/// <param name="Items">Distinct positions.</param>
/// <param name="Terms">What a copy of each adds.</param>
/// <param name="Limit">The right side.</param>
internal sealed record PooledRow((int? Resource, RuleRow? Count) Source, int[] Items, double[] Terms, double Limit)
{
    public static IEnumerable<PooledRow> AllOf(GeneralKnapsackProblem problem)
    {
        int[] all = [.. Enumerable.Range(0, problem.Table.Count)];
        return problem.AllResources()
            .Select((resource, index) => new PooledRow((index, null), all, [.. resource.Usage.Select(usage => (double)usage)],
                resource.Capacities.Sum(capacity => Math.Max(0, (double)capacity))))
            .Concat(problem.RuleRows.SelectMany(row => Of(row, problem)));
    }

    /// <summary>A row of another shape gives none, which only weakens the relaxation.</summary>
    private static IEnumerable<PooledRow> Of(RuleRow row, GeneralKnapsackProblem problem)
    {
        int knapsacks = problem.Limits.Length;
        double scopes = row.Scopes(knapsacks).Count();

        // An upper limit in some of the knapsacks says nothing of their total.
        bool limitsTotal = row.CountsAllOf(knapsacks);
        if (row.CountLimits is var (least, most))
        {
            if (most is not null && limitsTotal)
                yield return Uniform(1, most.Value * scopes, row);
            if (least > 0)
                yield return Uniform(-1, -least * scopes, null);
        }
        else if (row is { IsImplication: true, Items: [int item, int needed] } && item != needed)
        {
            yield return new((null, null), row.Items, [1, -problem.StockOf(item)], 0);
        }
        else if (row.IsAtMostOne && limitsTotal && Array.TrueForAll(row.Items, member => problem.StockOf(member) <= 1))
        {
            yield return Uniform(1, scopes, null);
        }

        PooledRow Uniform(double term, double limit, RuleRow? source) =>
            new((null, source), row.Items, [.. row.Items.Select(_ => term)], limit);
    }
}
