using Satchel.Heuristics.Multiple;
using Satchel.Heuristics.Rules;

namespace Satchel.Heuristics.Bins;

/// <summary>
/// The constants of the engine for bins, tuned on BPPLIB, on vector packing sets and on generated fleets, hosts and cut lists. None can
/// make an answer wrong; tests shrink them so that small cases run every path. Work is in the units of <see cref="Search.Work"/>.
/// </summary>
internal sealed record BinTuning
{
    public static BinTuning Default { get; } = new();

    /// <summary>The constants of the local search for several resources and rules.</summary>
    public RuleTuning Rules { get; init; } = RuleTuning.Default;

    /// <summary>The constants of column generation and its dives.</summary>
    public MultipleTuning Patterns { get; init; } = new()
    {
        MostPricingCells = 32_000_000,
        TablePricingPasses = 3,
        EnginePricingPasses = 1,
        DiveFewestEmptied = 20,
    };

    // Greedy packings

    /// <summary>With fewer types there is no <see cref="TightFit"/>.</summary>
    public int FewestTypesForTightFit { get; init; } = 500;

    /// <summary>Its tries for a bin.</summary>
    public int TightTries { get; init; } = 40;

    /// <summary>The share of a bin that it is content to waste.</summary>
    public double TightWaste { get; init; } = 1e-4;

    // Fleets

    /// <summary>The most work for the cheapest fleet of one box.</summary>
    public long FleetWork { get; init; } = 2_000_000;

    /// <summary>The most boxes that are solved for one request.</summary>
    public int MostBoxesAtOnce { get; init; } = 200;

    /// <summary>So many of the cheapest fleets are tried in turn.</summary>
    public int FleetsInTurn { get; init; } = 4;

    // The local search

    /// <summary>The work of the first turn. Each later turn has twice that before it.</summary>
    public long FirstTurn { get; init; } = 4_000_000;

    /// <summary>The most pieces that a <see cref="WeightPacker"/> moves.</summary>
    public int MostMovedPieces { get; init; } = 3000;

    /// <summary>With more pieces, a <see cref="RulePacker"/> runs only where nothing else can keep the rules.</summary>
    public int MostPiecesWithoutRules { get; init; } = 30_000;

    /// <summary>What writing the problem for a <see cref="RulePacker"/> counts as, for each piece.</summary>
    public long WritingWorkPerPiece { get; init; } = 1000;

    /// <summary>The same for each limit in each bin.</summary>
    public long WritingWorkPerLimit { get; init; } = 50;

    /// <summary>
    /// The turns go on for this much work times the cube of the pairs of a piece and a bin. So a small problem is soon left to an exact
    /// search, and one that is beyond that is not.
    /// </summary>
    public double PatiencePerCubedPair { get; init; } = 2;

    /// <summary>They also go on until this multiple of the work that the last improvement took.</summary>
    public long PatienceFactor { get; init; } = 8;

    /// <summary>But no longer than this multiple of what the size allows, since a MIP solver soon proves a small problem.</summary>
    public double MostPatienceFactor { get; init; } = 4;

    /// <summary>Without a deadline and without an exact search, a turn of this much work that finds nothing is the last.</summary>
    public long LongestIdleTurn { get; init; } = 1_000_000_000;

    // Patterns

    /// <summary>The work of the patterns for each unit of the local search's.</summary>
    public double PatternShare { get; init; } = 3;

    /// <summary>With more types, the pattern LP is too slow.</summary>
    public int MostPatternRows { get; init; } = 1000;

    /// <summary>Sizes of one weight then go on a grid, at first of so many points.</summary>
    public int FirstGridPoints { get; init; } = 100;

    /// <summary>With more pieces, the grid gives only a bound.</summary>
    public long MostGuidedPieces { get; init; } = 2_000_000;

    /// <summary>What each try at a fleet counts as beyond its pivots, which is most of the time on a tiny LP.</summary>
    public long TryOverhead { get; init; } = 100_000;

    /// <summary>A dive leaves about so many bins open when it rounds the LP down.</summary>
    public int MostDivedBins { get; init; } = 100;

    /// <summary>The work of the local search that repairs the end of a dive.</summary>
    public long DiveRepairWork { get; init; } = 200_000;

    /// <summary>With more pieces in a bin on average, one weight is priced by the single-knapsack engine and not by a tree.</summary>
    public double MostPiecesForTreePricing { get; init; } = 5;

    /// <summary>The dives in a fleet do this much work before the exact search has a turn.</summary>
    public long WorkBeforeExact { get; init; } = 50_000_000;

    /// <summary>Its share of the work from then on.</summary>
    public double ExactShare { get; init; } = 0.25;

    /// <summary>The work of one of its turns.</summary>
    public long ExactWorkAtOnce { get; init; } = 10_000_000;

    /// <summary>With more pieces there is no exact search for one weight.</summary>
    public int MostExactPieces { get; init; } = 2000;
}
