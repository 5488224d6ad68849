using System.Numerics;
using static System.FormattableString;

namespace Satchel;

/// <summary>The checker's part for further resources and rules.</summary>
internal static class RuleChecker
{
    /// <summary>Adds what the selection breaks, and returns its load of each resource in each knapsack.</summary>
    public static decimal[][] Check(GeneralKnapsackProblem problem, Selection selection, List<string> violations)
    {
        ILookup<int, Pick> picks = selection.ToLookup(pick => pick.Item);
        decimal[][] loads = [.. problem.Resources.Select(resource => CheckResource(problem, resource, selection, violations))];
        foreach (ResolvedRule rule in problem.ResolvedRules)
        {
            if (!rule.Source.IsMetBy(rule, [.. rule.Items.SelectMany(item => picks[item])]))
                violations.Add($"The selection breaks a rule: {rule.Describe()}.");
        }

        return loads;
    }

    private static decimal[] CheckResource(Problem problem, Resource resource, Selection selection, List<string> violations)
    {
        var units = new BigInteger[problem.Limits.Length];
        foreach (Pick pick in selection)
            units[pick.Knapsack] += Decimals.Floor(resource.Usage[pick.Item], Decimals.MaxScale) * pick.Count;
        BigInteger most = Decimals.Floor(decimal.MaxValue, Decimals.MaxScale);
        decimal[] loads = Array.ConvertAll(units, load => Decimals.FromUnits(BigInteger.Clamp(load, -most, most), Decimals.MaxScale));
        foreach ((int knapsack, decimal capacity) in resource.Capacities.Index())
        {
            if (units[knapsack] > Decimals.Floor(capacity, Decimals.MaxScale))
                violations.Add(Invariant(
                    $"The {resource.Name} in {problem.DescribeKnapsack(knapsack)} is {loads[knapsack]}, over its capacity of {capacity}."));
        }

        return loads;
    }
}
