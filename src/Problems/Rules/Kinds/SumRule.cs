using System.Numerics;
using static System.FormattableString;

namespace Satchel;

public abstract partial class Rule
{
    /// <summary>The items taken use at least so much of a resource.</summary>
    /// <param name="resource">The name of a further resource, or <see cref="GeneralKnapsackProblem.WeightName"/>.</param>
    /// <param name="amount">The limit.</param>
    public static SumRule SumAtLeast(string resource, decimal amount) => new(resource, amount, null);

    /// <summary>The items taken use at most so much of a resource.</summary>
    /// <inheritdoc cref="SumAtLeast" path="/param"/>
    public static SumRule SumAtMost(string resource, decimal amount) => new(resource, null, amount);

    /// <summary>The items taken use exactly so much of a resource.</summary>
    /// <inheritdoc cref="SumAtLeast" path="/param"/>
    public static SumRule SumExactly(string resource, decimal amount) => new(resource, amount, amount);
}

/// <summary>A limit on what the items taken use of a resource, without any kerf. It is narrowed as a <see cref="CountRule"/> is.</summary>
public sealed class SumRule : Rule
{
    internal SumRule(
        string resource, decimal? least, decimal? most,
        ItemKey[]? items = null, KnapsackKey? knapsack = null, bool isPerKnapsack = false, string? group = null)
        : base(items, knapsack is { } key ? [key] : [])
    {
        ArgumentNullException.ThrowIfNull(resource);
        Resource = resource;
        Least = least;
        Most = most;
        IsPerKnapsack = isPerKnapsack;
        Group = group;
    }

    /// <summary>The name of what it adds up.</summary>
    public string Resource { get; }

    /// <summary>The least sum that it allows; null for no limit.</summary>
    public decimal? Least { get; }

    /// <summary>The largest sum that it allows; null for no limit.</summary>
    public decimal? Most { get; }

    /// <summary>Whether it holds in each knapsack alone.</summary>
    public bool IsPerKnapsack { get; }

    /// <summary>What messages call its items; null unless it was made by <see cref="OfGroup"/>.</summary>
    public string? Group { get; }

    internal override long[] Fingerprint =>
        [7, IsPerKnapsack ? 1 : 0, .. Invariant($"{Trimmed(Least)}..{Trimmed(Most)} {Resource}").Select(letter => (long)letter), -1];

    private KnapsackKey? Knapsack => Knapsacks is [var only] ? only : (KnapsackKey?)null;

    private string Amount
    {
        get
        {
            string limit = Most is null ? "at least" : "at most";
            return Invariant($"{(Least == Most ? "exactly" : limit)} {Trimmed(Most ?? Least)} {Resource}");
        }
    }

    /// <inheritdoc cref="CountRule.Of"/>
    public SumRule Of(params IEnumerable<ItemKey> items) =>
        Stated<SumRule>(new(Resource, Least, Most, Listed(items), Knapsack, IsPerKnapsack));

    /// <inheritdoc cref="CountRule.OfGroup"/>
    public SumRule OfGroup(string name, IEnumerable<ItemKey> items) =>
        Stated<SumRule>(new(Resource, Least, Most, Listed(items), Knapsack, IsPerKnapsack, name));

    /// <inheritdoc cref="CountRule.In"/>
    public SumRule In(KnapsackKey knapsack) => Stated<SumRule>(new(Resource, Least, Most, Items, knapsack, isPerKnapsack: false, Group));

    /// <inheritdoc cref="CountRule.InEachKnapsack"/>
    public SumRule InEachKnapsack() => Stated<SumRule>(new(Resource, Least, Most, Items, null, isPerKnapsack: true, Group));

    /// <summary>The same sum within other limits.</summary>
    internal SumRule Between(decimal? least, decimal? most) =>
        Stated<SumRule>(new(Resource, least, most, Items, Knapsack, IsPerKnapsack, Group));

    internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places)
    {
        var problem = (GeneralKnapsackProblem)rule.Problem;
        int resource = ResourceIn(problem);
        return Scopes(rule, picks, IsPerKnapsack ? places : null).All(scope => Allows(scope.Aggregate(BigInteger.Zero, Add)));

        BigInteger Add(BigInteger sum, Pick pick) =>
            sum + (Decimals.Units(problem.UsageIn(pick.Item, pick.Knapsack, resource)) * pick.Total);
    }

    internal override string Describe(ResolvedRule rule) => DescribeLimit(rule, Amount, Group, IsPerKnapsack);

    internal override RuleRow[] Rows(ResolvedRule rule)
    {
        var problem = (GeneralKnapsackProblem)rule.Problem;
        int resource = ResourceIn(problem);
        return
        [
            new(Measure.Copies, rule.Items)
            {
                Coefficients = Array.ConvertAll(rule.Items, item => problem.OwnUsage(item, resource)),
                Resource = resource,
                Least = Least,
                Most = Most,
                Knapsacks = rule.Knapsacks is [] ? null : rule.Knapsacks,
                IsPerKnapsack = IsPerKnapsack,
            },
        ];
    }

    private static decimal? Trimmed(decimal? limit) => limit is { } number ? Decimals.Trim(number) : null;

    private bool Allows(BigInteger sum) =>
        (Least is not { } least || sum >= Decimals.Units(least)) && (Most is not { } most || sum <= Decimals.Units(most));

    private int ResourceIn(GeneralKnapsackProblem problem)
    {
        string[] names = [.. Enumerable.Range(0, problem.ResourceCount).Select(problem.NameOfResource)];
        int resource = Array.IndexOf(names, Resource);
        if (resource < 0)
            throw new InvalidInputException(Spelling.Unknown("resource", Resource, names));
        return resource == Array.LastIndexOf(names, Resource)
            ? resource
            : throw new InvalidInputException($"Several resources are named '{Resource}', so a rule cannot tell them apart.");
    }
}
