using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel.Tests;

/// <summary>The driver on a back end, with no native help.</summary>
internal static class Solves
{
    public static IBackend Scip { get; } = BackendCatalogue.Create("scip");

    public static Result Solve(
        this IBackend backend, Formulation plan, SolveOptions options = null, CancellationToken cancellation = default)
    {
        var incumbent = new Incumbent(options ?? new(), cancellation, plan.Model.Maximizes);
        MipDriver.Run(backend, plan, incumbent);
        return incumbent.Finish(backend.Name, plan.OnlyRestrictsProblem ? plan.Problem : null);
    }

    public static Result Solve(this IBackend backend, Model model, SolveOptions options = null)
    {
        var incumbent = new Incumbent(options ?? new(), default, model.Maximizes);
        MipDriver.Run(backend, model, incumbent);
        return incumbent.Finish(backend.Name, null);
    }
}
