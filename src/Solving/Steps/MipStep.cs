using Satchel.Modeling;

namespace Satchel.Steps;

/// <summary>Searches on a MIP solver, from the solution in hand.</summary>
internal sealed class MipStep(Action<Incumbent> drive) : IStep
{
    public static MipStep Of(IBackend backend, Model model) => new(incumbent => MipDriver.Run(backend, model, incumbent));

    public static MipStep Of(IBackend backend, Formulation formulation) => new(incumbent => MipDriver.Run(backend, formulation, incumbent));

    /// <summary>The problem is formulated when the step runs, without the items that an earlier step has fixed.</summary>
    public static MipStep Of(IBackend backend, Problem problem, FixStep? fix = null) =>
        new(incumbent => MipDriver.Run(backend, problem, () => Formulation.Of(problem, fix?.Fixings, incumbent.Options), incumbent));

    public void Run(Incumbent incumbent) => drive(incumbent);
}
