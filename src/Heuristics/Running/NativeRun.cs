using Satchel.Heuristics.Bounded;
using Satchel.Heuristics.Choice;
using Satchel.Heuristics.Multiple;
using Satchel.Heuristics.Single;
using Satchel.Heuristics.Wide;

namespace Satchel.Heuristics;

/// <summary>Runs an algorithm on a problem. Rounded numbers, degenerate input and early stops are dealt with here, once for all.</summary>
internal static class NativeRun
{
    /// <summary>Checks the incumbent's options, and runs the algorithm after the given warm start, or the one they name.</summary>
    public static void RunWithStart(Problem problem, Algorithm algorithm, Incumbent incumbent, Algorithm? warmStart = null)
    {
        SolverNames.CheckParameters(algorithm.Info, incumbent.Options);
        if ((warmStart ?? Algorithms.NamedWarmStart(incumbent.Options, problem.Kind)) is { } start)
            RunUntilMemoryEnds(problem, start, incumbent, passesBounds: true);
        Run(problem, algorithm, incumbent);
    }

    /// <summary>
    /// Returns the bound that the algorithm reached; null for an infeasible or unbounded problem, or when there was no memory for a bound.
    /// </summary>
    /// <param name="problem">What to solve.</param>
    /// <param name="algorithm">How.</param>
    /// <param name="incumbent">Gets the solutions.</param>
    /// <param name="passesBounds">Whether the incumbent gets the bounds as well.</param>
    public static decimal? Run(Problem problem, Algorithm algorithm, Incumbent incumbent, bool passesBounds = true)
    {
        decimal? bound = RunUntilMemoryEnds(problem, algorithm, incumbent, passesBounds);
        if (!problem.IsExact && bound is not null && bound != incumbent.Best.Objective)
        {
            incumbent.Tell("The numbers have more digits than fit in 64 bits, so the solver rounded them. The solution is valued exactly " +
                "and the bound is valid, but the two may not meet.");
        }

        return bound;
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
            StopAfterRefusedMemory(incumbent);
        }

        // Stopped before it had both a solution and a bound.
        bool lacksSolution = search.BestValue == 0 && cutoff <= 0 && search.Bound > 0;
        if (lacksSolution || search.Bound == long.MaxValue)
            Algorithms.FastHeuristic(problem.Kind).Run(form.Instance, search);
        if (cutoff < 0 && search.BestValue == 0)
            link.Offer(0, Selection.Empty);
        incumbent.Spend(search.Work);
        return link.Worth(search.Bound);
    }

    /// <summary>The normal form of the problem in those numbers, which must need no <see cref="Placements"/>. Null if infeasible.</summary>
    public static NormalForm? FormOf(Problem problem, Rounding numbers) => problem.Kind switch
    {
        ProblemKind.Mckp or ProblemKind.Dkp => ChoiceForm.Of(numbers, problem.Grouping!, problem.Limits[0]),
        ProblemKind.Bkp or ProblemKind.Ukp => BoundedForm.Of(numbers, problem.Stock!, problem.Limits[0]),
        ProblemKind.Mksp => MultipleForm.Of(numbers, problem.Limits),
        _ => SingleForm.Of(numbers, problem.Limits[0]),
    };

    /// <summary>The runtime can refuse memory short of the limit, as when the rest of the program has filled the heap.</summary>
    private static decimal? RunUntilMemoryEnds(Problem problem, Algorithm algorithm, Incumbent incumbent, bool passesBounds)
    {
        if (problem.HasNoOptimum)
        {
            incumbent.ProveUnbounded("Items of zero or negative weight allow any profit, so there is no best solution.");
            return null;
        }

        try
        {
            return problem.IsExact
                ? Run(problem, Rounding.Generous(problem), algorithm, incumbent, passesBounds)
                : RunRounded(problem, algorithm, incumbent, passesBounds);
        }
        catch (OutOfMemoryException)
        {
            StopAfterRefusedMemory(incumbent);
            return passesBounds ? incumbent.Best.Bound : null;
        }
    }

    private static void StopAfterRefusedMemory(Incumbent incumbent)
    {
        incumbent.StopAfterRefusedMemory();
        incumbent.Tell("The process ran out of memory before the search reached its memory limit.");
    }

    private static decimal? RunRounded(Problem problem, Algorithm algorithm, Incumbent incumbent, bool passesBounds)
    {
        Run(problem, Rounding.Cautious(problem), Algorithms.FastHeuristic(problem.Kind), incumbent, passesBounds: false);
        if (Run(problem, Rounding.Generous(problem), algorithm, incumbent, passesBounds) is not { } bound)
            return null;
        if (!problem.Table.Weights.IsExact && !incumbent.ShouldStop())
            Run(problem, Rounding.Cautious(problem), algorithm, incumbent, passesBounds: false);
        bool seeksProof = passesBounds && algorithm.Info.Kind != SolverKind.Heuristic;
        return seeksProof ? RoundingGap.Close(problem, algorithm, incumbent, bound) : bound;
    }

    private static decimal? Run(Problem problem, Rounding numbers, Algorithm algorithm, Incumbent incumbent, bool passesBounds)
    {
        if (problem is MultipleKnapsackProblem && Placements.AreNeeded(problem, numbers))
            return Placements.Run(problem, numbers, algorithm, incumbent, passesBounds);

        if (FormOf(problem, numbers) is { } form)
            return Run(problem, form, algorithm, incumbent, passesBounds);
        if (passesBounds)
            incumbent.ProveInfeasible(Infeasibility.Explain(problem));
        return null;
    }
}
