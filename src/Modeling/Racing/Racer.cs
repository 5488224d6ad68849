namespace Satchel.Modeling;

/// <summary>One back end's search in a race, on a thread of its own.</summary>
internal sealed class Racer
{
    private readonly Func<int> loads;
    private readonly Watchdog search;

    /// <param name="backend">What searches.</param>
    /// <param name="verifier">Checks its solutions.</param>
    /// <param name="hint">The caller's partial start.</param>
    /// <param name="lanes">How many search at once. Each has one thread and a share of the memory.</param>
    public Racer(IBackend backend, Verifier verifier, double[]? hint, int lanes)
    {
        Backend = backend;
        Claims = new(verifier, holdsProofs: lanes > 1);
        SolveOptions options = MipContext.WithLog(verifier.Incumbent, lanes > 1 ? $"[{backend.Name}] " : "");
        if (lanes > 1)
        {
            int threads = BackendTraits.Of(backend).IsParallel ? Math.Max(1, options.ThreadCount - lanes + 1) : 1;
            options = options with { Threads = threads, MemoryLimit = Math.Max(1, options.MemoryBudget / lanes) };
        }

        MipContext context = new(verifier, hint) { Claims = Claims, Options = options, IsRacing = lanes > 1 };
        loads = () => context.Loads;
        search = new(stop => MipDriver.Search(context, new(backend, options.Parameters), stop), context);
    }

    public IBackend Backend { get; }

    public RacerClaims Claims { get; }

    public Task Ended => search.Ended;

    public bool HasLoaded => loads() > 0;

    /// <summary>What it threw; null if it has not.</summary>
    public Exception? Error => search.Ended.IsCompleted ? search.Ended.Result?.SourceException : null;

    public void Interrupt() => search.Interrupt();

    public void ThrowError() => search.Ended.Result?.Throw();
}
