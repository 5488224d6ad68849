using Satchel.Heuristics.Rules;
using Satchel.Modeling;

namespace Satchel.Rules;

/// <summary>Says why a problem's rules cannot be met: a plain overload in numbers, or else a minimal set of rules that conflict.</summary>
internal static class Explanation
{
    /// <summary>More rules of one kind than this are summarised.</summary>
    private const int MostClauses = 5;

    /// <summary>The rules that stand for a kind in a summary.</summary>
    private const int Examples = 2;

    public static void Tell(GeneralKnapsackProblem problem, Incumbent incumbent)
    {
        string? overload = Overload.Find(problem);
        GroupConflict? conflict = FewestThatOverfill(problem) ?? (overload is null ? Search(problem, incumbent) : null);
        string? rules = conflict is null
            ? null
            : Message(conflict, Describe(problem, [.. conflict.Groups.Select(rule => problem.ResolvedRules[rule])]));
        incumbent.ForgetMessages();
        incumbent.Tell($"{overload} {rules}".Trim());
    }

    private static string Message(GroupConflict conflict, string rules)
    {
        if (conflict.Status != SolveStatus.Infeasible)
            return "The rules cannot all be met, and the search for those that conflict was stopped.";
        if (conflict.Groups.Count == 0)
            return "No selection keeps within the capacities, whatever the rules.";
        if (conflict.Groups.Count == 1)
            return $"Within the capacities, this rule cannot be met: {rules}.";
        string minimality = conflict.StoppedBy == StopReason.Proof
            ? "Without any one of them, the others can."
            : "The search was stopped, so some may play no part.";
        return $"Within the capacities, these rules cannot all be met: {rules}. {minimality}";
    }

    /// <summary>
    /// The usual conflict needs no search: the fewest required items that overfill the one knapsack are the largest in some resource,
    /// and any fewer fit in all of them.
    /// </summary>
    private static GroupConflict? FewestThatOverfill(GeneralKnapsackProblem problem)
    {
        if (problem.Knapsacks is not [var only])
            return null;
        (int Rule, int Item)[] required = [.. problem.ResolvedRules.Index().Where(rule => rule.Item.Source is RequiredRule)
            .Select(rule => (rule.Index, Item: rule.Item.Items[0])).DistinctBy(rule => rule.Item)];
        Resource[] resources = [new("", problem.Items.Select(item => item.Weight), only.Capacity), .. problem.Resources];
        if (!problem.IsExact || required.Any(rule => problem.Available(rule.Item) == 0)
            || resources.Any(resource => resource.Capacities[0] < 0 || resource.Usage.Any(usage => usage < 0)))
            return null;
        return resources.Select(Fewest).OfType<int[]>().MinBy(rules => rules.Length) is { } fewest
            ? new(SolveStatus.Infeasible, StopReason.Proof, fewest)
            : null;

        int[]? Fewest(Resource resource)
        {
            (int Rule, int Item)[] largestFirst = [.. required.OrderByDescending(rule => resource.Usage[rule.Item])];
            decimal load = 0;
            for (int count = 1; count <= largestFirst.Length; count++)
            {
                load += resource.Usage[largestFirst[count - 1].Item];
                if (load > resource.Capacities[0])
                    return [.. largestFirst[..count].Select(rule => rule.Rule).Order()];
            }

            return null;
        }
    }

    private static GroupConflict Search(GeneralKnapsackProblem problem, Incumbent incumbent)
    {
        var formulation = Formulation.Of(problem);
        SolveOptions options = incumbent.Options with { WarmStart = SolveOptions.Auto, Formulation = null, TimeLimit = incumbent.TimeLeft };
        if (!SolverCatalogue.IsMip(options))
            options = options with { Solver = SolveOptions.Auto, Parameters = SolveOptions.Default.Parameters };
        return ConflictSearch.Find(formulation.Model, formulation.RowsOfRule, options, incumbent.Cancellation);
    }

    private static string Describe(Problem problem, ResolvedRule[] rules)
    {
        ILookup<Type, ResolvedRule> kinds = rules.ToLookup(rule => rule.Source.GetType());
        IEnumerable<ResolvedRule> listed = rules.Where(rule => kinds[rule.Source.GetType()].Count() <= MostClauses);
        IEnumerable<string> summaries = kinds.Where(kind => kind.Count() > MostClauses).Select(kind => Summary(problem, [.. kind]));
        return string.Join("; ", listed.Select(rule => rule.Describe()).Concat(summaries));
    }

    private static string Summary(Problem problem, ResolvedRule[] rules)
    {
        if (rules[0].Source is not RequiredRule)
        {
            string examples = string.Join("; ", rules.Take(Examples).Select(rule => rule.Describe()));
            return $"{examples}; {rules.Length - Examples} more rules like these";
        }

        string names = string.Join(", ", rules.Take(ResolvedRule.MostNamed).Select(rule => problem.DescribeItem(rule.Items[0])));
        string others = rules.Length > ResolvedRule.MostNamed ? $" and {rules.Length - ResolvedRule.MostNamed} more" : "";
        return $"these {rules.Length} items are required: {names}{others}";
    }
}
