namespace Satchel;

/// <content>The result of ordered objectives, each of which has a solve of its own.</content>
internal sealed partial class Incumbent
{
    /// <summary>The objectives after the first.</summary>
    private ObjectiveResult[] laterObjectives = [];

    /// <summary>What kept one of them from being proved; null if all are.</summary>
    private StopReason? laterUnprovedBy;
    private Evidence laterEvidence;

    /// <summary>What the second objective measures, for a knapsack problem.</summary>
    public TieBreak? TieBreak { get; set; }

    /// <summary>Takes no more offers, while later solves go on from this one's solution.</summary>
    public void Close()
    {
        lock (gate)
            finished = true;
        ThrowIfFailed();
    }

    /// <summary>After <see cref="Close"/>, takes the solution that the later solves have left, and what they have shown.</summary>
    /// <param name="solution">The solution.</param>
    /// <param name="objectives">The value and bound of each objective, the first included.</param>
    /// <param name="later">The later solves.</param>
    /// <param name="unprovedBy">What kept one of them from a proof; null if nothing did.</param>
    public void Conclude((Selection?, object?) solution, ObjectiveResult[] objectives, IReadOnlyList<Result> later, StopReason? unprovedBy)
    {
        lock (gate)
        {
            bool wasExact = bound == exactBound;
            if (objectives[0].Value != objective)
                history.Add(new(Elapsed, objectives[0].Value, objectives[0].Bound));
            (Selection, ModelSolution) = solution;
            objective = objectives[0].Value;
            delivered = objective;
            bound = objectives[0].Bound;
            exactBound = wasExact ? bound : exactBound;
            laterObjectives = objectives[1..];
            laterUnprovedBy = unprovedBy;
            laterEvidence = later.Any(result => result.Evidence == Evidence.FloatingPoint) ? Evidence.FloatingPoint : Evidence.Exact;
            messages = [.. (messages ?? []).Union(later.SelectMany(result => result.Messages))];
            if (later is [.., { Status: SolveStatus.Unbounded } last])
            {
                provedStatus = SolveStatus.Unbounded;
                evidenceOfStatus = last.Evidence ?? Evidence.FloatingPoint;
            }
        }
    }
}
