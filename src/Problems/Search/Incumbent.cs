namespace Satchel;

/// <summary>
/// Holds all that a solve knows. Solvers offer solutions and bounds, from any thread; it keeps the best of each,
/// stamps the time, reports progress, says when to stop, and makes the checked result.
/// </summary>
internal sealed partial class Incumbent
{
    public const string RefutedClaim = "The solver made a claim that a checked solution refutes; the claim was dropped.";

    private const int LongestHistory = 2000;

    private readonly Lock gate = new();
    private readonly long started;
    private readonly PhaseClock? phases;
    private readonly ISolveLog? log;
    private readonly List<Improvement> history = [];
    private TimeSpan deadline;
    private double gap;
    private decimal absoluteGap;
    private decimal? objective;
    private decimal? bound;

    /// <summary>
    /// The best bound that rests on exact arithmetic. It is weaker than <see cref="bound"/> when a MIP solver has a better one.
    /// </summary>
    private decimal? exactBound;

    /// <summary>The worth of the solution in hand, which is worse than <see cref="objective"/> after <see cref="Announce"/>.</summary>
    private decimal? delivered;
    private SolveStatus? provedStatus;
    private Evidence evidenceOfStatus;
    private StopReason reason = StopReason.Completion;
    private volatile bool stopped;
    private bool finished;

    /// <summary>After <see cref="Restate"/>, a solver that is still ending in the background reports on another problem.</summary>
    private bool isRestated;

    public Incumbent(SolveOptions options, CancellationToken cancellation, bool maximises = true)
    {
        // A solve within this one starts from these options, and its figures are not this one's, so it does not inherit the log.
        log = options.Log;
        Cancellation = cancellation;
        Maximises = maximises;
        Options = log is null ? options : options with { Log = null };
        log?.Started(options);
        started = options.TimeProvider.GetTimestamp();
        deadline = options.TimeLimit ?? TimeSpan.MaxValue;
        gap = options.Gap;
        if (options.Ssit is { } schedule)
        {
            phases = new(schedule);
            TimeSpan length = schedule.Phases.Select(phase => phase.Duration).Aggregate(Durations.Add);
            deadline = length < deadline ? length : deadline;
        }
    }

    public SolveOptions Options { get; }

    public CancellationToken Cancellation { get; }

    public bool Maximises { get; }

    /// <summary>The counted work that native searches may still do. Unlike a clock, it stops them at the same point every time.</summary>
    public long WorkLeft { get; private set; } = long.MaxValue;

    /// <summary>
    /// Asked by <see cref="ShouldStop"/>, here and in child searches, on any thread. It lets a solve whose objective is in other units end
    /// this one at its own gap.
    /// </summary>
    public Func<bool>? IsCallerSatisfied { get; set; }

    public bool IsInfeasible => provedStatus == SolveStatus.Infeasible;

    public bool IsUnbounded => provedStatus == SolveStatus.Unbounded;

    /// <summary>Why there is no solution or no optimum, in the words of the solver that proved it; null if it gave none.</summary>
    public string? Cause { get; private set; }

    public TimeSpan Elapsed => Options.TimeProvider.GetElapsedTime(started);

    /// <summary>The best objective and bound, read together.</summary>
    public (decimal? Objective, decimal? Bound) Best
    {
        get
        {
            lock (gate)
                return (objective, bound);
        }
    }

    /// <summary>The best solution of a knapsack problem.</summary>
    public Selection? Selection { get; private set; }

    /// <summary>The modelling layer's form of the best solution, if that layer offered it.</summary>
    public object? ModelSolution { get; private set; }

    /// <summary>The time until the limit or the schedule's end; null when there is neither.</summary>
    public TimeSpan? TimeLeft => deadline == TimeSpan.MaxValue ? null : Until(deadline);

    /// <summary>The current phase from 0, the gap that ends the solve during it, and its remaining time (null for no limit).</summary>
    public (int Index, double Tolerance, TimeSpan? TimeLeft) Phase
    {
        get
        {
            lock (gate)
            {
                Advance(Elapsed);
                return (phases?.Index ?? 0, Tolerance, phases is not null && phases.End < deadline ? Until(phases.End) : TimeLeft);
            }
        }
    }

    private double Tolerance => Math.Max(gap, phases?.Tolerance ?? 0);

    private bool IsWithinGap => objective is { } worth && bound is { } limit
        && (worth == limit
            || (Tolerance > 0 && Gaps.Between(worth, limit) <= Tolerance)
            || (absoluteGap > 0 && Math.Abs((double)limit - (double)worth) <= (double)absoluteGap));

