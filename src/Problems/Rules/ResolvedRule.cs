namespace Satchel;

/// <summary>A rule with its items and knapsacks found in a problem.</summary>
internal sealed class ResolvedRule
{
    /// <summary>A longer list of names is cut short.</summary>
    public const int MostNamed = 8;

    public ResolvedRule(Rule source, Problem problem, Finder finder)
    {
        Source = source;
        Problem = problem;
        IEnumerable<int> items = source.Items?.Select(finder.Find) ?? Enumerable.Range(0, problem.Table.Count);
        Items = [.. source.KeepsRepeatedItems ? items : items.Distinct()];
        Knapsacks = [.. source.Knapsacks.Select(finder.Find).Distinct()];
        Rows = source.Rows(this);
    }

    /// <summary>The rule as it was given.</summary>
    public Rule Source { get; }

    public Problem Problem { get; }

    /// <summary>The positions of the items that it names.</summary>
    public int[] Items { get; }

    /// <summary>The positions of the knapsacks that it names.</summary>
    public int[] Knapsacks { get; }

    public RuleRow[] Rows { get; }

    public IEnumerable<int> AllKnapsacks => Enumerable.Range(0, Problem.Limits.Length);

    /// <summary>Its items as a message lists them.</summary>
    public string ItemNames => NamesOf(Items, "and");

    /// <summary>Its knapsacks as a message lists them, as alternatives.</summary>
    public string KnapsackNames => List(Knapsacks, Problem.DescribeKnapsack, "or");

    public string NamesOf(int[] items, string conjunction) => List(items, Problem.DescribeItem, conjunction);

    /// <summary>Its sentence in quotes if it has one, and otherwise a clause in the problem's names.</summary>
    public string Describe() => RuleQuotes.Of([this]).FirstOrDefault() ?? Source.Describe(this);

    /// <summary>What follows "the rule" in a message.</summary>
    public string Mention() => Source.Sentence is null ? $"that {Describe()}" : Describe();

    private static string List(int[] positions, Func<int, string> describe, string conjunction) => positions.Length switch
    {
        0 => "no items",
        1 => describe(positions[0]),
        <= MostNamed => $"{string.Join(", ", positions.SkipLast(1).Select(describe))} {conjunction} {describe(positions[^1])}",
        _ => $"{string.Join(", ", positions.Take(MostNamed - 1).Select(describe))} {conjunction} {positions.Length - MostNamed + 1} more",
    };
}
