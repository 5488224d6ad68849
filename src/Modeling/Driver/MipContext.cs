namespace Satchel.Modeling;

/// <summary>
/// What the searches of one back end in one solve share. It holds the one loaded solver, so that the answer need not wait until that is
/// freed.
/// </summary>
/// <param name="verifier">Checks solutions against the model as it was written.</param>
/// <param name="hint">The caller's partial start, with NaN for the values that it lacks.</param>
internal sealed class MipContext(Verifier verifier, double[]? hint) : IDisposable
{
    private IBackendSession? session;
    private ModelScale? scale;
    private LoweringTarget? loweredFor;
    private int loads;

    /// <summary>It works on the model as the solver in hand takes it.</summary>
    public Verifier Verifier { get; private set; } = verifier;

    public Incumbent Incumbent => Verifier.Incumbent;

    public Claims Claims { get; init; } = new(verifier.Incumbent);

    /// <summary>The threads, the memory and the log that its solvers get.</summary>
    public SolveOptions Options { get; init; } = WithLog(verifier.Incumbent, prefix: "");

    /// <summary>Whether other back ends search beside this one.</summary>
    public bool IsRacing { get; init; }

    public double[]? Hint => hint is null ? null : Verifier.Lower(hint);

    public ModelScale Scale => scale ??= new(Verifier.Model);

    /// <summary>How often a model has been loaded.</summary>
    public int Loads => Volatile.Read(ref loads);

    /// <summary>Whether a search has ended so that the solve can begin again, with the lazy constraints that were found as rows.</summary>
    public bool NeedsNewCuts { get; set; }

    /// <summary>Signalled once the incumbent says stop, or this back end is no longer wanted.</summary>
    public CancellationToken Stop { get; set; }

    public bool ShouldStop() => Incumbent.ShouldStop() || Stop.IsCancellationRequested;

    /// <summary>The incumbent's options, with any log made safe for a back end to write to.</summary>
    public static SolveOptions WithLog(Incumbent incumbent, string prefix) => incumbent.Options.SolverLog is null
        ? incumbent.Options
        : incumbent.Options with { SolverLog = new SolverLogWriter(incumbent, prefix) };

    public SolveOptions OptionsFor(Prover prover) => Options with { Parameters = prover.Parameters };

    /// <summary>Makes <see cref="Verifier"/> work on the model as that solver takes it.</summary>
    public void LowerFor(Prover prover)
    {
        if (loweredFor == prover.Traits.Takes && !Verifier.HasNewCuts)
            return;
        Verifier = Verifier.For(prover.Traits.Takes, Stop);
        loweredFor = prover.Traits.Takes;
        scale = null;
        if (Verifier.Model != Verifier.Written)
            Verifier.OfferTrivialBound();
    }

    /// <summary>Frees the last solver, and loads the next, with the continuous variables counted in that unit.</summary>
    public IBackendSession Load(Prover prover, BackendModel model, double unit)
    {
        Dispose();
        Claims.Record("rounds", Loads + 1);
        try
        {
            session = unit == 1 ? LoadSolver(model) : new RescaledSession(model, unit, LoadSolver);
            return session;
        }
        finally
        {
            Interlocked.Increment(ref loads);
        }

        IBackendSession LoadSolver(BackendModel given) => prover.Backend.Load(given, OptionsFor(prover), Stop);
    }

    /// <summary>The unit in which a solver is to count the continuous variables. It is above 1 only for a steep model.</summary>
    public double UnitFor(Prover prover, ModelSnapshot model)
    {
        if (!prover.Traits.TakesLargerUnits || model.IsAllInteger || !model.HasIntegers || model.Constructs.Count > 0)
            return 1;
        bool isSteep = BigMRows.SteeperThan(model, prover.Traits.SteepestTrustedRow).Length > 0;
        return isSteep ? Math.ScaleB(1, Math.ILogB(Scale.Unit)) : 1;
    }

    /// <summary>The model, or a part of it, tightened by its rows and the best solution; null when nothing as good is left in it.</summary>
    public ModelSnapshot? Tighten(ModelSnapshot model) => Tightening.Apply(model, Verifier.BestWorth, Stop);

    /// <summary>
    /// Records that a search has covered the whole model and found nothing, or nothing better than the solution in hand.
    /// </summary>
    public void ProveExhausted(Evidence evidence)
    {
        if (Verifier.BestWorth is { } worth)
            Claims.OfferBound(worth, evidence);
        else
            Claims.ProveInfeasible(evidence);
    }

    public void Dispose()
    {
        session?.Dispose();
        session = null;
    }
}