    /// <summary>
    /// The incumbent of a search that serves this one, such as that of a relaxation. It inherits the deadline, the memory limit and the
    /// cancellation, and reports to nobody.
    /// </summary>
    /// <param name="options">How it solves; null for as this one does.</param>
    /// <param name="workLimit">The counted work that its native searches may do.</param>
    /// <param name="maximises">Its sense; null for that of this one.</param>
    public Incumbent CreateChild(SolveOptions? options = null, long workLimit = long.MaxValue, bool? maximises = null)
    {
        SolveOptions inherited = (options ?? Options) with { Progress = null, Ssit = null, TimeLimit = TimeLeft };
        return new(inherited, Cancellation, maximises ?? Maximises)
        {
            WorkLeft = Math.Min(workLimit, WorkLeft),
            IsCallerSatisfied = IsCallerSatisfied,
            Parent = this,
        };
    }

    /// <summary>Takes the bound of a child search on a relaxation, with its evidence.</summary>
    public void TakeBoundOf(Incumbent child)
    {
        if (child.exactBound is { } exact)
            OfferBound(exact);
        if (child.bound is { } limit)
            OfferBound(limit, Evidence.FloatingPoint);
    }

    /// <summary>Counts the work of a native search that has ended, and ends the solve if that was the last of it.</summary>
    public void Spend(long work)
    {
        WorkLeft -= work;
        if (WorkLeft < 0)
            Stop(StopReason.Completion);
    }

    /// <summary>Adds limits to those of the options. The solve ends at the first that it meets.</summary>
    public void AddLimits(TimeSpan? time, double relative, decimal absolute)
    {
        lock (gate)
        {
            if (time < deadline)
                deadline = time.Value;
            gap = Math.Max(gap, relative);
            absoluteGap = Math.Max(absoluteGap, absolute);
            StopIfWithinGap();
        }
    }

    /// <summary>
    /// Whether the solve is over: proved, within its gap, out of time or memory, or cancelled. It reads the clock.
    /// </summary>
    public bool ShouldStop()
    {
        if (stopped)
            return true;
        if (Cancellation.IsCancellationRequested)
        {
            Stop(StopReason.Cancellation);
        }
        else if (IsCallerSatisfied?.Invoke() == true)
        {
            Stop(StopReason.Gap);
        }
        else if (phases is not null || (deadline != TimeSpan.MaxValue && Elapsed >= deadline))
        {
            lock (gate)
                Advance(Elapsed);
        }

        return stopped;
    }

    /// <summary>Ends the solve for a reason that the solver sees first, such as memory. The first reason given stands.</summary>
    public void Stop(StopReason why)
    {
        lock (gate)
        {
            reason = stopped ? reason : why;
            stopped = true;
        }
    }

    /// <summary>Offers a feasible solution, as a selection, in the modelling layer's form, or both. Returns whether it was kept.</summary>
    /// <param name="worth">Its objective.</param>
    /// <param name="selection">What it takes.</param>
    /// <param name="modelSolution">Its values.</param>
    /// <param name="noise">A gain of up to this much may come from tolerances alone, and does not undo a proof.</param>
    public bool Offer(decimal worth, Selection? selection, object? modelSolution = null, decimal noise = 0)
    {
        lock (gate)
        {
            if (noise > 0 && worth != objective && objective == bound && Math.Abs(worth - objective ?? decimal.MaxValue) <= noise)
                return false;
            bool addsModelForm = worth == delivered && modelSolution is not null && ModelSolution is null;
            bool isOfAnotherProblem = isRestated && modelSolution is not null;
            if (finished || !(addsModelForm || (IsBetter(worth, delivered) && !isOfAnotherProblem)))
                return false;
            delivered = worth;
            Selection = isOfAnotherProblem ? Selection : selection;
            ModelSolution = modelSolution;
            Announce(worth);
            return true;
        }
    }

    /// <summary>
    /// Reports the objective of a solution that is costly to write out. The solver must <see cref="Offer"/> it, or a better one, before it
    /// ends.
    /// </summary>
    public void Announce(decimal worth)
    {
        lock (gate)
        {
            if (finished || !IsBetter(worth, objective))
                return;
            TimeSpan now = Elapsed;
            Advance(now);
            objective = worth;
            if (provedStatus == SolveStatus.Infeasible || (bound is { } limit && IsBetter(worth, limit)))
                RetractClaims(worth);
            Improved(now);
        }
    }

