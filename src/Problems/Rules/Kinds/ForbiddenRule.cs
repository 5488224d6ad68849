namespace Satchel;

public abstract partial class Rule
{
    /// <summary>The item is not taken.</summary>
    public static Rule Forbidden(ItemKey item) => new ForbiddenRule(item);
}

/// <summary>No copy of its item is taken.</summary>
public sealed class ForbiddenRule : Rule
{
    internal ForbiddenRule(ItemKey item)
        : base([item], [])
    {
    }

    internal override long[] Fingerprint => [5, 0, 0, 0];

    internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places) => picks.Length == 0;

    internal override string Describe(ResolvedRule rule) => $"{rule.ItemNames} is forbidden";

    internal override RuleRow[] Rows(ResolvedRule rule) => [new(Measure.Copies, rule.Items) { Most = 0 }];
}
