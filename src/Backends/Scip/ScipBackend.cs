using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>SCIP, through the C API of the library that Google.OrTools ships.</summary>
internal sealed class ScipBackend : IBackend, IRelaxationBackend, IHasTraits
{
    /// <summary>SCIP as it proves a model that is beyond another solver.</summary>
    public static Prover Prover { get; } = new(new ScipBackend(), SolveOptions.Default.Parameters);

    public string Name => "scip";

    public BackendTraits Traits { get; } = new()
    {
        // It has given false proofs at a steepness of 1e8, and with three carries.
        SteepestTrustedRow = 1e7,
        TakesLargerUnits = true,
        LongestTrustedChain = 2,
        IntegerProver = CpSatBackend.Prover,

        // On sets with negative members it has broken down, and given false proofs.
        Takes = new(ScipConstructs.Kinds) { AvoidsSignedSets = true },
        TakesLazyRows = true,
        KeepsMemoryLimit = true,
        TimeParameter = "limits/time",
        GapParameter = "limits/gap",
        AbsoluteGapParameter = "limits/absgap",
    };

    public BackendCapabilities Capabilities => BackendCapabilities.ContinuousVariables | BackendCapabilities.ResumesSearch;

    public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken)
    {
        var session = new ScipSession();
        try
        {
            session.Load(model, options, cancellationToken);
            return session;
        }
        catch
        {
            session.Dispose();
            throw;
        }
    }

    public IRelaxationSession Open(bool maximises, SolveOptions options) => new ScipRelaxation(maximises, options);

    public SolveOptions ForRelaxation(SolveOptions options) => options with { Parameters = SolveOptions.Default.Parameters };
}
