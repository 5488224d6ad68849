using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel;

/// <summary>All solvers by name: those that the options register, the native algorithms, and the MIP back ends.</summary>
internal static class SolverCatalogue
{
    /// <summary>The back end to which <c>auto</c> turns for a problem or a relaxation.</summary>
    public const string DefaultBackend = BackendCatalogue.Default;

    public static IReadOnlyList<SolverInfo> Entries { get; } =
    [
        .. Planner.Algorithms.Entries,
        new(SolveOptions.Auto, SolverKind.Automatic, [ProblemKind.Mip], "A race of MIP solvers, unless the model is a knapsack."),
        .. BackendCatalogue.Entries,
    ];

    /// <summary>Whether the options name a MIP solver.</summary>
    public static bool IsMip(SolveOptions options) => Named(EntriesWith(options), options.Solver, null).Any(IsMip);

    /// <summary>Whether the options name an algorithm for that kind of problem, other than <c>auto</c>.</summary>
    public static bool NamesAlgorithm(SolveOptions options, ProblemKind problem) =>
        options.Solver != SolveOptions.Auto && Named(EntriesWith(options), options.Solver, problem).Any(solver => !IsMip(solver));

    public static void Validate(SolveOptions options, ProblemKind? problem)
    {
        IReadOnlyList<SolverInfo> entries = EntriesWith(options);
        SolverInfo solver = Named(entries, options.Solver, problem).MaxBy(entry => options.Parameters.Keys.Count(entry.Parameters.Contains))
            ?? throw SolverNames.NotFound(entries, options.Solver, problem);
        SolverNames.CheckFormulation(options.Formulation, problem);
        SolverNames.CheckParameters(solver, options);
        IReadOnlyList<SolverInfo> starts = Planner.Algorithms.EntriesWith(options);
        if (options.WarmStart is not (SolveOptions.Auto or SolveOptions.None) && !Named(starts, options.WarmStart, problem).Any())
            throw SolverNames.NoWarmStart(starts, options.WarmStart, problem);
    }

    /// <summary>The back end that the options name, after checking all of them. They must not name an algorithm.</summary>
    public static IBackend Backend(SolveOptions options, ProblemKind problem)
    {
        Validate(options, problem);
        IBackend backend = options.Registered.GetValueOrDefault(options.Solver) as IBackend
            ?? BackendCatalogue.Create(options.Solver == SolveOptions.Auto ? DefaultBackend : options.Solver);
        (backend as IInstalledSeparately)?.EnsureInstalled(options);
        return backend;
    }

    private static bool IsMip(SolverInfo solver) => solver.Kind == SolverKind.Mip;

    private static IReadOnlyList<SolverInfo> EntriesWith(SolveOptions options) => options.Registered.Count == 0
        ? Entries
        : [.. options.Registered.Select(EntryOf), .. Entries.Where(entry => !options.Registered.ContainsKey(entry.Name))];

    private static SolverInfo EntryOf(KeyValuePair<string, object> registered) => registered.Value is IAlgorithm algorithm
        ? SolverInfo.Of(algorithm)
        : new(registered.Key, SolverKind.Mip, Enum.GetValues<ProblemKind>(), "");

    private static IEnumerable<SolverInfo> Named(IReadOnlyList<SolverInfo> catalogue, string name, ProblemKind? problem) =>
        catalogue.Where(solver => solver.Name == name && (problem is null || solver.Problems.Contains(problem.Value)));
}
