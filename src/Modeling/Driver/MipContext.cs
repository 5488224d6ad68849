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

    /// <summary>How often a model has been loaded.</summary>
    public int Loads { get; private set; }

    /// <summary>Signalled once the incumbent says stop.</summary>
    public CancellationToken Stop { get; set; }

    public SolveOptions OptionsFor(Prover prover) => Incumbent.Options with { Parameters = prover.Parameters };

    /// <summary>Frees the last solver, and loads the next.</summary>
    public IBackendSession Load(Prover prover, BackendModel model)
    {
        Dispose();
        Loads++;
        Incumbent.Record("rounds", Loads);
        session = prover.Backend.Load(model, OptionsFor(prover), Stop);
        return session;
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