    /// <summary>Offers a value that no solution beats. One that a solution in hand does beat is ignored.</summary>
    public void OfferBound(decimal limit, Evidence evidence = Evidence.Exact)
    {
        lock (gate)
        {
            if (finished || (objective is { } worth && IsBetter(worth, limit)))
                return;
            if (evidence == Evidence.Exact && IsTighter(limit, exactBound))
                exactBound = limit;
            if (!IsTighter(limit, bound))
                return;
            TimeSpan now = Elapsed;
            Advance(now);
            bound = limit;
            Improved(now);
        }
    }

    /// <summary>Records that there is no solution. The claim is ignored when one is in hand.</summary>
    public void ProveInfeasible(string? why = null, Evidence evidence = Evidence.Exact) => Prove(SolveStatus.Infeasible, why, evidence);

    public void ProveUnbounded(string? why = null, Evidence evidence = Evidence.Exact) => Prove(SolveStatus.Unbounded, why, evidence);

    /// <summary>Drops every bound and proof that rests on floating point, once a solver has been caught in an error.</summary>
    public void DistrustFloatingPoint()
    {
        lock (gate)
        {
            if (finished || (provedStatus is not null && evidenceOfStatus == Evidence.Exact))
                return;
            provedStatus = null;
            bound = exactBound;
            for (int index = 0; index < history.Count; index++)
            {
                if (history[index].Bound is { } earlier && IsTighter(earlier, exactBound))
                    history[index] = history[index] with { Bound = exactBound };
            }

            Reopen();
            StopIfWithinGap();
        }
    }

    private bool IsBetter(decimal value, decimal? than) => than is not { } other || (Maximises ? value > other : value < other);

    private bool IsTighter(decimal limit, decimal? than) => than is not { } other || IsBetter(other, limit);

    private TimeSpan Until(TimeSpan time) => TimeSpan.FromTicks(Math.Max(0, (time - Elapsed).Ticks));

    private void Prove(SolveStatus status, string? why, Evidence evidence)
    {
        lock (gate)
        {
            if (finished || (status == SolveStatus.Infeasible && objective is not null))
                return;
            Advance(Elapsed);
            if (provedStatus != status || evidence == Evidence.Exact)
                evidenceOfStatus = evidence;
            provedStatus = status;
            Stop(StopReason.Completion);
            Cause ??= why;
            if (why is not null)
                Tell(why);
        }
    }

    /// <summary>A solution that beats the bound shows it to be false, so the bound goes back to the last one that is not refuted.</summary>
    private void RetractClaims(decimal worth)
    {
        Tell(RefutedClaim);
        provedStatus = null;
        bound = null;
        if (exactBound is { } exact && IsBetter(worth, exact))
            exactBound = null;
        for (int index = 0; index < history.Count; index++)
        {
            if (history[index].Bound is { } earlier && !IsBetter(worth, earlier))
                bound = earlier;
            history[index] = history[index] with { Bound = bound };
        }

        Reopen();
    }

    /// <summary>Lets a solve go on that a false claim has stopped.</summary>
    private void Reopen()
    {
        if (reason is StopReason.Gap or StopReason.Completion)
        {
            reason = StopReason.Completion;
            stopped = false;
        }
    }

    private void Improved(TimeSpan now)
    {
        if (history.Count == LongestHistory)
        {
            // Keeps every second entry.
            int kept = (history.Count + 1) / 2;
            for (int position = 1; position < kept; position++)
                history[position] = history[2 * position];
            history.RemoveRange(kept, history.Count - kept);
        }

        history.Add(new(now, objective, bound));
        StopIfWithinGap();
        log?.Improved(history[^1]);
        if (Options.Progress is not null)
            Report(history[^1]);
    }

    private void StopIfWithinGap()
    {
        if (IsWithinGap)
            Stop(StopReason.Gap);
    }

    /// <summary>Moves on through the phases whose time is up, and stops at the deadline.</summary>
    private void Advance(TimeSpan now)
    {
        while (!stopped && phases is { IsLast: false } && phases.End <= now && phases.End < deadline)
        {
            phases.Next(objective, bound);
            log?.PhaseBegan(phases.Index + 1, phases.Tolerance, objective, bound);
            StopIfWithinGap();
        }

        if (now >= deadline)
            Stop(StopReason.Time);
    }
}
