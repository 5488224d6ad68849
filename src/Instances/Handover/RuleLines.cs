namespace Satchel.Instances;

/// <summary>A problem's rules in its own words, each limit on a total with what a plan has of it.</summary>
internal sealed class RuleLines(Handover handover)
{
    private const int MostListed = 5000;

    private readonly GeneralKnapsackProblem? problem =
        handover.Problem is GeneralKnapsackProblem or { Grouping: not null } ? handover.Problem.AsGeneral() : null;

    public List<string> Of(HandedPlan plan)
    {
        if (problem is null)
            return [];
        List<string> lines = problem.PacksAll ? ["every item is packed"] : [];
        ILookup<int, Pick> picks = plan.Result.Selection.ToLookup(pick => pick.Item);
        string whose = handover.Plans.Length > 1 ? $"plan {Phrases.Number(plan.Rank)}" : "this plan";

        // Rules that are worded alike are one line, which has a total only if they agree on it.
        IGrouping<string, Rule>[] worded = [.. problem.Rules.GroupBy(rule => LineOf(problem, rule))];
        foreach (IGrouping<string, Rule> alike in worded.Take(MostListed))
        {
            string?[] totals = [.. alike.Select(rule => TotalOf(problem, rule, picks)).Distinct()];
            lines.Add(totals is [string total] ? $"{alike.Key}: {whose} has {total}" : alike.Key);
        }

        if (worded.Length > MostListed)
            lines.Add($"and {Phrases.Number(worded.Length - MostListed)} more");
        return lines;
    }

    /// <summary>A sentence stands once, unless each of its rules has a total of its own to show.</summary>
    private static string LineOf(GeneralKnapsackProblem general, Rule rule) =>
        rule.Sentence is null || rule is CountRule { IsPerKnapsack: false } or SumRule { IsPerKnapsack: false }
            ? general.Describe(rule)
            : $"\"{rule.Sentence}\"";

    /// <summary>What a count or a sum comes to; null for any other rule, and for one that holds in each knapsack.</summary>
    private string? TotalOf(GeneralKnapsackProblem general, Rule rule, ILookup<int, Pick> picks)
    {
        IReadOnlyList<int> knapsacks = general.KnapsacksOf(rule);
        IEnumerable<Pick> counted = general.ItemsOf(rule).SelectMany(item => picks[item])
            .Where(pick => knapsacks.Count == 0 || knapsacks.Contains(pick.Knapsack));
        if (rule is CountRule { IsPerKnapsack: false })
            return Figure.Count(counted.Sum(pick => (decimal)pick.Total)).Text;
        if (rule is not SumRule { IsPerKnapsack: false } sum)
            return null;
        int resource = handover.Wording.ResourceNamed(sum.Resource);
        return handover.Wording.Amount(resource, counted.Sum(pick => KnapsackLoad.UsageOf(general, pick, resource) * (decimal)pick.Total));
    }
}
