using static Satchel.SolverKind;

namespace Satchel.Heuristics.Choice;

/// <summary>One knapsack, and one item at most of each group.</summary>
internal sealed class ChoiceFamily : Family
{
    private static readonly ProblemKind[] Kinds = [ProblemKind.Mckp, ProblemKind.Dkp];

    public override Algorithm[] Algorithms => field ??=
    [
        Algorithm.Of<ChoiceInstance>("auto", Automatic, Kinds, ChoiceEngine.Solve, "An expanding core of groups, with a bound on units."),
        Algorithm.Of<ChoiceInstance>(
            "greedy", Heuristic, Kinds, ChoiceGreedy.Solve, "The LP solution rounded down, then the upgrades that fit."),
        Algorithm.Of<ChoiceInstance>("mcknap", Exact, Kinds, Mcknap.Solve, "A minimal core of groups (Pisinger 1995, ch. 7)."),
        Algorithm.Of<ChoiceInstance>("lp-greedy", Heuristic, Kinds, LpGreedy.Solve,
            "The LP solution rounded down, then items for the empty groups (Wilbaut and others 2022)."),
        Algorithm.Of<ChoiceInstance>("group-fixing", Heuristic, Kinds, GroupFixing.Solve,
            "The best lp-greedy solution with one group's top item left out (Wilbaut and others 2022)."),
        Algorithm.Of<ChoiceInstance>("dp", Exact, Kinds, GroupDp.Solve, "Bellman's table over all capacities, vectorised."),
        Algorithm.Of<ChoiceInstance>("reduced-dp", Exact, Kinds, GroupDp.SolveReduced,
            "The table on the groups that group-fixing leaves open (Wilbaut and others 2022)."),
        Algorithm.Of<ChoiceInstance>("dominance-dp", Heuristic, Kinds, GroupDp.SolveUndominated,
            "The table on the items that are not LP-dominated (Wilbaut and others 2022)."),
    ];

    public override bool HasOneKnapsack => true;

    public override bool Holds(Problem problem) => problem is MultipleChoiceKnapsackProblem or DiscountedKnapsackProblem;

    public override NormalForm? FormOf(Problem problem, Rounding numbers) => ChoiceForm.Of(numbers, problem.Grouping!, problem.Limits[0]);

    public override string ExplainInfeasible(Problem problem) => Infeasibility.OfGroups(problem, problem.Grouping!);

    public override void Reduce(Problem problem, long target, Fixings fixings, Incumbent incumbent) =>
        ChoiceReducer.Reduce(problem, target, fixings);
}
