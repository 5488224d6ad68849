namespace Satchel;

public abstract partial class Rule
{
    /// <summary>The items are all in one knapsack, or none of them is taken.</summary>
    public static Rule Together(params IEnumerable<ItemKey> items) => new TogetherRule(Listed(items));
}

/// <summary>One knapsack holds all copies that are taken of its items, and at least one of each; or none of them is taken.</summary>
public sealed class TogetherRule : Rule
{
    internal TogetherRule(ItemKey[] items)
        : base(items, [])
    {
    }

    internal override long[] Fingerprint => [8, -1, -1, 0];

    internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places) => picks.Length == 0
        || (Array.TrueForAll(picks, pick => pick.Place == picks[0].Place && pick.Repeat == 1)
            && picks.DistinctBy(pick => pick.Item).Count() == rule.Items.Length);

    internal override string Describe(ResolvedRule rule) => $"{rule.ItemNames} go together";

    /// <summary>Each item is where the first is. An item of one copy is in one knapsack anyway, and then so are the others.</summary>
    internal override RuleRow[] Rows(ResolvedRule rule)
    {
        if (rule.Items is not [int first, .. int[] others])
            return [];
        IEnumerable<RuleRow> follow = others.Select(
            item => new RuleRow(Measure.Presence, [first, item]) { Coefficients = [1, -1], Least = 0, Most = 0, IsPerKnapsack = true });
        bool hasSingleCopy = Array.Exists(rule.Items, item => rule.Problem.Available(item) <= 1);
        return hasSingleCopy ? [.. follow] : [.. follow, new(Measure.Spread, [first]) { Most = 1 }];
    }
}
