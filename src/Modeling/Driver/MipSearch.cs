namespace Satchel.Modeling;

/// <summary>How a <see cref="MipSearch"/> ended.</summary>
internal enum SearchEnd
{
    /// <summary>The solver finished, and the bound that follows has been offered.</summary>
    Finished,

    /// <summary>The solver says that there is no solution.</summary>
    Infeasible,

    /// <summary>The objective has no limit, and the model as written has a solution.</summary>
    Unbounded,

    /// <summary>It left the rest to another search, as the caller allowed.</summary>
    Yielded,

    /// <summary>A limit or a failure of the solver ended it.</summary>
    Stopped,
}

/// <summary>
/// Gets an exact answer from a solver that is not exact, in rounds. Each round loads a relaxation whose numbers the solver can be
/// trusted with, so its bounds are valid, and one round is nearly always enough. Another follows when:
/// a solution breaks a row, which is then written exactly (<see cref="Translation"/>);
/// the optimum misses a continuous row by more than the tolerance, so that row is magnified (<see cref="Magnification"/>);
/// the relaxation is solved and a gap is left, so only strictly better solutions are allowed, until there are none;
/// or the solver cannot tell infeasible from unbounded, which a search for any solution settles.
/// A model with an <see cref="ImprovingRay"/> gets only that search. Each round counts from an <see cref="Origin"/> near the last solution.
/// </summary>
/// <param name="context">Gets the solutions.</param>
/// <param name="prover">The solver.</param>
/// <param name="model">What to search: the model as written, or a tightened part of it.</param>
/// <param name="offerBound">Gets the bounds, which hold for what is searched.</param>
internal sealed partial class MipSearch(MipContext context, Prover prover, ModelSnapshot model, Action<decimal> offerBound)
{
    /// <summary>After this many restarts for broken rows, all rows with large coefficients are written exactly.</summary>
    private const int RowByRowRestarts = 2;

    /// <summary>A search in floating point that ends further than this from the origin has not told every whole number apart.</summary>
    private const decimal LargestTrustedValue = 1 << 20;

    private static readonly TimeSpan ShortestCall = TimeSpan.FromMilliseconds(10);

    private readonly Incumbent incumbent = context.Incumbent;
    private readonly Verifier verifier = context.Verifier;
    private readonly Origin origin = new(model);

    /// <summary>The rows that are written digit by digit if they are exact, and otherwise magnified further.</summary>
    private readonly HashSet<int> strictRows = [];

    /// <summary>The rows with a tolerance that a solver's solution has broken.</summary>
    private readonly HashSet<int> looseRows = [];

    private int restarts;
    private bool seeksAnySolution;

    /// <summary>
    /// Whether the checker has refused a solution of the solver. The solver prunes by that solution, so its search must start again.
    /// </summary>
    private bool mustRestart;
    private bool isYielding;

    /// <summary>Whether <see cref="Latest"/> breaks a lazy constraint.</summary>
    private bool isCutOff;

    /// <summary>Whether this round's bounds and proofs count. Its solutions always do.</summary>
    private bool isTrusted;

    /// <summary>The values of <see cref="Latest"/>, counted from the origin.</summary>
    private decimal[]? latestInView;

    /// <summary>The solution that this round's solutions must beat, if any.</summary>
    private decimal[]? toBeat;

    /// <summary>Whether to yield when the numbers are too long or the gap too small for this solver, and when it breaks down.</summary>
    public bool YieldsToProver { get; init; }

    /// <summary>Asked after each solution and bound whether to yield.</summary>
    public Func<bool>? YieldsWhen { get; init; }

    /// <summary>The part of the time left that a call of the solver may take. When that runs out, the search yields.</summary>
    public double ShareOfTime { get; init; } = 1;

    /// <summary>Whether rows were left out, so that an objective without a limit says nothing of the model as written.</summary>
    public bool IsRelaxation { get; init; }

    /// <summary>The solver's last solution, whether or not it passed.</summary>
    public ReportedSolution? Latest { get; private set; }

