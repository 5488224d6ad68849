namespace Satchel.Heuristics.Steps;

/// <summary>Runs steps as a child search and keeps only their bound, so that their solutions are not credited to the solver.</summary>
internal sealed class BoundStep(IStep[] steps) : IStep
{
    public void Run(Incumbent incumbent)
    {
        Incumbent child = incumbent.CreateChild();
        steps.Run(child);
        incumbent.TakeBoundOf(child);
        if (child.IsInfeasible)
            incumbent.ProveInfeasible();
    }
}
