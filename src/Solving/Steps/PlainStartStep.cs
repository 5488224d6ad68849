using Satchel.Heuristics;
using Satchel.Heuristics.Steps;
using Satchel.Rules;

namespace Satchel.Steps;

/// <summary>
/// Solves a problem without the rules that a plain one cannot hold. That gives a bound, and a packing that is the answer if it happens to
/// meet them, and otherwise a start.
/// </summary>
/// <param name="problem">What to solve.</param>
/// <param name="simple">Its plain problem.</param>
/// <param name="algorithm">What solves that.</param>
/// <param name="work">The most work for it.</param>
internal sealed class PlainStartStep(GeneralKnapsackProblem problem, Simplification simple, IAlgorithm algorithm, long work) : IStep
{
    /// <summary>The work, about a second's, of a warm start that the user has named.</summary>
    private const long NamedWork = 200_000_000;

    /// <summary>Under a time limit, that work is about an eighth of it.</summary>
    private const long WorkPerSecond = NamedWork / 8;

    /// <summary>The work of the try that <c>auto</c> makes unasked.</summary>
    private const long QuickWork = 10_000_000;

    /// <summary>Null before it has run.</summary>
    public Selection? Packing { get; private set; }

    /// <summary>
    /// The step of a warm start that knows no rules. Under <c>auto</c> there is one for any single resource, as our engines for that are
    /// the stronger where the rules hardly bind. Otherwise null.
    /// </summary>
    public static PlainStartStep? For(GeneralKnapsackProblem problem, Simplification simple, SolveOptions options)
    {
        long share = (long)Math.Min(NamedWork, WorkPerSecond * (options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity));
        bool isNamed = options.WarmStart is not (SolveOptions.Auto or SolveOptions.None);
        if (isNamed && Planner.Algorithms.Find(options.WarmStart, problem, options) is null && simple.Plain is { } plain)
            return new(problem, simple, Planner.Algorithms.NamedWarmStart(plain, options)!, share);
        if (options.Solver != SolveOptions.Auto || problem.Resources.Count > 0 || simple.Plain is null)
            return null;
        return new(problem, simple, AlgorithmCatalogue.Managed.Find(SolveOptions.Auto, simple.Plain, options)!, Math.Min(share, QuickWork));
    }

    public void Run(Incumbent incumbent)
    {
        Incumbent child = incumbent.CreateChild(workLimit: work);
        new AlgorithmStep(simple.Plain!, algorithm).Run(child);
        Packing = simple.Restore(child.Selection ?? Selection.Empty);
        if (problem.Check(Packing) is { IsFeasible: true } verdict)
            incumbent.Offer(verdict.Objective, Packing);
        incumbent.TakeBoundOf(child);
    }
}
