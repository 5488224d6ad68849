using Satchel.Rules;

namespace Satchel.Steps;

/// <summary>If there is no solution, names the rules that conflict.</summary>
internal sealed class ExplainStep(GeneralKnapsackProblem problem) : IStep
{
    public void Run(Incumbent incumbent)
    {
        if (incumbent.IsInfeasible && problem.Rules.Count > 0)
            Explanation.Tell(problem, incumbent);
    }
}
