namespace Satchel.Instances;

/// <summary>What a table's columns of quantities, groups, required items and dependencies say, as the parts of a problem.</summary>
/// <param name="asked">The kind that the caller asked for, which also says how groups and quantities are read.</param>
internal sealed class ItemConditions(ProblemKind? asked)
{
    public long[]? Quantities { get; init; }

    public (string Name, int[] Items)[] Groups { get; init; } = [];

    /// <summary>The required items, each with the fewest copies to take.</summary>
    public (int Item, long Copies)[] Required { get; init; } = [];

    public (int Item, int Needed)[] Dependencies { get; init; } = [];

    public bool TakesOneOfEach => asked == ProblemKind.Mckp;

    public bool HasCopies => asked is ProblemKind.Bkp or ProblemKind.Ukp || Quantities?.Any(quantity => quantity != 1) == true;

    /// <summary>The quantity of an item in a table that has no column for it.</summary>
    public static long DefaultQuantity(ProblemKind? asked) => asked == ProblemKind.Ukp ? long.MaxValue : 1;

    /// <summary>Adds the conditions to the items and knapsacks, and settles the kind.</summary>
    /// <exception cref="InvalidInputException">The table does not give the kind that was asked for.</exception>
    public ProblemBuilder AddTo(ProblemBuilder parts)
    {
        if (asked == ProblemKind.Ukp && Quantities?.Any(quantity => quantity != long.MaxValue) == true)
        {
            throw InvalidInputException.Hinting(
                $"The table limits quantities, but ukp was asked for. Add {Hints.Column("quantity", "")} to ignore them.");
        }

        bool hasCopies = HasCopies;
        int count = parts.Items.Count;
        GroupTable? runs = hasCopies ? null : GroupsAsRuns(count);
        IEnumerable<Rule> groupRules = runs is null ? Groups.SelectMany(group => RulesOf(group, hasCopies)) : [];
        IEnumerable<Rule> needs = Dependencies.Select(pair => Rule.Needs(pair.Item, pair.Needed));
        parts = parts with
        {
            Quantities = hasCopies ? Quantities ?? [.. Enumerable.Repeat(DefaultQuantity(asked), count)] : null,
            Groups = runs,
            Rules = [.. groupRules, .. Required.Select(RuleOf), .. needs, .. parts.Rules],
        };

        ProblemKind kind = KindOf(parts);
        if (asked is { } wanted && wanted != kind && !OnlySaysHowToRead(wanted, parts))
        {
            throw InvalidInputException.Hinting(
                $"The columns and capacities give a problem of kind {kind.Code()}, but {wanted.Code()} was asked for. "
                + $"To ignore a column, add {Hints.Column("ROLE", "")} with no header.");
        }

        return parts with { Kind = kind };
    }

    /// <summary>These kinds say how to read groups, quantities and values, and so go with any other columns.</summary>
    private static bool OnlySaysHowToRead(ProblemKind kind, ProblemBuilder parts) =>
        kind is ProblemKind.Mckp or ProblemKind.Ukp || (kind == ProblemKind.Ssp && ProblemFamily.Of(kind).Accepts(parts));

    private static Rule RuleOf((int Item, long Copies) required) =>
        required.Copies == 1 ? Rule.Required(required.Item) : Rule.AtLeast(required.Copies).Of(required.Item);

    /// <summary>A table with rules is called kp, bkp or mckp, never by the special cases ssp and ukp.</summary>
    private ProblemKind KindOf(ProblemBuilder parts)
    {
        if (asked is (ProblemKind.Bkp or ProblemKind.Mksp) and { } wider && parts.CanBe(wider))
            return wider;
        if (asked == ProblemKind.Ssp && parts.Features == Features.None && parts.CanBe(ProblemKind.Ssp))
            return ProblemKind.Ssp;
        ProblemKind plainest = parts.PlainestKind();
        if (plainest == ProblemKind.Kp && Groups.Length > 0)
            return ProblemKind.Mckp;
        bool isGeneral = parts.Rules.Length > 0 || parts.Features.HasFlag(Features.Terms);
        return plainest == ProblemKind.Ukp && isGeneral ? ProblemKind.Bkp : plainest;
    }

    /// <summary>With quantities, a group's one item may be taken as often as it exists.</summary>
    private Rule[] RulesOf((string Name, int[] Items) group, bool hasCopies)
    {
        ItemKey[] members = [.. group.Items.Select(item => (ItemKey)item)];
        if (!hasCopies)
            return [(TakesOneOfEach ? Rule.Exactly(1) : Rule.AtMost(1)).OfGroup(group.Name, members)];
        return TakesOneOfEach ? [Rule.Exclusive(members), Rule.AtLeast(1).OfGroup(group.Name, members)] : [Rule.Exclusive(members)];
    }

    /// <summary>The groups as runs of neighbours that cover all items; null if they are not.</summary>
    private GroupTable? GroupsAsRuns(int items)
    {
        if (!Groups.SelectMany(group => group.Items).SequenceEqual(Enumerable.Range(0, items)))
            return null;
        int[] starts = [.. Groups.Select(group => group.Items[0]), items];
        return new(starts, [.. Groups.Select(_ => TakesOneOfEach)], [.. Groups.Select(group => group.Name)]);
    }
}
