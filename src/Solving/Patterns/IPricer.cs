namespace Satchel.Patterns;

/// <summary>The pricing problem: for each type of knapsack, the pattern whose item prices have the largest sum.</summary>
internal interface IPricer
{
    /// <summary>How often a round of column generation may price, for patterns that share no item.</summary>
    int MostPasses { get; }

    /// <summary>Solves the pricing problems over the items of a positive price.</summary>
    /// <param name="prices">The price of each item.</param>
    /// <param name="copies">The most copies of each item in a pattern; null for one.</param>
    /// <param name="wanted">For each knapsack type, 0 if it need not be solved.</param>
    /// <param name="firstItem">Where the cyclic order of the items starts, which decides between equally good patterns.</param>
    void Solve(long[] prices, long[]? copies, ReadOnlySpan<long> wanted, int firstItem);

    /// <summary>No pattern for a wanted type has a larger sum of prices.</summary>
    long Bound(int type);

    /// <summary>The best pattern found for a wanted type, which may be empty.</summary>
    Pattern Best(int type);

    /// <summary>Further good patterns for a wanted type that the last search gives at little cost. They may share items.</summary>
    IEnumerable<Pattern> RunnersUp(int type) => [];

    /// <summary>If the last search was cut short, makes later ones longer and returns true.</summary>
    bool TryHarder() => false;
}
