using System.Numerics;

namespace Satchel.Modeling;

/// <summary>
/// Writes "if z = 1 then a·x ≤ b" as a·x + M z ≤ b + M, and "if z = 0" as a·x − M z ≤ b. M is the most by which a·x can exceed b
/// within the variables' bounds, so the row says nothing when it is switched off. It is computed exactly and rounded up to the
/// digits of b, or to six if b has fewer.
/// </summary>
internal sealed class BigM(Variable indicator, bool value, Term[] terms, decimal constant)
{
    private const int FewestDigits = 6;

    /// <summary>Products of two decimals are whole in units of this.</summary>
    private static readonly BigInteger Unit = BigInteger.Pow(10, Decimals.MaxScale);

    private readonly Model model = indicator.Model;

    /// <summary>The row for an upper side (sign 1) or a lower one (sign −1); null when there is no side or it always holds.</summary>
    public LinearConstraint? Side(decimal? side, int sign)
    {
        if (side is not { } limit)
            return null;
        limit = LinearExpression.Plus(limit, -constant);
        LinearExpression others = default;
        BigInteger reach = 0;
        foreach ((decimal coefficient, int index) in terms)
        {
            // The constraint matters only where the indicator has its value, so within it the indicator is a constant.
            if (index == indicator.Index)
            {
                limit = LinearExpression.Plus(limit, value ? -coefficient : 0);
                continue;
            }

            others += coefficient * new Variable(model, index);
            reach += Units(coefficient) * Units(Extreme(index, isUpper: (coefficient > 0) == (sign > 0)));
        }

        BigInteger excess = sign * (reach - (Units(limit) * Unit));
        if (excess <= 0)
            return null;
        decimal size = RoundUp(excess, Math.Max(FewestDigits, (int)Decimals.Trim(limit).Scale));
        decimal shift = value ? sign * size : 0;
        decimal shifted = LinearExpression.Plus(limit, shift);
        if (Units(shifted) != Units(limit) + Units(shift))
            throw TooLong();
        return new(others + ((value ? sign : -sign) * size * indicator), sign < 0 ? shifted : null, sign > 0 ? shifted : null);
    }

    private static BigInteger Units(decimal number) => Decimals.Floor(number, Decimals.MaxScale);

    private decimal Extreme(int index, bool isUpper) => (isUpper ? model.Variables[index].Upper : model.Variables[index].Lower)
        ?? throw new InvalidInputException(
            $"The constraint under indicator '{indicator.Name}' needs {(isUpper ? "an upper" : "a lower")} bound on variable "
            + $"'{model.Variables.NameOf(index)}', from which to derive its big M.");

    private decimal RoundUp(BigInteger excess, int digits)
    {
        BigInteger step = BigInteger.Pow(10, (2 * Decimals.MaxScale) - digits);
        BigInteger steps = (excess + step - 1) / step;
        return steps < BigInteger.Pow(10, Math.Min(20 + digits, Decimals.MaxScale)) ? Decimals.FromUnits(steps, digits) : throw TooLong();
    }

    private InvalidInputException TooLong() => new(
        $"The big M for indicator '{indicator.Name}' must be below 1e20 and fit in 28 digits. Tighten the bounds, or round the constant.");
}
