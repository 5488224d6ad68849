using static System.FormattableString;

namespace Satchel;

/// <summary>
/// Lists the k best solutions. Each is the best of those that differ enough from all found before it, and a subclass says how that is
/// found. Solves that stop at a gap may come out of order, so the solutions are sorted and their bounds restated. A solution whose solve
/// was cut short may be far from its place, so it is listed only if it is the first.
/// </summary>
internal abstract class RankingSearch
{
    private readonly List<(Outcome Outcome, Result Result)> found = [];
    private readonly SolveSeries series;
    private readonly int sign;

    /// <param name="maximizes">The sense of the objective.</param>
    /// <param name="differ">The least distance between two solutions.</param>
    /// <param name="series">The limits.</param>
    protected RankingSearch(bool maximizes, int differ, SolveSeries series)
    {
        this.series = series;
        sign = maximizes ? 1 : -1;
        Differ = differ >= 1 ? differ : throw new InvalidInputException($"Solutions must differ in 1 or more, not in {differ}.");
    }

    protected int Differ { get; }

    protected CancellationToken Cancellation => series.Cancellation;

    public Ranking Run(int count)
    {
        if (count < 1)
            throw new InvalidInputException($"The number of solutions must be 1 or more, not {count}.");
        while (true)
        {
            Outcome outcome = SolveNext(series.Share(1, Invariant($"plan {found.Count + 1} of {count}")));
            Result result = outcome.Finish();
            if (result.Status == SolveStatus.Unbounded)
                throw new InvalidInputException("The model is unbounded, so it has no best solutions.");
            bool isCutShort = IsCutShort(result);
            if (result.Objective is null || (isCutShort && found.Count > 0))
                return Rank(result.Status == SolveStatus.Infeasible ? null : result.StoppedBy, last: result);
            found.Add((outcome, result));
            if (found.Count == count)
                return Rank(null, result);
            if ((isCutShort ? result.StoppedBy : series.End) is { } end)
                return Rank(end, result);
            Exclude(result);
        }
    }

    /// <summary>Solves for the best solution that is not excluded.</summary>
    protected abstract Outcome SolveNext(SolveOptions options);

    /// <summary>Excludes the solution and all that are too near it.</summary>
    protected abstract void Exclude(Result result);

    /// <summary>The solution as the caller's own variables read it; null if the caller has none.</summary>
    protected virtual object? OwnValues(Result result) => null;

    /// <summary>Each solve has a schedule of its own, whose end the caller has accepted as an answer.</summary>
    private bool IsCutShort(Result result) => result.StoppedBy switch
    {
        StopReason.Time => series.Next.Ssit is null || series.End is not null,
        StopReason.Memory or StopReason.Cancellation => true,
        _ => false,
    };

    /// <param name="cutShortBy">What ended the list early; null when it is full or there are no more solutions.</param>
    /// <param name="last">The last solve, with or without a solution.</param>
    private Ranking Rank(StopReason? cutShortBy, Result last)
    {
        Result[] all = [.. found.Select(entry => entry.Result), last];
        StopReason unproved = all.Select(result => result.StoppedBy).LastOrDefault(reason => reason != StopReason.Proof);
        Evidence evidence = all.Any(result => result.Evidence == Evidence.FloatingPoint) ? Evidence.FloatingPoint : Evidence.Exact;
        List<Result> ranked = [];
        HashSet<Result> listed = [];
        foreach ((Outcome outcome, Result result) in found.OrderByDescending(entry => sign * entry.Result.Objective))
        {
            // Every solve allowed all the solutions that are not listed. But with a distance, a later one lacks those near later entries.
            int valid = Differ == 1 ? all.Length : 1 + all.TakeWhile(listed.Contains).Count();
            decimal? unlisted = all.Take(valid).Min(solve => sign * solve.Bound) * sign;
            bool deservesPlace = (Differ == 1 && last.Status == SolveStatus.Infeasible) || sign * result.Objective >= sign * unlisted;
            outcome.Incumbent.Revise(deservesPlace ? result.Objective : unlisted, evidence, unproved, OwnValues(result));
            ranked.Add(outcome.Finish());
            listed.Add(result);
        }

        bool isProved = ranked.TrueForAll(result => result.Status == SolveStatus.Optimal);
        return new(ranked.AsReadOnly(), cutShortBy ?? (isProved ? StopReason.Proof : unproved));
    }
}
