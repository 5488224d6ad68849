namespace Satchel.Instances;

/// <summary>
/// How a kind of rule is written in JSON: a key, whose value lists items or knapsacks, and perhaps an "item" beside it. Reader and writer
/// both go by this table. Counts, sums and "apart" with "from" have several keys, and are read and written apart from it.
/// </summary>
/// <param name="Key">The key that says what the rule is.</param>
/// <param name="Type">The rule's class.</param>
/// <param name="Shape">What the value holds.</param>
/// <param name="Create">Makes a rule of its items and knapsacks.</param>
internal sealed record JsonRuleForm(string Key, Type Type, JsonRuleShape Shape, Func<ItemKey[], KnapsackKey[], Rule> Create)
{
    public static IReadOnlyList<JsonRuleForm> All { get; } =
    [
        new("exclusive", typeof(ExclusiveRule), JsonRuleShape.Items, (items, _) => Rule.Exclusive(items)),
        new("apart", typeof(ApartRule), JsonRuleShape.Items, (items, _) => Rule.Apart(items)),
        new("together", typeof(TogetherRule), JsonRuleShape.Items, (items, _) => Rule.Together(items)),
        new("required", typeof(RequiredRule), JsonRuleShape.EachItem, (items, _) => Rule.Required(items[0])),
        new("forbidden", typeof(ForbiddenRule), JsonRuleShape.EachItem, (items, _) => Rule.Forbidden(items[0])),
        new("needs", typeof(NeedsRule), JsonRuleShape.ItemAndEachItem, (items, _) => Rule.Needs(items[0], items[1])),
        new("onlyIn", typeof(OnlyInRule), JsonRuleShape.ItemAndKnapsacks, (items, knapsacks) => Rule.OnlyIn(items[0], knapsacks)),
    ];

    /// <summary>Whether the key "item" goes with it.</summary>
    public bool NamesItem => Shape is JsonRuleShape.ItemAndEachItem or JsonRuleShape.ItemAndKnapsacks;

    public static JsonRuleForm Of(Rule rule) => All.FirstOrDefault(form => form.Type == rule.GetType())
        ?? throw new InvalidOperationException($"No JSON is known for a {rule.GetType().Name}.");
}

/// <summary>What the value of a rule's key holds.</summary>
internal enum JsonRuleShape
{
    /// <summary>A list of items, which make one rule.</summary>
    Items,

    /// <summary>One item or a list, each of which makes a rule.</summary>
    EachItem,

    /// <summary>One item or a list, each of which makes a rule with the "item".</summary>
    ItemAndEachItem,

    /// <summary>One knapsack or a list, which make one rule with the "item".</summary>
    ItemAndKnapsacks,
}
