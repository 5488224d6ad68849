using Satchel.Heuristics.Multiple;
using Satchel.Heuristics.Wide;

namespace Satchel.Heuristics;

/// <summary>Runs an algorithm on a problem. Rounded numbers, degenerate input and early stops are dealt with here, once for all.</summary>
internal static class NativeRun
{
    /// <summary>Gives the incumbent what the algorithm finds on a problem that has an optimum, or no solution.</summary>
    public static void Run(Problem problem, Algorithm algorithm, Incumbent incumbent)
    {
        if (problem.IsExact)
            Run(problem, Rounding.Generous(problem), algorithm, incumbent, passesBounds: true);
        else
            RunRounded(problem, algorithm, incumbent);
    }

    /// <summary>Runs the algorithm on one normal form of the problem, and returns the bound on that form.</summary>
    /// <param name="problem">What the form stands for.</param>
    /// <param name="form">What to solve.</param>
    /// <param name="algorithm">How.</param>
    /// <param name="incumbent">Gets the solutions.</param>
    /// <param name="passesBounds">Whether the incumbent gets the bounds as well.</param>
    /// <param name="toBeat">The profit, in units, that a solution must exceed; null for that of the incumbent.</param>
    public static decimal Run(
        Problem problem, NormalForm form, Algorithm algorithm, Incumbent incumbent, bool passesBounds, long? toBeat = null)
    {
        var link = new IncumbentLink(problem, form, incumbent, passesBounds);
        var search = new Search(incumbent, link) { WorkLimit = incumbent.WorkLeft };
        long cutoff = toBeat - form.Offset ?? link.Cutoff();
        search.CutOff(cutoff);
        try
        {
            if (form.Instance.Count == 0)
                search.Prove();
            else
                algorithm.Run(form.Instance, search);
        }
        catch (OutOfMemoryException)
        {
            // The algorithm's memory is free now, so what failed on its way to the incumbent gets through.
            link.Offer(search.BestValue, search.Best);
            if (search.Bound != long.MaxValue)
                link.OfferBound(search.Bound);
            incumbent.StopAfterRefusedMemory();
        }

        // Stopped before it had both a solution and a bound.
        bool lacksSolution = search.BestValue == 0 && cutoff <= 0 && search.Bound > 0;
        if (lacksSolution || search.Bound == long.MaxValue)
            Family.Of(problem).FastHeuristic.Run(form.Instance, search);
        if (cutoff < 0 && search.BestValue == 0)
            link.Offer(0, Selection.Empty);
        incumbent.Spend(search.Work);
        return link.Worth(search.Bound);
    }

    /// <summary>The cautious rounding gives solutions, and the generous one a bound. An exact algorithm then closes what is left.</summary>
    private static void RunRounded(Problem problem, Algorithm algorithm, Incumbent incumbent)
    {
        Run(problem, Rounding.Cautious(problem), Family.Of(problem).FastHeuristic, incumbent, passesBounds: false);
        if (Run(problem, Rounding.Generous(problem), algorithm, incumbent, passesBounds: true) is not { } bound)
            return;
        if (!problem.Table.Weights.IsExact && !incumbent.ShouldStop())
            Run(problem, Rounding.Cautious(problem), algorithm, incumbent, passesBounds: false);
        if (algorithm.Info.Kind != SolverKind.Heuristic)
            RoundingGap.Close(problem, algorithm, incumbent, bound);
    }

    /// <summary>Returns the bound in those numbers; null if they leave no solution.</summary>
    private static decimal? Run(Problem problem, Rounding numbers, Algorithm algorithm, Incumbent incumbent, bool passesBounds)
    {
        var family = Family.Of(problem);
        if (family.NeedsPlacements(problem, numbers))
            return Placements.Run(problem, numbers, algorithm, incumbent, passesBounds);
        if (family.FormOf(problem, numbers) is { } form)
            return Run(problem, form, algorithm, incumbent, passesBounds);
        if (passesBounds)
            incumbent.ProveInfeasible(family.ExplainInfeasible(problem));
        return null;
    }
}
