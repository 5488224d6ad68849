using Satchel.Rules;
using static System.FormattableString;

namespace Satchel.Questions;

/// <summary>
/// Solves a problem with a tie-break or an earlier plan. The objective comes first, and gets a share of the time limit once it has a
/// solution. That sets a floor on the objective, above which a <see cref="TieSearch"/> chooses.
/// </summary>
internal sealed class TieBreakSolve
{
    /// <summary>Where no tie-break was asked for, staying near an earlier plan may give up this share of an unproved objective.</summary>
    private const decimal MostLossToStay = 0.005m;

    /// <summary>Without a time limit, that search may take this long, or as long as the objective did.</summary>
    private static readonly TimeSpan LeastTimeToStay = TimeSpan.FromSeconds(5);

    /// <summary>A gap of 1 or more would leave a cost no floor at all.</summary>
    private const double WidestGapOnCost = 0.999;

    private readonly Problem problem;
    private readonly SolveOptions options;

    /// <summary>The problem with the caller's limit on changes, if any.</summary>
    private readonly Restriction whole;

    /// <summary>The incumbent of the first objective, which makes the result.</summary>
    private readonly Incumbent first;
    private readonly int sign;

    private TieBreakSolve(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        this.problem = problem;
        this.options = options;
        sign = problem.Maximizes ? 1 : -1;
        first = new(options with { Then = null, From = null, MaxChanges = null, Gap = 0 }, cancellation, problem.Maximizes);
        whole = new(problem, options.From is { } plan ? new(problem.AsGeneral(), plan) : null) { MostChanges = options.MaxChanges };
    }

    /// <summary>Whether an earlier plan is all that the caller has given.</summary>
    private bool OnlyStaysNear => options is { Then: null, MaxChanges: null };

    public static Outcome Run(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        if (options.From is null && (options.MaxChanges is not null || options.Then == TieBreak.FewestChanges))
            throw new InvalidInputException("Changes are counted from an earlier plan, and none is given. Set SolveOptions.From.");
        if (options.MaxChanges is not null && SolverCatalogue.NamesAlgorithm(options, problem.Kind))
            throw new InvalidInputException($"Solver '{options.Solver}' cannot honour a limit on changes. Use auto or a MIP solver.");
        var solve = new TieBreakSolve(problem, options, cancellation);
        Selection? repaired = solve.SolveObjective();
        if (!solve.first.IsUnbounded && solve.first.Selection is { } plan)
            solve.BreakTies(plan, repaired);
        return new(solve.first, options.Solver, problem);
    }

    /// <summary>Returns the earlier plan with the least repair, if that was looked for and found.</summary>
    private Selection? SolveObjective()
    {
        IStep[] plain = Planner.For(problem, first.Options);
        Sufficiency isWithinGap = Turns.GapAfterAMoment(options.Gap, first);
        Selection? repaired = whole is { Earlier: not null, MostChanges: null } ? Repairs.Nearest(whole, first) : null;
        double share = options is { Then: null, MaxChanges: not null } ? Turns.ShareWithinLimit : Turns.ShareOfObjective;
        first.IsCallerSatisfied = () =>
        {
            bool isOutOfTime = first.Elapsed >= options.TimeLimit * share && (repaired is not null || first.Best.Objective is not null);
            if (isOutOfTime)
                first.Stop(StopReason.Time);
            return isOutOfTime || isWithinGap(first.Best);
        };
        Pipeline.Run(problem, whole.MostChanges is null ? plain : [new LimitedChangesStep(whole, isWithinGap)], first);
        first.IgnoreModelSolutions();
        if (repaired is not null)
            whole.Offer(repaired, first);
        return repaired;
    }

    private void BreakTies(Selection plan, Selection? repaired)
    {
        TieBreak goal = options.Then ?? TieBreak.FewestChanges;
        var criterion = Criterion.Of(goal, whole);
        SolveOptions later = Explanation.OptionsAfter(first) with { Ssit = null, TimeLimit = TimeForTies() };
        var search = new TieSearch(whole, criterion, Floor(), new(later, first.Cancellation));
        Result ties = search.Run(repaired is null ? [plan] : [plan, repaired], options.Gap);
        decimal worth = whole.WorthOf(ties.Selection)
            ?? throw new InvalidOperationException("The checker refused the plan that the tie-break chose.");
        first.Offer(worth, ties.Selection);
        if (OnlyStaysNear)
            TellOfOtherPlans(ties.Objective!.Value, worth, whole.Align(plan), repaired);

        first.Close();
        first.TieBreak = goal;
        ObjectiveResult[] objectives = [new(worth, first.Best.Bound), new(ties.Objective!.Value, ties.Bound)];

        // If the objective is unproved and the tie-break only met its gap, the objective's reason to stop says more.
        bool addsNoReason = ties.Status == SolveStatus.Optimal || (ties.StoppedBy == StopReason.Gap && worth != first.Best.Bound);
        first.Conclude((ties.Selection, null), objectives, [ties], addsNoReason ? null : ties.StoppedBy);
    }

    private TimeSpan? TimeForTies()
    {
        if (options.TimeLimit is { } limit)
            return limit - Turns.Least(limit, first.Elapsed);
        TimeSpan toStay = first.Elapsed > LeastTimeToStay ? first.Elapsed : LeastTimeToStay;
        return Quantities.WorstCase(options) ?? (options.Then is null ? toStay : null);
    }

    /// <summary>
    /// The worst objective that counts as equally good: that of the plan in hand, or the last within the gap of the bound.
    /// </summary>
    private decimal Floor()
    {
        decimal gain = sign * first.Best.Objective!.Value;
        if (sign * first.Best.Bound is not { } bound)
            return sign * gain;
        decimal floor = bound >= 0
            ? bound / (1 + (decimal)Math.Min(options.Gap, 1e9))
            : bound / (1 - (decimal)Math.Min(options.Gap, WidestGapOnCost));

        // Two unproved plans that differ by less than the gap that is left may differ by chance, which is no reason for a change.
        if (OnlyStaysNear)
            floor = Math.Min(floor, gain - Math.Min(bound - gain, MostLossToStay * Math.Abs(gain)));
        if (problem.IsExact)
            floor = Math.Round(floor, problem.ObjectiveScale, MidpointRounding.ToPositiveInfinity);
        return sign * Math.Min(gain, floor);
    }

    /// <summary>Says what more changes would gain, and what fewer would lose.</summary>
    private void TellOfOtherPlans(decimal changes, decimal worth, Selection best, Selection? repaired)
    {
        foreach (Selection other in new[] { repaired, best }.OfType<Selection>())
        {
            decimal otherChanges = whole.Earlier!.ChangesTo(other);
            decimal otherWorth = Decimals.Trim(whole.WorthOf(other)!.Value);
            string verb = problem.Maximizes ? "is worth" : "costs";
            if (otherChanges < changes || sign * otherWorth > sign * worth)
                first.Tell(Invariant($"A plan with {problem.Describe(TieBreak.FewestChanges, otherChanges)} {verb} {otherWorth}."));
        }
    }
}
