namespace Satchel.Instances;

/// <summary>What the readers and generators know of one family of problems. <see cref="All"/> is the only list of them.</summary>
/// <param name="Kind">The family.</param>
/// <param name="Own">The features that its own type holds.</param>
/// <param name="Make">Makes its own type from the parts, under a name.</param>
internal sealed record ProblemFamily(ProblemKind Kind, Features Own, Func<ProblemBuilder, string, Problem> Make)
{
    private const Features AnyConditions = Features.Groups | Features.Rules | Features.Terms;
    private const Features Everything = Features.Knapsacks | Features.Quantities | Features.Resources | AnyConditions;

    /// <summary>From the plainest to the most general: parts of no stated kind go to the first family that holds them.</summary>
    public static IReadOnlyList<ProblemFamily> All { get; } =
    [
        new(ProblemKind.Kp, Features.None, (parts, name) =>
            new KnapsackProblem(parts.Items, parts.Only.Capacity) { Name = name, KnapsackName = parts.Only.Name }),
        new(ProblemKind.Ssp, Features.None, (parts, name) =>
            new SubsetSumProblem(parts.Items, parts.Only.Capacity) { Name = name, KnapsackName = parts.Only.Name })
        {
            Accepts = parts => parts.Items.All(item => item.Profit == item.Weight),
        },
        new(ProblemKind.Ukp, Features.Quantities, (parts, name) =>
            new UnboundedKnapsackProblem(parts.Items, parts.Only.Capacity) { Name = name, KnapsackName = parts.Only.Name })
        {
            Accepts = parts => parts.Quantities?.All(copies => copies == long.MaxValue) ?? parts.Items.Count == 0,
        },
        new(ProblemKind.Bkp, Features.Quantities, (parts, name) =>
            new BoundedKnapsackProblem(parts.Items, parts.Quantities ?? OneOfEach(parts), parts.Only.Capacity)
            {
                Name = name,
                KnapsackName = parts.Only.Name,
            }),
        new(ProblemKind.Mckp, Features.Groups, (parts, name) =>
            new MultipleChoiceKnapsackProblem(parts.Items, parts.Groups!, parts.Only.Capacity)
            {
                Name = name,
                KnapsackName = parts.Only.Name,
            })
        {
            Accepts = parts => parts.Groups is not null,
        },
        new(ProblemKind.Dkp, Features.Groups, (parts, name) =>
            new DiscountedKnapsackProblem(parts.Items, parts.Only.Capacity) { Name = name, KnapsackName = parts.Only.Name })
        {
            Accepts = parts => parts.Groups is { } groups && AreOptionalTriples(groups),
        },
        new(ProblemKind.Mksp, Features.Knapsacks, (parts, name) =>
            new MultipleKnapsackProblem(parts.Items, parts.Knapsacks) { Name = name })
        {
            AsGeneral = Features.Quantities | AnyConditions,
        },
        new(ProblemKind.Mdkp, Features.Resources, (parts, name) => parts.BuildGeneral(name, ProblemKind.Mdkp))
        {
            AsGeneral = Everything,
            Accepts = parts => parts.Resources.Length > 0,
        },
        OfTerms(ProblemKind.Bpp),
        OfTerms(ProblemKind.Gap),
        OfTerms(ProblemKind.Minkp),
    ];

    /// <summary>The further features with which it keeps its kind, as a <see cref="GeneralKnapsackProblem"/>.</summary>
    public Features AsGeneral { get; private init; } = AnyConditions;

    /// <summary>What it asks of the numbers, beyond their features.</summary>
    public Func<ProblemBuilder, bool> Accepts { get; private init; } = _ => true;

    /// <summary>Whether it takes or leaves each item, under no further condition.</summary>
    public bool IsZeroOne => (Own & ~Features.Knapsacks) == Features.None;

    /// <summary>Whether a problem is of this family by its <see cref="PackingTerms"/> alone.</summary>
    private bool IsOfTerms { get; init; }

    /// <summary>Null for a kind that is no knapsack problem.</summary>
    public static ProblemFamily? Find(ProblemKind kind) => All.FirstOrDefault(family => family.Kind == kind);

    public static ProblemFamily Of(ProblemKind kind) =>
        Find(kind) ?? throw new InvalidOperationException($"No family of problems is known for {kind}.");

    public bool HoldsInOwnType(Features features) => Own.HasFlag(features);

    public bool Holds(Features features) => (Own | AsGeneral).HasFlag(features);

    /// <summary>Terms that make a bin packing, an assignment or a covering leave no choice of family.</summary>
    public bool SuitsTerms(ProblemBuilder parts) => parts.Terms.KindWith(parts.Knapsacks) is { } kind ? kind == Kind : !IsOfTerms;

    private static ProblemFamily OfTerms(ProblemKind kind) =>
        new(kind, Everything, (parts, name) => parts.BuildGeneral(name, kind)) { IsOfTerms = true };

    private static long[] OneOfEach(ProblemBuilder parts) => [.. Enumerable.Repeat(1L, parts.Items.Count)];

    private static bool AreOptionalTriples(GroupTable groups) =>
        !groups.Required.Contains(true) && groups.Starts.Index().All(start => start.Item == 3 * start.Index);
}
