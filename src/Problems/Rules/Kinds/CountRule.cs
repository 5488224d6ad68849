using System.Numerics;

namespace Satchel;

public abstract partial class Rule
{
    /// <summary>At least that many items are taken, counting every copy.</summary>
    /// <exception cref="InvalidInputException">The count is negative.</exception>
    public static CountRule AtLeast(long count) => new(NotNegative(count), null);

    /// <summary>At most that many items are taken, counting every copy.</summary>
    /// <inheritdoc cref="AtLeast" path="/exception"/>
    public static CountRule AtMost(long count) => new(0, NotNegative(count));

    /// <summary>Exactly that many items are taken, counting every copy.</summary>
    /// <inheritdoc cref="AtLeast" path="/exception"/>
    public static CountRule Exactly(long count) => new(NotNegative(count), count);

    private static long NotNegative(long count) =>
        count >= 0 ? count : throw new InvalidInputException($"A rule's number of items must be 0 or more, not {count}.");
}

/// <summary>A limit on the number of items taken. It counts all items in all knapsacks, until it is narrowed.</summary>
public sealed class CountRule : Rule
{
    internal CountRule(
        long least, long? most, ItemKey[]? items = null, KnapsackKey? knapsack = null, bool isPerKnapsack = false, string? group = null)
        : base(items, knapsack is { } key ? [key] : [])
    {
        Least = least;
        Most = most;
        IsPerKnapsack = isPerKnapsack;
        Group = group;
    }

    /// <summary>The fewest copies that it allows.</summary>
    public long Least { get; }

    /// <summary>The most copies that it allows; null for no limit.</summary>
    public long? Most { get; }

    /// <summary>Whether it holds in each knapsack alone.</summary>
    public bool IsPerKnapsack { get; }

    /// <summary>What messages call its items; null unless it was made by <see cref="OfGroup"/> or stands for a named group.</summary>
    public string? Group { get; }

    internal override long[] Fingerprint => [0, Least, Most ?? -1, IsPerKnapsack ? 1 : 0];

    private KnapsackKey? Knapsack => Knapsacks is [var only] ? only : (KnapsackKey?)null;

    private string Amount
    {
        get
        {
            if (Most is null)
                return $"at least {Least}";
            return Most == Least ? $"exactly {Most}" : $"at most {Most}";
        }
    }

    /// <summary>The same limit on these items alone.</summary>
    public CountRule Of(params IEnumerable<ItemKey> items) => Stated<CountRule>(new(Least, Most, Listed(items), Knapsack, IsPerKnapsack));

    /// <summary>The same limit on the items of a group, which messages then call by its name.</summary>
    public CountRule OfGroup(string name, IEnumerable<ItemKey> items) =>
        Stated<CountRule>(new(Least, Most, Listed(items), Knapsack, IsPerKnapsack, name));

    /// <summary>The same limit on what one knapsack holds.</summary>
    public CountRule In(KnapsackKey knapsack) => Stated<CountRule>(new(Least, Most, Items, knapsack, isPerKnapsack: false, Group));

    /// <summary>The same limit on what each knapsack holds.</summary>
    public CountRule InEachKnapsack() => Stated<CountRule>(new(Least, Most, Items, null, isPerKnapsack: true, Group));

    internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places) =>
        Scopes(rule, picks, IsPerKnapsack ? places : null).All(Allows);

    internal override string Describe(ResolvedRule rule) => DescribeLimit(rule, Amount, Group, IsPerKnapsack);

    internal override RuleRow[] Rows(ResolvedRule rule) =>
    [
        new(Measure.Copies, rule.Items)
        {
            Least = Least > 0 || Most is null ? Least : null,
            Most = Most,
            Knapsacks = rule.Knapsacks is [] ? null : rule.Knapsacks,
            IsPerKnapsack = IsPerKnapsack,
        },
    ];

    private bool Allows(IEnumerable<Pick> picks)
    {
        BigInteger copies = picks.Aggregate(BigInteger.Zero, (sum, pick) => sum + pick.Total);
        return copies >= Least && !(copies > Most);
    }
}
