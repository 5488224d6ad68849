namespace Satchel;

/// <summary>
/// A knapsack problem with any mix of several knapsacks, quantities, further resources and rules. With one knapsack and further resources
/// it is the multidimensional knapsack problem. <see cref="Problem.WithRules"/> and <see cref="Problem.WithResources"/> make one too.
/// </summary>
public sealed class GeneralKnapsackProblem : Problem
{
    private readonly long[]? quantities;

    /// <summary>Makes the problem from a copy of its parts.</summary>
    /// <param name="items">The items. Their weights are the first resource.</param>
    /// <param name="knapsacks">The knapsacks.</param>
    /// <param name="quantities">How many copies of each item exist; null for one of each.</param>
    /// <param name="resources">What items use up beside their weight.</param>
    /// <param name="rules">What every solution must meet.</param>
    /// <exception cref="InvalidInputException">Lengths differ, a rule names what the problem lacks, or a total is beyond 2^62.</exception>
    public GeneralKnapsackProblem(
        IEnumerable<Item> items,
        IEnumerable<Knapsack> knapsacks,
        IEnumerable<long>? quantities = null,
        IEnumerable<Resource>? resources = null,
        IEnumerable<Rule>? rules = null)
        : this(ItemTable.Of(items), [.. knapsacks ?? throw new ArgumentNullException(nameof(knapsacks))],
            quantities?.ToArray(), [.. resources ?? []], [.. rules ?? []], null)
    {
    }

    /// <summary>The family, where it is given, is what the problem is called while it has one resource.</summary>
    internal GeneralKnapsackProblem(
        ItemTable items, Knapsack[] knapsacks, long[]? quantities, Resource[] resources, Rule[] rules, ProblemKind? family)
        : this(items, knapsacks, quantities, CheckedStock(items, knapsacks, quantities, resources, rules))
    {
        Resources = [.. resources];
        Rules = [.. rules];
        foreach (Resource resource in resources)
        {
            if (resource.Usage.Select((usage, item) => Math.Abs((double)usage) * StockOf(item)).Sum() > Column.MaxTotal)
                throw new InvalidInputException(
                    $"The usage of '{resource.Name}' adds up to more than 2^62 (about 4.6e18). Express it in a larger unit.");
        }

        var finder = new Finder(this);
        ResolvedRules = [.. rules.Select(rule => new ResolvedRule(rule, this, finder))];
        Kind = Resources.Count > 0 ? ProblemKind.Mdkp : family ?? PlainKind(knapsacks.Length, hasQuantities: quantities is not null);
    }

    private GeneralKnapsackProblem(ItemTable items, Knapsack[] knapsacks, long[]? quantities, long[]? stock)
        : base(stock is null ? items : items.Holding(stock), knapsacks)
    {
        this.quantities = quantities;
        Stock = stock;
    }

    /// <summary>
    /// <see cref="ProblemKind.Mdkp"/> with further resources; otherwise the family that it would be in without its rules.
    /// </summary>
    public override ProblemKind Kind { get; }

    /// <summary>How many copies of each item exist; <see cref="long.MaxValue"/> stands for no end of them.</summary>
    public IReadOnlyList<long> Quantities => field ??= [.. Enumerable.Range(0, Table.Count).Select(Available)];

    /// <summary>What items use up beside their weight.</summary>
    public IReadOnlyList<Resource> Resources { get; } = [];

    /// <summary>What every solution must meet. The groups of a multiple-choice or discounted problem are among them.</summary>
    public IReadOnlyList<Rule> Rules { get; } = [];

    /// <summary>What output calls the items' own weight, beside the other resources.</summary>
    public string WeightName { get; internal init; } = "weight";

    internal ResolvedRule[] ResolvedRules { get; } = [];

    internal IEnumerable<RuleRow> RuleRows => ResolvedRules.SelectMany(rule => rule.Rows);

    internal override long[]? Stock { get; }

    private Dictionary<Rule, ResolvedRule> RulesBySource =>
        field ??= ResolvedRules.DistinctBy(rule => rule.Source).ToDictionary(rule => rule.Source);

