using System.Numerics;
using Satchel.Modeling;

namespace Satchel.Recognition;

/// <summary>
/// Numbers as whole multiples of one positive unit, with no common divisor. The multiples are decimals without a fraction: arithmetic on
/// those is exact, or throws an <see cref="OverflowException"/>.
/// </summary>
internal sealed record WholeMultiples(decimal Unit, decimal[] Multiples)
{
    /// <summary>Beyond this multiple any number is within the noise of a fraction.</summary>
    private const double LargestFraction = 1e11;

    private const int KeptDigits = 13;

    /// <exception cref="OverflowException">The numbers span more digits than a decimal has.</exception>
    public static WholeMultiples Exactly(decimal[] numbers)
    {
        int digits = 0;
        foreach (decimal number in numbers)
        {
            if (number.Scale > digits)
                digits = Math.Max(digits, Decimals.Trim(number).Scale);
        }

        decimal power = 1;
        for (int digit = 0; digit < digits; digit++)
            power *= 10;
        decimal[] multiples = new decimal[numbers.Length];
        for (int index = 0; index < numbers.Length; index++)
            multiples[index] = decimal.Truncate(digits == 0 ? numbers[index] : numbers[index] * power);
        decimal divisor = DivideByGcd(multiples);
        return new(divisor / power, multiples);
    }

    /// <summary>Multiples that miss each number by a relative 1e-12 at most, which takes the noise out of computed doubles.</summary>
    /// <inheritdoc cref="Exactly" path="/exception"/>
    public static WholeMultiples Nearly(decimal[] numbers)
    {
        if (AsFractions(numbers) is { } fractions)
            return fractions;
        decimal[] rounded = new decimal[numbers.Length];
        for (int index = 0; index < numbers.Length; index++)
        {
            if (numbers[index] == 0)
                continue;
            int leading = (int)Math.Floor(Math.Log10(Math.Abs((double)numbers[index]))) + 1;
            rounded[index] = Math.Round(numbers[index], Math.Clamp(KeptDigits - leading, 0, Decimals.MaxScale));
        }

        return Exactly(rounded);
    }

    /// <summary>Divides whole numbers by their greatest common divisor, and returns it; 1 if all are zero.</summary>
    public static decimal DivideByGcd(decimal[] numbers)
    {
        decimal divisor = 0;
        for (int index = 0; index < numbers.Length && divisor != 1; index++)
        {
            decimal rest = Math.Abs(numbers[index]);
            while (rest != 0)
            {
                decimal next = divisor % rest;
                divisor = rest;
                rest = next;
            }
        }

        if (divisor <= 1)
            return 1;
        for (int index = 0; index < numbers.Length; index++)
            numbers[index] = decimal.Truncate(numbers[index] / divisor);
        return divisor;
    }

    /// <summary>The quotient of two whole numbers, rounded down. The divisor is positive.</summary>
    public static decimal FloorOf(decimal dividend, decimal divisor)
    {
        if (divisor == 1)
            return dividend;
        decimal rest = dividend % divisor;
        decimal quotient = decimal.Truncate((dividend - rest) / divisor);
        return rest < 0 ? quotient - 1 : quotient;
    }

    /// <summary>The most units that do not exceed the limit.</summary>
    public BigInteger Floor(ExactNumber limit)
    {
        ExactNumber unit = Unit;
        BigInteger dividend = limit.Units * BigInteger.Pow(10, unit.Scale);
        BigInteger divisor = unit.Units * BigInteger.Pow(10, limit.Scale);
        BigInteger quotient = BigInteger.DivRem(dividend, divisor, out BigInteger rest);
        return rest.Sign < 0 ? quotient - 1 : quotient;
    }

    /// <summary>The unit is the smallest number over the common denominator of the ratios to it. Null if that is large.</summary>
    private static WholeMultiples? AsFractions(decimal[] numbers)
    {
        decimal smallest = 0;
        foreach (decimal number in numbers)
        {
            if (number != 0 && (smallest == 0 || Math.Abs(number) < smallest))
                smallest = Math.Abs(number);
        }

        if (smallest == 0)
            return null;
        double denominator = 1;
        foreach (decimal number in numbers)
        {
            double ratio = Math.Abs((double)number) / (double)smallest * denominator;
            double further = ContinuedFractions.Denominator(ratio, LargestFraction / ratio);
            if (ratio * further > LargestFraction)
                return null;
            denominator *= further;
        }

        decimal unit = smallest / (decimal)denominator;
        if (unit == 0)
            return null;
        decimal[] multiples = new decimal[numbers.Length];
        for (int index = 0; index < numbers.Length; index++)
        {
            multiples[index] = Math.Round(numbers[index] / unit);
            if (Math.Abs(numbers[index] - (multiples[index] * unit)) > 1e-12m * Math.Abs(numbers[index]))
                return null;
        }

        return new(unit * DivideByGcd(multiples), multiples);
    }
}
