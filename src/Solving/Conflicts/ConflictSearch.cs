using Satchel.Modeling;

namespace Satchel;

/// <summary>As <see cref="Conflict"/>, with the positions of the conflicting groups.</summary>
internal sealed record GroupConflict(SolveStatus Status, StopReason StoppedBy, IReadOnlyList<int> Groups);

/// <summary>
/// Finds a minimal conflict with a deletion filter (Chinneck and Dravnieks, 1991): drop a constraint for good if the rest still have no
/// solution. It departs by trying whole blocks and halving those that cannot go, as QuickXplain does (Junker, 2004), so a conflict of
/// k among n takes O(k log(n / k)) solves. What is kept is proved infeasible at every moment, so a limit costs only minimality.
/// </summary>
internal sealed class ConflictSearch
{
    private readonly Func<IEnumerable<int>, Result> solveWith;
    private readonly SolveSeries series;
    private readonly bool[] dropped;
    private StopReason stoppedBy = StopReason.Proof;

    private ConflictSearch(int groups, Func<IEnumerable<int>, Result> solveWith, SolveSeries series)
    {
        this.solveWith = solveWith;
        this.series = series;
        dropped = new bool[groups];
    }

    /// <summary>
    /// Each group lists rows that stay or go together, and rows in no group always hold. If those alone have no solution, the
    /// conflict has no groups.
    /// </summary>
    public static GroupConflict Find(
        Model model, IReadOnlyList<IReadOnlyList<int>> groups, SolveOptions options, CancellationToken cancellation)
    {
        var series = new SolveSeries(options with { Progress = null, Ssit = null, Reduce = false }, cancellation);
        int[] background = [.. Enumerable.Range(0, model.ConstraintCount).Except(groups.SelectMany(group => group))];
        Result whole = SolveWith(Enumerable.Range(0, groups.Count), series.Next);
        if (whole.Objective is not null)
            return new(SolveStatus.Feasible, StopReason.Proof, []);
        if (whole.Status != SolveStatus.Infeasible)
            return new(SolveStatus.Unknown, whole.StoppedBy, []);
        bool hasConstructs = new ModelSnapshot(model).Constructs.Count > 0;
        return Narrow(groups.Count, SolvePart, series);

        Result SolveWith(IEnumerable<int> kept, SolveOptions next) =>
            Solver.Solve(model.CopyPart(background.Union(kept.SelectMany(group => groups[group]))), next, series.Cancellation);

        // A part may lack the rows from which a construct got its bounds, and some solvers cannot do without those.
        Result SolvePart(IEnumerable<int> kept)
        {
            try
            {
                return SolveWith(kept, series.Next);
            }
            catch (InvalidInputException) when (hasConstructs && options.Solver != SolveOptions.Auto)
            {
                return SolveWith(kept, series.Next with { Solver = SolveOptions.Auto, Parameters = SolveOptions.Default.Parameters });
            }
        }
    }

    /// <summary>Finds a conflict among so many groups that are known to have no solution together.</summary>
    /// <param name="groups">Their number.</param>
    /// <param name="solveWith">Looks for a solution under the groups at some positions.</param>
    /// <param name="series">The limits.</param>
    public static GroupConflict Narrow(int groups, Func<IEnumerable<int>, Result> solveWith, SolveSeries series)
    {
        var search = new ConflictSearch(groups, solveWith, series);
        search.Drop(0, groups);
        int[] kept = [.. Enumerable.Range(0, groups).Where(group => !search.dropped[group])];
        return new(SolveStatus.Infeasible, search.stoppedBy, kept);
    }

    /// <summary>Drops all that it can of the groups in a range.</summary>
    private void Drop(int from, int to)
    {
        if (from == to)
            return;
        if (series.End is { } end)
        {
            stoppedBy = end;
            return;
        }

        Result rest = SolveWithout(from, to);
        if (rest.Status == SolveStatus.Infeasible)
        {
            dropped.AsSpan(from..to).Fill(true);
        }
        else if (to - from > 1)
        {
            Drop(from, (from + to) / 2);
            Drop((from + to) / 2, to);
        }
        else if (rest.Objective is null)
        {
            // Only a solution without this group shows that the conflict needs it.
            stoppedBy = rest.StoppedBy;
        }
    }

    private Result SolveWithout(int from, int to) =>
        solveWith(Enumerable.Range(0, dropped.Length).Where(group => !dropped[group] && (group < from || group >= to)));
}
