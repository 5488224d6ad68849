namespace Satchel.Heuristics.Rules;

/// <content>The limits of rules that sums alone refute.</content>
internal sealed partial class Overload
{
    private IEnumerable<string?> OnRows(Func<ResolvedRule, RuleRow, string?> refute) =>
        problem.ResolvedRules.SelectMany(rule => rule.Rows.Select(row => refute(rule, row)));

    /// <summary>Whether the row holds for the contents of all knapsacks together, even when they are empty.</summary>
    private bool IsOnAll(RuleRow row) =>
        row.CountsAllOf(problem.Limits.Length) && (!row.IsPerKnapsack || problem.Knapsacks is [{ Quantity: null }]);

    private IEnumerable<decimal> CoefficientsOf(RuleRow row, int index) =>
        kinds.Take(problem.Placements.Count == 0 ? 1 : kinds.Length).Select(kind => row.CoefficientIn(problem, index, kind));

    /// <summary>A rule that allows only so much of some items, in all or in each knapsack.</summary>
    private string? OfUpperLimit(ResolvedRule rule, RuleRow row)
    {
        if (row is not { Most: { } most, Measure: Measure.Copies or Measure.Presence } || !row.CountsAllOf(problem.Limits.Length))
            return null;
        if ((row.IsPerKnapsack ? most * knapsacks : most) is not { } allowed)
            return null;
        if (row.Resource is { } resource && resources.Contains(resource))
        {
            decimal sum = row.Items.Sum(item => required[item] * LeastUsage(item, resource));
            return sum > allowed && sum > 0
                ? $"The {RequiredItems} bring {Amount(sum, resource)} under the rule {rule.Mention()}; "
                    + $"it leaves room for {Number(allowed)}.{Cite(Requiring(row.Items))}"
                : null;
        }

        if (row.Coefficients is not null || (row.Items.Length <= 1 && problem.Extension is null))
            return null;
        decimal need = row.Items.Sum(item => (decimal)(row.Measure == Measure.Copies ? required[item] : Math.Sign(required[item])));
        string subject = need == 1 && problem.Extension is not null ? $"{RequiredItems[..^1]} falls" : $"{RequiredItems} fall";
        return need > allowed && need > 0
            ? $"{Number(need)} {subject} under the rule {rule.Mention()}; it leaves room for {Number(allowed)}."
                + Cite(Requiring(row.Items))
            : null;
    }

    /// <summary>Two classes that are kept apart need a knapsack each.</summary>
    private string? OfClash(ResolvedRule rule, RuleRow row) =>
        row.Measure == Measure.Clash && knapsacks == 1 && row.Items.Any(IsRequired) && row.Opposed.Any(IsRequired)
            ? $"The {RequiredItems} need 2 knapsacks under the rule {rule.Mention()}; there is 1."
                + Cite(Requiring([.. row.Items, .. row.Opposed]))
            : null;

    /// <summary>A floor above all that there is, or above what the knapsacks hold.</summary>
    private string? OfFloor(ResolvedRule rule, RuleRow row)
    {
        if (row is not { Measure: Measure.Copies, Least: > 0 and decimal least } || (row.Resource is null && problem.Extension is null))
            return null;
        int scopes = row.IsPerKnapsack ? kinds.Count(kind => row.Counts(kind) && problem.Knapsacks[kind].Quantity is null) : 1;
        decimal need = least * scopes;
        string demand = $"The rule {rule.Mention()} needs {(row.Resource is { } summed ? Amount(need, summed) : Number(need))}";
        if (kinds.Length > 0 && AllThereIs(row) is { } total && need > total)
            return $"{demand}; all that there is comes to {Number(total)}.";
        return row.Resource is { } resource && resources.Contains(resource) && need > Room(resource)
            ? $"{demand}; {Holding(resource)}."
            : null;
    }

    /// <summary>The row's largest sum when nothing else limits it; null for no end.</summary>
    private decimal? AllThereIs(RuleRow row)
    {
        decimal total = 0;
        foreach ((int index, int item) in row.Items.Index())
        {
            decimal most = Math.Max(0, CoefficientsOf(row, index).Max());
            if (most > 0 && problem.Available(item) == long.MaxValue)
                return null;
            total += most * problem.Available(item);
        }

        return total;
    }

    /// <summary>A rule that demands so many of some items that even the smallest do not fit.</summary>
    private string? OfLowerLimit(ResolvedRule rule, RuleRow row, int resource)
    {
        if (row is not { CountLimits.Least: > 1 and long least, Items.Length: > 1 } || !IsOnAll(row))
            return null;
        decimal need = 0;
        long left = least;
        foreach (int item in row.Items.OrderBy(item => LeastUsage(item, resource)))
        {
            long copies = Math.Min(left, problem.Available(item));
            need += copies * LeastUsage(item, resource);
            left -= copies;
        }

        return need + Lost(least, knapsacks, resource) > Room(resource)
            ? $"The rule {rule.Mention()} needs at least {Amount(need, resource)}{KerfOf(least, knapsacks, resource)}; "
                + $"{Holding(resource)}."
            : null;
    }

    private bool IsRequired(int item) => required[item] > 0;
}
