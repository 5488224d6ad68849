using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>HiGHS, through the C API of the library that Google.OrTools ships.</summary>
internal sealed class HighsBackend : IBackend, IRelaxationBackend, IHasTraits
{
    public string Name => "highs";

    public BackendTraits Traits { get; } = new()
    {
        LongestTrustedChain = 1,
        IntegerProver = CpSatBackend.Prover,
        MixedProver = ScipBackend.Prover,

        // It cuts a larger bound of a semi-continuous variable down to this, and so loses solutions.
        Takes = new(ConstructKinds.SemiContinuous) { LargestBound = 100_000 },
        TimeParameter = "time_limit",
        GapParameter = "mip_rel_gap",
        AbsoluteGapParameter = "mip_abs_gap",
    };

    public BackendCapabilities Capabilities => BackendCapabilities.ContinuousVariables;

    public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return new HighsSession(model, options);
    }

    public IRelaxationSession Open(bool maximises, SolveOptions options) => new HighsRelaxation(maximises, options);
}
