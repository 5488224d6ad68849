namespace Satchel.Instances;

/// <summary>What a sentence asks for.</summary>
internal enum Verb
{
    /// <summary>A count or a sum stays within limits.</summary>
    Limit,
    Together,
    Apart,
    OnlyIn,
    NotIn,
    Require,

    /// <summary>Every copy is taken.</summary>
    RequireAll,
    Forbid,
    Needs,
}

/// <summary>A rule in words, taken apart. Its columns have been found, but not yet its items and knapsacks.</summary>
/// <param name="Source">Where it stands.</param>
/// <param name="Verb">What it asks for.</param>
internal sealed record Sentence(RuleText Source, Verb Verb)
{
    /// <summary>The sentence as messages quote it, without a comment.</summary>
    public string Text { get; init; } = Source.Text;

    public TypedAmount? Least { get; init; }

    public TypedAmount? Most { get; init; }

    /// <summary>The column that a limit adds up; null to count copies.</summary>
    public int? Summed { get; init; }

    /// <summary>It holds for each set of items that agree in these columns.</summary>
    public int[] Groups { get; init; } = [];

    public bool IsPerKnapsack { get; init; }

    public string[] Knapsacks { get; init; } = [];

    /// <summary>The items that it is for; null for all.</summary>
    public Condition? Where { get; init; }

    /// <summary>The items that those are kept apart from, or that they need.</summary>
    public Condition? Others { get; init; }

    /// <summary>The columns that choose and group its items.</summary>
    public IEnumerable<int> Choosers => Groups.Concat(Where?.Columns ?? []).Concat(Others?.Columns ?? []);
}
