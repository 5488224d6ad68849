namespace Satchel.Heuristics.Steps;

/// <summary>Runs an algorithm, ours or the user's, as a warm start or as the solver.</summary>
internal sealed class AlgorithmStep(Problem problem, IAlgorithm algorithm) : IStep
{
    public void Run(Incumbent incumbent)
    {
        if (problem.HasNoOptimum)
        {
            incumbent.ProveUnbounded("Items of zero or negative weight allow any profit, so there is no best solution.");
            return;
        }

        try
        {
            algorithm.Solve(problem, new(problem, algorithm.Name, incumbent));
        }
        catch (OperationCanceledException) when (incumbent.ShouldStop())
        {
            // Cancellation gives the best solution so far, however the algorithm chooses to end.
        }
    }
}
