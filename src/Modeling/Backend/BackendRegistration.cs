namespace Satchel.Modeling;

/// <summary>Registers a back end of one's own.</summary>
public static class BackendRegistration
{
    /// <summary>
    /// The same options, in which <see cref="SolveOptions.Solver"/> can also name this back end. It then solves problems, formulations
    /// and models as ours do, and takes the place of any other solver of that name.
    /// </summary>
    /// <exception cref="InvalidInputException">Its name is empty, <c>auto</c> or <c>none</c>.</exception>
    public static SolveOptions WithBackend(this SolveOptions options, IBackend backend)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(backend);
        return options.Register(backend.Name, backend);
    }
}
