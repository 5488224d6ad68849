namespace Satchel.Modeling;

/// <content>Variables that are functions of others. Such a variable is integer where its arguments are whole numbers.</content>
public sealed partial class Model
{
    /// <summary>The product of two coordinates must fit in a decimal.</summary>
    private const double LargestPoint = 1e14;

    /// <summary>In the order in which they were added, with those of removed variables.</summary>
    private List<Definition> definitions = [];
    private Dictionary<int, Definition> definitionOf = [];

    /// <summary>For each variable, the defined variables that have it among their arguments.</summary>
    private Dictionary<int, List<int>> usersOf = [];

    /// <summary>Adds a variable that equals the greatest of the values.</summary>
    /// <exception cref="InvalidInputException">There are none.</exception>
    public Variable AddMax(IEnumerable<LinearExpression> values, string? name = null) => AddExtremum(values, true, name, "max");

    /// <inheritdoc cref="AddMax(IEnumerable{LinearExpression}, string?)"/>
    public Variable AddMax(IEnumerable<Variable> values, string? name = null) => AddMax(AsExpressions(values), name);

    /// <summary>Adds a variable that equals the least of the values.</summary>
    /// <exception cref="InvalidInputException">There are none.</exception>
    public Variable AddMin(IEnumerable<LinearExpression> values, string? name = null) => AddExtremum(values, false, name, "min");

    /// <inheritdoc cref="AddMin(IEnumerable{LinearExpression}, string?)"/>
    public Variable AddMin(IEnumerable<Variable> values, string? name = null) => AddMin(AsExpressions(values), name);

    /// <summary>Adds a binary variable that is 1 exactly when all the conditions are. Each is a binary x, or 1 - x.</summary>
    /// <exception cref="InvalidInputException">There are none, or one is neither.</exception>
    public Variable AddAnd(IEnumerable<LinearExpression> conditions, string? name = null) => AddJunction(conditions, true, name);

    /// <inheritdoc cref="AddAnd(IEnumerable{LinearExpression}, string?)"/>
    public Variable AddAnd(IEnumerable<Variable> conditions, string? name = null) => AddAnd(AsExpressions(conditions), name);

    /// <summary>Adds a binary variable that is 1 exactly when one of the conditions is. Each is a binary x, or 1 - x.</summary>
    /// <exception cref="InvalidInputException">There are none, or one is neither.</exception>
    public Variable AddOr(IEnumerable<LinearExpression> conditions, string? name = null) => AddJunction(conditions, false, name);

    /// <inheritdoc cref="AddOr(IEnumerable{LinearExpression}, string?)"/>
    public Variable AddOr(IEnumerable<Variable> conditions, string? name = null) => AddOr(AsExpressions(conditions), name);

    /// <summary>Adds a variable that equals the absolute value.</summary>
    public Variable AddAbs(LinearExpression value, string? name = null) => AddExtremum([value, -value], true, name, "abs");

    /// <summary>Lets a constraint be broken. Returns by how much it is, which is 0 where it holds: give that a cost or a limit.</summary>
    /// <param name="constraint">What is wished for.</param>
    /// <param name="name">The name of the variable that holds the amount.</param>
    public LinearExpression AddSoft(LinearConstraint constraint, string? name = null)
    {
        List<LinearExpression> misses = [0];
        if (constraint.Lower is { } least)
            misses.Add(least - constraint.Expression);
        if (constraint.Upper is { } most)
            misses.Add(constraint.Expression - most);
        return AddExtremum(misses, true, name, "missed");
    }

