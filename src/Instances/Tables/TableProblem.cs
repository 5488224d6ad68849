namespace Satchel.Instances;

/// <summary>What a table and its options say, from which the plainest type of problem that holds it all is made.</summary>
internal sealed record TableProblem(string Name, ItemTable Items, Knapsack[] Knapsacks, ProblemKind? Asked)
{
    public string WeightName { get; init; } = "weight";

    public Resource[] Resources { get; init; } = [];

    public long[]? Quantities { get; init; }

    public (string Name, int[] Items)[] Groups { get; init; } = [];

    /// <summary>The required items, each with the fewest copies to take.</summary>
    public (int Item, long Copies)[] Required { get; init; } = [];

    public (int Item, int Needed)[] Dependencies { get; init; } = [];

    public bool TakesOneOfEach => Asked == ProblemKind.Mckp;

    public bool HasCopies => Asked is ProblemKind.Bkp or ProblemKind.Ukp || Quantities?.Any(quantity => quantity != 1) == true;

    private bool IsSubsetSum => Asked == ProblemKind.Ssp && Items.All(item => item.Profit == item.Weight);

    private bool IsUnlimited => Quantities?.All(quantity => quantity == long.MaxValue) ?? Asked == ProblemKind.Ukp;

    public Problem Build()
    {
        if (Asked == ProblemKind.Ukp && !IsUnlimited)
        {
            throw InvalidInputException.Hinting(
                $"The table limits quantities, but ukp was asked for. Add {Hints.Column("quantity", "")} to ignore them.");
        }

        Problem problem = Plain() ?? General();

        // These three say how to read groups, quantities and values, and so go with anything else.
        bool onlySaysHowToRead = Asked is null or ProblemKind.Mckp or ProblemKind.Ukp || IsSubsetSum;
        return onlySaysHowToRead || Asked == problem.Kind ? problem : throw InvalidInputException.Hinting(
            $"The columns and capacities give a problem of kind {problem.Kind.Code()}, but {Asked?.Code()} was asked for. "
            + $"To ignore a column, add {Hints.Column("ROLE", "")} with no header.");
    }

    private Problem? Plain()
    {
        if (Resources.Length > 0 || Required.Length > 0 || Dependencies.Length > 0)
            return null;
        if (Knapsacks.Length > 1 || Asked == ProblemKind.Mksp)
            return HasCopies || Groups.Length > 0 ? null : new MultipleKnapsackProblem(Items, Knapsacks) { Name = Name };
        Draft draft = new(ProblemKind.Kp, Items, Knapsacks);
        if (Groups.Length > 0)
            return !HasCopies && Runs() is { } runs ? (draft with { Kind = ProblemKind.Mckp, Groups = runs }).ToProblem(Name) : null;
        if (IsUnlimited && Asked != ProblemKind.Bkp)
            draft = draft with { Kind = ProblemKind.Ukp };
        else if (HasCopies)
            draft = draft with { Kind = ProblemKind.Bkp, Quantities = Stock() };
        else if (IsSubsetSum)
            draft = draft with { Kind = ProblemKind.Ssp };
        return draft.ToProblem(Name);
    }

    private GeneralKnapsackProblem General()
    {
        IEnumerable<Rule> rules = Groups.SelectMany(GroupRules)
            .Concat(Required.Select(one => one.Copies == 1 ? Rule.Required(one.Item) : Rule.AtLeast(one.Copies).Of(one.Item)))
            .Concat(Dependencies.Select(pair => Rule.Needs(pair.Item, pair.Needed)));
        ProblemKind? family = Groups.Length > 0 && Knapsacks.Length == 1 && !HasCopies ? ProblemKind.Mckp : null;
        return new(Items, Knapsacks, HasCopies ? Stock() : null, Resources, [.. rules], Asked == ProblemKind.Mksp ? Asked : family)
        {
            Name = Name,
            WeightName = WeightName,
        };
    }

    /// <summary>With quantities, a group's one item may be taken as often as it exists.</summary>
    private IEnumerable<Rule> GroupRules((string Name, int[] Items) group)
    {
        ItemKey[] members = [.. group.Items.Select(item => (ItemKey)item)];
        if (!HasCopies)
            return [(TakesOneOfEach ? Rule.Exactly(1) : Rule.AtMost(1)).OfGroup(group.Name, members)];
        return TakesOneOfEach ? [Rule.Exclusive(members), Rule.AtLeast(1).OfGroup(group.Name, members)] : [Rule.Exclusive(members)];
    }

    private long[] Stock() => Quantities ?? [.. Enumerable.Repeat(IsUnlimited ? long.MaxValue : 1, Items.Count)];

    /// <summary>The groups as runs of neighbours that cover all items; null if they are not.</summary>
    private GroupTable? Runs() => Groups.SelectMany(group => group.Items).SequenceEqual(Enumerable.Range(0, Items.Count))
        ? new([.. Groups.Select(group => group.Items[0]), Items.Count], [.. Groups.Select(_ => TakesOneOfEach)],
            [.. Groups.Select(group => group.Name)])
        : null;
}
