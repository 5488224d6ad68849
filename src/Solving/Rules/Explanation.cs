using Satchel.Heuristics.Rules;
using Satchel.Modeling;

namespace Satchel.Rules;

/// <summary>
/// Says why a problem has no solution: a plain overload in numbers, or else a minimal set of rules that conflict. Of an exact sum it
/// adds the nearest on either side.
/// </summary>
internal static class Explanation
{
    /// <summary>More rules of one kind than this are summarised.</summary>
    private const int MostClauses = 5;

    /// <summary>The rules that stand for a kind in a summary.</summary>
    private const int Examples = 2;

    public static void Tell(GeneralKnapsackProblem problem, Incumbent incumbent)
    {
        string explanation = Explain(problem, incumbent);
        incumbent.ForgetMessages();
        incumbent.Tell(explanation);
    }

    /// <summary>The options of a solve that explains this one: its MIP solver if it has one, and otherwise <c>auto</c>.</summary>
    public static SolveOptions OptionsAfter(Incumbent incumbent) => ForAnyRules(incumbent.Options with { TimeLimit = incumbent.TimeLeft });

    /// <summary>The options without a native solver, a warm start or a formulation that might refuse a rule.</summary>
    public static SolveOptions ForAnyRules(SolveOptions options)
    {
        options = options with { WarmStart = SolveOptions.Auto, Formulation = null };
        return SolverCatalogue.IsMip(options)
            ? options
            : options with { Solver = SolveOptions.Auto, Parameters = SolveOptions.Default.Parameters };
    }

    private static string Explain(GeneralKnapsackProblem problem, Incumbent incumbent)
    {
        string? overload = Overload.Find(problem);
        int[] exactSums = [.. Enumerable.Range(0, problem.Rules.Count).Where(rule => IsExactSum(problem, problem.Rules[rule]))];

        // An engine's own sentence gives the nearest sums, but it does not name other rules that play a part.
        bool hasOwnCause = problem.Extension is not null && incumbent.Cause is not (null or Overload.NoPlainCause)
            && problem.Rules.All(rule => rule is SumRule { Sentence: null });
        if (hasOwnCause && incumbent.Cause != overload && (overload is null || exactSums.Length > 0))
            return incumbent.Cause!;

        GroupConflict? conflict = FewestThatOverfill(problem) ?? (overload is null ? Search(problem, incumbent) : null);
        int[] suspects = conflict is null ? exactSums : [.. exactSums.Intersect(conflict.Groups)];
        string?[] sentences =
        [
            overload,
            conflict is null ? null : Message(problem, conflict),
            suspects is [int first, ..] ? NearestSums(problem, first, new(problem, incumbent)) : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static bool IsExactSum(Problem problem, Rule rule) =>
        rule is SumRule sum && sum.Least == sum.Most && (!sum.IsPerKnapsack || problem.Knapsacks is [{ Quantity: null }]);

    /// <summary>Null if no sum is found on either side, as when the other rules have no solution anyway.</summary>
    private static string? NearestSums(GeneralKnapsackProblem problem, int rule, Variants variants)
    {
        Result below = variants.FindNearest(rule, isAbove: false, shareOfTime: 0.5);
        Result above = variants.FindNearest(rule, isAbove: true, shareOfTime: 1);
        bool isProved = below.StoppedBy == StopReason.Proof && above.StoppedBy == StopReason.Proof;
        string target = Overload.Number(((SumRule)problem.Rules[rule]).Least!.Value);
        string which = $"{(isProved ? "" : "found ")}to {target}{(problem.Rules.Count > 1 ? " that the other rules allow" : "")}";
        return (below.Objective, above.Objective) switch
        {
            ({ } low, { } high) => $"The nearest sums {which} are {Overload.Number(low)} and {Overload.Number(high)}.",
            ({ } low, null) => OneSided(low, "above"),
            (null, { } high) => OneSided(high, "below"),
            _ => null,
        };

        string OneSided(decimal sum, string otherSide) =>
            $"The nearest sum {which} is {Overload.Number(sum)}{(isProved ? $"; there is none {otherSide}" : "")}.";
    }

    private static string Message(GeneralKnapsackProblem problem, GroupConflict conflict)
    {
        if (conflict.Status != SolveStatus.Infeasible)
            return "The rules cannot all be met, and the search for those that conflict was stopped.";
        if (conflict.Groups.Count == 0 && problem.PacksAll)
            return Overload.DescribeTightest(problem) ?? "No way of packing all the items keeps within the capacities.";
        if (conflict.Groups.Count == 0)
            return $"No selection keeps within the capacities{(problem.Rules.Count > 0 ? ", whatever the rules" : "")}.";
        ResolvedRule[] conflicting = [.. conflict.Groups.Select(rule => problem.ResolvedRules[rule])];
        string rules = Describe(problem, conflicting);
        string premise = problem.PacksAll ? "With everything packed within the capacities" : "Within the capacities";
        if (conflicting.DistinctBy(rule => (object?)rule.Source.Sentence ?? rule).Count() == 1)
            return $"{premise}, this rule cannot be met: {rules}.";
        string minimality = conflict.StoppedBy == StopReason.Proof
            ? "Without any one of them, the others can."
            : "The search was stopped, so some may play no part.";
        return $"{premise}, these rules cannot all be met: {rules}. {minimality}";
    }

    /// <summary>
    /// The usual conflict needs no search: the fewest required items that overfill the one knapsack are the largest in some resource,
    /// and any fewer fit in all of them.
    /// </summary>
    private static GroupConflict? FewestThatOverfill(GeneralKnapsackProblem problem)
    {
        if (problem.Knapsacks is not [var only] || problem.Extension is not null)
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

    /// <summary>
    /// One model serves for all sets of rules if the weights alone limit the stock and it has each knapsack once. Otherwise each set is a
    /// problem of its own.
    /// </summary>
    private static GroupConflict Search(GeneralKnapsackProblem problem, Incumbent incumbent)
    {
        if (problem.Extension is null && !problem.Rules.Any(rule => rule is SumRule)
            && problem.Knapsacks.All(knapsack => knapsack.Capacity != Knapsack.NoLimit))
        {
            var formulation = Formulation.Of(problem);
            return ConflictSearch.Find(formulation.Model, formulation.RowsOfRule, OptionsAfter(incumbent), incumbent.Cancellation);
        }

        var variants = new Variants(problem, incumbent);
        return ConflictSearch.Narrow(problem.Rules.Count, variants.FindAny, variants.Series);
    }

    private static string Describe(Problem problem, ResolvedRule[] conflicting)
    {
        ResolvedRule[] rules = Array.FindAll(conflicting, rule => rule.Source.Sentence is null);
        ILookup<Type, ResolvedRule> kinds = rules.ToLookup(rule => rule.Source.GetType());
        IEnumerable<ResolvedRule> listed = rules.Where(rule => kinds[rule.Source.GetType()].Count() <= MostClauses);
        IEnumerable<string> summaries = kinds.Where(kind => kind.Count() > MostClauses).Select(kind => Summary(problem, [.. kind]));
        return string.Join("; ", RuleQuotes.Of(conflicting).Concat(listed.Select(rule => rule.Describe())).Concat(summaries));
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
