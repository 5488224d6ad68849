using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>The back ends that ship with Satchel. Listing or creating one loads no native library; its first solve does.</summary>
internal static class BackendCatalogue
{
    /// <summary>The back end to which <c>auto</c> turns.</summary>
    public const string Default = "scip";

    private static readonly (string Name, string Description, Func<IBackend> Create)[] Backends =
    [
        ("scip", "SCIP 10: branch and cut on one thread, keeping its tree between SSIT phases.", () => new ScipBackend()),
        ("highs", "HiGHS 1.12: branch and cut on one thread.", () => new HighsBackend()),
        ("cp-sat", "CP-SAT: clause learning on all cores, in exact integers; no continuous variables.", () => new CpSatBackend()),
        ("gurobi", "Gurobi 11 to 13, if you have it installed and licensed.", () => new GurobiBackend(GurobiLibrary.Load)),
    ];

    public static IReadOnlyList<SolverInfo> Entries { get; } =
        [.. Backends.Select(backend => new SolverInfo(backend.Name, SolverKind.Mip, Enum.GetValues<ProblemKind>(), backend.Description))];

    /// <exception cref="InvalidInputException">No back end has that name.</exception>
    public static IBackend Create(string name) =>
        Array.Find(Backends, backend => string.Equals(backend.Name, name, StringComparison.OrdinalIgnoreCase)).Create?.Invoke()
        ?? throw new InvalidInputException(Spelling.Unknown("MIP solver", name, Backends.Select(backend => backend.Name)));
}
