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

    /// <summary>The items that it names; null for all items.</summary>
    internal ItemKey[]? Items { get; }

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
    /// <param name="picks">What the selection takes of the rule's own items.</param>
    internal abstract bool IsMetBy(ResolvedRule rule, Pick[] picks);

    /// <summary>What it demands, in the problem's own names, as a clause.</summary>
    internal abstract string Describe(ResolvedRule rule);

    /// <summary>The rule as linear rows, which is all that formulations and engines know of it.</summary>
    internal abstract RuleRow[] Rows(ResolvedRule rule);

    private protected static T[] Listed<T>(IEnumerable<T> keys) => [.. keys ?? throw new ArgumentNullException(nameof(keys))];
}
