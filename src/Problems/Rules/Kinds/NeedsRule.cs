namespace Satchel;

public abstract partial class Rule
{
    /// <summary>The item is taken only if the needed one is too, in any knapsack.</summary>
    public static Rule Needs(ItemKey item, ItemKey needed) => new NeedsRule(item, needed);
}

/// <summary>Its first item is taken only if its second is too.</summary>
public sealed class NeedsRule : Rule
{
    internal NeedsRule(ItemKey item, ItemKey needed)
        : base([item, needed], [])
    {
    }

    internal override bool KeepsRepeatedItems => true;

    internal override long[] Fingerprint => [3, -1, -1, 0];

    internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places) =>
        picks.Length == 0 || Array.Exists(picks, pick => pick.Item == rule.Items[1]);

    internal override string Describe(ResolvedRule rule) =>
        $"{rule.Problem.DescribeItem(rule.Items[0])} needs {rule.Problem.DescribeItem(rule.Items[1])}";

    internal override RuleRow[] Rows(ResolvedRule rule) => [new(Measure.Presence, rule.Items) { Coefficients = [1, -1], Most = 0 }];
}