    /// <summary>How the solver's last call ended.</summary>
    public BackendStatus Status { get; private set; }

    /// <summary>Whether an improving ray was found and checked.</summary>
    public bool HasRay { get; private set; }

    public SearchEnd Run()
    {
        origin.RequireReachable();
        for (bool isFirst = true; ; isFirst = false)
        {
            if (Latest is not null && !prover.IsExact)
            {
                origin.MoveTo(Latest.Values);
                latestInView = origin.ToView(Latest.Values);
            }

            var objective = new ScaledObjective(origin.View, prover.IsExact);
            mustRestart = false;
            double bound = RunRound(objective, isFirst);
            if (seeksAnySolution && verifier.BestValues is not null)
                return SearchEnd.Unbounded;
            if (isYielding)
                return SearchEnd.Yielded;
            if (mustRestart)
                restarts++;
            else if (Conclude(bound, objective) is { } end)
                return end;
            if (context.ShouldStop())
                return SearchEnd.Stopped;
        }
    }

    /// <summary>Loads the model and solves it. Returns the solver's best bound.</summary>
    private double RunRound(ScaledObjective objective, bool isFirst)
    {
        context.Dispose();
        ModelSnapshot given = prover.IsExact ? origin.View : origin.Loosen(strictRows);
        var translation = new Translation(given, prover.IsExact, strictRows, areAllStrict: restarts > RowByRowRestarts);
        if (toBeat is not null)
            translation.AddDigitByDigit(objective.BetterThan(origin.ToView(toBeat)));
        BackendModel translated = translation.Build(seeksAnySolution ? null : objective.Costs, context.Stop);
        HugeBounds.RequireReachable(translated);
        isTrusted = translation.LongestChain <= prover.Traits.LongestTrustedChain;
        isYielding |= YieldsToProver && !isTrusted;
        if (isYielding)
            return double.NegativeInfinity;
        if (isFirst && FindRay(translated))
        {
            HasRay = true;
            Status = BackendStatus.InfeasibleOrUnbounded;
            return double.NegativeInfinity;
        }

        double[] start = Start() is { } values ? Translation.AddCarries(translated, values) : [];
        double unit = context.UnitFor(prover, model);
        bool hasTree = !model.IsLinearProgram && !seeksAnySolution;
        translated.HasLazyRows = verifier.HasLazyConstraints && prover.Traits.TakesLazyRows && hasTree && unit == 1 && !origin.HasMoved;
        translated.SharesSolutions = context.IsRacing && unit == 1;
        return Call(context.Load(prover, translated, unit), translated, start, objective);
    }

    /// <summary>Makes a call for each SSIT phase where the search resumes, and otherwise one call for all of them.</summary>
    private double Call(IBackendSession session, BackendModel translated, double[] start, ScaledObjective objective)
    {
        using var interruption = CancellationTokenSource.CreateLinkedTokenSource(context.Stop);
        bool resumes = ShareOfTime == 1 && prover.Backend.Capabilities.HasFlag(BackendCapabilities.ResumesSearch);
        double best = double.NegativeInfinity;
        Status = BackendStatus.Interrupted;
        while (!context.ShouldStop() && !interruption.IsCancellationRequested)
        {
            TimeSpan? limit = resumes ? incumbent.Phase.TimeLeft : incumbent.TimeLeft * ShareOfTime;
            var run = new BackendRun(OnSolution, OnBound, context.Claims.Record, interruption)
            {
                TimeLimit = limit < ShortestCall ? ShortestCall : limit,
                Start = start,
            };
            run.Hooks = HooksFor(run, translated, interruption);
            Status = session.Solve(run);
            run.ThrowIfFaulted();
            if (Status != BackendStatus.TimeLimit || !resumes || limit is null)
                break;
            Status = BackendStatus.Interrupted;
            start = [];
        }

        return best;

        void OnSolution(ReadOnlySpan<double> reported)
        {
            Take(reported);
            InterruptIfDone();
        }

        void OnBound(double bound)
        {
            if (seeksAnySolution || !isTrusted || !double.IsFinite(bound) || bound <= best)
                return;
            best = bound;
            OfferBound(objective.ToBound(bound, isFinal: false, latestInView), objective);
            InterruptIfDone();
        }

        void InterruptIfDone()
        {
            isYielding |= YieldsToProver && Latest is { Worth: not null } && objective.IsBeyondPrecision(best, latestInView!);
            isYielding |= YieldsWhen?.Invoke() == true;
            if (mustRestart || isYielding || context.ShouldStop())
                interruption.Cancel();
        }
    }

