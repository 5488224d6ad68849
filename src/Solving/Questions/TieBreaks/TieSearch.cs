namespace Satchel.Questions;

/// <summary>
/// Finds the plan that is best by a <see cref="Criterion"/>, among those whose objective reaches a floor. It bisects on the criterion, by
/// the ε-constraint method: a probe solves the problem under a limit on it, and ends as soon as a plan reaches the floor or the bound
/// misses it. So every engine serves, and each bound is that engine's own. A probe that stays undecided only moves the bisection on, and
/// the next round gives each twice the time.
/// </summary>
internal sealed class TieSearch
{
    private static readonly TimeSpan FirstSlice = TimeSpan.FromSeconds(0.5);

    /// <summary>The most time for <see cref="Criterion.Polish"/>.</summary>
    private static readonly TimeSpan MostPolish = TimeSpan.FromSeconds(2);

    private readonly Criterion criterion;
    private readonly SolveSeries series;
    private readonly int sign;

    /// <summary>The objective of the plan in hand, and the best of any that was offered.</summary>
    private decimal worth, bestWorth;

    /// <param name="whole">The problem with the caller's limits.</param>
    /// <param name="criterion">What to make small.</param>
    /// <param name="floor">The worst objective that will do.</param>
    /// <param name="series">The limits.</param>
    public TieSearch(Restriction whole, Criterion criterion, decimal floor, SolveSeries series)
    {
        this.criterion = criterion;
        this.series = series;
        Whole = whole;
        Floor = floor;
        sign = whole.Problem.Maximizes ? 1 : -1;
        bestWorth = floor;

        // Its figures are no objective of the problem, so it has no solution to report.
        SolveOptions options = series.Share(Turns.ShareOfTieSearch, criterion.Name);
        Ties = new(options, series.Cancellation, maximises: false) { Presenter = (_, _) => null };
    }

    public Restriction Whole { get; }

    public decimal Floor { get; }

    /// <summary>It holds the plan, with the criterion's value and bound in place of the objective's.</summary>
    public Incumbent Ties { get; }

    public decimal Value => Ties.Best.Objective!.Value;

    /// <summary>What the plan in hand is worse than the best that was offered.</summary>
    public decimal Loss => sign * (bestWorth - worth);

    /// <summary>Searches from some plans, the first of which reaches the floor. The result's figures are those of the criterion.</summary>
    public Result Run(Selection[] starts, double gap)
    {
        Sufficiency isWithinGap = Turns.GapAfterAMoment(gap, Ties);
        Ties.IsCallerSatisfied = () => isWithinGap(Ties.Best);
        Array.ForEach(starts, plan => Offer(plan));
        Ties.OfferBound(0);
        Ties.OfferBound(criterion.LeastFor(Floor));
        if (!Ties.ShouldStop())
            criterion.Start(this);
        for (TimeSpan slice = FirstSlice; !Ties.ShouldStop() && Bisect(slice);)
            slice = Durations.Add(slice, slice);

        SolveOptions rest = series.Next with { Progress = null, TimeLimit = Turns.Least(MostPolish, series.Next.TimeLimit) };
        if (series.End is null)
            criterion.Polish(this, new(rest, series.Cancellation, Whole.Problem.Maximizes));
        return Ties.Finish(rest.Solver, null);
    }

    /// <summary>Takes a plan that reaches the floor, if it is better by the criterion, or else no worse by both.</summary>
    /// <returns>Whether it was better by the criterion.</returns>
    public bool Offer(Selection found)
    {
        Selection plan = Whole.Align(found);
        if (Whole.WorthOf(plan) is not { } objective || sign * objective < sign * Floor)
            return false;
        bestWorth = sign * Math.Max(sign * bestWorth, sign * objective);
        decimal value = criterion.Of(plan);
        bool isBetter = Ties.Offer(value, plan);
        if (isBetter || (value == Value && sign * objective >= sign * worth))
        {
            Ties.Prefer(value, plan);
            worth = objective;
        }

        return isBetter;
    }

    /// <summary>One round. The first probe asks for the least improvement, since most plans have no tie.</summary>
    /// <returns>Whether another round could gain anything.</returns>
    private bool Bisect(TimeSpan slice)
    {
        (decimal?, decimal?) before = Ties.Best;
        decimal highest = Value - criterion.Step;
        bool wantsTime = Probe(highest, slice) == StopReason.Time;
        for (decimal low = 0; !Ties.ShouldStop();)
        {
            low = Math.Max(low, Ties.Best.Bound ?? 0);
            decimal high = Math.Min(highest, Value) - criterion.Step;
            if (low > high)
                break;
            decimal limit = low + (Math.Floor((high - low) / criterion.Step / 2) * criterion.Step);
            wantsTime |= Probe(limit, slice) == StopReason.Time;
            if (Value > limit)
                low = criterion.Above(limit);
        }

        return wantsTime || Ties.Best != before;
    }

    /// <summary>Looks for a plan that reaches the floor with the criterion at that limit or below. Returns why it stopped.</summary>
    private StopReason Probe(decimal limit, TimeSpan slice)
    {
        Incumbent probe = Turns.Child(Ties, slice, Whole.Problem.Maximizes);
        probe.IsCallerSatisfied = Ties.ShouldStop;
        criterion.Within(limit).Solve(probe, best => sign * best.Objective >= sign * Floor || MissesFloor(best.Bound));
        probe.ShouldStop();
        Result result = probe.Finish(probe.Options.Solver, null);
        if (result.Status == SolveStatus.Infeasible || MissesFloor(result.Bound))
            Ties.OfferBound(criterion.Above(limit), result.Evidence!.Value);
        else if (result.Objective is not null)
            Offer(result.Selection);
        return result.StoppedBy;
    }

    private bool MissesFloor(decimal? bound) => sign * bound < sign * Floor;
}
