using Satchel.Heuristics;

namespace Satchel.Steps;

/// <summary>Fixes the items that no better solution than the one in hand can differ in, for a later <see cref="MipStep"/>.</summary>
internal sealed class FixStep(Func<Incumbent, Fixings?> fix) : IStep
{
    /// <summary>Null before it has run, and when it could fix nothing.</summary>
    public Fixings? Fixings { get; private set; }

    public static FixStep ByReducedCosts(Problem problem) => new(incumbent => Family.Of(problem).Fix(problem, incumbent));

    public static FixStep ByRules(SimplifyStep start) => new(_ => start.Native?.Fix());

    /// <summary>Leaves out the copies of knapsacks that a best solution does not need, and any items that the rules have fixed.</summary>
    public static FixStep OfExtended(GeneralKnapsackProblem problem, SimplifyStep? start = null) =>
        new(incumbent => start?.Native?.Fix() ?? Fixings.None(problem) with { KnapsackCopies = NeededCopies.Of(problem, incumbent) });

    public void Run(Incumbent incumbent)
    {
        if (!incumbent.ShouldStop())
            Fixings = fix(incumbent);
    }
}
