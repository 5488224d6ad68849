using Satchel.Modeling;

namespace Satchel;

/// <summary>Solves problems and models with any solver of the <see cref="Catalogue"/>. Every result has been checked.</summary>
/// <remarks>
/// Cancellation does not throw: it returns the best solution so far, with its bound. Solves may run on many threads at once.
/// </remarks>
public static partial class Solver
{
    /// <summary>The solvers that <see cref="SolveOptions.Solver"/> can name. Listing them loads no native library.</summary>
    public static IReadOnlyList<SolverInfo> Catalogue => SolverCatalogue.Entries;

    /// <summary>Solves a knapsack problem; to a proved optimum, unless the options say otherwise.</summary>
    /// <exception cref="InvalidInputException">The options name a solver or a parameter that does not apply.</exception>
    /// <exception cref="SolverUnavailableException">The named MIP solver's library or licence is missing.</exception>
    public static Result Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Pipeline.Run(problem, options ?? SolveOptions.Default, cancellationToken).Finish();
    }

    /// <summary>Solves a knapsack problem under the constraints that were added to its model.</summary>
    /// <inheritdoc cref="Solve(Problem, SolveOptions?, CancellationToken)" path="/exception"/>
    public static Result Solve(Formulation formulation, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(formulation);
        return Pipeline.Run(formulation, options ?? SolveOptions.Default, cancellationToken).Finish();
    }

    /// <summary>Solves a model on a MIP solver, or natively if it is a knapsack. Read it with <see cref="ResultValues"/>.</summary>
    /// <inheritdoc cref="Solve(Problem, SolveOptions?, CancellationToken)" path="/exception"/>
    public static Result Solve(Model model, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        return Pipeline.Run(model, options ?? SolveOptions.Default, cancellationToken).Finish();
    }

    /// <inheritdoc cref="Solve(Problem, SolveOptions?, CancellationToken)"/>
    public static Task<Result> SolveAsync(Problem problem, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        OnOwnThread(() => Solve(problem, options, cancellationToken));

    /// <inheritdoc cref="Solve(Formulation, SolveOptions?, CancellationToken)"/>
    public static Task<Result> SolveAsync(
        Formulation formulation, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        OnOwnThread(() => Solve(formulation, options, cancellationToken));

    /// <inheritdoc cref="Solve(Model, SolveOptions?, CancellationToken)"/>
    public static Task<Result> SolveAsync(Model model, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        OnOwnThread(() => Solve(model, options, cancellationToken));

    /// <summary>Checks options before there is a problem to solve. A MIP solver checks its own parameters only when it runs.</summary>
    /// <param name="options">The options.</param>
    /// <param name="problem">The kind of problem that they are meant for; null if they need only suit some kind.</param>
    /// <exception cref="InvalidInputException">The solver, warm start, formulation or a parameter does not apply.</exception>
    public static void Validate(SolveOptions options, ProblemKind? problem = null)
    {
        ArgumentNullException.ThrowIfNull(options);
        SolverCatalogue.Validate(options, problem);
    }

    /// <summary>A solve may compute for hours, which would starve the thread pool.</summary>
    private static Task<T> OnOwnThread<T>(Func<T> solve) =>
        Task.Factory.StartNew(
            solve, CancellationToken.None, TaskCreationOptions.LongRunning | TaskCreationOptions.DenyChildAttach, TaskScheduler.Default);
}
