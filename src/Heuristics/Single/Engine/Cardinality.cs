namespace Satchel.Heuristics.Single;

/// <summary>
/// Bounds from the number of items. The LP takes b items and a fraction; a solution takes at most b, or at least b + 1. Where profit
/// follows weight, one of these cases is usually impossible or cannot pay, and the other has a bound far below the LP's
/// (Martello, Pisinger and Toth 1999). That bound also fixes items, and may leave each case only one count to search.
/// </summary>
internal static class Cardinality
{
    /// <summary>An LP that takes no more than this many items short of the most that fit is a sign that profit follows weight.</summary>
    private const int NearlyTheMost = 3;

    /// <summary>The search at a known count has the better bound, so it gets this many times the work of the plain core.</summary>
    private const int ExactCountShare = 8;

    /// <summary>Returns whether each case that may hold a better solution has just one number of items.</summary>
    /// <param name="rest">The problem, which it may shrink.</param>
    /// <param name="thorough">Whether to bound both cases even when nothing suggests that it will pay.</param>
    /// <param name="work">The work of the round.</param>
    /// <param name="tuning">For that search.</param>
    public static bool Apply(ReducedProblem rest, bool thorough, long work, EngineTuning tuning)
    {
        (SingleInstance instance, Search search) = (rest.Instance, rest.Search);
        CardinalityLp lp = SolveLp(instance, search, multiplier: 0);
        if (search.ShouldStop())
            return false;
        int count = (int)lp.Taken;
        using BreakSplit lightest = ExtremeItems.Lightest(instance);
        if (search.ShouldStop())
            return false;
        using BreakSplit mostProfitable = ExtremeItems.MostProfitable(instance, count, search);
        bool mayBeMore = lightest.Break > count, mayBeFewer = mostProfitable.Profit >= search.Target;
        bool isPromising = !mayBeFewer || lightest.Break - count <= NearlyTheMost;
        if (search.ShouldStop() || !(isPromising || thorough))
            return false;

        var profits = Totals.Of(instance.Profits);
        long safe = (Column.MaxTotal - profits.Sum) / (instance.Count + 1);
        CardinalityLp? more = mayBeMore
            ? lp.Best(count + 1, multiplier => SolveLp(instance, search, multiplier), profits.Max, safe, search) : null;
        CardinalityLp? fewer = mayBeFewer
            ? lp.Best(count, multiplier => SolveLp(instance, search, multiplier), profits.Max, safe, search) : null;
        (long moreBound, long fewerBound) = (more?.Bound ?? 0, fewer?.Bound ?? 0);
        search.OfferBound(Math.Max(moreBound, fewerBound));

        // The case with the higher bound goes first, as its solutions may rule out the other.
        bool moreLeads = moreBound >= fewerBound;
        bool countIsKnown = TrySearch(moreLeads) && TrySearch(!moreLeads);
        if (search.ShouldStop() || Math.Min(moreBound, fewerBound) >= search.Target)
            return countIsKnown;

        CardinalityLp only = (moreBound >= search.Target ? more : fewer)!;
        ItemStatus[] statuses = ReducedCosts.FixItems(instance, only.Slope, only.Allowance(search.Target), only.Multiplier);
        if (countIsKnown && only.Count == lightest.Break)
            ExtremeItems.FixTooHeavy(lightest, statuses);
        rest.Fix(statuses);
        return countIsKnown;

        // Lowers the bound of one case by a search. False if that case allows several counts.
        bool TrySearch(bool isMore)
        {
            ref long bound = ref isMore ? ref moreBound : ref fewerBound;
            if (bound < search.Target || search.ShouldStop())
                return true;
            CardinalityLp counted = (isMore ? more : fewer)!;
            bool hasOneCount = counted.Bound - Math.Abs(counted.Multiplier) < search.Target
                || (isMore ? counted.Count == lightest.Break : mostProfitable.Profit - ExtremeItems.LeastProfit(
                    mostProfitable) < search.Target);
            if (!hasOneCount)
                return false;
            bound = Math.Min(bound, ExactCount.Search(rest, counted, ExactCountShare * work, tuning));
            search.OfferBound(Math.Max(moreBound, fewerBound));
            return true;
        }
    }

    /// <summary>Solves the LP at one charge. Its break solution is a solution, and is offered.</summary>
    private static CardinalityLp SolveLp(SingleInstance instance, Search search, long multiplier)
    {
        using var split = BreakSplit.Of(instance.Profits, instance.Weights, instance.Capacity, multiplier);
        search.AddWork(2L * instance.Count);
        if (split.Profit + (multiplier * split.Break) >= search.Target)
            search.Offer(split.Profit + (multiplier * split.Break), split.Flipped([], instance.Count));
        return new(0, multiplier, split.Profit, split.Residual, split.Slope, split.Break + CardinalityLp.Fraction(split));
    }
}
