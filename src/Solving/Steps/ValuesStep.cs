using Satchel.Modeling;

namespace Satchel.Steps;

/// <summary>
/// Gives the solution of a problem the values of the caller's formulation, in place of those of any model that solved it.
/// </summary>
internal sealed class ValuesStep(Formulation formulation) : IStep
{
    public void Run(Incumbent incumbent)
    {
        incumbent.ForgetModelSolution();
        if (incumbent.Selection is { } selection)
            MipDriver.Offer(formulation, selection, incumbent);
    }
}
