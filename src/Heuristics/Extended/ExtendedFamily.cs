namespace Satchel.Heuristics;

/// <summary>
/// A shape of extended problem that has algorithms of its own, such as bin packing. A problem of no such shape goes to the engine for
/// rules, which takes any.
/// </summary>
internal abstract class ExtendedFamily
{
    public static ExtendedFamily[] All { get; } =
    [
        new Covering.CoveringFamily(),
        new Bins.BinFamily(),
        new Assigning.AssignmentFamily(),
    ];

    /// <summary>A line for each algorithm. One is <c>auto</c>, and the first heuristic is the <see cref="FastHeuristic"/>.</summary>
    public abstract ExtendedAlgorithm[] Algorithms { get; }

    /// <summary>The heuristic behind the warm start <c>auto</c>. It is quick, and gives a bound even when time is up.</summary>
    public ExtendedAlgorithm FastHeuristic => Array.Find(Algorithms, algorithm => algorithm.Info.Kind == SolverKind.Heuristic)!;

    public static ExtendedFamily? Find(Problem problem) =>
        problem is GeneralKnapsackProblem { Extension: not null } extended ? Array.Find(All, family => family.Holds(extended)) : null;

    /// <summary>Whether its <c>auto</c> honours all of the problem, numbers and rules included. It takes linear time.</summary>
    public abstract bool Holds(GeneralKnapsackProblem problem);
}
