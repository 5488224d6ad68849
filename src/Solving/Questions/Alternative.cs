namespace Satchel;

/// <summary>The best plan, beside the best that decides one item the other way.</summary>
public sealed class Alternative
{
    /// <summary>1 where the objective is a profit, and -1 where it is a cost.</summary>
    private readonly int sign;

    /// <summary>Whether the other plan is one of the problem's own, and so cannot beat its optimum.</summary>
    private readonly bool onlyRestricts;

    internal Alternative(Problem problem, int item, Result best, Result? other)
    {
        sign = problem.Maximizes ? 1 : -1;
        onlyRestricts = problem is not GeneralKnapsackProblem { PacksAll: true };
        Item = item;
        Best = best;
        Other = other;
    }

    /// <summary>The position in <see cref="Problem.Items"/>.</summary>
    public int Item { get; }

    /// <summary>The result of the problem as it is.</summary>
    public Result Best { get; }

    /// <summary>Whether <see cref="Best"/> takes the item.</summary>
    public bool IsTaken => Best.Selection.Takes(Item);

    /// <summary>
    /// The result with the item left out if <see cref="IsTaken"/>, and otherwise required. Where everything must be packed, the item is
    /// excused from that. If it is infeasible, its messages say why. Null if <see cref="Best"/> has no solution.
    /// </summary>
    public Result? Other { get; }

    /// <summary>The problem that <see cref="Other"/> is the result of, to check or to write that with; null if there is none.</summary>
    public Problem? OtherProblem { get; internal init; }

    /// <summary>By how much the other plan is worse; negative if it is better. Null if there is none.</summary>
    public decimal? Loss => sign * (Best.Objective - Other?.Objective);

    /// <summary>
    /// By the bounds, the best plan of the other kind is at least this much worse than the optimum; null if none is known.
    /// </summary>
    public decimal? LeastLoss
    {
        get
        {
            decimal? least = sign * (Best.Objective - Other?.Bound);
            bool cannotGain = onlyRestricts && Other is { Status: not SolveStatus.Infeasible };
            return cannotGain ? Math.Max(least ?? 0, 0) : least;
        }
    }

    /// <summary>By the bounds, it is at most this much worse; null if no such limit is known.</summary>
    public decimal? MostLoss => sign * (Best.Bound - Other?.Objective);
}
