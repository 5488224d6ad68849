using Satchel.Modeling;

namespace Satchel.Rules;

/// <summary>Says why a problem's rules cannot be met, by naming a minimal set of them that conflict.</summary>
internal static class Explanation
{
    /// <summary>More required items than this are listed together.</summary>
    private const int MostClauses = 5;

    public static void Tell(GeneralKnapsackProblem problem, Incumbent incumbent)
    {
        GroupConflict conflict = Overload(problem) ?? Search(problem, incumbent);
        incumbent.ForgetMessages();
        string rules = Describe(problem, [.. conflict.Groups.Select(rule => problem.ResolvedRules[rule])]);
        incumbent.Tell(Message(conflict, rules));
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
    private static GroupConflict? Overload(GeneralKnapsackProblem problem)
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
        string[] required = [.. rules.Where(rule => rule.Source is RequiredRule).Select(rule => problem.DescribeItem(rule.Items[0]))];
        return string.Join("; ", required.Length <= MostClauses
            ? rules.Select(rule => rule.Describe())
            : rules.Where(rule => rule.Source is not RequiredRule).Select(rule => rule.Describe())
                .Append($"these {required.Length} items are required: {string.Join(", ", required)}"));
    }
}
