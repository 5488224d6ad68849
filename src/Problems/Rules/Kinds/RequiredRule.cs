namespace Satchel;

public abstract partial class Rule
{
    /// <summary>The item is taken. For more than one copy, use <see cref="AtLeast"/>.</summary>
    public static Rule Required(ItemKey item) => new RequiredRule(item);
}

/// <summary>At least one copy of its item is taken.</summary>
public sealed class RequiredRule : Rule
{
    internal RequiredRule(ItemKey item)
        : base([item], [])
    {
    }

    internal override long[] Fingerprint => [4, 1, -1, 0];

    internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places) => picks.Length > 0;

    internal override string Describe(ResolvedRule rule) => $"{rule.ItemNames} is required";

    internal override RuleRow[] Rows(ResolvedRule rule) => [new(Measure.Copies, rule.Items) { Least = 1 }];
}
