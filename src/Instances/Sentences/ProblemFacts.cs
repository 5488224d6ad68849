using System.Globalization;

namespace Satchel.Instances;

/// <summary>The names, numbers and groups of a problem from JSON or a text layout, as columns for sentences.</summary>
internal sealed class ProblemFacts : ItemFacts
{
    private readonly ProblemBuilder parts;
    private readonly List<string> header = [];
    private readonly List<Func<int, string?>> texts = [];
    private readonly List<Func<int, decimal>?> numbers = [];

    /// <summary>The column of profits or costs. The resources come before it.</summary>
    private readonly int worth;

    private ProblemFacts(ProblemBuilder parts, string?[]? groups, ReadOptions options)
        : base(options)
    {
        this.parts = parts;
        AddNumbers(parts.WeightName, item => parts.Items.Weights[item]);
        foreach (Resource resource in parts.Resources)
            AddNumbers(resource.Name, item => resource.Usage[item]);
        worth = header.Count;
        bool hasCosts = (options.Goal ?? parts.Terms.Goal) == Goal.Minimize && parts.Kind != ProblemKind.Ssp;
        string worthName = hasCosts ? "cost" : "profit";
        AddNumbers(Headed(worthName) is [] ? worthName : $"own {worthName}", item => parts.Items.Profits[item]);
        if (Enumerable.Range(0, Count).Any(item => parts.Items.NameOf(item) is not null))
            NameColumn = Add("name", parts.Items.NameOf, null);
        if ((groups ?? LabelsOf(parts.Groups)) is { } labels)
            Add("group", item => labels[item], null);
        if (parts.Quantities is { } quantities)
            QuantityColumn = AddNumbers("quantity", item => quantities[item]);
    }

    public override IReadOnlyList<string> Header => header;

    public override int? QuantityColumn { get; }

    public override IReadOnlyList<string?> KnapsackNames => [.. parts.Knapsacks.Select(knapsack => knapsack.Name)];

    public override int Count => parts.Items.Count;

    private bool LacksLimits => parts is { Rules: [], Groups: null, Terms: { Goal: Goal.Maximize, PacksAll: false } } && !Options.StatesGoal
        && parts.Knapsacks.Select(knapsack => knapsack.Capacity).Concat(parts.Resources.SelectMany(resource => resource.Capacities))
            .All(capacity => capacity == Knapsack.NoLimit);

    /// <summary>The parts with the caller's sentences, required items and forbidden items.</summary>
    /// <param name="parts">The file's problem.</param>
    /// <param name="groups">The group of each item, where the file has labels that the parts do not hold.</param>
    /// <param name="options">The caller's options.</param>
    public static ProblemBuilder WithRules(ProblemBuilder parts, string?[]? groups, ReadOptions options)
    {
        // A layout of unlimited items gives no quantities, and only the family's own type could do without them.
        if (parts is { Kind: ProblemKind.Ukp, Quantities: null })
            parts = parts with { Quantities = [.. Enumerable.Repeat(long.MaxValue, parts.Items.Count)] };
        ProblemFacts facts = new(parts, groups, options);
        Sentence[] sentences = SentenceParser.ParseAll(facts);
        SentenceRules rules = new(facts, parts.Knapsacks, item => parts.Quantities?[item] ?? 1, column => facts.Header[column])
        {
            PacksAll = parts.Terms.PacksAll || options.PackAll,
            AskedCapacity = facts.AskedCapacity,
        };
        if (facts.LacksLimits && !Array.Exists(sentences, sentence => sentence.Most is not null))
            facts.Doubt("There is no capacity, and no rule limits how much is taken.");
        parts = parts with { Rules = [.. parts.Rules, .. rules.Of(sentences)] };
        if (Array.Exists(sentences, sentence => sentence.Summed == facts.worth))
            parts = facts.WithWorthAsResource(parts);
        return ExcusedItems.LeaveOut(parts, rules.Excused, facts).OfKindIfAble();
    }

    public override string?[] Texts(int column) => [.. Enumerable.Range(0, Count).Select(texts[column])];

    public override ItemNumbers Numbers(int column)
    {
        Func<int, decimal?> numberOf = numbers[column] is { } own ? item => own(item) : item => NumberIn(texts[column](item));
        return new(header[column], [.. Enumerable.Range(0, Count).Select(numberOf)]) { Mark = '.', IsMarkGiven = true };

        decimal? NumberIn(string? label) => label is null ? null : NumberText.Of(label).WithPoint
            ?? throw new InvalidInputException($"The {header[column]} '{label}' is no number, so a rule cannot compare or add it.");
    }

    public override int? FindLoosely(string name) => name.ToLowerInvariant() switch
    {
        "value" => worth,
        "weight" when parts.Resources is [] => 0,
        _ => null,
    };

    public override void Validate(int column, RuleText user)
    {
        bool Varies(Placement pair) => column == worth ? pair.Profit is not null : pair.Weight is not null || pair.Usage is not null;
        if (column <= worth && Array.Exists(parts.Terms.Placements, Varies))
            throw user.Error($"An item's {header[column]} depends on its knapsack here, so it cannot choose or group items.");
    }

    private static string?[]? LabelsOf(GroupTable? groups) => groups is null ? null :
    [
        .. Enumerable.Range(0, groups.Count).SelectMany(group => Enumerable.Repeat(
            groups.Names?[group] ?? group.ToString(CultureInfo.InvariantCulture), groups.Starts[group + 1] - groups.Starts[group])),
    ];

    /// <summary>A capacity that is named after no resource is a knapsack, and limits the weight.</summary>
    private decimal? AskedCapacity(int column, int knapsack)
    {
        int ResourceOf(Knapsack given) => Math.Max(0, header.FindIndex(0, worth, name => Accents.Same(name, given.Name ?? "")));
        if (!Options.Capacities.Any(given => ResourceOf(given) == column))
            return null;
        return column == 0 ? parts.Knapsacks[knapsack].Capacity : parts.Resources[column - 1].Capacities[knapsack];
    }

    /// <summary>Only a resource can be added up, so the profits become one that nothing else limits.</summary>
    private ProblemBuilder WithWorthAsResource(ProblemBuilder ruled)
    {
        Resource added = new(header[worth], parts.Items.Select(item => item.Profit), parts.Knapsacks.Select(_ => Knapsack.NoLimit));
        return ruled with
        {
            Resources = [.. parts.Resources, added],
            Terms = parts.Terms with { Placements = Array.ConvertAll(parts.Terms.Placements, Widened) },
        };

        Placement Widened(Placement pair) => pair with
        {
            Usage = [.. pair.Usage ?? parts.Resources.Select(one => one.Usage[pair.Item]), pair.Profit ?? added.Usage[pair.Item]],
        };
    }

    private int AddNumbers(string name, Func<int, decimal> number) =>
        Add(name, item => Decimals.Trim(number(item)).ToString(CultureInfo.InvariantCulture), number);

    private int Add(string name, Func<int, string?> text, Func<int, decimal>? number)
    {
        header.Add(name);
        texts.Add(text);
        numbers.Add(number);
        return header.Count - 1;
    }
}