    /// <summary>
    /// The positions of the items that one of the <see cref="Rules"/> speaks of, in the order given. A <see cref="NeedsRule"/> has the
    /// item and then the one that it needs.
    /// </summary>
    /// <exception cref="InvalidInputException">The rule is not one of this problem's.</exception>
    public IReadOnlyList<int> ItemsOf(Rule rule) => Resolve(rule).Items.AsReadOnly();

    /// <summary>The positions of the knapsacks that one of the <see cref="Rules"/> names.</summary>
    /// <inheritdoc cref="ItemsOf" path="/exception"/>
    public IReadOnlyList<int> KnapsacksOf(Rule rule) => Resolve(rule).Knapsacks.AsReadOnly();

    /// <summary>What one of the <see cref="Rules"/> demands, in this problem's names, such as "'tent' needs 'pegs'".</summary>
    /// <inheritdoc cref="ItemsOf" path="/exception"/>
    public string Describe(Rule rule) => Resolve(rule).Describe();

    /// <summary>The problem with more resources and rules.</summary>
    internal static GeneralKnapsackProblem Extending(Problem problem, IEnumerable<Resource> resources, IEnumerable<Rule> rules)
    {
        var general = problem as GeneralKnapsackProblem;
        long[]? quantities = problem.Stock is null ? null : [.. Enumerable.Range(0, problem.Table.Count).Select(problem.Available)];
        return new(problem.Table, [.. problem.Knapsacks], quantities, [.. general?.Resources ?? [], .. resources],
            [.. general?.Rules ?? problem.Grouping?.ToRules() ?? [], .. rules], problem.Kind)
        {
            Name = problem.Name,
            WeightName = general?.WeightName ?? "weight",
        };
    }

    /// <summary>The weight as a resource, and then the others.</summary>
    internal Resource[] AllResources() =>
        [new(WeightName, Items.Select(item => item.Weight), Knapsacks.Select(knapsack => knapsack.Capacity)), .. Resources];

    internal override long Available(int item) => quantities?[item] ?? 1;

    internal override decimal[][] CheckOwnConditions(Selection selection, List<string> violations) =>
        RuleChecker.Check(this, selection, violations);

    internal override string DescribeLoad(int knapsack) =>
        Resources.Count > 0 ? $"{WeightName} in {DescribeKnapsack(knapsack)}" : base.DescribeLoad(knapsack);

    private static ProblemKind PlainKind(int knapsacks, bool hasQuantities)
    {
        if (knapsacks != 1)
            return ProblemKind.Mksp;
        return hasQuantities ? ProblemKind.Bkp : ProblemKind.Kp;
    }

    private ResolvedRule Resolve(Rule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        return RulesBySource.GetValueOrDefault(rule) ?? throw new InvalidInputException("The rule is not one of this problem's.");
    }

    /// <summary>Checks the parts, and finds how many copies of each item a solution can hold; null for one of each.</summary>
    private static long[]? CheckedStock(ItemTable items, Knapsack[] knapsacks, long[]? quantities, Resource[] resources, Rule[] rules)
    {
        foreach (Resource resource in resources)
            Require(resource ?? throw new InvalidInputException("A resource is null."), items.Count, knapsacks.Length);
        if (Array.Exists(rules, rule => rule is null))
            throw new InvalidInputException("A rule is null.");
        return quantities is null ? null : GeneralStock.Of(items, knapsacks, Copies.Checked(items, quantities), resources, rules);
    }

    private static void Require(Resource resource, int items, int knapsacks)
    {
        if (resource.Usage.Count != items)
            throw new InvalidInputException(
                $"Resource '{resource.Name}' gives the usage of {resource.Usage.Count} items, but there are {items}.");
        if (resource.Capacities.Count != knapsacks)
            throw new InvalidInputException(
                $"Resource '{resource.Name}' has {resource.Capacities.Count} capacities, but there are {knapsacks} knapsacks.");
    }
}
