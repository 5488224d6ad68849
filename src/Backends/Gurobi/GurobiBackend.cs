using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>Gurobi 11 to 13, through the C API of a library that the user has installed.</summary>
/// <param name="bind">Gives the API that the options ask for.</param>
internal sealed class GurobiBackend(Func<SolveOptions, GurobiApi> bind) : IBackend, IRelaxationBackend, IInstalledSeparately, IHasTraits
{
    public string Name => "gurobi";

    /// <summary>
    /// It has not been measured, so an M is trusted only while its tolerance on integrality cannot open a tenth of a unit.
    /// </summary>
    public BackendTraits Traits { get; } = new()
    {
        SteepestTrustedRow = 1e6,
        LongestTrustedChain = ScipBackend.Prover.Traits.LongestTrustedChain,
        IntegerProver = CpSatBackend.Prover,
        MixedProver = ScipBackend.Prover,
        Takes = new(GurobiModel.Kinds),
        TakesLazyRows = true,
        KeepsMemoryLimit = true,
        IsParallel = true,
    };

    public BackendCapabilities Capabilities => BackendCapabilities.ContinuousVariables | BackendCapabilities.ResumesSearch;

    public void EnsureInstalled(SolveOptions options) => bind(options);

    public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken) =>
        Prepared(new GurobiSession(bind(options), model), session => session.Load(options, cancellationToken));

    public IRelaxationSession Open(bool maximises, SolveOptions options) =>
        Prepared(new GurobiRelaxation(bind(options), maximises), session => session.Open(options));

    private static T Prepared<T>(T session, Action<T> prepare)
        where T : IDisposable
    {
        try
        {
            prepare(session);
            return session;
        }
        catch
        {
            session.Dispose();
            throw;
        }
    }
}
