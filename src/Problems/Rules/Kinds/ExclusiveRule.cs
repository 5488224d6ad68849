namespace Satchel;

public abstract partial class Rule
{
    /// <summary>The items exclude each other: at most one of them is taken.</summary>
    public static Rule Exclusive(params IEnumerable<ItemKey> items) => new ExclusiveRule(Listed(items));
}

/// <summary>At most one of its items is taken, in any number of copies.</summary>
public sealed class ExclusiveRule : Rule
{
    internal ExclusiveRule(ItemKey[] items)
        : base(items, [])
    {
    }

    internal override long[] Fingerprint => [1, -1, -1, 0];

    internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places) =>
        picks.DistinctBy(pick => pick.Item).Count() <= 1;

    internal override string Describe(ResolvedRule rule) => $"{rule.ItemNames} exclude each other";

    internal override RuleRow[] Rows(ResolvedRule rule) => [new(Measure.Presence, rule.Items) { Most = 1 }];
}