    private void Take(ReadOnlySpan<double> reported)
    {
        // Solvers report their best solution once more when they end.
        if (Latest is not null && Latest.Repeats(reported, origin))
            return;
        var solution = new ReportedSolution(model, reported, origin);
        solution.OfferTo(context, prover, isLastResort: looseRows.Overlaps(strictRows));
        if (mustRestart)
            return;
        Latest = solution;
        latestInView = origin.ToView(solution.Values);
        isCutOff = verifier.LastCuts is not null;
        if (solution.Worth is null && !isCutOff)
            mustRestart = (!prover.IsExact && origin.WouldMoveTo(solution.Values)) || MarkBrokenRows(solution.Values);
    }

    /// <summary>Along a chain of carries an error grows too fast for a ray to be checked in floating point.</summary>
    private bool FindRay(BackendModel translated) =>
        incumbent.Best.Bound is null && !translated.HasCarries && prover.Backend is IRelaxationBackend linear
        && model.Constructs.All(construct => construct.Variables.All(variable => model.Domains[variable].IsBounded))
        && ImprovingRay.Exists(linear, translated, context.OptionsFor(prover) with { SolverLog = null }, incumbent.TimeLeft, context.Stop);

    private double[]? Start()
    {
        if (toBeat is not null)
            return null;
        decimal[]? best = verifier.BestValues;
        if (best is null || (context.Hint is { } hint && restarts == 0 && !Completes(best, hint)))
            return context.Hint?.Select((value, variable) => value - (double)origin[variable]).ToArray();
        return InView(best);
    }

    /// <summary>A solution as the solver counts it; null if it lies outside the part of the model that is searched.</summary>
    private double[]? InView(decimal[] solution)
    {
        bool isInside = solution.Index().All(entry => model.Domains[entry.Index].Clamp(entry.Item) == entry.Item);
        return isInside ? Array.ConvertAll(origin.ToView(solution), value => (double)value) : null;
    }

    /// <summary>Whether a solution agrees with a partial start, and is more than the point nearest to 0.</summary>
    private bool Completes(decimal[] solution, double[] partial) =>
        solution.Zip(partial).All(pair => double.IsNaN(pair.Second) || (double)pair.First == pair.Second)
        && solution.Index().Any(entry => entry.Item != verifier.Model.Domains[entry.Index].Clamp(0));

    /// <summary>
    /// Marks the rows that the values break, to be written exactly or magnified. Returns whether an exact row was newly marked.
    /// A row with a big M is not marked, since magnifying it would not help.
    /// </summary>
    private bool MarkBrokenRows(decimal[] refused)
    {
        int before = strictRows.Count;
        foreach (int row in ModelChecker.BrokenRows(model, refused, RowTolerance.Strict))
        {
            if (model.IsExact(row))
                strictRows.Add(row);
            else if (BigMRows.Steepness(model, row) < BigMRows.LeastSteepness)
                looseRows.Add(row);
        }

        return strictRows.Count > before;
    }

    /// <summary>A round that seeks only better solutions says nothing of the one that they must beat, so that one caps its bound.</summary>
    private void OfferBound(decimal? bound, ScaledObjective objective)
    {
        if (bound is not { } limit)
            return;
        decimal cap = toBeat is null ? limit : objective.Worth(origin.ToView(toBeat));
        offerBound(incumbent.Maximises ? Math.Max(limit, cap) : Math.Min(limit, cap));
    }

