using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>CP-SAT, through its .NET API. This class names no type of OR-Tools, so only a solve loads that assembly.</summary>
internal sealed class CpSatBackend : IBackend, IHasTraits
{
    /// <summary>
    /// CP-SAT as it confirms another solver's optimum. It can be far slower than that solver, so its work is limited; a unit of
    /// deterministic time is about a second.
    /// </summary>
    public static Prover Prover { get; } = new(new CpSatBackend(), new Dictionary<string, string> { ["max_deterministic_time"] = "30" });

    public string Name => "cp-sat";

    public BackendTraits Traits { get; } = new()
    {
        Takes = new(ConstructKinds.Extremum | ConstructKinds.Junction) { LargestBound = 1L << 40 },
        IsParallel = true,
        TimeParameter = "max_time_in_seconds",
        GapParameter = "relative_gap_limit",
        AbsoluteGapParameter = "absolute_gap_limit",
    };

    public BackendCapabilities Capabilities => BackendCapabilities.ExactIntegers;

    public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken)
    {
        LibraryLocator.PreloadOrTools("CP-SAT");
        try
        {
            return new CpSatSession(model, options, cancellationToken);
        }
        catch (Exception error) when (error.GetBaseException() is DllNotFoundException or BadImageFormatException or FileNotFoundException)
        {
            throw new SolverUnavailableException(
                $"The library of CP-SAT could not be loaded. It comes with the Google.OrTools package. {error.GetBaseException().Message}");
        }
    }
}
