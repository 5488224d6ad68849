namespace Satchel.Modeling;

/// <summary>
/// The way to the incumbent for all that a solver says beside its solutions. None of it can be checked, so a race puts its own
/// <see cref="RacerClaims"/> in between.
/// </summary>
internal class Claims(Incumbent incumbent)
{
    /// <summary>Whether the solver has given a proof that has not yet reached the incumbent.</summary>
    public virtual bool HasProved => false;

    protected Incumbent Incumbent => incumbent;

    public virtual void OfferBound(decimal bound, Evidence evidence) => incumbent.OfferBound(bound, evidence);

    public virtual void ProveInfeasible(Evidence evidence) => incumbent.ProveInfeasible(evidence: evidence);

    /// <summary>Is told that the solver has said something of a part of the model that a checked solution refutes.</summary>
    public virtual void NoteRefuted()
    {
    }

    public virtual void Tell(string message) => incumbent.Tell(message);

    public virtual void Record(string statistic, double value) => incumbent.Record(statistic, value);

    /// <summary>Is told that the solver has reached the time limit or the memory limit.</summary>
    public virtual void Stop(StopReason reason) => incumbent.Stop(reason);
}
