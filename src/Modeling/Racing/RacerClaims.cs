namespace Satchel.Modeling;

/// <summary>
/// What one back end in a race has claimed, so that it can be held against the solutions of the others. Its bounds are shared as they
/// come, but a proof in floating point waits until the race releases it. Its messages and statistics are kept for the end.
/// </summary>
/// <param name="verifier">Knows the best solution.</param>
/// <param name="holdsProofs">Whether another back end runs that could refute a proof.</param>
internal sealed class RacerClaims(Verifier verifier, bool holdsProofs) : Claims(verifier.Incumbent)
{
    private readonly Lock gate = new();
    private readonly List<string> messages = [];
    private readonly Dictionary<string, double> statistics = [];
    private readonly int sign = verifier.Incumbent.Maximises ? -1 : 1;
    private (decimal Value, Evidence Evidence)? bound;
    private Evidence? infeasibility;
    private bool isHeld;
    private bool wasRefuted;
    private bool isRetired;

    /// <summary>Its best bound; null if it gave none.</summary>
    public decimal? Bound => Locked(() => bound?.Value);

    public override bool HasProved => Locked(() => isHeld);

    /// <summary>Whether it has claimed what would end the solve: that there is no solution, or none better than the best.</summary>
    public bool IsConclusive => Locked(() => infeasibility is not null) || sign * Bound >= sign * verifier.BestWorth;

    public bool RanOutOfMemory { get; private set; }

    public override void OfferBound(decimal bound, Evidence evidence)
    {
        bool isFinal = sign * bound >= sign * verifier.BestWorth;
        lock (gate)
        {
            if (!(sign * this.bound?.Value >= sign * bound))
                this.bound = (bound, evidence);
        }

        if (!Holds(isFinal, evidence))
            base.OfferBound(bound, evidence);
    }

    public override void ProveInfeasible(Evidence evidence)
    {
        lock (gate)
            infeasibility = evidence;
        if (!Holds(isFinal: true, evidence))
            base.ProveInfeasible(evidence);
    }

    public override void NoteRefuted() => Volatile.Write(ref wasRefuted, true);

    public override void Tell(string message) => Locked(() => messages.Add(message));

    public override void Record(string statistic, double value) => Locked(() => statistics[statistic] = value);

    public override void Stop(StopReason reason)
    {
        if (reason == StopReason.Memory)
            RanOutOfMemory = true;
        else
            base.Stop(reason);
    }

    /// <summary>What it said that the best solution refutes, as the end of a sentence; null if nothing.</summary>
    public string? FindError()
    {
        if (verifier.BestWorth is not { } worth)
            return null;
        if (Locked(() => infeasibility is not null))
            return "that there is no solution";
        if (Bound is { } claimed && sign * (claimed - worth) > verifier.NoiseAt(worth))
            return $"that no solution is better than {Notation.Of(claimed)}";
        return Volatile.Read(ref wasRefuted) ? "that no solution is as good" : null;
    }

    /// <summary>Gives the incumbent its best claim. A bound that passes the best solution only by noise proves that solution.</summary>
    public void Release()
    {
        ((decimal Value, Evidence Evidence)? best, Evidence? infeasible) = Locked(() => (bound, infeasibility));
        if (infeasible is { } evidence)
            base.ProveInfeasible(evidence);
        if (best is { } claim)
            base.OfferBound(verifier.BestWorth is { } worth && sign * claim.Value > sign * worth ? worth : claim.Value, claim.Evidence);
        lock (gate)
            isHeld = false;
    }

    /// <summary>From here on its claims do not reach the incumbent.</summary>
    public void Retire() => Locked(() => isRetired = true);

    public void PassOnMessages() => Array.ForEach(Locked(messages.ToArray), Incumbent.Tell);

    public void PassOnStatistics()
    {
        foreach ((string name, double value) in Locked(statistics.ToArray))
            Incumbent.Record(name, value);
    }

    private bool Holds(bool isFinal, Evidence evidence)
    {
        lock (gate)
        {
            bool holds = holdsProofs && isFinal && evidence == Evidence.FloatingPoint;
            isHeld |= holds;
            return holds || isRetired;
        }
    }

    private void Locked(Action change)
    {
        lock (gate)
            change();
    }

    private T Locked<T>(Func<T> read)
    {
        lock (gate)
            return read();
    }
}
