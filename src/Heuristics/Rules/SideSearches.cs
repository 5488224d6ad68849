namespace Satchel.Heuristics.Rules;

/// <summary>
/// What tightens the bound of several knapsacks between the turns of the local search: the pooled instance solved in whole pieces, the
/// patterns, and for a small instance the exact search. Each gets a share of the turn's work, until it can do no more.
/// </summary>
internal sealed class SideSearches(RuleInstance instance, RootLp lp, Search search, RuleMethod method) : IDisposable
{
    private const int TurnsPerPooled = 16;
    private const int TurnsPerPatterns = 2;

    private readonly RuleTuning tuning = method.Tuning;
    private bool isPooledSolved;
    private IBoundSearch? patterns;
    private bool arePatternsSolved = method.Patterns is null;

    /// <summary>Follows a turn of that much work.</summary>
    public void Continue(long turn)
    {
        if (method.SearchesExactly && !isPooledSolved && !search.ShouldStop())
            BoundPooled(turn / TurnsPerPooled);
        if (method.SearchesExactly && instance.PairCount <= tuning.MostPairsInTurns && !search.ShouldStop())
            SearchExactly(turn);
        if (!arePatternsSolved && !search.ShouldStop())
            BoundByPatterns(turn / TurnsPerPatterns);
    }

    public void Dispose() => patterns?.Dispose();

    private void BoundPooled(long work)
    {
        Search nested = search.Nested(work);
        nested.CutOff(search.Value);
        CoreSearch.Solve(instance.Pooled, nested, tuning);
        search.OfferBound(nested.Bound);
        isPooledSolved = nested.IsProved || nested.Value >= search.Bound;
    }

    private void SearchExactly(long work)
    {
        if (Flattening.Whole(instance, tuning) is not var (program, restore))
            return;
        ExactSearch.Of(program, search, tuning).Run(new(search, work), (_, places) => instance.Offer(restore(places), search));
    }

    /// <summary>Beside other means, patterns wait for a sign that they will pay. Where they were asked for, they go to their end.</summary>
    private void BoundByPatterns(long work)
    {
        bool isAskedFor = !method.SearchesExactly;
        if (!isAskedFor && lp.Values.Sum() > (double)tuning.MostPiecesInPattern * instance.KnapsackCount)
            return;
        patterns ??= method.Patterns!(instance, lp, search, tuning);
        arePatternsSolved = patterns?.Continue(isAskedFor ? long.MaxValue - search.Work : work) != true;
    }
}
