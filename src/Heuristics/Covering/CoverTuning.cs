namespace Satchel.Heuristics.Covering;

/// <summary>
/// The constants of the engine for covering. They were tried on drawn invoices and coins. Tests shrink them, so that tiny problems take
/// every path.
/// </summary>
internal sealed record CoverTuning
{
    public static CoverTuning Default { get; } = new();

    /// <summary>The work of each method in the first round.</summary>
    public long FirstWork { get; init; } = 50_000;

    /// <summary>The factor from one round's work to the next.</summary>
    public int Growth { get; init; } = 4;

    /// <summary>The heuristic ends with the round of this much work.</summary>
    public long LastQuickWork { get; init; } = 3_000_000;

    /// <summary>Where all costs are equal, the search by count has this many times the work of a round.</summary>
    public int CountShare { get; init; } = 4;

    /// <summary>The search by count takes at most this many items, each a level of recursion.</summary>
    public int MostCount { get; init; } = 2000;

    /// <summary>How many counts may stay undecided in a round before the search by count gives up its turn.</summary>
    public int UndecidedCounts { get; init; } = 3;

    /// <summary>The work that a round must have for each entry of the table of last items.</summary>
    public int WorkPerTail { get; init; } = 16;

    /// <summary>The work that a round must have for each state of a list.</summary>
    public int WorkPerState { get; init; } = 256;

    /// <summary>The bytes of a table over sums that are swept in a unit of work.</summary>
    public int TableBytesPerWork { get; init; } = 256;

    /// <summary>The most work, some seconds', for each of the nearest sums of an impossible problem.</summary>
    public long WorkForNearest { get; init; } = 1_000_000_000;
}
