using System.Diagnostics;

namespace Satchel.Modeling;

/// <summary>
/// Runs several back ends on one model and one incumbent, so that they share solutions, bounds and a schedule. One that gives up is
/// replaced by the next in line. A proof in floating point ends the race once the others have had a moment to refute it. A back end that
/// is refuted is named in a message, its bounds are dropped, and the others start again without it.
/// </summary>
/// <param name="verifier">Checks the solutions.</param>
/// <param name="hint">The caller's partial start.</param>
/// <param name="lanes">How many back ends search at once.</param>
internal sealed class Race(Verifier verifier, double[]? hint, int lanes)
{
    /// <summary>A proof waits for this share of the time that it took, and for <see cref="LeastWait"/> more.</summary>
    private const double WaitShare = 0.02;

    private static readonly TimeSpan LeastWait = TimeSpan.FromMilliseconds(30);
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(5);

    /// <summary>A solver takes longer than this to fill the memory, and looking at that takes time too.</summary>
    private static readonly TimeSpan MemoryPoll = TimeSpan.FromMilliseconds(250);

    private readonly Incumbent incumbent = verifier.Incumbent;
    private readonly List<Racer> racers = [];
    private readonly Stopwatch clock = new();
    private TimeSpan? proofDue;
    private TimeSpan nextMemoryPoll = MemoryPoll;
    private long? memoryAtStart;
    private bool isShortOfMemory;

    private IEnumerable<Racer> Running => racers.Where(racer => !racer.Ended.IsCompleted);

    /// <exception cref="InvalidInputException">No back end can hold the model.</exception>
    /// <exception cref="SolverUnavailableException">None can be loaded.</exception>
    public void Run(IBackend[] backends)
    {
        List<IBackend> trusted = [.. backends];
        while (trusted.Count > 0 && !incumbent.ShouldStop())
        {
            RunHeat(new(trusted));
            Racer[] refuted = ReportDisagreements();
            if (refuted.Length > 0)
                incumbent.DistrustFloatingPoint();
            foreach (Racer racer in racers.Except(refuted))
                racer.Claims.Release();
            trusted.RemoveAll(backend => refuted.Any(racer => racer.Backend == backend));
            incumbent.Record("disagreements", backends.Length - trusted.Count);
            if (refuted.Length == 0)
                break;
        }

        Conclude();
    }

    private static string Pascal(string name) =>
        string.Concat(name.Split('-', StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

    private void RunHeat(Queue<IBackend> waiting)
    {
        int places = Math.Min(lanes, waiting.Count);
        racers.Clear();
        proofDue = null;
        clock.Restart();
        while (!incumbent.ShouldStop() && racers.All(racer => racer.Claims.FindError() is null) && !IsProofDue())
        {
            bool isProved = racers.Any(racer => racer.Claims.HasProved);
            while (!isProved && Running.Count() < places && !incumbent.ShouldStop() && waiting.TryDequeue(out IBackend? next))
                racers.Add(new(next, verifier, hint, places));
            Task[] searches = [.. Running.Select(racer => racer.Ended)];
            if (searches.Length == 0 && (waiting.Count == 0 || isProved))
                break;
            if (searches.Length > 0)
                Task.WaitAny(searches, Poll);
            KeepMemoryLimit();
        }

        racers.ForEach(racer => racer.Interrupt());
        Task.WaitAll([.. racers.Select(racer => racer.Ended)], Watchdog.Grace);
        racers.ForEach(racer => racer.Claims.Retire());
    }

    /// <summary>Whether a proof has waited long enough: another back end has confirmed it, or all have had their moment.</summary>
    private bool IsProofDue()
    {
        int proofs = racers.Count(racer => racer.Claims.HasProved);
        if (proofs == 1 && Running.All(racer => racer.HasLoaded || racer.Claims.HasProved))
            proofDue ??= (clock.Elapsed * (1 + WaitShare)) + LeastWait;
        return proofs > 1 || clock.Elapsed >= proofDue;
    }

    /// <summary>Stops the solvers that have no memory limit of their own, once the process has grown by the whole limit.</summary>
    private void KeepMemoryLimit()
    {
        if (clock.Elapsed < nextMemoryPoll)
            return;
        nextMemoryPoll = clock.Elapsed + MemoryPoll;
        memoryAtStart ??= Environment.WorkingSet;
        if (Environment.WorkingSet - memoryAtStart <= incumbent.Options.MemoryBudget)
            return;
        foreach (Racer racer in Running.Where(racer => !BackendTraits.Of(racer.Backend).KeepsMemoryLimit))
        {
            isShortOfMemory = true;
            racer.Interrupt();
        }
    }

    /// <summary>Returns the back ends whose claims a checked solution refutes.</summary>
    private Racer[] ReportDisagreements()
    {
        List<Racer> refuted = [];
        foreach (Racer racer in racers)
        {
            if (racer.Claims.FindError() is not { } claim)
                continue;
            refuted.Add(racer);
            incumbent.Tell($"The back ends disagree: '{racer.Backend.Name}' claimed {claim}, but a checked solution is worth "
                + $"{Notation.Of(verifier.BestWorth!.Value)}. Its bounds were dropped, and it was left out of the rest of the solve.");
        }

        foreach (Racer racer in racers.Where(racer => incumbent.IsUnbounded && racer.Claims.Bound is not null))
            incumbent.Tell($"The back ends disagree: '{racer.Backend.Name}' gave a bound, and another finds that the objective has none.");
        return [.. refuted];
    }

    private void Conclude()
    {
        if (racers.Count > 0 && racers.TrueForAll(racer => racer.Error is not null))
            racers[0].ThrowError();
        foreach (Racer failed in racers.Where(racer => racer.Error is not (null or InvalidInputException or SolverUnavailableException)))
            incumbent.Tell($"Solver '{failed.Backend.Name}' failed, and the others went on without it. {failed.Error!.Message}");
        if (!incumbent.ShouldStop() && (isShortOfMemory || racers.Any(racer => racer.Claims.RanOutOfMemory)))
            incumbent.Stop(StopReason.Memory);
        if (!incumbent.ShouldStop())
            racers.ForEach(racer => racer.Claims.PassOnMessages());

        // The statistics are those of the back end that came furthest.
        Racer? leader = racers.Find(racer => racer.Claims.IsConclusive)
            ?? racers.MaxBy(racer => incumbent.Maximises ? -racer.Claims.Bound : racer.Claims.Bound);
        leader?.Claims.PassOnStatistics();
        foreach (Racer racer in racers)
            incumbent.Record($"provedBy{Pascal(racer.Backend.Name)}", racer.Claims.IsConclusive ? 1 : 0);
    }
}
