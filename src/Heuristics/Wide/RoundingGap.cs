namespace Satchel.Heuristics.Wide;

/// <summary>
/// Closes the gap that rounding leaves when the numbers have more digits than fit in 64 bits. One more run of the algorithm proves a
/// solution that has no near tie. What remains is decided in the input's own digits, by a <see cref="WideCore{T}"/>.
/// </summary>
internal static class RoundingGap
{
    /// <summary>For several knapsacks the search in all digits only gives a bound, which may be of no use.</summary>
    private const long WorkForSurrogate = 20_000_000;

    /// <summary>Gives the incumbent the proof of an optimum or of infeasibility, unless it is stopped first.</summary>
    /// <param name="problem">A problem with rounded numbers.</param>
    /// <param name="algorithm">An exact algorithm.</param>
    /// <param name="incumbent">Holds the best solution that the roundings gave, if any.</param>
    /// <param name="bound">The bound that the algorithm reached on the generous rounding.</param>
    public static void Close(Problem problem, Algorithm algorithm, Incumbent incumbent, decimal bound)
    {
        if (incumbent.ShouldStop())
            return;
        bool isProved = NoneLeadsAfterRounding(problem, algorithm, incumbent, bound)
            || (!incumbent.ShouldStop() && ProveInAllDigits(problem, incumbent));
        if (!isProved)
            return;
        if (incumbent.Best.Objective is { } optimum)
            incumbent.OfferBound(optimum);
        else
            incumbent.ProveInfeasible(Family.Of(problem).ExplainInfeasible(problem));
    }

    /// <summary>
    /// Rounds the profits of the incumbent's items down, all other profits up, and all weights down. Any other solution then stays one,
    /// and its lead over the incumbent can only grow, since the items that the two share cancel. So if none leads, none is better.
    /// </summary>
    private static bool NoneLeadsAfterRounding(Problem problem, Algorithm algorithm, Incumbent incumbent, decimal bound)
    {
        Column profits = problem.Table.Profits;
        if (profits.IsExact || problem.Stock is not null || incumbent.Selection is not { } solution)
            return false;
        long[] against = [.. profits.Up];
        long worth = 0;
        foreach (int item in solution.Items)
        {
            against[item] = profits.Down[item];
            worth += against[item];
        }

        // This takes at most a unit off each item, which cannot close a wider gap.
        if (profits.ToLimit(bound) > worth + solution.Count)
            return false;
        var numbers = new Rounding(against, problem.Table.Weights.Down);
        var family = Family.Of(problem);
        if (family.NeedsPlacements(problem, numbers))
            return false;
        NormalForm form = family.FormOf(problem, numbers)!;
        return NativeRun.Run(problem, form, algorithm, incumbent, passesBounds: false, toBeat: worth) <= profits.ToDecimal(worth);
    }

    /// <summary>Returns whether the incumbent then holds an optimum, or else there is no solution.</summary>
    private static bool ProveInAllDigits(Problem problem, Incumbent incumbent)
    {
        var search = new Search(incumbent);
        var family = Family.Of(problem);
        if (!family.HasOneKnapsack)
        {
            // No packing beats the best selection for one knapsack that has the capacity of all.
            bool isBeaten = false;
            Search brief = search.Nested(WorkForSurrogate);
            return incumbent.Selection is { } packing
                && WideSearch.Run(problem, Fixings.None(problem), packing, brief, _ => isBeaten = true) && !isBeaten;
        }

        var fixings = Fixings.None(problem);
        if (incumbent.Best.Objective is { } objective)
            family.Reduce(problem, problem.Table.Profits.ToLimit(objective) + 1, fixings, incumbent);
        return WideSearch.Run(problem, fixings, incumbent.Selection, search, better =>
        {
            decimal worth = problem.Check(better).Objective;
            if (!incumbent.Offer(worth, better))
                incumbent.Prefer(worth, better);
        });
    }
}
