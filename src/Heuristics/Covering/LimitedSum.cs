namespace Satchel.Heuristics.Covering;

/// <summary>The one sum that all the capacities and rows of a problem with a single knapsack speak of, and its limits.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Amounts">What each item adds.</param>
/// <param name="Least">Null for no floor.</param>
/// <param name="Most">Null for no upper limit.</param>
internal sealed record LimitedSum(string Name, decimal[] Amounts, decimal? Least, decimal? Most)
{
    /// <summary>Null if they speak of several sums, or of something else, or contradict one another.</summary>
    public static LimitedSum? Of(GeneralKnapsackProblem problem, List<RuleRow> rows)
    {
        if (rows.Exists(row => row.Measure != Measure.Copies || !row.Counts(0)))
            return null;
        LimitedSum? all = null;
        foreach (LimitedSum sum in rows.Select(row => OfRow(problem, row)).Concat(OfCapacities(problem)))
        {
            all ??= sum;
            if (!all.Amounts.AsSpan().SequenceEqual(sum.Amounts))
                return null;
            all = all with { Least = new[] { all.Least, sum.Least }.Max(), Most = new[] { all.Most, sum.Most }.Min() };
        }

        all ??= new(problem.WeightName, new decimal[problem.Items.Count], null, null);
        return all.Least > all.Most ? null : all;
    }

    private static LimitedSum OfRow(GeneralKnapsackProblem problem, RuleRow row)
    {
        decimal[] amounts = new decimal[problem.Items.Count];
        foreach ((int index, int item) in row.Items.Index())
            amounts[item] += row.CoefficientIn(problem, index, 0);
        string name = row.Resource is { } resource ? problem.NameOfResource(resource) : "count";
        return new(row.Items.Length < amounts.Length ? $"{name} of the rule's items" : name, amounts, row.Least, row.Most);
    }

    private static IEnumerable<LimitedSum> OfCapacities(GeneralKnapsackProblem problem)
    {
        for (int resource = 0; resource < problem.ResourceCount; resource++)
        {
            if (problem.RoomOf(0, resource) is not { } room)
                continue;
            decimal[] sizes = [.. Enumerable.Range(0, problem.Items.Count).Select(item => problem.SizeIn(item, 0, resource))];
            yield return new(problem.NameOfResource(resource), sizes, null, room);
        }
    }
}
