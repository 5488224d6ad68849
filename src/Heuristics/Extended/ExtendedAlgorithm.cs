namespace Satchel.Heuristics;

/// <summary>An algorithm of an <see cref="ExtendedFamily"/>, as a solver by name.</summary>
/// <param name="info">Its entry in the catalogue.</param>
/// <param name="canSolve">Whether it honours all of a problem.</param>
/// <param name="run">Gives the incumbent solutions and bounds in the problem's own numbers, or a proof that there is no solution.</param>
internal sealed class ExtendedAlgorithm(
    SolverInfo info, Func<GeneralKnapsackProblem, bool> canSolve, Action<GeneralKnapsackProblem, Incumbent> run) : ICatalogued
{
    public SolverInfo Info => info;

    public string Name => info.Name;

    public bool CanSolve(Problem problem) => problem is GeneralKnapsackProblem { Extension: not null } extended
        && info.Problems.Contains(problem.Kind) && canSolve(extended);

    public void Solve(Problem problem, SolveContext context) => run((GeneralKnapsackProblem)problem, context.Incumbent);
}
