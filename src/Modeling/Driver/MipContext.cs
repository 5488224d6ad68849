namespace Satchel.Modeling;

/// <summary>
/// What the searches of one solve share. It holds the one loaded solver, so that the answer need not wait until that is freed.
/// </summary>
/// <param name="verifier">Checks solutions against the model as it was written.</param>
/// <param name="hint">The caller's partial start, with NaN for the values that it lacks.</param>
internal sealed class MipContext(Verifier verifier, double[]? hint) : IDisposable
{
    private IBackendSession? session;

    public Verifier Verifier => verifier;

    public Incumbent Incumbent => verifier.Incumbent;

    public double[]? Hint => hint;

    public ModelScale Scale => field ??= new(Verifier.Model);

    /// <summary>How often a model has been loaded.</summary>
    public int Loads { get; private set; }

    /// <summary>Signalled once the incumbent says stop.</summary>
    public CancellationToken Stop { get; set; }

    public SolveOptions OptionsFor(Prover prover) => Incumbent.Options with { Parameters = prover.Parameters };

    /// <summary>Frees the last solver, and loads the next, with the continuous variables counted in that unit.</summary>
    public IBackendSession Load(Prover prover, BackendModel model, double unit)
    {
        Dispose();
        Loads++;
        Incumbent.Record("rounds", Loads);
        session = unit == 1 ? LoadSolver(model) : new RescaledSession(model, unit, LoadSolver);
        return session;

        IBackendSession LoadSolver(BackendModel given) => prover.Backend.Load(given, OptionsFor(prover), Stop);
    }

    /// <summary>The unit in which a solver is to count the continuous variables. It is above 1 only for a steep model.</summary>
    public double UnitFor(Prover prover, ModelSnapshot model)
    {
        if (!prover.Traits.TakesLargerUnits || model.IsAllInteger || !model.HasIntegers)
            return 1;
        bool isSteep = BigMRows.SteeperThan(model, prover.Traits.SteepestTrustedRow).Length > 0;
        return isSteep ? Math.ScaleB(1, Math.ILogB(Scale.Unit)) : 1;
    }

    /// <summary>The model, or a part of it, tightened by its rows and the best solution; null when nothing as good is left in it.</summary>
    public ModelSnapshot? Tighten(ModelSnapshot model) => Tightening.Apply(model, verifier.BestWorth, Stop);

    /// <summary>
    /// Records that a search has covered the whole model and found nothing, or nothing better than the solution in hand.
    /// </summary>
    public void ProveExhausted(Evidence evidence)
    {
        if (verifier.BestWorth is { } worth)
            Incumbent.OfferBound(worth, evidence);
        else
            Incumbent.ProveInfeasible(evidence: evidence);
    }

    public void Dispose()
    {
        session?.Dispose();
        session = null;
    }
}
