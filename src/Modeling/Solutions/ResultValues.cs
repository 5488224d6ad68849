namespace Satchel.Modeling;

/// <summary>Reads a model's solution from a <see cref="Result"/>.</summary>
public static class ResultValues
{
    /// <summary>The value of a variable in the solution.</summary>
    /// <exception cref="InvalidOperationException">The result has no solution of a model.</exception>
    /// <exception cref="InvalidInputException">The variable was not in the model that was solved.</exception>
    public static decimal ValueOf(this Result result, Variable variable) => result.ValueOf(1 * variable);

    /// <summary>The value of an expression in the solution.</summary>
    /// <exception cref="InvalidOperationException">The result has no solution of a model.</exception>
    /// <exception cref="InvalidInputException">One of its variables was not in the model that was solved.</exception>
    public static decimal ValueOf(this Result result, LinearExpression expression) => ModelSolution.Of(result).ValueOf(expression);

    /// <summary>The sum of a constraint's terms in the solution, by the coefficients that it had when it was solved.</summary>
    /// <remarks>For an indicator constraint this and the slack are those of its condition, without any big M.</remarks>
    /// <exception cref="InvalidOperationException">The result has no solution of a model.</exception>
    /// <exception cref="InvalidInputException">The constraint was not in the model that was solved.</exception>
    public static decimal ActivityOf(this Result result, Constraint constraint)
    {
        var solution = ModelSolution.Of(result);
        return Activity(solution.RowOf(constraint).Row, solution);
    }

    /// <summary>
    /// How far a constraint's <see cref="ActivityOf">activity</see> lies inside the nearer of the sides that it had when it was solved.
    /// It is negative only for an indicator constraint that is switched off.
    /// </summary>
    /// <exception cref="InvalidOperationException">The result has no solution of a model.</exception>
    /// <exception cref="InvalidInputException">The constraint was not in the model that was solved, or had no side.</exception>
    public static decimal SlackOf(this Result result, Constraint constraint)
    {
        var solution = ModelSolution.Of(result);
        (LinearRow row, bool isConditional) = solution.RowOf(constraint);
        decimal activity = Activity(row, solution);
        decimal?[] distances = [activity - row.Lower, row.Upper - activity];
        decimal slack = distances.Min() ?? throw new InvalidInputException($"The constraint '{constraint}' has no side, and so no slack.");
        return Decimals.Trim(isConditional ? slack : Math.Max(slack, 0));
    }

    /// <summary>The value of each of a family's variables in the solution, by key and in the family's order.</summary>
    /// <exception cref="InvalidOperationException">The result has no solution of a model.</exception>
    /// <exception cref="InvalidInputException">The family was not in the model that was solved.</exception>
    public static IReadOnlyDictionary<TKey, decimal> ValuesOf<TKey>(this Result result, VariableFamily<TKey> family)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(family);
        return new OrderedDictionary<TKey, decimal>(family.Select(member => KeyValuePair.Create(member.Key, result.ValueOf(member.Value))));
    }

    /// <summary>The value of each variable by its name, in the model's order. Empty when the result has no solution of a model.</summary>
    public static IReadOnlyDictionary<string, decimal> ValuesByName(this Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (result.ModelSolution is not ModelSolution(ModelSnapshot model, decimal[] values))
            return new OrderedDictionary<string, decimal>();
        OrderedDictionary<string, decimal> byName = new(values.Length);
        for (int variable = 0; variable < values.Length; variable++)
            byName[model.NameOf(variable)] = values[variable];
        return byName;
    }

    private static decimal Activity(LinearRow row, ModelSolution solution) =>
        Decimals.Trim(ModelChecker.ValueOf(LinearExpression.Of(null, row.Terms), solution.Values));
}
