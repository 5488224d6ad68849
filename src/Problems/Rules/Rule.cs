namespace Satchel;

/// <summary>A condition that every solution must meet. Attach rules with <see cref="Problem.WithRules"/>. Immutable.</summary>
/// <remarks>
/// An item is taken when at least one copy of it is, in any knapsack. Each kind of rule is a class, by which it can be told apart;
/// <see cref="GeneralKnapsackProblem.ItemsOf"/> and its neighbours read a problem's rules back.
/// </remarks>
public abstract partial class Rule
{
    private protected Rule(ItemKey[]? items, KnapsackKey[] knapsacks)
    {
        Items = items;
        Knapsacks = knapsacks;
    }

    /// <summary>The sentence that it was read from, which messages quote; null if it was not. One sentence may give many rules.</summary>
    public string? Sentence { get; private set; }

    /// <summary>The group of its sentence that it is for, such as "Team = Bears"; null if the sentence has no groups.</summary>
    internal string? SentenceGroup { get; private set; }

    /// <summary>The items that it names; null for all items.</summary>
    internal ItemKey[]? Items { get; private set; }

    internal KnapsackKey[] Knapsacks { get; }

    /// <summary>Whether each item has a part of its own in the rule, so that one which is named twice stays twice.</summary>
    internal virtual bool KeepsRepeatedItems => false;

    /// <summary>
    /// Numbers that tell this kind of rule, and its limits, from any other. Run folders know a problem by a hash of them, so they never
    /// change; the first is the kind's own.
    /// </summary>
    internal abstract long[] Fingerprint { get; }

    /// <summary>Whether a selection meets the rule. It must not use <see cref="Rows"/>, so that each of the two tests the other.</summary>
    /// <param name="rule">This rule in a problem.</param>
    /// <param name="picks">What the selection takes of the rule's own items. Two that share a knapsack have the same place.</param>
    /// <param name="places">The places of all picks, and the single knapsacks that stay empty.</param>
    internal abstract bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places);

    /// <summary>What it demands, in the problem's own names, as a clause.</summary>
    internal abstract string Describe(ResolvedRule rule);

    /// <summary>The rule as linear rows, which is all that formulations and engines know of it.</summary>
    internal abstract RuleRow[] Rows(ResolvedRule rule);

    /// <summary>The same rule, with the positions at which its items were found in place of their keys.</summary>
    internal Rule WithItemsAt(int[] positions)
    {
        var copy = (Rule)MemberwiseClone();
        copy.Items = Items is null ? null : Array.ConvertAll(positions, position => (ItemKey)position);
        return copy;
    }

    /// <summary>The same rule, as that of a sentence or of one of its groups.</summary>
    internal Rule StatedAs(string? sentence, string? group)
    {
        var copy = (Rule)MemberwiseClone();
        copy.Sentence = sentence;
        copy.SentenceGroup = group;
        return copy;
    }

    /// <summary>A rule that was derived from this one, with this one's sentence.</summary>
    private protected T Stated<T>(T derived)
        where T : Rule => Sentence is null ? derived : (T)derived.StatedAs(Sentence, SentenceGroup);

    /// <summary>The sets of picks that a limit on a total holds for: those in each knapsack, in the rule's knapsack, or all.</summary>
    private protected static IEnumerable<IEnumerable<Pick>> Scopes(ResolvedRule rule, Pick[] picks, KnapsackCopy[]? eachOf)
    {
        if (eachOf is null)
            return [picks.Where(pick => rule.Knapsacks is [] || rule.Knapsacks.Contains(pick.Knapsack))];
        ILookup<KnapsackCopy, Pick> contents = picks.ToLookup(pick => pick.Place, pick => pick with { Repeat = 1 });
        return eachOf.Select(place => contents[place]);
    }

    /// <summary>The clause of a limit on a total, from its amount, such as "at most 3".</summary>
    private protected string DescribeLimit(ResolvedRule rule, string amount, string? group, bool isPerKnapsack)
    {
        string items = Items is null ? "the items" : rule.ItemNames;
        string counted = $"{amount} of {(group is null ? items : $"group '{group}'")}";
        if (isPerKnapsack)
            return $"{counted} in each knapsack";
        return rule.Knapsacks is [] ? counted : $"{counted} in {rule.KnapsackNames}";
    }

    private protected static T[] Listed<T>(IEnumerable<T> keys) => [.. keys ?? throw new ArgumentNullException(nameof(keys))];
}
