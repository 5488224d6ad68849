using Satchel.Modeling;

namespace Satchel.Recognition;

/// <summary>
/// Carries a child search's solutions and bounds to the model's incumbent, and tells the child when that is satisfied. The child calls it
/// from any thread and under its own lock, so the relay never takes that lock.
/// </summary>
internal sealed class Relay(Verifier verifier, ReadModel model, Reading reading, Incumbent incumbent) : IProgress<Improvement>
{
    /// <summary>Under a computed objective, a bound within this share of a solution proves it.</summary>
    private const double ComputedGap = (double)ComputedRows.Slack;

    /// <summary>After checking a solution it waits so many times as long before the next, so checks take little of the time.</summary>
    private const int PausePerCheck = 10;

    private readonly Lock gate = new();

    /// <summary>The last solution that was looked at, and the last that the checker took.</summary>
    private Selection? seen, offered;
    private TimeSpan nextCheck;
    private decimal? bound;

    /// <summary>The gap of the child's best solution, which it may only have announced.</summary>
    private double? childGap;
    private bool isFinished;

    public Incumbent? Child { get; set; }

    public void Report(Improvement value)
    {
        lock (gate)
        {
            if (isFinished)
                return;
            bound = ToWorth(value.Bound);
            childGap = Gaps.Between(ToWorth(value.Objective), bound);
            OfferLatestIfDue();

            // What a bound rests on is known only from the child's result.
            OfferBound(Evidence.FloatingPoint);
        }
    }

    /// <summary>Passes on a solution that has waited, and returns whether the child may end.</summary>
    public bool Poll()
    {
        lock (gate)
        {
            if (isFinished)
                return true;
            OfferLatestIfDue();
            if (incumbent.ShouldStop())
                return true;
            if (childGap is not { } gap)
                return false;
            double tolerance = Math.Max(incumbent.Phase.Tolerance, model.Gains.IsComputed ? ComputedGap / 2 : 0);
            return tolerance > 0 && gap <= tolerance;
        }
    }

    /// <summary>Passes on the child's last word. The reading is a relaxation, so its bound or its infeasibility holds.</summary>
    public void Finish(Result result)
    {
        lock (gate)
        {
            isFinished = true;
            Evidence evidence = result.Evidence ?? Evidence.FloatingPoint;
            if (result.Status == SolveStatus.Infeasible)
            {
                incumbent.ProveInfeasible(evidence: evidence);
                return;
            }

            if (result.Objective is not null && !ReferenceEquals(result.Selection, offered))
                Offer(result.Selection, repairs: true);
            bound = ToWorth(result.Bound);
            OfferBound(evidence);
        }
    }

    private decimal? ToWorth(decimal? objective)
    {
        try
        {
            return objective is { } value ? model.Gains.BoundAt(reading.GainAt(value)) : null;
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    private void OfferBound(Evidence evidence)
    {
        if (bound is not { } limit)
            return;
        decimal? worth = incumbent.Best.Objective;
        bool provesWorth = model.Gains.IsComputed && Gaps.Between(worth, limit) <= ComputedGap;
        incumbent.OfferBound(provesWorth ? worth!.Value : limit, evidence);
    }

    /// <summary>Until its last step the child may hold a solution of a plainer problem, whose numbers need not be ours.</summary>
    private void OfferLatestIfDue()
    {
        if (Child?.Selection is not { } selection || ReferenceEquals(selection, seen))
            return;
        TimeSpan start = incumbent.Elapsed;
        if (start < nextCheck)
            return;
        seen = selection;
        Problem problem = reading.Problem;
        bool isReadable = Array.TrueForAll(selection.Items, item => item < problem.Table.Count)
            && Array.TrueForAll(selection.Knapsacks ?? [], knapsack => knapsack < problem.Knapsacks.Count);
        if (isReadable && Offer(selection, repairs: false))
            offered = selection;
        TimeSpan end = incumbent.Elapsed;
        nextCheck = end + ((end - start) * PausePerCheck);
    }

    /// <summary>Returns whether the checker took the solution as it was.</summary>
    private bool Offer(Selection selection, bool repairs)
    {
        decimal[] values;
        try
        {
            values = reading.ToValues(selection);
            model.Slacks.Fill(values);
        }
        catch (OverflowException)
        {
            return false;
        }

        if (verifier.Offer(values) is null)
            return true;
        if (repairs && StartRepair.Run(verifier.Model, values) is { } repaired)
            verifier.Offer(repaired);
        return false;
    }
}
