using Satchel.Backends;

namespace Satchel.Steps;

/// <summary>
/// Hands a gap that the native methods have left to the default MIP solver. That was not asked for, so it may be missing.
/// </summary>
internal sealed class CloseGapStep(Problem problem, FixStep fix) : IStep
{
    /// <summary>Beyond this many variables a MIP solver spends its time on loading and betters no solution.</summary>
    private const long LargestModel = 2_000_000;

    public void Run(Incumbent incumbent)
    {
        if (incumbent.ShouldStop())
            return;
        fix.Run(incumbent);
        decimal knapsacks = (fix.Fixings?.KnapsackCopies ?? Fleet.MostCopies(problem)).Sum(copies => (decimal)copies);
        decimal variables = (fix.Fixings?.Most.Count(most => most > 0) ?? problem.Table.Count) * knapsacks;
        bool mayLeaveOut = incumbent.Selection is not null || knapsacks > problem.Limits.Length;
        if (mayLeaveOut && knapsacks > 1 && variables > LargestModel)
            incumbent.Tell($"The native methods left a gap, and a model of {variables} variables is too large to close it.");
        else if (!incumbent.ShouldStop())
            Close(incumbent);
    }

    /// <summary>A method of its own, so that a solve that needs no MIP solver loads none of its code.</summary>
    private void Close(Incumbent incumbent)
    {
        IStep[] steps = [new MipStep(BackendCatalogue.Create(SolverCatalogue.DefaultBackend), problem, fix)];
        try
        {
            steps.Run(incumbent);
        }
        catch (SolverUnavailableException missing)
        {
            incumbent.Tell($"The native methods left a gap, and no MIP solver could go on from there. {missing.Message}");
        }
    }
}
