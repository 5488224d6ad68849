using Satchel.Heuristics.Rules;

namespace Satchel.Steps;

/// <summary>Simplifies a problem with rules. Later steps go on from its <see cref="RuleRun"/>.</summary>
/// <param name="problem">What to solve.</param>
/// <param name="plain">An earlier step, whose packing is a start.</param>
/// <param name="tuning">The constants.</param>
/// <param name="packs">Whether to get a first bound and packing too, which a native search that follows would do itself.</param>
internal sealed class SimplifyStep(GeneralKnapsackProblem problem, PlainStartStep? plain, RuleTuning tuning, bool packs) : IStep
{
    /// <summary>Null before it has run, and if an earlier step has ended the solve.</summary>
    public RuleRun? Native { get; private set; }

    public void Run(Incumbent incumbent)
    {
        // A bound on an extended problem shows that its own engine has had its turn.
        bool hasAnswer = incumbent.Selection is not null
            || (problem.Extension is not null && (incumbent.Best.Bound is not null || incumbent.IsInfeasible));
        if (hasAnswer && incumbent.ShouldStop())
            return;
        Native = new(problem, incumbent, tuning) { Hint = plain?.Packing };
        if (packs)
            Native.Search(RuleMethod.StartOnly with { Tuning = tuning });
    }
}
