namespace Satchel;

/// <summary>The errors for names that a solver catalogue does not have.</summary>
internal static class SolverNames
{
    public static InvalidInputException NotFound(IReadOnlyList<SolverInfo> catalogue, string name, ProblemKind? problem)
    {
        string[] others = [.. catalogue.Where(solver => solver.Name == name).SelectMany(solver => solver.Problems).Select(Codes.Code)];
        return new(others.Length == 0 || problem is null
            ? Spelling.Unknown("solver", name, For(catalogue, problem))
            : $"Solver '{name}' solves {string.Join(", ", others)}, not {problem.Value.Code()}. "
                + $"Choose from: {string.Join(", ", For(catalogue, problem))}.");
    }

    public static InvalidInputException NoWarmStart(IReadOnlyList<SolverInfo> natives, string name, ProblemKind? problem) =>
        new(Spelling.Unknown(problem is { } kind ? $"{kind.Code()} warm start" : "warm start", name,
            For(natives, problem).Prepend(SolveOptions.Auto).Prepend(SolveOptions.None).Distinct()));

    /// <summary>The error for a user's algorithm that has turned the problem down; null if the name is of no such algorithm.</summary>
    public static InvalidInputException? Unfit(SolveOptions options, string name, Problem problem) =>
        options.Registered.GetValueOrDefault(name) is IAlgorithm
            ? new($"Solver '{name}' says that it cannot solve this {problem.GetType().Name}.")
            : null;

    /// <summary>Refuses a formulation that the problem does not have.</summary>
    public static void CheckFormulation(FormulationKind? formulation, ProblemKind? problem)
    {
        if (formulation is { } named && problem == ProblemKind.Mip)
            throw new InvalidInputException($"The {named.Code()} formulation is for a knapsack problem, and this is a model already.");
        if (formulation == FormulationKind.Reflect && problem is { } kind and not ProblemKind.Mksp)
            throw new InvalidInputException($"The reflect formulation is for mksp, not {kind.Code()}. Use the assignment formulation.");
    }

    /// <summary>Refuses a formulation, and unknown parameters and values, for a native solver. A MIP solver checks its own.</summary>
    public static void CheckParameters(SolverInfo solver, SolveOptions options)
    {
        if (options.Formulation is { } formulation && solver.Kind != SolverKind.Mip)
        {
            throw new InvalidInputException(
                $"Solver '{solver.Name}' takes no formulation, but '{formulation.Code()}' was given. Name a MIP solver, such as scip.");
        }

        if (options.Parameters.Count == 0 || solver.Kind == SolverKind.Mip)
            return;
        foreach (string name in options.Parameters.Keys)
        {
            if (!solver.Parameters.Contains(name))
            {
                throw new InvalidInputException(solver.Parameters.Count == 0
                    ? $"Solver '{solver.Name}' has no parameters, but '{name}' was given."
                    : Spelling.Unknown($"{solver.Name} parameter", name, solver.Parameters));
            }
        }

        foreach (SolverParameter parameter in solver.Declared)
            _ = parameter.ValueIn(options);
    }

    private static IEnumerable<string> For(IReadOnlyList<SolverInfo> catalogue, ProblemKind? problem) =>
        catalogue.Where(solver => problem is null || solver.Problems.Contains(problem.Value)).Select(solver => solver.Name).Distinct();
}
