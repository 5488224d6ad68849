using Satchel.Modeling;

namespace Satchel.Steps;

/// <summary>In one large knapsack, a small model of the items in doubt finds a start so good that most others can be fixed.</summary>
internal sealed class CoreStep(IBackend backend, GeneralKnapsackProblem problem, RelaxRulesStep relax) : IStep
{
    private const int CoreItems = 150;

    /// <summary>With fewer items the whole model is small enough.</summary>
    private const int FewestItems = 10 * CoreItems;

    /// <summary>Its budget, which unlike a clock ends it at the same point every time.</summary>
    private const int MostNodes = 1000;

    /// <summary>It only looks for a start, so it ends before a gap too small for floating point needs confirming.</summary>
    private const double LeastGap = 1e-6;

    public void Run(Incumbent incumbent)
    {
        if (relax.Prices is not { } prices || incumbent.Selection is not { } start)
            return;
        if (problem.Limits.Length != 1 || problem.Table.Count < FewestItems || incumbent.ShouldStop())
            return;
        Incumbent child = incumbent.CreateChild(incumbent.Options with
        {
            Gap = Math.Max(incumbent.Options.Gap, LeastGap),
            Parameters = new Dictionary<string, string> { ["limits/totalnodes"] = $"{MostNodes}" },
        });
        child.Offer(incumbent.Best.Objective!.Value, start);
        var core = new FixStep(_ => prices.Core(start, CoreItems));
        IStep[] steps = [core, MipStep.Of(backend, problem, core)];
        steps.Run(child);
        incumbent.Offer(problem.Check(child.Selection!).Objective, child.Selection!);
    }
}
