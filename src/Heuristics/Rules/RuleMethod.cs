namespace Satchel.Heuristics.Rules;

/// <summary>Prepares a bound for several knapsacks; null if it does not suit them.</summary>
internal delegate IBoundSearch? BoundFactory(RuleInstance instance, RootLp pooled, Search search, RuleTuning tuning);

/// <summary>A bound that improves with work, and can be put aside between the turns of a search.</summary>
internal interface IBoundSearch : IDisposable
{
    /// <summary>Goes on for about that much work. Returns whether more could improve it.</summary>
    bool Continue(long work);
}

/// <summary>The means that the <see cref="RuleEngine"/> may use after it has simplified a problem and made a start.</summary>
internal sealed record RuleMethod
{
    public static RuleMethod StartOnly { get; } = new();

    public static RuleMethod Managed { get; } = new() { SearchesLocally = true, SearchesExactly = true };

    public bool SearchesLocally { get; init; }

    public bool SearchesExactly { get; init; }

    /// <summary>The bound from column generation, which needs more than managed code.</summary>
    public BoundFactory? Patterns { get; init; }

    /// <summary>Whether a MIP solver follows, and takes what the exact search is not made for.</summary>
    public bool HandsOver { get; init; }

    /// <summary>Whether the local search goes on until the deadline, however long it has found nothing.</summary>
    public bool Persists { get; init; }

    public RuleTuning Tuning { get; init; } = RuleTuning.Default;
}
