namespace Satchel.Modeling;

/// <summary>A row that stands outside any matrix. Its terms are distinct and not zero, and a null side is infinite.</summary>
internal sealed record LinearRow(Term[] Terms, decimal? Lower, decimal? Upper, bool IsComputed = false)
{
    /// <summary>The constraint with its constant moved to its sides.</summary>
    public static LinearRow Of(in LinearConstraint constraint)
    {
        (decimal? lower, decimal? upper) = SidesOf(constraint);
        return new(constraint.Expression.Merged(), lower, upper, constraint.Expression.IsComputed);
    }

    public static (decimal? Lower, decimal? Upper) SidesOf(in LinearConstraint constraint)
    {
        decimal shift = -constraint.Expression.Constant;
        decimal? lower = constraint.Lower is { } least ? LinearExpression.Plus(least, shift) : null;
        decimal? upper = constraint.Upper is { } most ? LinearExpression.Plus(most, shift) : null;
        return (lower, upper);
    }

    /// <summary>The upper side for sign 1, and the lower one for sign −1.</summary>
    public decimal? Side(int sign) => sign > 0 ? Upper : Lower;

    /// <summary>The row with just that side.</summary>
    public LinearRow WithOnly(int sign) => sign > 0 ? this with { Lower = null } : this with { Upper = null };
}
