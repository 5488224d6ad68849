using Satchel.Modeling;

namespace Satchel;

/// <summary>Constraints that cannot all hold, given the variables' bounds and kinds.</summary>
public sealed class Conflict
{
    internal Conflict(SolveStatus status, StopReason stoppedBy, IReadOnlyList<Constraint> constraints)
    {
        Status = status;
        StoppedBy = stoppedBy;
        Constraints = constraints;
    }

    /// <summary>
    /// <see cref="SolveStatus.Infeasible"/> when there is a conflict, <see cref="SolveStatus.Feasible"/> when the model has a
    /// solution, and <see cref="SolveStatus.Unknown"/> when the search ended before it could tell.
    /// </summary>
    public SolveStatus Status { get; }

    /// <summary><see cref="StopReason.Proof"/>, or what left the status unknown or the conflict not proved minimal.</summary>
    public StopReason StoppedBy { get; }

    /// <summary>Constraints that are proved to have no solution together, in the model's order. Empty unless it is infeasible.</summary>
    public IReadOnlyList<Constraint> Constraints { get; }

    /// <summary>Whether it is proved that without any one of them the others have a solution. A smaller conflict may exist.</summary>
    public bool IsMinimal => Status == SolveStatus.Infeasible && StoppedBy == StopReason.Proof;
}
