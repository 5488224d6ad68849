using Satchel.Modeling;
using Satchel.Steps;

namespace Satchel;

/// <summary>
/// Each <see cref="Incumbent.Presenter"/>. While a solve runs, its steps may work on a plainer problem or on a model of their own, which
/// the caller has never seen.
/// </summary>
internal static class Presenters
{
    public static Func<Selection?, object?, (Selection?, object?)?> Of(Problem problem, IStep[] steps) =>
        (selection, _) => Restore(problem, steps, selection) is { } restored ? (restored, null) : null;

    /// <summary>For an untouched formulation, which is solved as its problem.</summary>
    public static Func<Selection?, object?, (Selection?, object?)?> Of(Formulation formulation, IStep[] steps)
    {
        ModelSnapshot model = new(formulation.Model);
        return (selection, _) => Restore(formulation.Problem, steps, selection) is { } restored
            ? (restored, new ModelSolution(model, formulation.OwnValues(restored, model.Domains.Length)))
            : null;
    }

    private static Selection? Restore(Problem problem, IStep[] steps, Selection? selection)
    {
        if (selection is null)
            return null;
        Selection restored = steps.OfType<RestoreStep>().Aggregate(selection, (plainer, step) => step.Restore(plainer));
        return problem.Check(restored).IsFeasible ? restored : null;
    }
}