    /// <summary>Decides what the end of a round means. Returns null to go on with another.</summary>
    private SearchEnd? Conclude(double bound, ScaledObjective objective)
    {
        switch (Status)
        {
            case var _ when context.NeedsNewCuts:
            case BackendStatus.Optimal or BackendStatus.Infeasible or BackendStatus.InfeasibleOrUnbounded when !isTrusted:
                return SearchEnd.Stopped;
            case BackendStatus.Optimal:
                return ConcludeOptimal(bound, objective);
            case BackendStatus.Infeasible or BackendStatus.InfeasibleOrUnbounded when toBeat is not null:
                offerBound(objective.Worth(origin.ToView(toBeat)));
                return SearchEnd.Finished;
            case BackendStatus.InfeasibleOrUnbounded when IsRelaxation:
                return SearchEnd.Finished;
            case BackendStatus.InfeasibleOrUnbounded when !seeksAnySolution && (incumbent.Best.Bound is null || HugeBounds.AreIn(model)):
                seeksAnySolution = true;
                return verifier.BestValues is null ? null : SearchEnd.Unbounded;
            case BackendStatus.Infeasible or BackendStatus.InfeasibleOrUnbounded:
                return SearchEnd.Infeasible;
            case BackendStatus.Interrupted when YieldsToProver && !context.ShouldStop():
            case BackendStatus.TimeLimit when ShareOfTime < 1:
                return SearchEnd.Yielded;
            case BackendStatus.TimeLimit or BackendStatus.MemoryLimit when !context.ShouldStop():
                context.Claims.Stop(Status == BackendStatus.TimeLimit ? StopReason.Time : StopReason.Memory);
                return SearchEnd.Stopped;
            default:
                return SearchEnd.Stopped;
        }
    }

    private SearchEnd? ConcludeOptimal(double bound, ScaledObjective objective)
    {
        bool isFar = !prover.IsExact && Latest is not null && origin.DistanceTo(Latest.Values) > LargestTrustedValue;
        decimal? final = ProvedWorth(bound, objective) ?? objective.ToBound(bound, isFinal: !isFar, latestInView);
        OfferBound(final, objective);
        context.NeedsNewCuts = isCutOff && verifier.HasNewCuts;
        if (context.NeedsNewCuts)
            return SearchEnd.Stopped;
        if (!looseRows.IsSubsetOf(strictRows))
        {
            strictRows.UnionWith(looseRows);
            return null;
        }

        // Only in an all-integer model is a gap sure to come from the objective. Elsewhere a big M may have opened it.
        bool isRefused = !model.IsAllInteger && Latest?.Worth is null;
        if (!objective.IsIntegral || isRefused || verifier.BestValues is not { } best || best == toBeat || IsNoBetter(final))
            return SearchEnd.Finished;
        if (YieldsToProver)
            return SearchEnd.Yielded;
        toBeat = best;
        return null;
    }

    private bool IsNoBetter(decimal? bound) => incumbent.Maximises ? bound <= verifier.BestWorth : bound >= verifier.BestWorth;

    /// <summary>The worth of a solution that meets the bound of a finished search, where the objective has no unit.</summary>
    private decimal? ProvedWorth(double bound, ScaledObjective objective)
    {
        if (objective.IsIntegral)
        {
            bool isMet = model.Objective.IsComputed && verifier is { BestWorth: { } held, BestValues: { } values }
                && objective.IsWithinNoise(objective.ToBound(bound, isFinal: true, latestInView), values, held);
            return isMet ? verifier.BestWorth : null;
        }

        if (verifier.BestWorth is { } best && objective.Meets(bound, best))
            return best;
        return Latest is { Worth: { } worth } && objective.Meets(bound, ModelChecker.Worth(model.Objective, Latest.Values)) ? worth : null;
    }
}
