namespace Satchel;

public abstract partial class Rule
{
    /// <summary>The item may enter only these knapsacks.</summary>
    public static Rule OnlyIn(ItemKey item, params IEnumerable<KnapsackKey> knapsacks) => new OnlyInRule(item, Listed(knapsacks));
}

/// <summary>Its item may enter only its knapsacks.</summary>
public sealed class OnlyInRule : Rule
{
    internal OnlyInRule(ItemKey item, KnapsackKey[] knapsacks)
        : base([item], knapsacks)
    {
    }

    internal override long[] Fingerprint => [6, -1, -1, 0];

    internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places) =>
        Array.TrueForAll(picks, pick => rule.Knapsacks.Contains(pick.Knapsack));

    internal override string Describe(ResolvedRule rule) =>
        rule.Knapsacks is [] ? $"{rule.ItemNames} may enter no knapsack" : $"{rule.ItemNames} may enter only {rule.KnapsackNames}";

    internal override RuleRow[] Rows(ResolvedRule rule)
    {
        int[]? barred = rule.Knapsacks is [] ? null : [.. rule.AllKnapsacks.Except(rule.Knapsacks)];
        return [new(Measure.Copies, rule.Items) { Most = 0, Knapsacks = barred }];
    }
}
