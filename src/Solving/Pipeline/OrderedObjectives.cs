using Satchel.Modeling;

namespace Satchel;

/// <summary>
/// Solves a model with several objectives, one after the other on a copy. After each, a row keeps that objective as good as it came out,
/// and its solution is the start of the next. The time limit covers them all; the gap and the schedule apply to each.
/// </summary>
internal static class OrderedObjectives
{
    /// <summary>A sum with continuous variables is known only so closely, and a row that asked for more could leave no solution.</summary>
    private const decimal RelativeRoom = 1e-9m;
    private const decimal MostRoom = 1e-5m;

    /// <summary>This covers the rounding of a third, and is less than any step of an all-integer model.</summary>
    private const decimal RoomOfFractions = 1e-15m;

    /// <summary>What the tolerances may lose of an objective with continuous variables: this much, or else a relative 3e-9.</summary>
    private const decimal MostLoss = 2e-5m;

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
            Restate(values[rank], objective, reached.ElementAtOrDefault(rank), bounds.ElementAtOrDefault(rank)))];
        if (results.Any(result => result.Value != result.Bound) && incumbent.Best.Objective == incumbent.Best.Bound)
            unprovedBy ??= StopReason.Completion;
        incumbent.Conclude((selection, new ModelSolution(written, solution.Values)), results, later, unprovedBy);
        return first;
    }

    private static void Hold(Model copy, (LinearExpression Expression, bool Maximizes) objective, ModelSolution solution, int rank)
    {
        decimal value = solution.ValueOf(objective.Expression);
        decimal room = 0;
        if (objective.Expression.Terms.Any(term => term.Variable.Kind == VariableKind.Continuous))
        {
            decimal size = Math.Max(1, Math.Abs(value - objective.Expression.Constant));
            room = Lowering.FirstContinuous(solution.Model) is null ? RoomOfFractions : Math.Min(RelativeRoom * size, MostRoom);
        }

        copy.Add(objective.Maximizes ? objective.Expression >= value - room : objective.Expression <= value + room, $"objective {rank}");
    }

    /// <summary>Later solves may move an objective within the tolerance on its row, and a proof of it holds to the same.</summary>
    private static ObjectiveResult Restate(
        decimal value, (LinearExpression Expression, bool Maximizes) objective, decimal? reached, decimal? bound)
    {
        decimal noise = Math.Max(MostLoss, 3 * RelativeRoom * Math.Abs(value - objective.Expression.Constant));
        bool isStillProved = reached == bound && value - noise <= bound && bound <= value + noise;
        return new(value, isStillProved || (objective.Maximizes ? value > bound : value < bound) ? value : bound);
    }
}
