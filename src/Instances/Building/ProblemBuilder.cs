namespace Satchel.Instances;

/// <summary>
/// The parts of a problem, as a reader or a generator has collected them. Every problem of this assembly is made by <see cref="Build"/>.
/// </summary>
/// <remarks>
/// A new kind of part is a property here, a member of <see cref="Instances.Features"/> and a line of <see cref="Features"/>. A family
/// whose entry in <see cref="ProblemFamily.All"/> does not list that feature then refuses it, so no part is dropped in silence.
/// </remarks>
/// <param name="Kind">The family, where the source states one; null for the plainest that holds the parts.</param>
/// <param name="Items">The items. Their weights are the first resource.</param>
/// <param name="Knapsacks">The knapsacks.</param>
internal sealed partial record ProblemBuilder(ProblemKind? Kind, ItemTable Items, Knapsack[] Knapsacks)
{
    /// <summary>The most items, groups or knapsacks that a file may announce or a generator may draw.</summary>
    public const int MaxCount = 100_000_000;

    /// <summary>The copies of each item, with <see cref="long.MaxValue"/> for no limit; null if the source gives none.</summary>
    public long[]? Quantities { get; init; }

    public GroupTable? Groups { get; init; }

    /// <summary>What output calls the items' weight, beside other resources.</summary>
    public string WeightName { get; init; } = "weight";

    public Resource[] Resources { get; init; } = [];

    /// <summary>The rules beside those of <see cref="Groups"/>. They give items and knapsacks by position.</summary>
    public Rule[] Rules { get; init; } = [];

    /// <summary>The goal, whether all is packed, the kerf, and the numbers by the pair. Costs and supplies are in the knapsacks.</summary>
    public PackingTerms Terms { get; init; } = PackingTerms.None;

    /// <summary>The knapsack of a family that has just one.</summary>
    public Knapsack Only => Knapsacks.Single();

    public Features Features
    {
        get
        {
            Features features = Features.None;
            if (Knapsacks is not [{ Quantity: null }])
                features |= Features.Knapsacks;
            if (Quantities is not null)
                features |= Features.Quantities;
            if (Groups is { Count: > 0 })
                features |= Features.Groups;
            if (Resources.Length > 0)
                features |= Features.Resources;
            if (Rules.Length > 0)
                features |= Features.Rules;
            if (Terms.FirstExtension(Knapsacks) is not null)
                features |= Features.Terms;
            return features;
        }
    }

    /// <summary>All parts of a problem but its name. Whoever adds to them sets <see cref="Kind"/> to null, since it may change.</summary>
    public static ProblemBuilder Of(Problem problem)
    {
        var general = problem as GeneralKnapsackProblem;
        return new(problem.Kind, problem.Table, [.. problem.Knapsacks])
        {
            Quantities = problem.HasQuantities ? [.. Enumerable.Range(0, problem.Table.Count).Select(problem.Available)] : null,
            Groups = problem.Grouping,
            WeightName = general?.WeightName ?? "weight",
            Resources = [.. general?.Resources ?? []],
            Rules = [.. general?.Rules ?? []],
            Terms = general is null ? PackingTerms.None : general.Terms with { Placements = [.. general.Placements] },
        };
    }

    public static ProblemBuilder SubsetSum(ColumnBuilder weights, decimal capacity)
    {
        Column column = weights.Build("weights");
        return new(ProblemKind.Ssp, new(column, column), [new(capacity)]);
    }

    /// <summary>Groups that each give exactly one item, from the first item of each and then the number of items.</summary>
    public static GroupTable RequiredGroups(int[] starts) => new(starts, [.. Enumerable.Repeat(true, starts.Length - 1)]);

    /// <summary>The first family whose own type holds all but the rules and terms; failing that, the first that holds the parts.</summary>
    public ProblemKind PlainestKind()
    {
        IEnumerable<ProblemFamily> able = ProblemFamily.All.Where(family => CanBe(family.Kind));
        Features own = Features & ~(Features.Rules | Features.Terms);
        ProblemFamily? plainest = able.FirstOrDefault(family => family.HoldsInOwnType(own)) ?? able.FirstOrDefault();
        return plainest?.Kind ?? throw new InvalidInputException($"No kind of problem has all of these: {Features}.");
    }

    public bool CanBe(ProblemKind kind) =>
        ProblemFamily.Find(kind) is { } family && family.Holds(Features) && family.SuitsTerms(this) && family.Accepts(this);

    /// <summary>The same parts as the kind that the caller wants; null leaves them as they are.</summary>
    /// <exception cref="InvalidInputException">The kind cannot hold the parts.</exception>
    public ProblemBuilder As(ProblemKind? wanted)
    {
        if (wanted is not { } kind)
            return this;
        return CanBe(kind) ? this with { Kind = kind } : throw NotOfKind(kind);
    }

    /// <summary>The same parts, with no kind if they have outgrown theirs.</summary>
    public ProblemBuilder OfKindIfAble() => Kind is { } kind && CanBe(kind) ? this : this with { Kind = null };

    /// <summary>The error for a file whose problem is not of the kind that the caller wants.</summary>
    public InvalidInputException NotOfKind(ProblemKind wanted) =>
        new($"The file holds a problem of kind {(Kind ?? PlainestKind()).Code()}, but {wanted.Code()} was asked for.");

    /// <summary>The same parts, with the first rules as <see cref="Groups"/> if they cut the items into runs of alternatives.</summary>
    public ProblemBuilder WithLeadingRulesAsGroups()
    {
        if ((Features & ~(Features.Rules | Features.Terms)) != Features.None)
            return this;
        List<int> starts = [0];
        List<CountRule> groups = [];
        foreach (Rule rule in Rules)
        {
            if (rule is not CountRule { Least: <= 1, Most: 1, Items: { } members, Knapsacks: [], IsPerKnapsack: false } group)
                break;
            if (members.Index().Any(member => member.Item.Position != starts[^1] + member.Index))
                break;
            groups.Add(group);
            starts.Add(starts[^1] + members.Length);
        }

        if (starts[^1] != Items.Count)
            return this;
        GroupTable runs = new([.. starts], [.. groups.Select(group => group.Least == 1)], [.. groups.Select(group => group.Group)]);
        return this with { Groups = runs, Rules = Rules[groups.Count..] };
    }

    /// <summary>The family's own type if that holds the parts, and otherwise a general problem of its kind.</summary>
    public Problem Build(string name)
    {
        var family = ProblemFamily.Of(Kind ?? PlainestKind());
        if (!family.Holds(Features) || !family.SuitsTerms(this))
            throw new InvalidOperationException($"A problem of kind {family.Kind.Code()} cannot hold all of these: {Features}.");
        return family.HoldsInOwnType(Features) ? family.Make(this, name) : BuildGeneral(name, family.Kind);
    }

    public GeneralKnapsackProblem BuildGeneral(string name, ProblemKind kind)
    {
        Rule[] rules = [.. Groups?.ToRules() ?? [], .. Rules];
        return new(Items, Knapsacks, Quantities, Resources, rules, kind, Terms, WeightName) { Name = name };
    }
}
