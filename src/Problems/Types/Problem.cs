namespace Satchel;

/// <summary>
/// A knapsack problem: take the items of the greatest total profit, or the least cost, that fit.
/// Immutable, and safe to share between threads.
/// </summary>
/// <remarks>
/// Numbers are held exactly. The magnitudes of the profits, and those of the weights, may each add up to 2^62. Where their digits
/// do not fit in that range, solvers round them in the safe direction and the result carries a warning.
/// </remarks>
public abstract partial class Problem
{
    private readonly Knapsack[] knapsacks;

    private protected Problem(ItemTable items, Knapsack[] knapsacks, GroupTable? groups = null)
    {
        Table = items;
        this.knapsacks = knapsacks;
        Grouping = groups;
        Limits = new long[knapsacks.Length];
        for (int knapsack = 0; knapsack < knapsacks.Length; knapsack++)
            Limits[knapsack] = items.Weights.ToLimit(knapsacks[knapsack].Capacity);
    }

    /// <summary>A label for output, such as the name of the file that it came from.</summary>
    public string? Name { get; init; }

    /// <summary>The family that it belongs to.</summary>
    public abstract ProblemKind Kind { get; }

    /// <summary>Whether its objective is a profit, and not a cost.</summary>
    public bool Maximizes { get; private protected init; } = true;

    /// <summary>All items, in the order given; the items of groups follow one another. <see cref="Pick.Item"/> indexes this list.</summary>
    public IReadOnlyList<Item> Items => Table;

    /// <summary>All knapsacks, in the order given. <see cref="Pick.Knapsack"/> indexes this list.</summary>
    public IReadOnlyList<Knapsack> Knapsacks => field ??= knapsacks.AsReadOnly();

    /// <summary>Whether the items come with quantities. If not, there is one copy of each.</summary>
    public bool HasQuantities => Stock is not null;

    internal ItemTable Table { get; }

    /// <summary>Names the one knapsack of a type that is made from a bare capacity.</summary>
    internal string? KnapsackName { init => knapsacks[0] = knapsacks[0] with { Name = value }; }

    /// <summary>The capacities, in the units of the weight column.</summary>
    internal long[] Limits { get; }

    internal GroupTable? Grouping { get; }

    /// <summary>Whether the integer columns hold every digit of the input.</summary>
    internal bool IsExact => Table.Profits.IsExact && Table.Weights.IsExact;

    /// <summary>How many copies of each item an optimum needs at most; null for one of each. The columns' totals count them all.</summary>
    internal virtual long[]? Stock => null;

    /// <summary>
    /// Whether no solution at all goes beyond <see cref="Stock"/>, so that it may limit a model that has added constraints.
    /// </summary>
    internal virtual bool StockHoldsAllSolutions => true;

    /// <summary>The decimal places that an objective can have.</summary>
    internal virtual int ObjectiveScale => Table.Profits.Scale;

    /// <summary>Whether it has solutions of any profit.</summary>
    internal virtual bool HasNoOptimum => false;

    /// <summary>Holds anyone's selection against this problem, in exact arithmetic.</summary>
    public Verdict Check(Selection selection)
    {
        ArgumentNullException.ThrowIfNull(selection);
        return Checker.Check(this, selection);
    }

    /// <summary>Holds a selection against this problem, with the objective that is claimed for it. A wrong claim is a violation.</summary>
    /// <param name="selection">What is taken.</param>
    /// <param name="claimedObjective">Null for no claim. One with more decimals than the profits have may be off by 1 in 10^13.</param>
    public Verdict Check(Selection selection, decimal? claimedObjective)
    {
        const decimal FloatingPointError = 1e-13m;
        bool isRounded = claimedObjective is { } claim && Decimals.Trim(claim).Scale > ObjectiveScale;
        return Check(selection).WithClaim(claimedObjective, isRounded ? FloatingPointError : 0);
    }

    /// <summary>How many copies of an item exist; <see cref="long.MaxValue"/> stands for no end of them.</summary>
    /// <exception cref="InvalidInputException">There is no such item.</exception>
    public long QuantityOf(int item) => (uint)item < Table.Count
        ? Available(item)
        : throw new InvalidInputException($"There is no item {item}: the {Table.Count} items count from 0.");

    /// <summary>The same problem with these rules too. Items and knapsacks keep their positions.</summary>
    /// <exception cref="InvalidInputException">A rule names an item or a knapsack that the problem does not have.</exception>
    public GeneralKnapsackProblem WithRules(params IEnumerable<Rule> rules) =>
        GeneralKnapsackProblem.Extending(this, [], rules ?? throw new ArgumentNullException(nameof(rules)));

    /// <summary>The same problem with these resources too. Items and knapsacks keep their positions.</summary>
    /// <exception cref="InvalidInputException">A resource does not have a number for each item and each knapsack.</exception>
    public GeneralKnapsackProblem WithResources(params IEnumerable<Resource> resources) =>
        GeneralKnapsackProblem.Extending(this, resources ?? throw new ArgumentNullException(nameof(resources)), []);

    /// <summary>The same problem with other capacities, given a knapsack and a resource. Resource 0 is the weight.</summary>
    internal virtual Problem WithCapacities(Func<int, int, decimal> capacity) => AsGeneral().WithCapacities(capacity);

    /// <summary>The item as messages name it.</summary>
    internal string DescribeItem(int item) => Table.Describe(item);

    /// <summary>How many copies of the item exist.</summary>
    internal virtual long Available(int item) => 1;

    /// <summary>The item's entry of <see cref="Stock"/>.</summary>
    internal long StockOf(int item) => Stock?[item] ?? 1;

    /// <summary>
    /// The checker's part for what this family demands beyond stock, groups and weight. It adds what the selection breaks, and returns the
    /// load of each further resource in each knapsack.
    /// </summary>
    internal virtual decimal[][] CheckOwnConditions(Selection selection, List<string> violations) => [];

    /// <summary>The weight in a knapsack, as messages name it.</summary>
    internal virtual string DescribeLoad(int knapsack) => $"load of {DescribeKnapsack(knapsack)}";

    /// <summary>The knapsack as messages name it.</summary>
    internal string DescribeKnapsack(int knapsack)
    {
        if (knapsacks[knapsack].Name is { } name)
            return $"'{name}'";
        return knapsacks.Length == 1 ? "the knapsack" : $"knapsack {knapsack}";
    }
}