    /// <summary>
    /// Returns the value at <paramref name="x"/> of the function that joins the points by straight lines. It also holds
    /// <paramref name="x"/> between the first point and the last.
    /// </summary>
    /// <param name="x">The argument.</param>
    /// <param name="points">At least two, by rising x.</param>
    /// <param name="name">The name of the variable that holds the value.</param>
    /// <exception cref="InvalidInputException">There are fewer than two points, or their x does not rise.</exception>
    public LinearExpression AddPiecewise(LinearExpression x, IEnumerable<(Number X, Number Y)> points, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(points);
        (Number X, Number Y)[] given = [.. points];
        if (given.Length < 2)
            throw new InvalidInputException($"The piecewise function of '{Notation.Of(x)}' needs at least two points.");
        foreach ((int index, (Number at, Number value)) in given.Index())
        {
            if (!(Math.Abs(at.ToDouble()) < LargestPoint && Math.Abs(value.ToDouble()) < LargestPoint))
                throw new InvalidInputException($"A piecewise function's points must be below 1e14 in size, unlike ({at}, {value}).");
            if (index > 0 && at.Finite <= given[index - 1].X.Finite)
                throw new InvalidInputException($"A piecewise function's x must rise, but {at} follows {given[index - 1].X}.");
        }

        bool isComputed = given.Any(point => point.X.IsComputed || point.Y.IsComputed);
        (decimal X, decimal Y)[] exact = Array.ConvertAll(given, point => (point.X.Coefficient, point.Y.Coefficient));
        LinearExpression[] argument = ToArguments([x], "piecewise");
        return Define(new Piecewise(VariableTable.SlotCount, argument, exact, isComputed), name, "piecewise");
    }

    internal bool IsDefined(int slot) => definitionOf.ContainsKey(slot);

    private static IEnumerable<LinearExpression> AsExpressions(IEnumerable<Variable> variables)
    {
        ArgumentNullException.ThrowIfNull(variables);
        return variables.Select(variable => 1 * variable);
    }

    private Variable AddExtremum(IEnumerable<LinearExpression> values, bool isMaximum, string? name, string function)
    {
        LinearExpression[] checkedValues = ToArguments(values, function);
        return Define(new Extremum(VariableTable.SlotCount, checkedValues, isMaximum), name, function);
    }

    private Variable AddJunction(IEnumerable<LinearExpression> conditions, bool isAnd, string? name)
    {
        string function = isAnd ? "and" : "or";
        LinearExpression[] literals = ToArguments(conditions, function);
        foreach (LinearExpression literal in literals)
        {
            bool isLiteral = (literal.Merged(), literal.Constant) is ([{ Coefficient: 1 }], 0) or ([{ Coefficient: -1 }], 1)
                && VariableTable[literal[0].Variable].IsBinary;
            if (!isLiteral)
                throw new InvalidInputException($"'{function}' takes only a binary x, or 1 - x, and not '{Notation.Of(literal)}'.");
        }

        return Define(new Junction(VariableTable.SlotCount, literals, isAnd), name, function);
    }

    private LinearExpression[] ToArguments(IEnumerable<LinearExpression> values, string function)
    {
        ArgumentNullException.ThrowIfNull(values);
        LinearExpression[] all = [.. values.Select(value => LinearExpression.Of(null, Collect(value), value.Constant, value.IsComputed))];
        return all.Length > 0 ? all : throw new InvalidInputException($"'{function}' needs at least one argument.");
    }

    /// <summary>The variable has no bounds of its own, so that those which a solve derives for it follow every edit.</summary>
    private Variable Define(Definition definition, string? name, string function)
    {
        Domain domain = definition is Junction ? Domain.Binary : new(KindOf(definition), null, null);
        string made = FormattableString.Invariant($"{function}{definition.Result}");
        int slot = VariableTable.Add(domain, name ?? (VariableTable.SlotOf(made) is null ? made : null));
        definitions.Add(definition);
        definitionOf.Add(slot, definition);
        foreach (int argument in definition.ArgumentVariables.Distinct())
        {
            usersOf.TryAdd(argument, []);
            usersOf[argument].Add(slot);
        }

        return new(this, slot);
    }

    private VariableKind KindOf(Definition definition)
    {
        bool isWhole = definition.Denominator(variable => VariableTable[variable].IsInteger ? 1 : null) == 1;
        return isWhole ? VariableKind.Integer : VariableKind.Continuous;
    }

    private void RederiveKindsAfter(int changed)
    {
        Queue<int> pending = new(usersOf.GetValueOrDefault(changed) ?? []);
        while (pending.TryDequeue(out int slot))
        {
            if (definitionOf.GetValueOrDefault(slot) is not (Definition definition and not Junction))
                continue;
            VariableKind kind = KindOf(definition);
            if (kind == VariableTable[slot].Kind)
                continue;
            VariableTable[slot] = VariableTable[slot] with { Kind = kind };
            if (beforeFixing.TryGetValue(slot, out Domain? unfixed))
                beforeFixing[slot] = unfixed with { Kind = kind };
            usersOf.GetValueOrDefault(slot)?.ForEach(pending.Enqueue);
        }
    }
}
