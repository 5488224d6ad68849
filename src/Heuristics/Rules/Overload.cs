using System.Globalization;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Finds the plain reasons for having no solution, which sums alone show, and says them in numbers. It takes a sort at most.
/// </summary>
internal static class Overload
{
    /// <summary>Why a problem that is known to have no solution has none, as far as that takes no search.</summary>
    public static string Explain(Problem problem) =>
        (problem is GeneralKnapsackProblem general ? Find(general) : null) ?? "No selection keeps to the capacities and the rules.";

    /// <summary>A sentence; null if there is no plain overload.</summary>
    public static string? Find(GeneralKnapsackProblem problem)
    {
        try
        {
            return Sentences(problem).FirstOrDefault(sentence => sentence is not null);
        }
        catch (OverflowException)
        {
            // A rule can demand more than a decimal can add up.
            return null;
        }
    }

    private static IEnumerable<string?> Sentences(GeneralKnapsackProblem problem)
    {
        int knapsacks = problem.Limits.Length;
        long[] required = new long[problem.Table.Count];
        foreach (RuleRow row in problem.RuleRows)
        {
            if (row is { Items: [int item], CountLimits.Least: > 0 and long least } && IsOnAll(row, knapsacks))
                required[item] = Math.Max(required[item], least);
        }

        // An item that gives room back could make up for any need.
        Resource[] resources = Array.FindAll(problem.AllResources(), resource => knapsacks > 0 && resource.Usage.All(usage => usage >= 0));
        return resources.Select(resource => OfRequired(resource, required))
            .Concat(resources.Select(resource => OfLargest(problem, resource, required)))
            .Concat(problem.ResolvedRules.Select(rule => OfUpperLimit(rule, required, knapsacks)))
            .Concat(problem.ResolvedRules.SelectMany(rule => resources.Select(resource => OfLowerLimit(problem, rule, resource))));
    }

    private static bool IsOnAll(RuleRow row, int knapsacks) => row.CountsAllOf(knapsacks) && (!row.IsPerKnapsack || knapsacks == 1);

    private static string? OfRequired(Resource resource, long[] required)
    {
        decimal need = required.Select((copies, item) => copies * resource.Usage[item]).Sum();
        return need > 0 && need > Room(resource) ? $"The required items need {Amount(need, resource)}; {Holding(resource)}." : null;
    }

    private static string? OfLargest(Problem problem, Resource resource, long[] required)
    {
        decimal largest = resource.Capacities.Max();
        for (int item = 0; item < required.Length; item++)
        {
            if (required[item] > 0 && resource.Usage[item] > largest)
            {
                return $"It takes {Amount(resource.Usage[item], resource)} to pack {problem.DescribeItem(item)}, which is required; "
                    + $"no knapsack holds more than {Number(largest)}.";
            }
        }

        return null;
    }

    /// <summary>A rule that allows only so many of some items, in all or in each knapsack.</summary>
    private static string? OfUpperLimit(ResolvedRule rule, long[] required, int knapsacks)
    {
        foreach (RuleRow row in rule.Rows)
        {
            if (row is not { Coefficients: null, Most: { } most, Items.Length: > 1 } || !row.CountsAllOf(knapsacks))
                continue;
            decimal need = row.Items.Sum(item => (decimal)(row.Measure == Measure.Copies ? required[item] : Math.Sign(required[item])));
            decimal allowed = row.IsPerKnapsack ? most * knapsacks : most;
            if (need > allowed && need > 0)
                return $"{Number(need)} required items fall under the rule that {rule.Describe()}; it leaves room for {Number(allowed)}.";
        }

        return null;
    }

    /// <summary>A rule that demands so many of some items that even the smallest do not fit.</summary>
    private static string? OfLowerLimit(Problem problem, ResolvedRule rule, Resource resource)
    {
        foreach (RuleRow row in rule.Rows)
        {
            if (row is not { CountLimits.Least: > 1 and long left, Items.Length: > 1 } || !IsOnAll(row, problem.Limits.Length))
                continue;
            decimal need = 0;
            foreach (int item in row.Items.OrderBy(item => resource.Usage[item]))
            {
                long copies = Math.Min(left, problem.Available(item));
                need += copies * resource.Usage[item];
                left -= copies;
            }

            if (need > Room(resource))
                return $"The rule that {rule.Describe()} needs at least {Amount(need, resource)}; {Holding(resource)}.";
        }

        return null;
    }

    private static decimal Room(Resource resource) => GeneralStock.Room(resource.Capacities);

    private static string Holding(Resource resource) => resource.Capacities.Count == 1
        ? $"the knapsack holds {Number(resource.Capacities[0])}"
        : $"the {Number(resource.Capacities.Count)} knapsacks hold {Number(Room(resource))}";

    private static string Amount(decimal amount, Resource resource) =>
        resource.Name == "weight" ? $"a weight of {Number(amount)}" : $"{Number(amount)} {resource.Name}";

    private static string Number(decimal number) => number.ToString("#,0.############################", CultureInfo.InvariantCulture);
}
