namespace Satchel.Modeling;

/// <summary>A condition, made by comparing expressions or by <see cref="LinearExpression.Between"/>, for <see cref="Model.Add"/>.</summary>
public readonly struct LinearConstraint
{
    internal const string NotLinear = "'!=' is not a linear constraint. To compare two variables or expressions themselves, use Equals.";

    internal LinearConstraint(LinearExpression expression, decimal? lower, decimal? upper)
    {
        Expression = expression;
        Lower = lower;
        Upper = upper;
    }

    internal LinearExpression Expression { get; }

    internal decimal? Lower { get; }

    internal decimal? Upper { get; }

    /// <summary>The constraint as one would write it, with its terms on the left, cut short after 20 of them.</summary>
    public override string ToString()
    {
        Model? model = Expression.Model;
        return new Notation(variable => model!.VariableTable.NameOf(variable)).Of(LinearRow.Of(this));
    }

    /// <summary>
    /// The constraint that left − right lies between the sides. A number alone on the left moves to the right, so that 10 ≥ x is the
    /// row x ≤ 10, with the dual and the sides of that, and not −x ≥ −10.
    /// </summary>
    internal static LinearConstraint Compare(in LinearExpression left, in LinearExpression right, decimal? lower, decimal? upper) =>
        left.Count == 0 && right.Count > 0 ? new(right - left, upper, lower) : new(left - right, lower, upper);
}
