using Satchel.Rules;

namespace Satchel.Steps;

/// <summary>If there is no solution, says why.</summary>
internal sealed class ExplainStep(GeneralKnapsackProblem problem) : IStep
{
    public void Run(Incumbent incumbent)
    {
        if (incumbent.IsInfeasible && (problem.Rules.Count > 0 || problem.Extension is not null))
            Explanation.Tell(problem, incumbent);
    }
}
