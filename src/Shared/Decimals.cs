using System.Numerics;

namespace Satchel;

/// <summary>Exact conversions between decimals and integers that count units of 10^-scale.</summary>
internal static class Decimals
{
    /// <summary>The most digits after the point that a decimal holds.</summary>
    public const int MaxScale = 28;

    private static readonly BigInteger[] Powers = [.. Enumerable.Range(0, MaxScale + 1).Select(power => BigInteger.Pow(10, power))];

    /// <summary>units × 10^-scale, without trailing zeros.</summary>
    public static decimal FromUnits(long units, int scale)
    {
        while (scale > 0 && units % 10 == 0)
        {
            units /= 10;
            scale--;
        }

        ulong size = units < 0 ? (ulong)-units : (ulong)units;
        return new decimal((int)size, (int)(size >> 32), 0, units < 0, (byte)scale);
    }

    /// <summary>units × 10^-scale, less the last digits where a decimal cannot hold them all.</summary>
    public static decimal FromUnits(BigInteger units, int scale)
    {
        while (scale > 0 && (scale > MaxScale || BigInteger.Abs(units).GetBitLength() > 96 || (units % 10).IsZero))
        {
            units /= 10;
            scale--;
        }

        var size = (UInt128)(decimal)BigInteger.Abs(units);
        return new decimal((int)size, (int)(size >> 32), (int)(size >> 64), units.Sign < 0, (byte)scale);
    }

    /// <summary>The value in units of the last place that any decimal has, so that sums of them are exact.</summary>
    public static BigInteger Units(decimal value) => Floor(value, MaxScale);

    /// <summary>A sum of <see cref="Units"/> as a decimal, kept within the range of one.</summary>
    public static decimal FromAllUnits(BigInteger units) =>
        FromUnits(BigInteger.Clamp(units, Units(decimal.MinValue), Units(decimal.MaxValue)), MaxScale);

    /// <summary>The largest count of units that does not exceed the value.</summary>
    public static BigInteger Floor(decimal value, int scale)
    {
        BigInteger digits = Digits(value);
        if (scale >= value.Scale)
            return digits * Powers[scale - value.Scale];
        BigInteger units = BigInteger.DivRem(digits, Powers[value.Scale - scale], out BigInteger rest);
        return rest.Sign < 0 ? units - 1 : units;
    }

    /// <summary>The smallest count of units that is not below the value.</summary>
    public static BigInteger Ceiling(decimal value, int scale) => -Floor(-value, scale);

    /// <summary>The value's digits as an integer: value × 10^value.Scale.</summary>
    public static Int128 Digits(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        var size = new Int128((uint)bits[2], ((ulong)(uint)bits[1] << 32) | (uint)bits[0]);
        return bits[3] < 0 ? -size : size;
    }

    /// <summary>The same value without trailing zeros.</summary>
    public static decimal Trim(decimal value) => value.Scale == 0 ? value : value / 1.0000000000000000000000000000m;
}
