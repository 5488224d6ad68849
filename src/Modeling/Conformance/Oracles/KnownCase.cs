namespace Satchel.Modeling;

/// <summary>A drawn model, and its optimum as exact arithmetic gives it.</summary>
/// <param name="Model">What to solve.</param>
/// <param name="Optimum">The optimal value; null when there is no solution.</param>
internal sealed record KnownCase(Model Model, decimal? Optimum)
{
    /// <summary>The knapsack problem that the model states, if there is one.</summary>
    public Problem? Problem { get; init; }

    /// <summary>Whether the result claims something that the optimum refutes.</summary>
    public bool Refutes(Result result)
    {
        if (Optimum is not { } optimum)
            return result.Status is not (SolveStatus.Infeasible or SolveStatus.Unknown);
        if (result.Status is SolveStatus.Infeasible or SolveStatus.Unbounded)
            return true;

        // Continuous values are in floating point. Whole numbers get no slack.
        decimal slack = new ModelSnapshot(Model).IsAllInteger ? 0 : 1e-7m * Math.Max(1, Math.Abs(optimum));
        int sign = Model.Maximizes ? 1 : -1;
        bool isTooGood = sign * (result.Objective - optimum) > slack;
        bool cutsOffOptimum = sign * (optimum - result.Bound) > slack;
        return isTooGood || cutsOffOptimum;
    }
}
