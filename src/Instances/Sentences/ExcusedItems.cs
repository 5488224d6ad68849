namespace Satchel.Instances;

/// <summary>Where everything is packed, an item that the caller forbids is left out of the job: its quantity is 0.</summary>
internal static class ExcusedItems
{
    private const int MostNamed = 5;

    /// <summary>The parts with no copy of these items. Those that were to go together with one of them stay together without it.</summary>
    /// <remarks>An item that a rule demands keeps its copies and stays forbidden, so that the solve proves the conflict.</remarks>
    public static ProblemBuilder LeaveOut(ProblemBuilder parts, IReadOnlySet<int> forbidden, ItemFacts facts)
    {
        if (forbidden.Count == 0)
            return parts;
        Rule[] given = [.. parts.Groups?.ToRules() ?? [], .. parts.Rules];
        int[] demanded = [.. given.SelectMany(rule => DemandedBy(rule, forbidden)).Distinct()];
        HashSet<int> excused = [.. forbidden.Except(demanded)];
        if (demanded.Length > 0)
            facts.Doubt($"Forbidden, but required by a rule: {Listed(demanded, facts)}.");
        if (excused.Count > 0)
            facts.Warn($"Forbidden, and so left out of the packing: {Listed([.. excused], facts)}.");
        long[] quantities = [.. Enumerable.Range(0, parts.Items.Count).Select(CopiesOf)];
        return (parts with { Quantities = quantities, Groups = null, Rules = [.. given.SelectMany(Narrowed)] }).OfKindIfAble();

        long CopiesOf(int item) => excused.Contains(item) ? 0 : parts.Quantities?[item] ?? 1;

        // Rules that have nothing left to say would keep the problem from the algorithms for plain bin packing.
        Rule[] Narrowed(Rule rule)
        {
            if (rule is not (TogetherRule or ForbiddenRule))
                return [rule];
            int[] members = [.. ItemsOf(rule).Where(item => !excused.Contains(item))];
            return members is [] ? [] : [rule.WithItemsAt(members)];
        }
    }

    /// <summary>The forbidden items without which a rule cannot be met.</summary>
    private static int[] DemandedBy(Rule rule, IReadOnlySet<int> forbidden)
    {
        int[] items = ItemsOf(rule);
        return rule switch
        {
            NeedsRule when !forbidden.Contains(items[0]) && forbidden.Contains(items[1]) => [items[1]],
            RequiredRule or CountRule { Least: > 0 } or SumRule { Least: > 0 } when items.All(forbidden.Contains) => items,
            _ => [],
        };
    }

    private static int[] ItemsOf(Rule rule) => Array.ConvertAll(rule.Items ?? [], key => key.Position);

    private static string Listed(int[] items, ItemFacts facts) => Phrases.Listed([.. items.Order()], MostNamed, facts.Called);
}
