using Satchel.Heuristics.Rules;
using static Satchel.SolverKind;

namespace Satchel.Heuristics.Assigning;

/// <summary>The generalised assignment problem: single knapsacks and one resource, with costs and weights by the pair.</summary>
internal sealed class AssignmentFamily : ExtendedFamily
{
    public override ExtendedAlgorithm[] Algorithms => field ??=
    [
        Of(SolveOptions.Auto, Automatic, isExact: true, "Lagrangian bounds over knapsack tables, with dives and exact neighbourhoods."),
        Of("priced-greedy", Heuristic, isExact: false, "Prices the capacities, takes the cheapest pairs, and mends by shifts and swaps."),
        Of("lagrangian", Exact, isExact: true, "Branch and bound on a knapsack for each agent (Posta, Ferland and Michelon 2012)."),
    ];

    public override bool Holds(GeneralKnapsackProblem problem) => AssignmentForm.Of(problem) is not null;

    /// <summary>Gives the incumbent what the method finds on a problem that this family holds.</summary>
    public static void Run(GeneralKnapsackProblem problem, Incumbent incumbent, Action<AssignmentInstance, Search> method)
    {
        AssignmentForm form = AssignmentForm.Of(problem)!;
        form.LinkTo(incumbent).Run(Solve, () => Overload.Explain(problem));

        void Solve(Search search)
        {
            form.Adopt(incumbent.Selection, search);
            method(form.Instance, search);
        }
    }

    private ExtendedAlgorithm Of(string name, SolverKind kind, bool isExact, string description)
    {
        Action<AssignmentInstance, Search> method =
            (instance, search) => AssignmentEngine.Solve(instance, search, AssignmentTuning.Default, isExact);
        return new(new(name, kind, [ProblemKind.Gap], description), Holds, (problem, incumbent) => Run(problem, incumbent, method));
    }
}
