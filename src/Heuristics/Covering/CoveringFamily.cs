using static Satchel.SolverKind;

namespace Satchel.Heuristics.Covering;

/// <summary>The least cost at which one sum reaches a floor, or lies in a window: covering, change-making and exact sums.</summary>
internal sealed class CoveringFamily : ExtendedFamily
{
    public override ExtendedAlgorithm[] Algorithms => field ??=
    [
        Of(SolveOptions.Auto, Automatic, isExact: true, "The knapsack engines on what is left out; searches over sums for an exact sum."),
        Of("greedy-cover", Heuristic, isExact: false, "The LP's solution, rounded up; a short search for an exact sum."),
        Of("exact-cover", Exact, isExact: true, "The engine for covering and exact sums, with no MIP solver after it."),
    ];

    public override bool Holds(GeneralKnapsackProblem problem) => CoverForm.Of(problem) is not null;

    /// <summary>Gives the incumbent what the method finds on a problem that this family holds.</summary>
    public static void Run(GeneralKnapsackProblem problem, Incumbent incumbent, Action<CoverInstance, Search> method, long workForNearest)
    {
        CoverForm form = CoverForm.Of(problem)!;
        form.LinkTo(incumbent).Run(search => method(form.Instance, search), () => NearestSums.Explain(form, incumbent, workForNearest));
    }

    private ExtendedAlgorithm Of(string name, SolverKind kind, bool isExact, string description)
    {
        CoverTuning tuning = CoverTuning.Default;
        Action<CoverInstance, Search> method = (instance, search) => CoverEngine.Solve(instance, search, tuning, isExact);
        return new(
            new(name, kind, [ProblemKind.Minkp], description), Holds,
            (problem, incumbent) => Run(problem, incumbent, method, tuning.WorkForNearest));
    }
}
