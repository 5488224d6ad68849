using System.Runtime.CompilerServices;
using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel;

public static partial class Solver
{
    /// <summary>A MIP solver of the <see cref="Catalogue"/>, to wrap or to give to the <see cref="ConformanceSuite"/>.</summary>
    /// <exception cref="InvalidInputException">No MIP solver has that name.</exception>
    public static IBackend GetBackend(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return BackendCatalogue.Create(name);
    }

    /// <summary>Solves a model on a back end of one's own, in place of <see cref="SolveOptions.Solver"/>.</summary>
    /// <remarks>For problems and formulations, register it with <see cref="BackendRegistration.WithBackend"/>.</remarks>
    /// <inheritdoc cref="Solve(Problem, SolveOptions?, CancellationToken)" path="/exception"/>
    [OverloadResolutionPriority(-1)] // So that Solve(model, new() { ... }) means options.
    public static Result Solve(Model model, IBackend backend, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(backend);
        SolverNames.CheckFormulation(options?.Formulation, ProblemKind.Mip);
        return Pipeline.Run(model, backend, options ?? SolveOptions.Default, cancellationToken).Finish();
    }
}
