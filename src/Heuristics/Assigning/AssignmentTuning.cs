namespace Satchel.Heuristics.Assigning;

/// <summary>
/// The constants of the engine for assignment. They were compared by counted work on instances of the types C, D and E, with 5 to 80
/// agents. Tests shrink them, so that tiny problems take every path. A reach is a share of <see cref="AssignmentInstance.TypicalCost"/>.
/// </summary>
internal sealed record AssignmentTuning
{
    public static AssignmentTuning Default { get; } = new();

    /// <summary>The rounds in which capacities are priced.</summary>
    public int PricingRounds { get; init; } = 150;

    /// <summary>The most passes over the jobs in one repair.</summary>
    public int RepairRounds { get; init; } = 100;

    /// <summary>The most work of one repair.</summary>
    public long WorkForRepair { get; init; } = 100_000_000;

    /// <summary>The work for repairs of plans that are drawn by the root's shares, as a share of that for neighbourhoods.</summary>
    public double RestartShare { get; init; } = 0.2;

    /// <summary>A repair tries to swap a job into so many of its cheapest agents.</summary>
    public int SwapAgents { get; init; } = 8;

    /// <summary>A repair tries so many jobs of each such agent.</summary>
    public int SwapPartners { get; init; } = 32;

    /// <summary>The largest room for which a knapsack has an exact table.</summary>
    public int LongestRow { get; init; } = 1 << 14;

    /// <summary>A knapsack whose table would have more cells goes to the engine for one knapsack.</summary>
    public int MostCells { get; init; } = 1 << 18;

    /// <summary>The most work of that engine on one knapsack, after which its bound stands in for the optimum.</summary>
    public long WorkForKnapsack { get; init; } = 200_000;

    /// <summary>The most cells of the table that gives an agent's penalties.</summary>
    public int MostPenaltyCells { get; init; } = 1 << 20;

    /// <summary>Where the room is too large for that table, it is measured in about so many units for each pair.</summary>
    public int CoarseCellsPerPair { get; init; } = 64;

    /// <summary>The share of its last direction that a step keeps.</summary>
    public double Momentum { get; init; } = 0.7;

    /// <summary>After so many steps without a better bound, an ascent takes shorter ones.</summary>
    public int Patience { get; init; } = 10;

    /// <summary>The factor by which they are shorter.</summary>
    public double StepShrinkage { get; init; } = 0.7;

    /// <summary>The steps of a stage at the root.</summary>
    public int RootSteps { get; init; } = 40;

    /// <summary>The reach of the root's first stage.</summary>
    public double FirstReach { get; init; } = 0.02;

    /// <summary>The root has settled when its reach is below this.</summary>
    public double LastReach { get; init; } = 0.0005;

    /// <summary>A stage that gains less than this share of its reach halves it.</summary>
    public double PoorGain { get; init; } = 0.2;

    /// <summary>A stage that gains more than this many times its reach doubles it.</summary>
    public double RichGain { get; init; } = 2;

    /// <summary>The work at the root before anything else has a turn.</summary>
    public long FirstRootWork { get; init; } = 100_000_000;

    /// <summary>The work at the root for the heuristic.</summary>
    public long QuickRootWork { get; init; } = 10_000_000;

    /// <summary>The steps of an ascent at a node.</summary>
    public int NodeSteps { get; init; } = 15;

    /// <summary>The reach at the nodes of a dive.</summary>
    public double DiveReach { get; init; } = 0.03;

    /// <summary>A node is bounded again if fixing leaves no more than this share of its jobs open.</summary>
    public double RepeatShare { get; init; } = 0.6;

    /// <summary>The most prices that a tree saves along its branch.</summary>
    public long MostSavedPrices { get; init; } = 1 << 20;

    /// <summary>The limit rises twice as far after a tree that took less than this many times the work of the largest so far.</summary>
    public double LeastTreeGrowth { get; init; } = 2;

    /// <summary>It rises half as far after one that took more than this many times that work.</summary>
    public double MostTreeGrowth { get; init; } = 8;

    /// <summary>The work of the first turn of the tree and of the neighbourhoods. Each later turn is twice as long.</summary>
    public long FirstTurn { get; init; } = 5_000_000;

    /// <summary>No turn is longer.</summary>
    public long LongestTurn { get; init; } = 100_000_000;

    /// <summary>The jobs that the first neighbourhood frees.</summary>
    public int FirstNeighbourhood { get; init; } = 30;

    /// <summary>The most work in one neighbourhood.</summary>
    public long WorkForNeighbourhood { get; init; } = 1_500_000;

    /// <summary>A neighbourhood admits the pairs whose reduced cost is within this share of the gap to the root's bound.</summary>
    public double AdmittedShare { get; init; } = 0.3;

    /// <summary>The share of neighbourhoods in which one job must move.</summary>
    public double KickShare { get; init; } = 0.5;

    /// <summary>After such a move, a plan may cost this share of the gap more than the best.</summary>
    public double SlackShare { get; init; } = 0.04;
}
