using static Satchel.SolverKind;

namespace Satchel.Heuristics.Bounded;

/// <summary>One knapsack, and several copies of each item.</summary>
internal sealed class BoundedFamily : Family
{
    private static readonly ProblemKind[] Kinds = [ProblemKind.Bkp, ProblemKind.Ukp];

    public override Algorithm[] Algorithms => field ??=
    [
        Algorithm.Of<BoundedInstance>(
            "auto", Automatic, Kinds, BoundedEngine.Solve, "The 0-1 engine on the open copies, or a bounded step-off."),
        Algorithm.Of<BoundedInstance>(
            "greedy", Heuristic, Kinds, BoundedGreedy.Solve, "The break solution, then the copies that still fit."),
        Algorithm.Of<BoundedInstance>("bouknap", Exact, Kinds, Bouknap.Solve, "A minimal core of item types (Pisinger 1995, ch. 8)."),
        Algorithm.Of<BoundedInstance>(
            "dominance-bouknap", Exact, [ProblemKind.Ukp], DominanceBouknap.Solve, "Drops dominated items first (Pisinger 1995, ch. 9)."),
    ];

    public override bool HasOneKnapsack => true;

    public override bool Holds(Problem problem) => problem is BoundedKnapsackProblem or UnboundedKnapsackProblem;

    public override NormalForm? FormOf(Problem problem, Rounding numbers) => BoundedForm.Of(numbers, problem.Stock!, problem.Limits[0]);

    public override string ExplainInfeasible(Problem problem) => Infeasibility.OfItems(problem);

    public override void Reduce(Problem problem, long target, Fixings fixings, Incumbent incumbent) =>
        BoundedReducer.Reduce(problem, target, fixings);
}
