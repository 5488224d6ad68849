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
    public static decimal ValueOf(this Result result, LinearExpression expression)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (result.ModelSolution is not ModelSolution(Model model, decimal[] values))
            throw new InvalidOperationException($"This result has no values of a model's variables; its status is {result.Status.Code()}.");
        model.RequireOwn(expression);
        decimal sum = expression.Constant;
        for (int index = 0; index < expression.Count; index++)
        {
            (decimal coefficient, int variable) = expression[index];
            if (variable >= values.Length)
                throw new InvalidInputException($"Variable '{model.Variables.NameOf(variable)}' was added after the solve.");
            sum += coefficient * values[variable];
        }

        return Decimals.Trim(sum);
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
        if (result.ModelSolution is not ModelSolution(Model model, decimal[] values))
            return new OrderedDictionary<string, decimal>();
        OrderedDictionary<string, decimal> byName = new(values.Length);
        for (int variable = 0; variable < values.Length; variable++)
            byName.Add(model.Variables.NameOf(variable), values[variable]);
        return byName;
    }
}
