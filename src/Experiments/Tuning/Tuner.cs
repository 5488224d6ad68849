using Satchel.Experiments.Statistics;

namespace Satchel.Experiments;

/// <summary>
/// Tunes an SSIT schedule on one solver's recorded runs. The schedule comes from all of them. Its figures come from cross-validation:
/// each fifth of the instances is replayed under the schedule that the same search finds on the other four.
/// </summary>
internal sealed class Tuner
{
    public const int FewestInstances = 10;

    private const int Folds = 5;

    /// <summary>
    /// With more of the replays than this past their records, the figures say more about the guess than about the solver.
    /// </summary>
    private const double MostOutlasted = 0.25;

    private readonly ReportedSolver solver;
    private readonly TuningRequest request;
    private readonly double confidence;
    private readonly List<string> caveats = [];

    /// <summary>The runs on each instance.</summary>
    private readonly Trace[][] instances;

    private Tuner(Campaign campaign, ReportedSolver solver, TuningRequest request)
    {
        this.solver = solver;
        this.request = request;
        confidence = campaign.Settings.Confidence;
        InstanceRuns[] chosen = [.. campaign.Instances.Where(instance => request.Class is null || instance.Info.Class == request.Class)];
        instances = [.. chosen.Select(TracesOn).Where(runs => runs.Length > 0)];
        int recorded = chosen.Sum(instance => instance.Runs.Count(run => run.Solver.Name == solver.Name));
        int unusable = recorded - instances.Sum(runs => runs.Length);
        if (unusable > 0)
            caveats.Add($"Left out: {Figures.Count(unusable, "run")} that failed, or whose bound another run refutes.");
        if (campaign.Missing.Count(run => run.Solver.Name == solver.Name) is > 0 and int missing)
            caveats.Add($"Missing: {Figures.Count(missing, "run")} that the folder's plan has.");
        if (AllRuns.Count(HasNoGap) is > 0 and int open)
            caveats.Add($"{Figures.Count(open, "run")} ended with no gap, or one of 100% or more, and count as 100%.");
    }

    private IEnumerable<Trace> AllRuns => instances.SelectMany(runs => runs);

    /// <summary>The result for each solver that the request means.</summary>
    /// <exception cref="InvalidInputException">The request is faulty, or names what the campaign lacks.</exception>
    public static Tuned[] Tune(Campaign campaign, TuningRequest request)
    {
        request.Validate();
        RequireKnown("solver", request.Solver, campaign.Solvers.Select(solver => solver.Name));
        RequireKnown("class", request.Class, campaign.Instances.Select(instance => instance.Info.Class).Distinct());
        return
        [
            .. campaign.Solvers.Where(solver => request.Solver is null || solver.Name == request.Solver)
                .Select(solver => new Tuner(campaign, solver, request).Tune()),
        ];

        static void RequireKnown(string what, string? name, IEnumerable<string> known)
        {
            if (name is not null && !known.Contains(name))
                throw new InvalidInputException(Spelling.Unknown(what, name, known));
        }
    }

    /// <summary><c>ssit1</c> with its times in the same proportion, and the horizon as their sum.</summary>
    internal static SsitSchedule ScaledSsit1(double horizon)
    {
        double total = SsitSchedule.Ssit1.Phases.Sum(phase => phase.Duration.TotalSeconds);
        return new(SsitSchedule.Ssit1.Phases.Select(phase => phase with
        {
            Duration = TimeSpan.FromTicks((long)Math.Round(phase.Duration.Ticks * horizon / total)),
        }));
    }

    private static bool HasNoGap(Trace run) => run.Curve.At(run.Recorded) == 1;

    private static Replay Mean(IEnumerable<Replay> replays)
    {
        Replay[] all = [.. replays];
        return new(all.Average(replay => replay.Seconds), all.Average(replay => replay.Gap));
    }

    private Trace[] TracesOn(InstanceRuns instance) =>
    [
        .. from run in instance.Runs
           let outcome = run.Outcome!
           where run.Solver.Name == solver.Name && !outcome.IsFailed && !instance.Refutes(outcome)
           select new Trace(new(outcome), outcome.Seconds, endsByItself: outcome.StoppedBy is "proof" or "completion" or "memory"),
    ];

    private Tuned Tune()
    {
        Tuned none = new(solver.Name, instances.Length, AllRuns.Count()) { Caveats = caveats };
        if (solver.IsProgram)
            return none with { Refusal = "An outside program does not run under SSIT." };
        if (instances.Length < FewestInstances)
        {
            return none with
            {
                Refusal = $"The runs are too few to tell: {Figures.Count(instances.Length, "instance")}, where tuning needs "
                    + $"{FewestInstances} and does well from about 50. Add seeds to the profile's instances.",
            };
        }

        if (AllRuns.All(HasNoGap))
            return none with { Refusal = "The runs stopped too early to tell: none has both a solution and a bound near it." };
        return TuneOn(none);
    }

