using Satchel.Backends;
using Satchel.Heuristics;
using Satchel.Modeling;
using Satchel.Patterns;
using Satchel.Rules;

namespace Satchel;

/// <summary>Solves a knapsack problem that has no added constraints, natively, on a MIP solver, or by both.</summary>
internal static class ProblemSolve
{
    /// <summary>Beyond this many variables a MIP solver spends its time on loading and gains nothing.</summary>
    private const long LargestAutomaticModel = 2_000_000;

    public static void Run(Problem problem, Incumbent incumbent)
    {
        if (problem is GeneralKnapsackProblem general)
        {
            GeneralSolve.Run(general, incumbent);
            return;
        }

        SolveOptions options = incumbent.Options;
        if (SolverCatalogue.Find(options.Solver, problem.Kind) is not { } algorithm)
        {
            RunMip(problem, incumbent);
            return;
        }

        bool closes = algorithm.Info.Kind == SolverKind.Automatic && problem.Kind == ProblemKind.Mksp;
        NativeRun.RunWithStart(
            problem, closes ? BranchAndPrice.Auto : algorithm, incumbent, SolverCatalogue.NamedWarmStart(options, problem.Kind));
        if (closes && !incumbent.ShouldStop())
            CloseGap(problem, incumbent);
    }

    /// <summary>The algorithm that starts a MIP solver; null for none.</summary>
    public static Algorithm? MipStart(SolveOptions options, ProblemKind problem) => options.WarmStart == SolveOptions.None
        ? null
        : SolverCatalogue.NamedWarmStart(options, problem) ?? Algorithms.FastHeuristic(problem);

    private static void RunMip(Problem problem, Incumbent incumbent)
    {
        SolveOptions options = incumbent.Options;
        IBackend backend = SolverCatalogue.Backend(options, problem.Kind);
        if (options.Formulation == FormulationKind.Reflect)
            Reflect.Require(problem);
        Algorithm? start = MipStart(options, problem.Kind) ?? (options.Reduce ? Algorithms.FastHeuristic(problem.Kind) : null);
        if (start is not null)
            NativeRun.Run(problem, start, incumbent);
        MipDriver.Run(
            backend, problem, () => options.Reduce ? Reduced(problem, incumbent) : Formulation.Of(problem, null, options), incumbent);
    }

    private static Formulation Reduced(Problem problem, Incumbent incumbent) =>
        Formulation.Of(problem, Reduction.Of(problem, incumbent), incumbent.Options);

    private static void CloseGap(Problem problem, Incumbent incumbent)
    {
        if ((long)problem.Table.Count * problem.Limits.Length > LargestAutomaticModel)
            return;
        try
        {
            MipDriver.Run(BackendCatalogue.Create(SolverCatalogue.DefaultBackend), problem, () => Reduced(problem, incumbent), incumbent);
        }
        catch (SolverUnavailableException missing)
        {
            incumbent.Tell($"The native methods left a gap, and no MIP solver could go on from there. {missing.Message}");
        }
    }
}
