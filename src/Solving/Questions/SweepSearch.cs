using System.Runtime.ExceptionServices;
using Satchel.Heuristics.Single;
using static System.FormattableString;

namespace Satchel.Questions;

/// <summary>
/// Solves a problem at many capacities, the largest first. A plan holds at every larger capacity and a bound at every smaller one, so a
/// point whose neighbour's plan still fits needs no solve, and unproved points lend each other what they have. Problems of one knapsack
/// without rules are solved side by side, one on each thread. A 0-1 problem goes to one table for all points once that is less work.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="resource">The resource whose capacity varies.</param>
/// <param name="knapsacks">The knapsacks whose capacity varies.</param>
/// <param name="series">The limits.</param>
internal sealed class SweepSearch(Problem problem, int resource, HashSet<int> knapsacks, SolveSeries series)
{
    private readonly SolveOptions options = series.Next;
    private readonly Lock gate = new();
    private decimal[] descending = [];
    private Outcome?[] outcomes = [];

    /// <summary>The results that no other point can add to. Each is checked on the thread that found it.</summary>
    private Result?[] proved = [];
    private int begun;
    private int lastSolved;
    private long workDone;

    /// <summary>A second goal is measured at one capacity, and says nothing of another.</summary>
    private bool SharesAnswers => !options.HasSecondGoal;

    private bool IsPlainAndNative => problem is { Knapsacks.Count: 1 } and not GeneralKnapsackProblem && SharesAnswers
        && options.Solver == SolveOptions.Auto;

    public SweepPoint[] Run(decimal[] capacities)
    {
        Solver.Validate(options, problem is GeneralKnapsackProblem ? null : problem.Kind);
        descending = [.. capacities.Distinct().OrderDescending()];
        outcomes = new Outcome?[descending.Length];
        proved = new Result?[descending.Length];
        int lanes = IsPlainAndNative ? Math.Clamp(descending.Length, 1, options.ThreadCount) : 1;
        try
        {
            Parallel.For(0, lanes, (_, loop) => SolvePoints(lanes, loop));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        if (SharesAnswers)
            Lend();
        var results = descending.Index().ToDictionary(point => point.Item, point => proved[point.Index] ?? outcomes[point.Index]!.Finish());
        return Array.ConvertAll(capacities, capacity => new SweepPoint(capacity, results[capacity]));
    }

    private void SolvePoints(int lanes, ParallelLoopState loop)
    {
        while (!loop.IsExceptional && NextPoint() is (int point, var larger))
        {
            SolveOptions own = OptionsFor(point, Math.Min(1, (double)lanes / (descending.Length - point)), lanes);
            Problem resized = At(descending[point]);
            Outcome outcome = Skip(point, resized, own) ?? Inherit(larger, resized, own) ?? Pipeline.Run(resized, own, series.Cancellation);
            outcome.Incumbent.StopClock();
            if (outcome.Incumbent.Best is ({ } worth, var bound) && worth == bound)
                proved[point] = outcome.Finish();
            lock (gate)
            {
                outcomes[point] = outcome;
                lastSolved = Math.Max(lastSolved, point);
                workDone += Math.Min(long.MaxValue - outcome.Incumbent.WorkLeft, long.MaxValue / descending.Length);
                if (IsPlainAndNative && begun < descending.Length && series.End is null)
                    TryTable();
            }
        }
    }

    /// <summary>The next point, with the nearest larger one that is solved; null when all are begun.</summary>
    private (int Point, Outcome? Larger)? NextPoint()
    {
        lock (gate)
        {
            if (begun == descending.Length)
                return null;
            begun++;
            return (begun - 1, outcomes[lastSolved]);
        }
    }

    private SolveOptions OptionsFor(int point, double share, int lanes)
    {
        SolveOptions own = series.Share(share, Invariant($"capacity {descending[point]}, {point + 1} of {descending.Length}"));
        return lanes == 1 ? own : own with { Threads = 1, MemoryLimit = Math.Max(1, own.MemoryBudget / lanes) };
    }

    private Problem At(decimal capacity) => problem.WithCapacities((position, index) =>
    {
        if (index == resource && knapsacks.Contains(position))
            return capacity;
        return problem is GeneralKnapsackProblem general ? general.CapacityOf(position, index) : problem.Knapsacks[position].Capacity;
    });

    /// <summary>After a stop, only the two ends are solved. The first lends its bound to the others, and the last its plan.</summary>
    private Outcome? Skip(int point, Problem resized, SolveOptions own)
    {
        if (series.End is not { } end || point == 0 || point == descending.Length - 1)
            return null;
        var incumbent = new Incumbent(own, series.Cancellation, problem.Maximizes);
        incumbent.Stop(end);
        return new(incumbent, own.Solver, resized);
    }

    /// <summary>The answer of a larger capacity, if that is proved and holds here too.</summary>
    private Outcome? Inherit(Outcome? larger, Problem resized, SolveOptions own)
    {
        if (!SharesAnswers || larger?.Incumbent is not { } known)
            return null;
        var incumbent = new Incumbent(own, series.Cancellation, problem.Maximizes);
        if (known.IsInfeasible)
            incumbent.ProveInfeasible("There is no solution at a larger capacity either.", larger.Finish().Evidence!.Value);
        else if (known is { Selection: { } plan, Best: ({ } worth, var bound) } && worth == bound && resized.Check(plan).IsFeasible)
            incumbent.Offer(worth, plan);
        else
            return null;
        incumbent.TakeBoundOf(known);
        return new(incumbent, own.Solver, resized);
    }

    /// <summary>Answers all points that are not begun from one table, if the solves so far show that to be less work.</summary>
    private void TryTable()
    {
        double expectedWork = (double)workDone / begun * (descending.Length - begun);
        var clock = new Incumbent(series.Next with { Progress = null, Log = null }, series.Cancellation);
        if (CapacityOptima.Of(problem, descending[begun..], expectedWork, clock) is not { } plans)
            return;
        foreach (Selection plan in plans)
        {
            Problem resized = At(descending[begun]);
            var incumbent = new Incumbent(OptionsFor(begun, 1, lanes: 1), series.Cancellation);
            decimal worth = resized.Check(plan).Objective;
            incumbent.Offer(worth, plan);
            incumbent.OfferBound(worth);
            incumbent.StopClock();
            outcomes[begun] = new(incumbent, options.Solver, resized);
            begun++;
        }
    }

    /// <summary>Passes plans up to the larger capacities, and bounds down to the smaller.</summary>
    private void Lend()
    {
        Incumbent[] points = [.. outcomes.Select(outcome => outcome!.Incumbent)];
        for (int point = points.Length - 2; point >= 0; point--)
        {
            if (points[point + 1] is { Selection: { } plan, Best.Objective: { } worth })
                points[point].Offer(worth, plan);
        }

        for (int point = 1; point < points.Length; point++)
            points[point].TakeBoundOf(points[point - 1]);
    }
}
