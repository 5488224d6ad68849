namespace Satchel;

public abstract partial class Rule
{
    /// <summary>No two of the items share a knapsack.</summary>
    public static Rule Apart(params IEnumerable<ItemKey> items) => new ApartRule(Listed(items));
}

/// <summary>No two of its items share a knapsack. Copies of one item may.</summary>
public sealed class ApartRule : Rule
{
    internal ApartRule(ItemKey[] items)
        : base(items, [])
    {
    }

    internal override long[] Fingerprint => [2, -1, -1, 0];

    internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places) =>
        picks.GroupBy(pick => pick.Place).All(contents => contents.DistinctBy(pick => pick.Item).Count() <= 1);

    internal override string Describe(ResolvedRule rule) => $"{rule.ItemNames} may not share a knapsack";

    internal override RuleRow[] Rows(ResolvedRule rule) => [new(Measure.Presence, rule.Items) { Most = 1, IsPerKnapsack = true }];
}
