using static Satchel.SolverKind;

namespace Satchel.Heuristics.Single;

/// <summary>One knapsack, and each item is taken or left.</summary>
internal sealed class SingleFamily : Family
{
    private static readonly ProblemKind[] Kinds = [ProblemKind.Kp, ProblemKind.Ssp];

    public override Algorithm[] Algorithms => field ??=
    [
        Algorithm.Of<SingleInstance>(
            "auto", Automatic, Kinds, SingleEngine.Solve, "An expanding core, with stronger bounds and searches as it grows."),
        Algorithm.Of<SingleInstance>(
            "greedy", Heuristic, Kinds, Greedy.Solve, "The break solution, improved forward and backward (Pisinger 1995, ch. 5)."),
        Algorithm.Of<SingleInstance>(
            "ibarra-kim", Heuristic, Kinds, IbarraKim.Solve, "Within the gap, or else 1%, by scaled profits (Ibarra and Kim 1975)."),
        Algorithm.Of<SingleInstance>(
            "expknap", Exact, Kinds, Expknap.Solve, "Branch and bound on an expanding core (Pisinger 1995, ch. 2)."),
        Algorithm.Of<SingleInstance>(
            "hardknap", Exact, Kinds, Hardknap.Solve, "Multiplies and reduces sets of states (Pisinger 1995, ch. 3)."),
        Algorithm.Of<SingleInstance>(
            "balanced", Exact, Kinds, Balanced.Solve, "Dynamic programming on balanced fillings (Pisinger 1995, ch. 10)."),
        Algorithm.Of<SingleInstance>(
            "minknap", Exact, Kinds, Minknap.Solve, "Dynamic programming on a minimal core (Pisinger 1995, ch. 4)."),
        Algorithm.Of<SingleInstance>("dp", Exact, Kinds, TableDp.Solve, "Bellman's table over all capacities, vectorised."),
        Algorithm.Of<SingleInstance>("list-dp", Exact, Kinds, ListDp.Solve,
            "The table as lists (Buayen and Werapun 2022).", ListDp.TieParameter),
        Algorithm.Of<SingleInstance>("filtering-2018", Heuristic, Kinds, Filtering.Original.Solve,
            "Three greedy solutions vote; list-dp decides the rest."),
        Algorithm.Of<SingleInstance>("filtering", Heuristic, Kinds, Filtering.Robust.Solve,
            "The robust form of that vote (Buayen and Werapun 2022)."),
        Algorithm.Of<SingleInstance>(
            "k-item", Heuristic, Kinds, KItem.Solve, "Local search from the k-item bound (Wang, Zhang and Li 2022)."),
    ];

    public override bool HasOneKnapsack => true;

    public override bool Holds(Problem problem) => problem is KnapsackProblem or SubsetSumProblem;

    public override NormalForm? FormOf(Problem problem, Rounding numbers) => SingleForm.Of(numbers, problem.Limits[0]);

    public override string ExplainInfeasible(Problem problem) => Infeasibility.OfItems(problem);

    public override void Reduce(Problem problem, long target, Fixings fixings, Incumbent incumbent) =>
        SingleReducer.Reduce(Rounding.Generous(problem), problem.Limits[0], target, fixings);
}
