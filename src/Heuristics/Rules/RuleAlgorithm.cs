using static Satchel.SolverKind;

namespace Satchel.Heuristics.Rules;

/// <summary>A <see cref="RuleMethod"/> as a solver by name. It honours every rule, and so solves the plain problems as well.</summary>
internal sealed class RuleAlgorithm(SolverInfo info, RuleMethod method) : ICatalogued
{
    /// <summary>The most work, a few seconds', of a heuristic that no deadline ends.</summary>
    private const long MostWork = 1_000_000_000;

    /// <summary>As a warm start under a time limit, a heuristic takes about an eighth of it.</summary>
    private const long WorkPerSecond = 25_000_000;

    private static readonly ProblemKind[] AllKinds = Array.FindAll(Enum.GetValues<ProblemKind>(), kind => kind != ProblemKind.Mip);

    /// <summary>The fast heuristic of problems with rules.</summary>
    public static RuleAlgorithm Simplify { get; } = Of(
        "simplify", Heuristic, RuleMethod.StartOnly, "Propagates the rules, and rounds the LP of what is left.");

    /// <summary>The managed ones. Where it has no other means, the exact search may have tableaus of up to a gigabyte.</summary>
    public static ICatalogued[] All { get; } =
    [
        Of(SolveOptions.Auto, Automatic, RuleMethod.Managed,
            "Local search beside branch and bound; then column generation and a MIP solver where they pay.",
            [ProblemKind.Mdkp, ProblemKind.Bpp, ProblemKind.Gap, ProblemKind.Minkp]),
        Simplify,
        Of("local-search", Heuristic, new() { SearchesLocally = true },
            "Annealing with priced overload, and exact neighbourhoods. It knows every rule."),
        Of("branch-and-bound", Exact, new() { SearchesExactly = true, Tuning = new() { MostCells = 1 << 27 } },
            "A growing core under LP bounds, or cliques for many conflicts. It knows every rule."),
    ];

    public SolverInfo Info => info;

    public string Name => info.Name;

    /// <summary>A solver for the given kinds of problem, or else for every kind of knapsack problem.</summary>
    public static RuleAlgorithm Of(string name, SolverKind kind, RuleMethod method, string description, ProblemKind[]? problems = null) =>
        new(new(name, kind, (problems ?? AllKinds).AsReadOnly(), description), method);

    public bool CanSolve(Problem problem) => problem is GeneralKnapsackProblem
        ? Name == SolveOptions.Auto || info.Problems.Contains(problem.Kind)
        : info.Problems.Contains(problem.Kind) && Family.Find(problem) is not null;

    public void Solve(Problem problem, SolveContext context)
    {
        Incumbent incumbent = context.Incumbent;

        // A plain problem has a heuristic that never fails, however early the solve stops.
        if (Family.Find(problem) is { } family)
        {
            family.FastHeuristic.Solve(problem, context);
            if (incumbent.ShouldStop())
                return;
        }

        bool hasAllTheTime = incumbent.Options.Solver == Name && incumbent.TimeLeft is not null;
        double seconds = incumbent.Options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity;
        bool isLimited = !hasAllTheTime && !method.SearchesExactly && method.SearchesLocally;
        long work = isLimited ? (long)Math.Min(MostWork, seconds * WorkPerSecond) : long.MaxValue;
        new RuleRun(problem, incumbent, method.Tuning).Search(method with { Persists = hasAllTheTime && !method.SearchesExactly }, work);
    }
}
