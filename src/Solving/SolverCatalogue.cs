using Satchel.Backends;
using Satchel.Heuristics;
using Satchel.Modeling;

namespace Satchel;

/// <summary>All solvers by name: the native algorithms, then the MIP back ends.</summary>
internal static class SolverCatalogue
{
    /// <summary>The back end to which <c>auto</c> turns.</summary>
    public const string DefaultBackend = BackendCatalogue.Default;

    /// <summary>The knapsack algorithms, each of which can be a warm start.</summary>
    private static readonly SolverInfo[] Specialised = [.. NativeSolver.Catalogue, OrToolsSearch.Entry.Info];

    public static IReadOnlyList<SolverInfo> Entries { get; } =
    [
        .. Specialised,
        new(SolveOptions.Auto, SolverKind.Automatic, [ProblemKind.Mdkp, ProblemKind.Mip],
            $"The MIP solver {DefaultBackend}, with native help where there is any."),
        .. BackendCatalogue.Entries,
    ];

    public static bool IsMip(string name) => BackendCatalogue.Entries.Any(backend => backend.Name == name);

    /// <summary>The knapsack algorithm of that name; null when there is none for the problem.</summary>
    public static Algorithm? Find(string name, ProblemKind problem) =>
        Algorithms.Find(name, problem)
        ?? (name == OrToolsSearch.Entry.Info.Name && OrToolsSearch.Entry.Solves(problem) ? OrToolsSearch.Entry : null);

    /// <summary>The algorithm that the options name as the warm start; null for <c>auto</c> and <c>none</c>.</summary>
    public static Algorithm? NamedWarmStart(SolveOptions options, ProblemKind problem) =>
        options.WarmStart is SolveOptions.Auto or SolveOptions.None
            ? null
            : Find(options.WarmStart, problem) ?? throw SolverNames.NoWarmStart(Specialised, options.WarmStart, problem);

    public static void Validate(SolveOptions options, ProblemKind? problem)
    {
        SolverInfo solver = Named(Entries, options.Solver, problem).MaxBy(entry => options.Parameters.Keys.Count(entry.Parameters.Contains))
            ?? throw SolverNames.NotFound(Entries, options.Solver, problem);
        SolverNames.CheckFormulation(options.Formulation, problem);
        SolverNames.CheckParameters(solver, options);
        if (options.WarmStart is not (SolveOptions.Auto or SolveOptions.None) && !Named(Specialised, options.WarmStart, problem).Any())
            throw SolverNames.NoWarmStart(Specialised, options.WarmStart, problem);
    }

    /// <summary>The back end that the options name, after checking all of them.</summary>
    public static IBackend Backend(SolveOptions options, ProblemKind problem)
    {
        Validate(options, problem);
        IBackend backend = BackendCatalogue.Create(options.Solver == SolveOptions.Auto ? DefaultBackend : options.Solver);
        (backend as IInstalledSeparately)?.EnsureInstalled(options);
        return backend;
    }

    private static IEnumerable<SolverInfo> Named(IReadOnlyList<SolverInfo> catalogue, string name, ProblemKind? problem) =>
        catalogue.Where(solver => solver.Name == name && (problem is null || solver.Problems.Contains(problem.Value)));
}
