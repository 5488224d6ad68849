namespace Satchel.Heuristics.Steps;

/// <summary>For a problem whose numbers had to be rounded: says so, if a gap is left.</summary>
internal sealed class RoundingNoteStep : IStep
{
    public void Run(Incumbent incumbent)
    {
        (decimal? objective, decimal? bound) = incumbent.Best;
        if (bound is null || bound == objective || incumbent.IsInfeasible)
            return;
        incumbent.Tell("The numbers have more digits than fit in 64 bits, so the solver rounded them. The solution is valued exactly "
            + "and the bound is valid, but the two may not meet.");
    }
}
