namespace Satchel;

/// <summary>
/// A knapsack problem with any mix of several knapsacks, quantities, further resources and rules. With one knapsack and further resources
/// it is the multidimensional knapsack problem. With a <see cref="Goal"/> it also states bin packing, assignment and covering.
/// <see cref="Problem.WithRules"/> and <see cref="Problem.WithResources"/> make one too.
/// </summary>
public sealed partial class GeneralKnapsackProblem : Problem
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

    /// <summary>Makes a problem with a goal from a copy of its parts.</summary>
    /// <param name="goal">Whether the items have profits or costs.</param>
    /// <param name="items">The items. Their weights are the first resource.</param>
    /// <param name="knapsacks">The knapsacks, each with any cost and quantity.</param>
    /// <param name="quantities">How many copies of each item exist; null for one of each.</param>
    /// <param name="resources">What items use up beside their weight.</param>
    /// <param name="rules">What every solution must meet.</param>
    /// <param name="packAll">Whether every copy of every item must be placed.</param>
    /// <param name="kerf">The weight that is lost between two items in a knapsack.</param>
    /// <param name="placements">The numbers that depend on the pair of item and knapsack.</param>
    /// <exception cref="InvalidInputException">Lengths differ, a part names what the problem lacks, or a total is beyond 2^62.</exception>
    public GeneralKnapsackProblem(
        Goal goal,
        IEnumerable<Item> items,
        IEnumerable<Knapsack> knapsacks,
        IEnumerable<long>? quantities = null,
        IEnumerable<Resource>? resources = null,
        IEnumerable<Rule>? rules = null,
        bool packAll = false,
        decimal kerf = 0,
        IEnumerable<Placement>? placements = null)
        : this(ItemTable.Of(items), [.. knapsacks ?? throw new ArgumentNullException(nameof(knapsacks))],
            quantities?.ToArray(), [.. resources ?? []], [.. rules ?? []], null, new(goal, packAll, kerf, [.. placements ?? []]))
    {
    }

    /// <summary>The family, where it is given, is what the problem is called while it has one resource and is not extended.</summary>
    internal GeneralKnapsackProblem(
        ItemTable items, Knapsack[] knapsacks, long[]? quantities, Resource[] resources, Rule[] rules, ProblemKind? family,
        PackingTerms? terms = null, string weightName = "weight")
        : this(new Parts(items, knapsacks, resources, rules, terms ?? PackingTerms.None, weightName), quantities, family)
    {
    }

    private GeneralKnapsackProblem(Parts parts, long[]? quantities, ProblemKind? family)
        : this(parts, quantities, family, CheckedStock(parts, quantities))
    {
    }

    private GeneralKnapsackProblem(Parts parts, long[]? quantities, ProblemKind? family, (long[]? Copies, bool HoldsAll) stock)
        : base(stock.Copies is null ? parts.Items : parts.Items.Holding(stock.Copies), parts.Knapsacks)
    {
        this.quantities = quantities;
        placements = parts.Terms.Checked(Table, parts.Knapsacks, parts.Resources.Length);
        Stock = stock.Copies;
        StockHoldsAllSolutions = stock.HoldsAll;
        Terms = parts.Terms;
        Extension = Terms.FirstExtension(parts.Knapsacks);
        Maximizes = Terms.Goal == Goal.Maximize;
        WeightName = parts.WeightName;
        Resources = [.. parts.Resources];
        Rules = [.. parts.Rules];
        foreach (Resource resource in Resources)
        {
            if (resource.Usage.Select((usage, item) => Math.Abs((double)usage) * StockOf(item)).Sum() > Column.MaxTotal)
                throw new InvalidInputException(
                    $"The usage of '{resource.Name}' adds up to more than 2^62 (about 4.6e18). Express it in a larger unit.");
        }

        var finder = new Finder(this);
        ResolvedRules = [.. Rules.Select(rule => new ResolvedRule(rule, this, finder))];
        Kind = Terms.KindWith(parts.Knapsacks) ?? (Resources.Count > 0 ? ProblemKind.Mdkp : PlainKind(family));
    }

    /// <summary>
    /// The family that it would be in without its rules. Further resources make a knapsack problem <see cref="ProblemKind.Mdkp"/>.
    /// </summary>
    public override ProblemKind Kind { get; }

    /// <summary>How many copies of each item exist; <see cref="long.MaxValue"/> stands for no end of them.</summary>
    public IReadOnlyList<long> Quantities => field ??= [.. Enumerable.Range(0, Table.Count).Select(Available)];

    /// <summary>What items use up beside their weight.</summary>
    public IReadOnlyList<Resource> Resources { get; }

    /// <summary>What every solution must meet. The groups of a multiple-choice or discounted problem are among them.</summary>
    public IReadOnlyList<Rule> Rules { get; }

    /// <summary>What output calls the items' own weight, beside the other resources.</summary>
    public string WeightName { get; }

    internal ResolvedRule[] ResolvedRules { get; }

    internal IEnumerable<RuleRow> RuleRows => ResolvedRules.SelectMany(rule => rule.Rows);

    internal override long[]? Stock { get; }

    internal override bool StockHoldsAllSolutions { get; }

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
        Resource[] added = [.. resources];
        var general = problem as GeneralKnapsackProblem;
        long[]? quantities = problem.Stock is null ? null : [.. Enumerable.Range(0, problem.Table.Count).Select(problem.Available)];
        return new(problem.Table, [.. problem.Knapsacks], quantities, [.. general?.Resources ?? [], .. added],
            [.. general?.Rules ?? problem.Grouping?.ToRules() ?? [], .. rules], problem.Kind,
            general is null ? null : general.Terms with { Placements = [.. general.Placements.Select(one => Widened(one, added))] },
            general?.WeightName ?? "weight")
        {
            Name = problem.Name,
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

    /// <summary>The placement with the item's own usage of further resources.</summary>
    private static Placement Widened(Placement placement, Resource[] added) => placement.Usage is { } usage
        ? placement with { Usage = [.. usage, .. added.Select(resource => resource?.Usage.ElementAtOrDefault(placement.Item) ?? 0)] }
        : placement;

    private ProblemKind PlainKind(ProblemKind? family)
    {
        if (Knapsacks.Any(knapsack => knapsack.Quantity is not null))
            return ProblemKind.Mksp;
        if (family is { } given)
            return given;
        if (Knapsacks.Count != 1)
            return ProblemKind.Mksp;
        return quantities is not null ? ProblemKind.Bkp : ProblemKind.Kp;
    }

    private ResolvedRule Resolve(Rule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        return RulesBySource.GetValueOrDefault(rule) ?? throw new InvalidInputException("The rule is not one of this problem's.");
    }

    /// <summary>Checks the parts, and finds how many copies of each item a solution can hold; null for one of each.</summary>
    private static (long[]? Copies, bool HoldsAll) CheckedStock(Parts parts, long[]? quantities)
    {
        foreach (Resource resource in parts.Resources)
            Require(resource ?? throw new InvalidInputException("A resource is null."), parts.Items.Count, parts.Knapsacks.Length);
        if (Array.Exists(parts.Rules, rule => rule is null))
            throw new InvalidInputException("A rule is null.");
        if (quantities is null)
            return (null, true);

        Copies.Checked(parts.Items, quantities);
        bool isLimitedByWeight = parts.Terms.FirstExtension(parts.Knapsacks) is null
            && !Array.Exists(parts.Knapsacks, knapsack => knapsack.Capacity == Knapsack.NoLimit);
        return isLimitedByWeight && !Array.Exists(parts.Rules, rule => rule is SumRule)
            ? (GeneralStock.Of(parts.Items, parts.Knapsacks, quantities, parts.Resources, parts.Rules), true)
            : new ExtendedStock(new GeneralKnapsackProblem(parts, null, null)).Of(quantities);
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

    private sealed record Parts(
        ItemTable Items, Knapsack[] Knapsacks, Resource[] Resources, Rule[] Rules, PackingTerms Terms, string WeightName);
}
