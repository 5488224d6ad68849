namespace Satchel.Heuristics.Rules;

/// <summary>
/// The constants of the engine for rules. None can make an answer wrong; tests shrink them so that small cases run every path. Work is in
/// the units of <see cref="Search.Work"/>, of which a second holds about 200 million.
/// </summary>
internal sealed record RuleTuning
{
    public static RuleTuning Default { get; } = new();

    // Simplifying

    /// <summary>An item with more copies than this for each knapsack is cut into bundles.</summary>
    public int MostCopiesPerKnapsack { get; init; } = 32;

    /// <summary>Fewer equal pieces stay apart.</summary>
    public int FewestToBundle { get; init; } = 4;

    /// <summary>A larger set of conflicting pieces stays as it is.</summary>
    public int LargestClique { get; init; } = 512;

    /// <summary>The most pieces whose conflicts are held as a matrix of bits.</summary>
    public int MostVertices { get; init; } = 8192;

    // Bounds

    /// <summary>The most cells in a tableau.</summary>
    public long MostCells { get; init; } = 8_000_000;

    /// <summary>The most work for the LP of a whole program.</summary>
    public long RootLpWork { get; init; } = 200_000_000;

    /// <summary>The most passes of <see cref="CoordinatePrices"/>.</summary>
    public int MostPricePasses { get; init; } = 200;

    /// <summary>The most work for one pricing problem of column generation.</summary>
    public long PricingWork { get; init; } = 2_000_000;

    /// <summary>With more kinds of piece, the pattern LP is too slow.</summary>
    public int MostPatternRows { get; init; } = 1000;

    /// <summary>With more pieces in a knapsack, whole pieces fill it nearly as well as fractions, and patterns gain nothing.</summary>
    public int MostPiecesInPattern { get; init; } = 15;

    // The exact search

    /// <summary>A shorter row is never dense.</summary>
    public int ShortestDenseRow { get; init; } = 8;

    /// <summary>With more numbers of pieces than this in doubt on one side of the LP's, the search does not split by them.</summary>
    public int MostSlicesEachWay { get; init; } = 8;

    /// <summary>The pieces of the first core, beside those that the LP is indifferent to.</summary>
    public int FirstCore { get; init; } = 8;

    /// <summary>The LP is indifferent to a piece whose reduced profit is within this share of the mean profit.</summary>
    public double Indifference { get; init; } = 1e-5;

    /// <summary>From this share of all pairs in conflict, cliques bound better than the LP for their cost.</summary>
    public double LeastConflictDensity { get; init; } = 0.05;

    /// <summary>The cliques' bound sees one capacity, so with more than these the LP is the better.</summary>
    public int MostCapacitiesWithConflicts { get; init; } = 3;

    /// <summary>The work of the longest turn of the single-knapsack engine, after which the general search takes over.</summary>
    public long SingleEngineWork { get; init; } = 200_000_000;

    /// <summary>Several knapsacks with more pairs of a piece and a knapsack get no exact search between the turns.</summary>
    public long MostPairsInTurns { get; init; } = 600;

    // The local search

    /// <summary>A longer row that allows one piece is priced like any other.</summary>
    public int MostRivalsInRow { get; init; } = 64;

    /// <summary>The most moves in a <see cref="Chain"/>.</summary>
    public int LongestChain { get; init; } = 12;

    /// <summary>The work of the cooling that tries to make the greedy start a solution.</summary>
    public long MendingWorkPerPiece { get; init; } = 3000;

    /// <summary>The pieces of the first neighbourhood.</summary>
    public int FirstNeighbourhood { get; init; } = 24;

    /// <summary>The most work for one neighbourhood.</summary>
    public long NeighbourhoodWork { get; init; } = 2_000_000;

    /// <summary>The first turn of the local search has this much work for each piece. Each later turn has twice that before it.</summary>
    public long FirstTurnPerPiece { get; init; } = 2000;

    /// <summary>The turns go on for at least this much work for each pair of a piece and a knapsack.</summary>
    public long PatiencePerPair { get; init; } = 20_000;

    /// <summary>They also go on until this multiple of the work that the last improvement took.</summary>
    public long PatienceFactor { get; init; } = 8;

    /// <summary>
    /// The work of the local search for each unit of the exact one, while it finds better solutions or can walk by swaps.
    /// </summary>
    public double LocalShare { get; init; } = 1;

    /// <summary>The same once it has long found nothing.</summary>
    public double IdleLocalShare { get; init; } = 0.15;

    /// <summary>The most pieces that a step of the <see cref="Repair"/> tries to move out of a knapsack.</summary>
    public int RepairLeaving { get; init; } = 6;

    /// <summary>It looks at other knapsacks until they have held this many pieces.</summary>
    public int RepairPartners { get; init; } = 400;

    /// <summary>The factor by which it raises the price of a broken limit.</summary>
    public double RepairRise { get; init; } = 1.3;

    /// <summary>Its prices fall after this many rises for each knapsack.</summary>
    public int RepairRisesPerFall { get; init; } = 5;

    /// <summary>Each price, as a multiple of the usual, is then raised to this power.</summary>
    public double RepairSmoothing { get; init; } = 0.8;

    /// <summary>The rounds of one walk of the <see cref="NearbySearch"/>.</summary>
    public int NearbyRounds { get; init; } = 120;

    /// <summary>The share by which its prices rise in a round.</summary>
    public double NearbyRise { get; init; } = 0.1;

    /// <summary>A walk starts at a random multiple of the usual prices, up to this.</summary>
    public int NearbyHighestPrices { get; init; } = 8;

    /// <summary>With more rows there is no <see cref="SwapSearch"/>.</summary>
    public int MostRowsForSwaps { get; init; } = 128;

    /// <summary>The steps of a walk, for each of its pieces.</summary>
    public int SwapsPerPiece { get; init; } = 20;

    /// <summary>The share of the walks in the work that they and the neighbourhoods do.</summary>
    public double SwappedShare { get; init; } = 0.8;

    /// <summary>The share of a turn that goes to annealing in several knapsacks. In one, the LP-guided searches get it all.</summary>
    public double AnnealedInSeveral { get; init; } = 0.9;

    /// <summary>The coolings for several knapsacks, which take turns.</summary>
    public Cooling[] CoolingsOfSeveral { get; init; } = [new(Hot: 0.03, Cold: 0.005, Charge: 0.35, Rise: 0.02, Fall: 0.06)];

    /// <summary>Those for one knapsack with many conflicts.</summary>
    public Cooling[] CoolingsOfConflicts { get; init; } =
    [
        new(Hot: 0.03, Cold: 0.01, Charge: 0.7, Rise: 0.002, Fall: 0.006),
        new(Hot: 0.27, Cold: 0.14, Charge: 0, Rise: 0.002, Fall: 0.006),
    ];

    /// <summary>Those for any other knapsack.</summary>
    public Cooling[] CoolingsOfOne { get; init; } = [new(Hot: 0.015, Cold: 0.005, Charge: 0.7, Rise: 0.02, Fall: 0.02)];

    /// <summary>Whether the row has most of the pieces, as a resource does.</summary>
    public bool IsDense(Row row, BinaryProgram program) => row.Length >= ShortestDenseRow && 2 * row.Length > program.Count;
}
