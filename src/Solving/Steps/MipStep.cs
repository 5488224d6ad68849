using Satchel.Modeling;

namespace Satchel.Steps;

/// <summary>
/// Searches on a MIP solver, from the solution in hand. The problem is formulated when the step runs, without the items that an earlier
/// step has fixed.
/// </summary>
internal sealed class MipStep(IBackend backend, Problem problem, FixStep? fix = null) : IStep
{
    public void Run(Incumbent incumbent) =>
        MipDriver.Run(backend, problem, () => Formulation.Of(problem, fix?.Fixings, incumbent.Options), incumbent);
}
