using System.Numerics;
using static System.FormattableString;

namespace Satchel;

/// <summary>The checker's part for further resources and rules.</summary>
internal static class RuleChecker
{
    /// <summary>Adds what the selection breaks, and returns its load of each resource in each knapsack.</summary>
    public static decimal[][] Check(GeneralKnapsackProblem problem, Selection selection, List<string> violations)
    {
        decimal[][] loads = [.. problem.Resources.Select(resource => CheckResource(problem, resource, selection, violations))];
        CheckRules(problem, selection, violations);
        return loads;
    }

    /// <summary>Adds the rules that the selection breaks.</summary>
    public static void CheckRules(GeneralKnapsackProblem problem, Selection selection, List<string> violations)
    {
        if (problem.ResolvedRules.Length == 0)
            return;
        IEnumerable<Pick> byPattern = selection.Runs is null ? selection : selection.Patterns.SelectMany(pattern => pattern.Picks);
        ILookup<int, Pick> picks = byPattern.ToLookup(pick => pick.Item);
        IEnumerable<int> single = Enumerable.Range(0, problem.Limits.Length).Where(kind => problem.Knapsacks[kind].Quantity is null);
        KnapsackCopy[] places = [.. byPattern.Select(pick => pick.Place).Union(single.Select(kind => new KnapsackCopy(kind, 0)))];
        ResolvedRule[] broken = Array.FindAll(
            problem.ResolvedRules, rule => !rule.Source.IsMetBy(rule, [.. rule.Items.SelectMany(item => picks[item])], places));
        IEnumerable<string> clauses = broken.Where(rule => rule.Source.Sentence is null).Select(rule => rule.Describe());
        violations.AddRange(clauses.Concat(RuleQuotes.Of(broken)).Select(words => $"The selection breaks a rule: {words}."));
    }

    private static decimal[] CheckResource(Problem problem, Resource resource, Selection selection, List<string> violations)
    {
        var units = new BigInteger[problem.Limits.Length];
        foreach (Pick pick in selection)
            units[pick.Knapsack] += Decimals.Units(resource.Usage[pick.Item]) * pick.Count;

        decimal[] loads = Array.ConvertAll(units, Decimals.FromAllUnits);
        foreach ((int knapsack, decimal capacity) in resource.Capacities.Index())
        {
            if (units[knapsack] > Decimals.Units(capacity))
                violations.Add(Invariant(
                    $"The {resource.Name} in {problem.DescribeKnapsack(knapsack)} is {loads[knapsack]}, over its capacity of {capacity}."));
        }

        return loads;
    }
}
