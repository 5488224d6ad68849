using Satchel.Modeling;

namespace Satchel;

public static partial class Solver
{
    /// <summary>Finds a minimal set of constraints that leaves a model no solution. The time limit covers the whole search.</summary>
    /// <inheritdoc cref="Solve(Problem, SolveOptions?, CancellationToken)" path="/exception"/>
    public static Conflict FindConflict(Model model, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        return FindConflictAmong(model.Constraints, model, options, cancellationToken);
    }

    /// <summary>
    /// Finds a minimal set of the added constraints that no packing meets. It is empty if the problem itself has no solution.
    /// The time limit covers the whole search.
    /// </summary>
    /// <inheritdoc cref="Solve(Problem, SolveOptions?, CancellationToken)" path="/exception"/>
    public static Conflict FindConflict(
        Formulation formulation, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(formulation);
        formulation.RequireKind(options?.Formulation);
        options = options is null ? null : options with { Formulation = null };
        Constraint[] added = [.. formulation.Model.Constraints.Where(constraint => constraint.Slot >= formulation.OwnRows)];
        return FindConflictAmong(added, formulation.Model, options, cancellationToken);
    }

    private static Conflict FindConflictAmong(
        IReadOnlyList<Constraint> constraints, Model model, SolveOptions? options, CancellationToken cancellation)
    {
        int[][] rows = [.. constraints.Select(constraint => new[] { constraint.Index })];
        GroupConflict found = ConflictSearch.Find(model, rows, options ?? SolveOptions.Default, cancellation);
        return new(found.Status, found.StoppedBy, [.. found.Groups.Select(group => constraints[group])]);
    }
}
