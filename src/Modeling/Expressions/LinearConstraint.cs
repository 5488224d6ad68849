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
}
