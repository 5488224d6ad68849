using Satchel.Heuristics.Bounded;
using Satchel.Heuristics.Choice;
using Satchel.Heuristics.Multiple;
using Satchel.Heuristics.Single;

namespace Satchel.Heuristics;

/// <summary>
/// All that the native layer knows of a family of problems: its types, its normal form, its algorithms and its reductions.
/// </summary>
internal abstract class Family
{
    public static Family[] All { get; } = [new SingleFamily(), new BoundedFamily(), new ChoiceFamily(), new MultipleFamily()];

    /// <summary>A line for each algorithm. The first heuristic is the <see cref="FastHeuristic"/>.</summary>
    public abstract Algorithm[] Algorithms { get; }

    /// <summary>
    /// The heuristic behind the warm start <c>auto</c>. It takes next to linear time, and gives an answer even when time is up.
    /// </summary>
    public Algorithm FastHeuristic => field ??= Array.Find(Algorithms, algorithm => algorithm.Info.Kind == SolverKind.Heuristic)!;

    /// <summary>Whether its problems have one knapsack, so that they can be searched in numbers of any length.</summary>
    public abstract bool HasOneKnapsack { get; }

    /// <exception cref="InvalidOperationException">No family knows the problem's type.</exception>
    public static Family Of(Problem problem) =>
        Find(problem) ?? throw new InvalidOperationException($"No native algorithm knows a {problem.GetType().Name}.");

    public static Family? Find(Problem problem)
    {
        foreach (Family family in All)
        {
            if (family.Holds(problem))
                return family;
        }

        return null;
    }

    /// <summary>Goes by the type, since a problem with rules has the kind that it would have without them.</summary>
    public abstract bool Holds(Problem problem);

    /// <summary>The normal form of the problem in those numbers; null if it is infeasible.</summary>
    public abstract NormalForm? FormOf(Problem problem, Rounding numbers);

    /// <summary>Whether one normal form cannot stand for the problem, so that it is solved by <see cref="Placements"/>.</summary>
    public virtual bool NeedsPlacements(Problem problem, Rounding numbers) => false;

    /// <summary>Says why the problem has no solution, and what would give it one.</summary>
    public abstract string ExplainInfeasible(Problem problem);

    /// <summary>Narrows the fixings so that, if any solution reaches the target, a best one still keeps to them.</summary>
    /// <param name="problem">A feasible problem of this family.</param>
    /// <param name="target">A profit, in the units of the profit column.</param>
    /// <param name="fixings">Fixes nothing on entry.</param>
    /// <param name="incumbent">Says when to stop.</param>
    public abstract void Reduce(Problem problem, long target, Fixings fixings, Incumbent incumbent);

    /// <summary>Lower capacities that allow the same loads of the items that the fixings leave; null for the problem's own.</summary>
    public virtual long[]? TightLimits(Problem problem, Fixings fixings, Incumbent incumbent) => null;

    /// <summary>
    /// Fixings that allow the incumbent's solution and a best one, so every bound of the reduced problem holds for the whole.
    /// </summary>
    public Fixings Fix(Problem problem, Incumbent incumbent)
    {
        var fixings = Fixings.None(problem);
        if (incumbent is not { Selection: { } start, Best.Objective: { } objective })
            return fixings;
        Reduce(problem, problem.Table.Profits.ToLimit(objective) + 1, fixings, incumbent);
        fixings.Admit(start);
        incumbent.Record("fixedItems", fixings.FixedCount);
        return fixings with { Limits = TightLimits(problem, fixings, incumbent) };
    }
}
