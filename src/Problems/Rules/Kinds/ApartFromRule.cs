namespace Satchel;

public abstract partial class Rule
{
    /// <summary>No knapsack holds both one of the items and one of the others. An item that is in both lists is never taken.</summary>
    public static ApartFromRule ApartFrom(IEnumerable<ItemKey> items, IEnumerable<ItemKey> others) => new(Listed(items), Listed(others));
}

/// <summary>Keeps one class of items apart from another. Items of the same class may share a knapsack.</summary>
public sealed class ApartFromRule : Rule
{
    internal ApartFromRule(ItemKey[] items, ItemKey[] others)
        : base([.. items, .. others], []) => FirstClassCount = items.Length;

    /// <summary>So many of <see cref="GeneralKnapsackProblem.ItemsOf"/> are the first class. The rest are the second.</summary>
    public int FirstClassCount { get; }

    internal override bool KeepsRepeatedItems => true;

    internal override long[] Fingerprint => [9, FirstClassCount, -1, 0];

    internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places)
    {
        return !PlacesOf(rule.Items[..FirstClassCount]).Intersect(PlacesOf(rule.Items[FirstClassCount..])).Any();

        IEnumerable<KnapsackCopy> PlacesOf(int[] items) => picks.Join(items, pick => pick.Item, item => item, (pick, _) => pick.Place);
    }

    internal override string Describe(ResolvedRule rule) =>
        $"{rule.NamesOf(rule.Items[..FirstClassCount], "and")} may not share a knapsack with "
        + rule.NamesOf(rule.Items[FirstClassCount..], "or");

    internal override RuleRow[] Rows(ResolvedRule rule) =>
    [
        new(Measure.Clash, [.. rule.Items[..FirstClassCount].Distinct()])
        {
            Opposed = [.. rule.Items[FirstClassCount..].Distinct()],
            Most = 0,
            IsPerKnapsack = true,
        },
    ];
}
