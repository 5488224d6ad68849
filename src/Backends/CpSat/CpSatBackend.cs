using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>CP-SAT, through its .NET API. This class names no type of OR-Tools, so only a solve loads that assembly.</summary>
internal sealed class CpSatBackend : IBackend
{
    public string Name => "cp-sat";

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
