namespace Satchel.Instances;

/// <summary>Lets a knapsack that need not be used stay empty under a sentence's floor on each knapsack.</summary>
/// <remarks>Such a floor binds a single knapsack even if empty, but only the used copies of a kind. So each becomes a kind.</remarks>
internal static class OptionalKnapsacks
{
    public static bool AreNeededBy(IEnumerable<Rule> rules) => rules.Any(rule => rule.Sentence is not null && FillsEach(rule));

    /// <param name="parts">The problem, with the costs that its knapsacks will have.</param>
    /// <param name="areAllOptional">Whether the source states costs or quantities. Otherwise only those with a cost are optional.</param>
    public static ProblemBuilder Free(ProblemBuilder parts, bool areAllOptional)
    {
        bool IsFreed(Knapsack knapsack) => knapsack.Quantity is null && (areAllOptional || knapsack.Cost != 0);
        if (!AreNeededBy(parts.Rules) || !Array.Exists(parts.Knapsacks, IsFreed))
            return parts;

        // A floor that the file itself gives as a rule goes on binding these knapsacks.
        IEnumerable<Rule> kept =
            from rule in parts.Rules
            where rule.Sentence is null && FillsEach(rule)
            from knapsack in Enumerable.Range(0, parts.Knapsacks.Length)
            where IsFreed(parts.Knapsacks[knapsack])
            select rule is CountRule count ? (Rule)count.In(knapsack) : ((SumRule)rule).In(knapsack);
        Knapsack[] knapsacks = Array.ConvertAll(parts.Knapsacks, one => IsFreed(one) ? one with { Quantity = 1 } : one);
        return (parts with { Knapsacks = knapsacks, Rules = [.. parts.Rules, .. kept] }).OfKindIfAble();
    }

    /// <summary>Whether a limit is broken where nothing is taken.</summary>
    public static bool IsFloor(Rule rule) => rule is CountRule { Least: > 0 } or SumRule { Least: > 0 } or SumRule { Most: < 0 };

    private static bool FillsEach(Rule rule) =>
        rule is CountRule { IsPerKnapsack: true } or SumRule { IsPerKnapsack: true } && IsFloor(rule);
}
