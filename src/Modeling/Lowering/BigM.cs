using System.Numerics;

namespace Satchel.Modeling;

/// <summary>
/// Writes "if z = 1 then a·x ≤ b" as a·x + M z ≤ b + M, and "if z = 0" as a·x − M z ≤ b. M is the most by which a·x can exceed b
/// within the variables' bounds, so the row says nothing when it is switched off. It is computed exactly and rounded up to the
/// digits of b, or to six if b has fewer.
/// </summary>
internal sealed class BigM
{
    private const int FewestDigits = 6;
    private const string TooLong = "needs a big M that is below 1e20 and fits in 28 digits. Tighten the bounds, or round the constant.";

    /// <summary>Products of two decimals are whole in units of this.</summary>
    private static readonly BigInteger Unit = BigInteger.Pow(10, Decimals.MaxScale);

    private readonly Indicator indicator;
    private readonly Func<int, Domain> domainOf;
    private readonly Func<int, string> nameOf;
    private readonly List<LinearRow> rows = [];

    public BigM(Indicator indicator, Func<int, Domain> domainOf, Func<int, string> nameOf)
    {
        this.indicator = indicator;
        this.domainOf = domainOf;
        this.nameOf = nameOf;
        Obstacle = AddSide(-1) ?? AddSide(1);
    }

    /// <summary>A row for each side that the bounds do not ensure, the lower side first.</summary>
    public IReadOnlyList<LinearRow> Rows => rows;

    /// <summary>Why the rows cannot be written, as the end of a sentence; null if they can.</summary>
    public string? Obstacle { get; }

    public static string NeedsBound(string variable, int sign) =>
        $"needs {(sign > 0 ? "an upper" : "a lower")} bound on variable '{variable}', from which to derive its big M.";

    /// <summary>Adds the row for the upper side (sign 1) or the lower one (sign −1). Returns what prevents that.</summary>
    private string? AddSide(int sign)
    {
        if (indicator.Condition.Side(sign) is not { } limit)
            return null;
        List<Term> others = [];
        BigInteger reach = 0;
        foreach (Term term in indicator.Condition.Terms)
        {
            // The constraint matters only where the indicator has its value, so within it the indicator is a constant.
            if (term.Variable == indicator.Binary)
            {
                limit = LinearExpression.Plus(limit, indicator.Value ? -term.Coefficient : 0);
                continue;
            }

            int direction = sign * Math.Sign(term.Coefficient);
            if ((direction > 0 ? domainOf(term.Variable).Upper : domainOf(term.Variable).Lower) is not { } extreme)
                return NeedsBound(nameOf(term.Variable), direction);
            others.Add(term);
            reach += Decimals.Units(term.Coefficient) * Decimals.Units(extreme);
        }

        BigInteger excess = sign * (reach - (Decimals.Units(limit) * Unit));
        if (excess <= 0)
            return null;
        bool isComputed = indicator.Condition.IsComputed;
        if (RoundUp(excess, isComputed ? FewestDigits : Math.Max(FewestDigits, (int)Decimals.Trim(limit).Scale)) is not { } size)
            return TooLong;
        decimal shift = indicator.Value ? sign * size : 0;
        decimal shifted = LinearExpression.Plus(limit, shift);
        if (!isComputed && Decimals.Units(shifted) != Decimals.Units(limit) + Decimals.Units(shift))
            return TooLong;
        others.Add(new((indicator.Value ? sign : -sign) * size, indicator.Binary));
        rows.Add(new LinearRow([.. others], shifted, shifted, isComputed).WithOnly(sign));
        return null;
    }

    private static decimal? RoundUp(BigInteger excess, int digits)
    {
        BigInteger step = BigInteger.Pow(10, (2 * Decimals.MaxScale) - digits);
        BigInteger steps = (excess + step - 1) / step;
        return steps < BigInteger.Pow(10, Math.Min(20 + digits, Decimals.MaxScale)) ? Decimals.FromUnits(steps, digits) : null;
    }
}
