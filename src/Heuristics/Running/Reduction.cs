using Satchel.Heuristics.Bounded;
using Satchel.Heuristics.Choice;
using Satchel.Heuristics.Multiple;
using Satchel.Heuristics.Single;

namespace Satchel.Heuristics;

/// <summary>What a family of problems knows about fixing items ahead of a MIP solver.</summary>
internal interface IReducer
{
    /// <summary>Narrows the fixings so that, if any solution reaches the target, a best one still keeps to them.</summary>
    /// <param name="problem">A feasible problem of this family.</param>
    /// <param name="target">A profit, in the units of the profit column.</param>
    /// <param name="fixings">Fixes nothing on entry.</param>
    void Reduce(Problem problem, long target, Fixings fixings);
}

/// <summary>The native half of <see cref="SolveOptions.Reduce"/>.</summary>
internal static class Reduction
{
    /// <summary>
    /// Fixings that allow the incumbent's solution and a best one, so every bound of the reduced problem holds for the whole.
    /// </summary>
    public static Fixings Of(Problem problem, Incumbent incumbent)
    {
        var fixings = Fixings.None(problem);
        if (incumbent is not { Selection: { } start, Best.Objective: { } objective })
            return fixings;
        IReducer reducer = ReducerFor(problem, incumbent);
        reducer.Reduce(problem, problem.Table.Profits.ToLimit(objective) + 1, fixings);
        fixings.Admit(start);
        incumbent.Record("fixedItems", fixings.FixedCount);
        return reducer is MultipleReducer multiple ? fixings with { Limits = multiple.TightLimits(problem, fixings) } : fixings;
    }

    public static IReducer ReducerFor(Problem problem, Incumbent incumbent) => problem.Kind switch
    {
        ProblemKind.Mckp or ProblemKind.Dkp => new ChoiceReducer(),
        ProblemKind.Bkp or ProblemKind.Ukp => new BoundedReducer(),
        ProblemKind.Mksp => new MultipleReducer(incumbent),
        _ => new SingleReducer(),
    };
}