    /// <summary>Completes the result, given runs enough to try.</summary>
    private Tuned TuneOn(Tuned none)
    {
        Grid grid = new(request.TimeLimit ?? solver.TimeLimit ?? AllRuns.Max(run => run.Recorded));
        SsitSchedule ssit1 = ScaledSsit1(grid.Times[^1]);
        Replay[] ofSsit1 = Replays(_ => ssit1);
        Aim aim = request.Aim ?? new(LimitsGap: true, Mean(ofSsit1).Gap);
        ReplayTable table = new(grid, instances);
        Corner[] corners = new ScheduleSearch(table, request.Phases).For(aim);
        if (!aim.IsMetBy(table.Of(corners)))
            return none with { Aim = aim, Refusal = WhyOutOfReach(aim, table.Of(corners)) };

        ScheduleSearch[] folds = [.. Enumerable.Range(0, Folds).Select(fold =>
            new ScheduleSearch(new(grid, [.. instances.Where((_, instance) => instance % Folds != fold)]), request.Phases))];
        SsitSchedule[] heldOut = [.. folds.Select(search => grid.ScheduleOf(search.For(aim)))];
        double outlasted = OutlastedShare(instance => heldOut[instance % Folds]);
        if (outlasted > MostOutlasted)
            return none with { Aim = aim, Refusal = $"{StoppedEarly(outlasted)} Record runs with no 'gap' or 'ssit', for long enough." };

        Replay[] ofTuned = Replays(instance => heldOut[instance % Folds]);
        SsitSchedule whole = grid.ScheduleOf([new(grid.Times.Length - 1, 0)]);
        NoteCaveats(aim, ofTuned, outlasted, Math.Max(OutlastedShare(_ => ssit1), OutlastedShare(_ => whole)));
        return none with
        {
            Aim = aim,
            Schedules =
            [
                Of("tuned", grid.ScheduleOf(corners), ofTuned),
                Of("ssit1, scaled", ssit1, ofSsit1),
                Of("no tolerance", whole, Replays(_ => whole)),
            ],
            Frontier = HeldOutFrontier(grid, folds),
            SingleTolerances = [.. grid.Tolerances.Select((_, tolerance) => table.Of([new(grid.Times.Length - 1, tolerance)]))],
            Verdict = Verdict(ofTuned, ofSsit1),
        };
    }

    private static string StoppedEarly(double share) =>
        $"The runs stopped too early to tell: {Figures.Short(100 * share)}% of the replays go on past their records.";

    private string WhyOutOfReach(Aim aim, Replay nearest)
    {
        if (!aim.LimitsGap)
            return $"No schedule has a mean time of {Figures.Short(aim.Limit)} s. The quickest takes {Figures.Short(nearest.Seconds)} s.";
        string figures = $"a mean gap of {Figures.Short(100 * aim.Limit)}%: they get no lower than {Figures.Short(100 * nearest.Gap)}%.";
        return instances.Average(runs => runs.Average(run => run.Curve.At(run.Recorded))) <= aim.Limit
            ? $"Within the time limit, the runs do not reach {figures} Allow more time, or aim for a wider gap."
            : $"The runs stopped too early to tell how to reach {figures} Record longer runs, with no 'gap' or 'ssit', or aim wider.";
    }

    /// <summary>The mean replay of each instance, under the schedule that it is given.</summary>
    private Replay[] Replays(Func<int, SsitSchedule> scheduleOf) =>
        [.. instances.Select((runs, instance) => Mean(runs.Select(run => run.Under(scheduleOf(instance)))))];

    private double OutlastedShare(Func<int, SsitSchedule> scheduleOf) => instances
        .SelectMany((runs, instance) => runs.Select(run => run.IsOutlastedBy(run.Under(scheduleOf(instance))) ? 1.0 : 0)).Average();

    private Performance Of(string name, SsitSchedule schedule, Replay[] replays) => new(
        name,
        schedule,
        Interval.OfMean([.. replays.Select(replay => replay.Seconds)], confidence),
        Interval.OfMean([.. replays.Select(replay => replay.Gap)], confidence));

    private Replay[] HeldOutFrontier(Grid grid, ScheduleSearch[] folds)
    {
        var sums = new Replay[folds[0].Prices.Length];
        foreach ((int fold, ScheduleSearch search) in folds.Index())
        {
            Trace[][] heldOut = [.. instances.Where((_, instance) => instance % Folds == fold)];
            ReplayTable table = new(grid, heldOut);
            foreach ((int price, Corner[] corners) in search.Frontier.Index())
                sums[price] += (double)heldOut.Length / instances.Length * table.Of(corners);
        }

        return sums;
    }

    private string Verdict(Replay[] tuned, Replay[] ssit1)
    {
        Replay[] savings = [.. ssit1.Zip(tuned, (theirs, ours) => theirs - ours)];
        var time = Interval.OfMean([.. savings.Select(saving => saving.Seconds)], confidence);
        var gap = Interval.OfMean([.. savings.Select(saving => 100 * saving.Gap)], confidence);
        if (time.Sign() == 0 && gap.Sign() == 0)
            return $"Against the scaled ssit1 it is a tie: these {instances.Length} instances do not tell the two apart.";
        return $"Against the scaled ssit1, {Change("time", time, " s")}, and {Change("gap", gap, "%")}.";

        static string Change(string what, Interval saving, string unit) => saving.Sign() == 0
            ? $"the {what} is not clearly different"
            : $"the {what} is {(saving.Sign() > 0 ? "less" : "more")} by {Figures.Short(Math.Abs(saving.Estimate))}{unit} "
                + $"± {Figures.Short(saving.Margin!.Value)}";
    }

    private void NoteCaveats(Aim aim, Replay[] heldOut, double outlasted, double outlastedByOthers)
    {
        if (aim.Limited(Mean(heldOut)) > (1.1 * aim.Limit) + 1e-12)
        {
            caveats.Add($"On held-out runs the mean {(aim.LimitsGap ? "gap" : "time")} misses the aim by more than a tenth: the runs are "
                + "too few or too unlike to hold it. Record more instances, or aim lower.");
        }

        if (outlasted > 0)
            caveats.Add($"{Figures.Short(100 * outlasted)}% of the replays go on past their records, and count as finding nothing more.");
        if (outlastedByOthers > MostOutlasted)
        {
            caveats.Add("The runs stopped too early to tell what tighter or longer schedules would do. Their figures here are too high, "
                + "and one of them may be better. Record runs with no 'gap' or 'ssit', for long enough.");
        }
    }
}
