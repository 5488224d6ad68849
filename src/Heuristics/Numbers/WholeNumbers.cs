using System.Numerics;

namespace Satchel.Heuristics;

/// <summary>Decimals as exact multiples of the largest unit that divides them all, which is Divisor × 10^-Scale.</summary>
internal sealed record WholeNumbers(long[] Multiples, long Divisor, int Scale)
{
    /// <summary>Null if the digits of one of them pass 2^62.</summary>
    public static WholeNumbers? Of(ReadOnlySpan<decimal> values)
    {
        int scale = 0;
        foreach (decimal value in values)
        {
            if (value.Scale > scale)
                scale = Math.Max(scale, Decimals.Trim(value).Scale);
        }

        decimal power = (decimal)BigInteger.Pow(10, scale);
        decimal largest = Column.MaxTotal / power;
        long[] multiples = new long[values.Length];
        for (int index = 0; index < values.Length; index++)
        {
            if (Math.Abs(values[index]) >= largest)
                return null;
            multiples[index] = (long)(values[index] * power);
        }

        long divisor = Math.Max(1, Arithmetic.Gcd(multiples));
        for (int index = 0; divisor > 1 && index < multiples.Length; index++)
            multiples[index] /= divisor;
        return new(multiples, divisor, scale);
    }

    /// <summary>The most units that do not exceed the value.</summary>
    public BigInteger Floor(decimal value)
    {
        BigInteger units = BigInteger.DivRem(Decimals.Floor(value, Scale), Divisor, out BigInteger rest);
        return rest.Sign < 0 ? units - 1 : units;
    }

    /// <summary>The fewest units that are not below the value.</summary>
    public BigInteger Ceiling(decimal value) => -Floor(-value);

    public decimal ToDecimal(BigInteger units) => Decimals.FromUnits(units * Divisor, Scale);
}
