namespace Satchel.Heuristics;

/// <summary>Solves knapsack problems with the specialised algorithms alone, in fully managed code.</summary>
public static class NativeSolver
{
    /// <summary>The algorithms that <see cref="SolveOptions.Solver"/> and <see cref="SolveOptions.WarmStart"/> can name.</summary>
    public static IReadOnlyList<SolverInfo> Catalogue => AlgorithmCatalogue.Managed.Entries;

    /// <summary>Solves the problem. Cancellation does not throw: it returns the best solution so far, with its bound.</summary>
    /// <exception cref="InvalidInputException">The options name a solver or a parameter that this problem does not have.</exception>
    public static Result Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= SolveOptions.Default;
        AlgorithmCatalogue catalogue = AlgorithmCatalogue.Managed;
        IAlgorithm algorithm = catalogue.Find(options.Solver, problem, options)
            ?? throw SolverNames.Unfit(options, options.Solver, problem)
            ?? Refusal(options.Solver, problem)
            ?? SolverNames.NotFound(catalogue.EntriesWith(options), options.Solver, problem.Kind);
        var incumbent = new Incumbent(options, cancellationToken, problem.Maximizes);
        catalogue.Plan(problem, algorithm, options).Run(incumbent);
        return incumbent.Finish(options.Solver, problem);
    }

    private static InvalidInputException? Refusal(string name, Problem problem) =>
        problem is GeneralKnapsackProblem && Catalogue.Any(solver => solver.Name == name && solver.Problems.Contains(problem.Kind))
            ? new($"Solver '{name}' knows no rules. Use auto, or Solver in the package Satchel, which rewrites some rules for it.")
            : null;
}
