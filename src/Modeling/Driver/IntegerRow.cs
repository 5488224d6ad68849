using System.Numerics;

namespace Satchel.Modeling;

/// <summary>The inequality Σ coefficient × variable ≤ limit, over integer variables and in whole numbers of any size.</summary>
internal sealed record IntegerRow(int[] Variables, BigInteger[] Coefficients, BigInteger Limit)
{
    public BigInteger Largest { get; } =
        Coefficients.Aggregate(BigInteger.Zero, (most, next) => BigInteger.Max(most, BigInteger.Abs(next)));

    /// <summary>The terms in the least whole numbers, with limit 0. One unit of its sum is worth divisor × 10^-scale.</summary>
    public static (IntegerRow Row, BigInteger Divisor, int Scale) Of(ReadOnlySpan<Term> terms)
    {
        int scale = 0;
        foreach (Term term in terms)
            scale = Math.Max(scale, term.Coefficient.Scale);
        int[] variables = new int[terms.Length];
        var coefficients = new BigInteger[terms.Length];
        BigInteger divisor = 0;
        for (int index = 0; index < terms.Length; index++)
        {
            (decimal coefficient, variables[index]) = terms[index];
            coefficients[index] = scale == 0 ? new(coefficient) : Decimals.Floor(coefficient, scale);
            divisor = divisor.IsOne ? divisor : BigInteger.GreatestCommonDivisor(divisor, coefficients[index]);
        }

        for (int index = 0; index < terms.Length && !divisor.IsOne; index++)
            coefficients[index] /= divisor;
        return (new(variables, coefficients, 0), BigInteger.Max(divisor, 1), scale);
    }

    public static BigInteger FloorDivide(BigInteger value, BigInteger divisor)
    {
        (BigInteger quotient, BigInteger rest) = BigInteger.DivRem(value, divisor);
        return rest.Sign < 0 ? quotient - 1 : quotient;
    }

    public IntegerRow Negated(BigInteger limit) => new(Variables, Array.ConvertAll(Coefficients, BigInteger.Negate), limit);

    public bool IsBounded(ModelSnapshot model) => Array.TrueForAll(Variables, variable => model.Domains[variable].IsBounded);

    /// <summary>
    /// Divides the row so that no coefficient exceeds <paramref name="largest"/>; its variables must be bounded. Each coefficient is
    /// divisor × quotient + rest, with rest ≥ 0, so the old sum is at least divisor × the new sum + Σ rest × lower bound (the offset).
    /// Hence every point that met the row still does.
    /// </summary>
    public (IntegerRow Row, BigInteger Divisor, BigInteger Offset) Relax(ModelSnapshot model, long largest)
    {
        BigInteger divisor = (Largest / largest) + 1;
        BigInteger offset = 0;
        BigInteger[] quotients = Array.ConvertAll(Coefficients, coefficient => FloorDivide(coefficient, divisor));
        for (int index = 0; index < quotients.Length; index++)
            offset += (Coefficients[index] - (quotients[index] * divisor)) * new BigInteger(model.Domains[Variables[index]].Lower!.Value);
        return (new(Variables, quotients, FloorDivide(Limit - offset, divisor)), divisor, offset);
    }
}
