namespace Satchel.Instances;

/// <summary>Makes the rules of a sentence that limits a count or a sum.</summary>
internal sealed class LimitRules
{
    private readonly Sentence sentence;
    private readonly string? resource;
    private readonly (decimal? Least, decimal? Most)[] limits;

    /// <summary>The knapsacks that each get a rule; one null for a rule on all of them, or on each.</summary>
    private readonly int?[] scopes;

    public LimitRules(Sentence sentence, ItemFacts facts, Knapsack[] knapsacks, Func<int, string> resourceOf)
    {
        this.sentence = sentence;
        ItemNumbers? numbers = sentence.Summed is { } summed ? facts.Numbers(summed) : null;
        resource = sentence.Summed is { } column ? resourceOf(column) : null;
        decimal? least = AmountOf(sentence.Least);
        decimal? most = AmountOf(sentence.Most);
        if (least > most)
            throw sentence.Source.Error($"The first number, {sentence.Least!.Text}, is above the second, {sentence.Most!.Text}.");

        // Each side of a range is a rule of its own, as in JSON, so that a conflict can do without the other.
        limits = least < most ? [(least, null), (null, most)] : [(least, most)];
        scopes = sentence.Knapsacks is [string name] ? Scopes(name, knapsacks) : [null];

        decimal? AmountOf(TypedAmount? typed) => numbers is null ? typed?.AsCount(sentence.Source) : typed?.In(numbers, sentence.Source);
    }

    public IEnumerable<Rule> For(int[] items)
    {
        ItemKey[]? keys = sentence is { Where: null, Groups: [] } ? null : SentenceRules.Keys(items);
        foreach (int? scope in scopes)
        {
            KnapsackKey? knapsack = scope is { } position ? position : (KnapsackKey?)null;
            bool isForEach = sentence.IsPerKnapsack && scope is null;
            foreach ((decimal? least, decimal? most) in limits)
            {
                yield return resource is null
                    ? new CountRule((long)(least ?? 0), (long?)most, keys, knapsack, isForEach)
                    : new SumRule(resource, least, most, keys, knapsack, isForEach);
            }
        }
    }

    /// <summary>A rule can be for one knapsack, for all of a kind together, or for each of all, so two cases have no rule.</summary>
    private int?[] Scopes(string name, Knapsack[] knapsacks)
    {
        int[] named = SentenceRules.KnapsacksCalled(name, knapsacks, sentence.Source);
        if (named.Length == knapsacks.Length && (sentence.IsPerKnapsack || named.Length > 1))
            return [null];
        if (!sentence.IsPerKnapsack && named.Length > 1)
            throw sentence.Source.Error($"Several knapsacks are called '{name}'. Name one of them, or write 'in each {name}'.");
        if (sentence.IsPerKnapsack && Array.Exists(named, knapsack => knapsacks[knapsack].Quantity > 1))
        {
            throw sentence.Source.Error($"'{name}' is a kind of knapsack with a quantity, so a rule can be for all of them together "
                + $"('in {name}') or for every knapsack ('per knapsack'). To limit each {name}, give it a capacity, or a row of its own.");
        }

        return [.. named.Cast<int?>()];
    }
}
