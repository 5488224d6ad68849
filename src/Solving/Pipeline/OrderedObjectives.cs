using Satchel.Modeling;

namespace Satchel;

/// <summary>
/// Solves a model with several objectives, one after the other on a copy. After each, a row keeps that objective as good as it came out,
/// and its solution is the start of the next. The time limit covers them all; the gap and the schedule apply to each.
/// </summary>
internal static class OrderedObjectives
{
    /// <summary>A sum with continuous variables is known only so closely, and a row that asked for more could leave no solution.</summary>
    private const decimal Room = 1e-9m;

    /// <param name="model">What to solve.</param>
    /// <param name="options">How.</param>
    /// <param name="solve">Solves a copy that has one objective.</param>
    /// <param name="cancellation">Ends the solves.</param>
    public static Outcome Run(Model model, SolveOptions options, Func<Model, SolveOptions, Outcome> solve, CancellationToken cancellation)
    {
        var series = new SolveSeries(options, cancellation);
        IReadOnlyList<(LinearExpression Expression, bool Maximizes)> objectives = model.Objectives;
        ModelSnapshot written = new(model);
        Model copy = model.CopyWithBaseline();
        copy.DropLaterObjectives();
        Outcome first = solve(copy, series.Next);
        Incumbent incumbent = first.Incumbent;
        incumbent.Close();
        if (incumbent.IsUnbounded || incumbent.ModelSolution is not ModelSolution solution)
            return first;

        Selection? selection = incumbent.Selection;
        List<Result> later = [];
        StopReason? unprovedBy = null;
        for (int rank = 1; rank < objectives.Count && later is not [.., { Objective: null }]; rank++)
        {
            Hold(copy, objectives[rank - 1], solution, rank);
            copy.SetObjective(objectives[rank].Expression, objectives[rank].Maximizes);
            copy.SetStart(solution);
            Result result = solve(copy, series.Next).Finish();
            later.Add(result);
            if (result.Status != SolveStatus.Optimal)
                unprovedBy ??= result.StoppedBy == StopReason.Proof ? StopReason.Completion : result.StoppedBy;
            if (result.ModelSolution is ModelSolution better)
                (solution, selection) = (better, result.Selection);
        }

        decimal?[] bounds = [incumbent.Best.Bound, .. later.Select(result => result.Bound)];
        decimal?[] reached = [incumbent.Best.Objective, .. later.Select(result => result.Objective)];
        decimal[] values = [.. objectives.Select(objective => solution.ValueOf(objective.Expression))];
        ObjectiveResult[] results = [.. objectives.Select((objective, rank) =>
            Restate(values[rank], objective.Maximizes, reached.ElementAtOrDefault(rank), bounds.ElementAtOrDefault(rank)))];
        incumbent.Conclude((selection, new ModelSolution(written, solution.Values)), results, later, unprovedBy);
        return first;
    }

    private static void Hold(Model copy, (LinearExpression Expression, bool Maximizes) objective, ModelSolution solution, int rank)
    {
        decimal value = solution.ValueOf(objective.Expression);
        bool isOverIntegers = objective.Expression.Terms.All(term => term.Variable.Kind != VariableKind.Continuous);
        decimal room = isOverIntegers ? 0 : Room * Math.Max(1, Math.Abs(value));
        copy.Add(objective.Maximizes ? objective.Expression >= value - room : objective.Expression <= value + room, $"objective {rank}");
    }

    /// <summary>Later solves may move an objective within the tolerance on its row, and a proof of it holds to the same.</summary>
    private static ObjectiveResult Restate(decimal value, bool maximises, decimal? reached, decimal? bound)
    {
        bool wasProved = bound is not null && reached == bound;
        return new(value, wasProved || (maximises ? value > bound : value < bound) ? value : bound);
    }
}
