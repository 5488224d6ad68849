namespace Satchel.Modeling;

// C# looks for an operator only in its operands' own types, so each pairing with a variable is spelled out.
public readonly partial struct Variable
{
    /// <summary>The negation.</summary>
    public static LinearExpression operator -(Variable variable) => -1 * variable;

    /// <summary>The multiple.</summary>
    public static LinearExpression operator *(Number factor, Variable variable) =>
        new(variable.Model, new(factor.Finite ?? throw InfiniteFactor(variable), variable.Slot), isComputed: factor.IsComputed);

    /// <summary>The multiple.</summary>
    public static LinearExpression operator *(Variable variable, Number factor) => factor * variable;

    /// <inheritdoc cref="LinearExpression.op_Division"/>
    public static LinearExpression operator /(Variable variable, Number divisor) => 1 * variable / divisor;

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(Variable left, Variable right) => (1 * left) + (1 * right);

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(Variable left, LinearExpression right) => (1 * left) + right;

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(LinearExpression left, Variable right) => left + (1 * right);

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(Variable left, Variable right) => (1 * left) - (1 * right);

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(Variable left, LinearExpression right) => (1 * left) - right;

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(LinearExpression left, Variable right) => left - (1 * right);

    /// <summary>The constraint that the left is at most the right.</summary>
    public static LinearConstraint operator <=(Variable left, Variable right) => (1 * left) <= (1 * right);

    /// <summary>The constraint that the left is at most the right.</summary>
    public static LinearConstraint operator <=(Variable left, LinearExpression right) => (1 * left) <= right;

    /// <summary>The constraint that the left is at most the right.</summary>
    public static LinearConstraint operator <=(LinearExpression left, Variable right) => left <= (1 * right);

    /// <summary>The constraint that the left is at least the right.</summary>
    public static LinearConstraint operator >=(Variable left, Variable right) => (1 * left) >= (1 * right);

    /// <summary>The constraint that the left is at least the right.</summary>
    public static LinearConstraint operator >=(Variable left, LinearExpression right) => (1 * left) >= right;

    /// <summary>The constraint that the left is at least the right.</summary>
    public static LinearConstraint operator >=(LinearExpression left, Variable right) => left >= (1 * right);

    /// <summary>The constraint that both are equal.</summary>
    public static LinearConstraint operator ==(Variable left, Variable right) => (1 * left) == (1 * right);

    /// <summary>The constraint that both are equal.</summary>
    public static LinearConstraint operator ==(Variable left, LinearExpression right) => (1 * left) == right;

    /// <summary>The constraint that both are equal.</summary>
    public static LinearConstraint operator ==(LinearExpression left, Variable right) => left == (1 * right);

    /// <summary>Not a linear constraint; using it does not compile.</summary>
    [Obsolete(LinearConstraint.NotLinear, error: true)]
    public static LinearConstraint operator !=(Variable left, Variable right) =>
        throw new NotSupportedException(LinearConstraint.NotLinear);

    /// <summary>Not a linear constraint; using it does not compile.</summary>
    [Obsolete(LinearConstraint.NotLinear, error: true)]
    public static LinearConstraint operator !=(Variable left, LinearExpression right) =>
        throw new NotSupportedException(LinearConstraint.NotLinear);

    /// <summary>Not a linear constraint; using it does not compile.</summary>
    [Obsolete(LinearConstraint.NotLinear, error: true)]
    public static LinearConstraint operator !=(LinearExpression left, Variable right) =>
        throw new NotSupportedException(LinearConstraint.NotLinear);

    private static InvalidInputException InfiniteFactor(Variable variable) =>
        new($"The coefficient of '{variable}' must be finite, and below 1e28.");
}
