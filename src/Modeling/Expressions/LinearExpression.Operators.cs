namespace Satchel.Modeling;

public readonly partial struct LinearExpression
{
    /// <summary>The constant.</summary>
    public static implicit operator LinearExpression(long constant) => Of(constant);

    /// <summary>The constant.</summary>
    public static implicit operator LinearExpression(double constant) => Of(constant);

    /// <summary>The constant.</summary>
    public static implicit operator LinearExpression(float constant) => Of(constant);

    /// <summary>The constant.</summary>
    public static implicit operator LinearExpression(decimal constant) => Of(constant);

    /// <summary>The constant.</summary>
    public static implicit operator LinearExpression(Number constant) => Of(constant);

    /// <summary>The variable, once.</summary>
    public static implicit operator LinearExpression(Variable variable) => 1 * variable;

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(LinearExpression left, LinearExpression right) =>
        left.Count >= right.Count ? Join(left, right) : Join(right, left);

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(LinearExpression left, LinearExpression right) => left + -right;

    /// <summary>The constraint that the left is at most the right.</summary>
    public static LinearConstraint operator <=(LinearExpression left, LinearExpression right) =>
        LinearConstraint.Compare(left, right, null, 0);

    /// <summary>The constraint that the left is at least the right.</summary>
    public static LinearConstraint operator >=(LinearExpression left, LinearExpression right) =>
        LinearConstraint.Compare(left, right, 0, null);

    /// <summary>The constraint that both are equal.</summary>
    public static LinearConstraint operator ==(LinearExpression left, LinearExpression right) =>
        LinearConstraint.Compare(left, right, 0, 0);

    /// <summary>Not a linear constraint; using it does not compile.</summary>
    [Obsolete(LinearConstraint.NotLinear, error: true)]
    public static LinearConstraint operator !=(LinearExpression left, LinearExpression right) =>
        throw new NotSupportedException(LinearConstraint.NotLinear);

    /// <summary>The negation.</summary>
    public static LinearExpression operator -(LinearExpression expression) => expression.Times(-1, isComputed: false);

    /// <summary>The multiple.</summary>
    public static LinearExpression operator *(Number factor, LinearExpression expression) =>
        expression.Times(factor.Finite ?? throw InfiniteFactor(expression), factor.IsComputed);

    /// <summary>The multiple.</summary>
    public static LinearExpression operator *(LinearExpression expression, Number factor) => factor * expression;

    /// <summary>The quotient. One that no decimal holds, such as a third, counts as a computed double.</summary>
    /// <exception cref="InvalidInputException">The divisor is 0 or infinite.</exception>
    public static LinearExpression operator /(LinearExpression expression, Number divisor) => divisor.Finite is { } value and not 0
        ? expression.DividedBy(value, divisor.IsComputed)
        : throw new InvalidInputException($"'{expression}' cannot be divided by {divisor}.");
}
