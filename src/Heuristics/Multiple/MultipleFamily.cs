using static Satchel.SolverKind;

namespace Satchel.Heuristics.Multiple;

/// <summary>Several knapsacks, and each item goes into one or is left.</summary>
internal sealed class MultipleFamily : Family
{
    private static readonly ProblemKind[] Kinds = [ProblemKind.Mksp];

    public override Algorithm[] Algorithms => field ??=
    [
        Algorithm.Of<MultipleInstance>(
            "auto", Automatic, Kinds, MultipleEngine.Solve, "Packs the surrogate optimum; then branch and price."),
        Algorithm.Of<MultipleInstance>("greedy", Heuristic, Kinds, MultipleGreedy.Solve, "First fit, by efficiency and by weight."),
        Algorithm.Of<MultipleInstance>("greedy-orders", Heuristic, Kinds, OrderedFilling.SolveGreedily,
            "Fills greedily in many knapsack orders (Buayen and Werapun 2022).", KnapsackOrders.Parameter, OrderedFilling.Improve),
        Algorithm.Of<MultipleInstance>("dp-orders", Heuristic, Kinds, OrderedFilling.SolveByLists,
            "Fills by list-dp in many knapsack orders (Buayen and Werapun 2022).", KnapsackOrders.Parameter, OrderedFilling.Filter),
        Algorithm.Of<MultipleInstance>("exact-fit", Heuristic, Kinds, ExactFit.Solve,
            "Fills next the knapsack that list-dp leaves fullest (Buayen and Werapun 2022).", ExactFit.Policies),
        Algorithm.Of<MultipleInstance>("exact-fit-filtered", Heuristic, Kinds, ExactFit.SolveFiltered,
            "The exact-fit order, with filtering before each list (Buayen and Werapun 2022).", ExactFit.Policies),
        Algorithm.Of<MultipleInstance>(
            "mulknap", Exact, Kinds, Mulknap.Solve, "Splits surrogate optima by subset sum (Pisinger 1995, ch. 11)."),
        Algorithm.Of<MultipleInstance>("mtm", Exact, Kinds, Mtm.Solve, "Bound and bound on greedy fillings (Martello and Toth 1981)."),
    ];

    public override bool HasOneKnapsack => false;

    public override bool Holds(Problem problem) => problem is MultipleKnapsackProblem;

    public override NormalForm? FormOf(Problem problem, Rounding numbers) => MultipleForm.Of(numbers, problem.Limits);

    public override bool NeedsPlacements(Problem problem, Rounding numbers) => Placements.AreNeeded(problem, numbers);

    public override long[]? TightLimits(Problem problem, Fixings fixings, Incumbent incumbent) =>
        MultipleReducer.TightLimits(problem, fixings, incumbent);

    public override string ExplainInfeasible(Problem problem) => Infeasibility.OfKnapsacks(problem);

    public override void Reduce(Problem problem, long target, Fixings fixings, Incumbent incumbent) =>
        MultipleReducer.Reduce(problem, target, fixings, incumbent);
}
