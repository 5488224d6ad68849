namespace Satchel.Modeling;

/// <summary>
/// A MIP solver, as Satchel drives it. A back end only translates: gaps, schedules, checking and the safety of bounds are Satchel's
/// work. It prints nothing, takes no signal handler, and may be asked for several sessions at once.
/// </summary>
public interface IBackend
{
    /// <summary>The name by which results and messages know it.</summary>
    string Name { get; }

    /// <summary>What it can do beyond solving an all-integer model from scratch.</summary>
    BackendCapabilities Capabilities { get; }

    /// <summary>Hands a model to the solver, set to a gap of 0.</summary>
    /// <param name="model">What to solve.</param>
    /// <param name="options">Gives the seed, threads, memory limit, parameters and a writer for its log, which never throws.</param>
    /// <param name="cancellationToken">Asks a long load to end with <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="SolverUnavailableException">The solver's library or licence is missing.</exception>
    /// <exception cref="InvalidInputException">The solver cannot hold the model, or does not know a parameter.</exception>
    IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken);
}

/// <summary>One model inside a solver. It is loaded, solved and disposed on one thread.</summary>
public interface IBackendSession : IDisposable
{
    /// <summary>
    /// Searches, reporting better solutions and bounds as they come, and the best of both before it returns. It is called again only
    /// after <see cref="BackendStatus.TimeLimit"/>, and only with <see cref="BackendCapabilities.ResumesSearch"/>.
    /// </summary>
    BackendStatus Solve(BackendRun run);
}
