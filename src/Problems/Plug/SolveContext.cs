namespace Satchel;

/// <summary>
/// An <see cref="IAlgorithm"/>'s view of a solve: what is known, where to offer more, and when to stop. Safe on any thread.
/// </summary>
public sealed class SolveContext
{
    private readonly Problem problem;
    private readonly string algorithm;
    private bool hasRefused;

    internal SolveContext(Problem problem, string algorithm, Incumbent incumbent)
    {
        this.problem = problem;
        this.algorithm = algorithm;
        Incumbent = incumbent;
    }

    /// <summary>Gives the seed, threads, memory limit and parameters. <see cref="ShouldStop"/> keeps the other limits.</summary>
    public SolveOptions Options => Incumbent.Options;

    /// <summary>The best solution so far, which at first is the warm start's; null while there is none.</summary>
    public Selection? Best => Incumbent.Selection;

    /// <summary>The worth of <see cref="Best"/>.</summary>
    public decimal? Objective => Incumbent.Best.Objective;

    /// <summary>The best bound so far; null while there is none.</summary>
    public decimal? Bound => Incumbent.Best.Bound;

    internal Incumbent Incumbent { get; }

    /// <summary>
    /// Whether the solve is over: proved, within its gap or its phase's tolerance, out of time, or cancelled. It reads the clock.
    /// Nothing else stops an algorithm, so ask often.
    /// </summary>
    public bool ShouldStop() => Incumbent.ShouldStop();

    /// <summary>
    /// Has the checker value a selection, and keeps it if it is the best so far. Returns whether it was kept. The first one that is no
    /// solution is reported in <see cref="Result.Messages"/>.
    /// </summary>
    public bool Offer(Selection selection)
    {
        Verdict verdict = problem.Check(selection);
        if (verdict.IsFeasible)
            return Incumbent.Offer(verdict.Objective, selection);
        if (!Interlocked.Exchange(ref hasRefused, true))
            Incumbent.Tell($"The checker refused a selection of solver '{algorithm}'. {verdict.Violations[0]}");
        return false;
    }

    /// <summary>
    /// Claims that no solution is better than this. To prove <see cref="Best"/> optimal, offer its worth. The claim cannot be checked,
    /// but it is dropped if a solution refutes it.
    /// </summary>
    /// <param name="bound">In the problem's own numbers.</param>
    /// <param name="evidence">What it rests on.</param>
    public void OfferBound(decimal bound, Evidence evidence) => Incumbent.OfferBound(bound, evidence);

    /// <summary>Claims that there is no solution. The claim is dropped if there is one in hand.</summary>
    public void ProveInfeasible(Evidence evidence) => Incumbent.ProveInfeasible(evidence: evidence);

    /// <summary>Sets one of <see cref="Result.Statistics"/>.</summary>
    public void ReportStatistic(string name, double value)
    {
        ArgumentNullException.ThrowIfNull(name);
        Incumbent.Record(name, value);
    }
}
