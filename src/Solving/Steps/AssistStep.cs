using Satchel.Modeling;

namespace Satchel.Steps;

/// <summary>
/// Runs steps that know the problem but not what was added to its model, as a child search. Their solution counts only if the model
/// allows it, and their bound only while the additions do no more than take solutions away.
/// </summary>
internal sealed class AssistStep(Formulation formulation, IStep[] steps) : IStep
{
    public void Run(Incumbent incumbent)
    {
        Incumbent child = incumbent.CreateChild(maximises: formulation.Problem.Maximizes);
        steps.Run(child);
        if (child.Selection is { } selection)
            MipDriver.Offer(formulation, selection, incumbent);
        if (formulation.OnlyRestrictsProblem)
            incumbent.TakeBoundOf(child);
    }
}
