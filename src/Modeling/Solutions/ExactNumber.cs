using System.Numerics;

namespace Satchel.Modeling;

/// <summary>Units × 10^-Scale, of any length: a sum of products of decimals with no digit lost.</summary>
internal readonly record struct ExactNumber(BigInteger Units, int Scale)
{
    private static readonly BigInteger LargestUnits = BigInteger.Pow(10, 27);

    public static implicit operator ExactNumber(decimal value) => new(Decimals.Digits(value), value.Scale);

    public static ExactNumber operator *(ExactNumber left, ExactNumber right) => new(left.Units * right.Units, left.Scale + right.Scale);

    public static ExactNumber operator -(ExactNumber left, ExactNumber right) => left + new ExactNumber(-right.Units, right.Scale);

    public static ExactNumber operator +(ExactNumber left, ExactNumber right)
    {
        int scale = Math.Max(left.Scale, right.Scale);
        return new(left.UnitsAt(scale) + right.UnitsAt(scale), scale);
    }

    public int Sign => Units.Sign;

    /// <summary>The value as a decimal; null if that would lose a digit.</summary>
    public decimal? ToExactDecimal() =>
        BigInteger.Abs(Units) < LargestUnits && Scale <= Decimals.MaxScale ? Decimals.FromUnits(Units, Scale) : null;

    /// <summary>The value, less the last digits where a decimal cannot hold them all.</summary>
    public decimal ToDecimal() => Decimals.FromUnits(Units, Scale);

    public double ToDouble() => (double)Units / Math.Pow(10, Scale);

    private BigInteger UnitsAt(int scale) => scale == Scale ? Units : Units * BigInteger.Pow(10, scale - Scale);
}
