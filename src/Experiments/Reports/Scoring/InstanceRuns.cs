namespace Satchel.Experiments;

/// <summary>One instance, and how each solver did on it.</summary>
internal sealed class InstanceRuns
{
    private readonly double longest, widestGap, target;

    /// <summary>What a run that misses the target counts as. It is the same for all, so that giving up early gains nothing.</summary>
    private readonly double timeOfMiss;
    private readonly decimal? bestFound;

    public InstanceRuns(IReadOnlyList<ReportedRun> planned, Dictionary<string, int> places, double target)
    {
        Info = planned[0].Instance;
        KnownOptimum = planned.Select(run => run.KnownOptimum).LastOrDefault(optimum => optimum is not null);
        SolverSet = string.Join(',', planned.Select(run => places[run.Solver.Name]).Distinct().Order());
        Runs = [.. planned.Where(run => run.Outcome is not null)];
        RunOutcome[] outcomes = [.. Runs.Select(run => run.Outcome!)];
        IEnumerable<decimal?> values = outcomes.Select(outcome => outcome.Objective);
        bestFound = Info.Maximises ? values.Max() : values.Min();
        BestKnown = Info.Maximises ? values.Append(KnownOptimum).Max() : values.Append(KnownOptimum).Min();
        longest = outcomes.Select(outcome => outcome.Seconds).DefaultIfEmpty().Max();
        widestGap = Math.Max(1, outcomes.Max(outcome => outcome.Gap) ?? 0);
        double horizon = Runs.Select(Charged).DefaultIfEmpty().Max();
        this.target = target;
        timeOfMiss = Math.Max(horizon, Runs.Max(run => run.Solver.TimeLimit) ?? 0);
        Scores =
        [
            .. Runs.GroupBy(run => run.Solver.Name).OrderBy(runs => places[runs.Key])
                .Select(runs => Score.Of(runs.First().Solver, [.. runs.GroupBy(run => run.Seed).Select(OfSeed)])),
        ];

        // Repeats of one seed say nothing of another's luck, so they are one sample.
        Score OfSeed(IEnumerable<ReportedRun> runs) => Score.Of(runs.First().Solver, [.. runs.Select(run => ScoreOf(run, horizon))]);
    }

    public InstanceInfo Info { get; }

    public decimal? KnownOptimum { get; }

    /// <summary>The best of the known optimum and what the runs found: a checked solution outranks an optimum that it refutes.</summary>
    public decimal? BestKnown { get; }

    /// <summary>The same text for instances with the same planned solvers.</summary>
    public string SolverSet { get; }

    /// <summary>The runs that have an outcome.</summary>
    public IReadOnlyList<ReportedRun> Runs { get; }

    /// <summary>One for each solver that has a run, over its repetitions.</summary>
    public IReadOnlyList<Score> Scores { get; }

    public int Size => Info.Problem == ProblemKind.Mip ? Info.Variables : Info.Items;

    public Score? ScoreOf(ReportedSolver solver) => Scores.FirstOrDefault(score => score.Solver.Name == solver.Name);

    /// <summary>Whether a checked solution shows the run's bound or its "infeasible" to be false. The claim then earns nothing.</summary>
    public bool Refutes(RunOutcome outcome) =>
        (outcome.Status == "infeasible" && bestFound is not null) || Contradictions.Beats(Info, bestFound, outcome.Bound);

    /// <summary>A run's gap over time; 100% throughout if its bound is refuted.</summary>
    public GapCurve CurveOf(RunOutcome outcome) =>
        new(Refutes(outcome) ? outcome with { History = [], Gap = null, StoppedBy = null } : outcome);

    /// <summary>The primal gap of Berthold (2013), from 0 to 1, which needs no sense of the objective: 1 without a solution.</summary>
    internal static double Distance(double? value, double? best) => (value, best) switch
    {
        ({ } found, { } known) when found == known => 0,
        ({ } found, { } known) => Math.Min(1, Math.Abs(known - found) / Math.Max(Math.Abs(known), Math.Abs(found))),
        _ => 1,
    };

    private Score ScoreOf(ReportedRun run, double horizon)
    {
        RunOutcome outcome = run.Outcome!;
        double? toTarget = CurveOf(outcome).TimeTo(target);
        if (Refutes(outcome))
            outcome = outcome with { Status = "unknown", StoppedBy = outcome.IsProved ? null : outcome.StoppedBy, Gap = null };
        double distance = outcome.Status is "infeasible" or "unbounded" ? 0 : FinalDistance(outcome);
        double gap = outcome.IsProved ? 0 : outcome.Gap ?? widestGap;
        return new(run.Solver, Charged(run), gap, gap, distance, Integral(outcome, distance, horizon), (double?)outcome.Objective)
        {
            Proved = outcome.IsProved ? 1 : 0,
            Failed = outcome.IsFailed ? 1 : 0,
            TimedOut = outcome.StoppedBy is "time" or "memory" ? 1 : 0,
            Reached = toTarget is null ? 0 : 1,
            ToTarget = toTarget ?? timeOfMiss,
            TypicalToTarget = toTarget ?? timeOfMiss,
        };
    }

    /// <summary>Proved values of a model with continuous variables may differ in their last digits, and none is the worse for it.</summary>
    private double FinalDistance(RunOutcome outcome) =>
        outcome.IsProved && outcome.Objective is { } value && BestKnown is { } best && Contradictions.Agree(Info.Problem, value, best)
            ? 0
            : Distance((double?)outcome.Objective, (double?)BestKnown);

    /// <summary>A run that crashes or runs out of memory early must not look fast.</summary>
    private double Charged(ReportedRun run) => run.Outcome!.IsFailed || run.Outcome.StoppedBy == "memory"
        ? Math.Max(run.Outcome.Seconds, run.Solver.TimeLimit ?? longest)
        : run.Outcome.Seconds;

    /// <summary>The area under the distance, up to a horizon that all runs share, so that stopping early with less gains nothing.</summary>
    private double Integral(RunOutcome outcome, double finalDistance, double horizon)
    {
        double area = 0;
        double since = 0;
        double distance = 1;
        double? best = (double?)BestKnown;
        foreach (RunPoint point in outcome.History)
        {
            double now = Math.Clamp(point.Seconds, since, outcome.Seconds);
            area += distance * (now - since);
            since = now;
            distance = Distance(point.Objective, best);
        }

        return area + (distance * (outcome.Seconds - since)) + (finalDistance * (horizon - outcome.Seconds));
    }
}
