namespace Satchel.Modeling;

/// <summary>A checked value for each variable that a model had when it was solved, with the model as it then was.</summary>
internal sealed record ModelSolution(ModelSnapshot Model, decimal[] Values)
{
    /// <exception cref="InvalidOperationException">The result has no solution of a model.</exception>
    public static ModelSolution Of(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (result.ModelSolution is ModelSolution solution)
            return solution;
        throw new InvalidOperationException($"This result has no values of a model's variables; its status is {result.Status.Code()}.");
    }

    public decimal ValueOf(in LinearExpression expression) =>
        Decimals.Trim(ModelChecker.ValueOf(Model.ByPosition(expression, "the solve"), Values));

    /// <summary>The constraint's row as it was solved. That of an indicator constraint is its condition.</summary>
    public (LinearRow Row, bool IsConditional) RowOf(Constraint constraint)
    {
        int row = Model.PositionOf(constraint, "the solve");
        return Model.ConstructAt(row) is Indicator indicator ? (indicator.Condition, true) : (Model.RowAt(row), false);
    }
}
