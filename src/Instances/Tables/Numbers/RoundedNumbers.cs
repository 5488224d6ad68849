using System.Numerics;

namespace Satchel.Instances;

/// <summary>The numbers of a column that have no exact decimal, and whether rounding them can change which plans fit.</summary>
/// <remarks>
/// Items are rounded down and capacities up, so a plan that fits in truth still fits. In the other direction: every true load is a
/// multiple of 1/L, where L is the column's common denominator, so a plan that does not fit reaches the first such multiple above the
/// capacity. Rounding hides less than 1e-9 for each copy. While all copies together hide less than that step, the same plans fit.
/// </remarks>
/// <param name="firstRow">The first row that has such a number.</param>
internal sealed class RoundedNumbers(int firstRow)
{
    /// <summary>What rounding to <see cref="MixedNumbers.Places"/> places can hide of one number.</summary>
    private const double MostError = 1e-9;

    /// <summary>The largest denominator of a capacity that is rounded: a fraction of an inch, in feet.</summary>
    private const double LargestCapacityDenominator = MixedNumbers.LargestDenominator * MixedNumbers.InchesPerFoot;

    private readonly HashSet<decimal> rounded = [];
    private BigInteger commonDenominator = 1;

    public int FirstRow => firstRow;

    /// <param name="quotient">The number, to all the digits of a decimal.</param>
    /// <param name="held">The number as the column holds it.</param>
    /// <param name="cell">Its text.</param>
    public void Add(decimal quotient, decimal held, ReadOnlySpan<char> cell)
    {
        if (!rounded.Add(held))
            return;

        // The only divisors are those of the cell's fractions, the inches of a foot, and the 100 of a percentage.
        long divisor = MixedNumbers.ProductOfDenominators(cell) * MixedNumbers.InchesPerFoot * 100;
        decimal dividend = Math.Round(quotient % 1 * divisor, MixedNumbers.Places);
        commonDenominator = LeastCommonMultiple(commonDenominator, Denominator(dividend, divisor));
    }

    /// <summary>Whether the rounded numbers may let a plan fit that exceeds one of the capacities.</summary>
    /// <param name="values">The column, with its rounded and its exact numbers.</param>
    /// <param name="copiesOf">How many copies of an item exist.</param>
    /// <param name="capacities">The column's capacity in each knapsack.</param>
    public bool MayOverfill(decimal[] values, Func<int, decimal> copiesOf, decimal[] capacities)
    {
        int[] items = [.. Enumerable.Range(0, values.Length).Where(item => rounded.Contains(values[item]))];
        if (items.Length == 0)
            return false;
        BigInteger denominator = commonDenominator;
        foreach (decimal exact in values.Except(rounded))
            denominator = LeastCommonMultiple(denominator, Denominator(exact, 1));
        double existingCopies = items.Sum(item => (double)copiesOf(item));
        double lightest = (double)items.Min(item => values[item]);
        bool isCountLimited = lightest > 0 && values.Min() >= 0;
        return capacities.Distinct().Any(capacity =>
        {
            double copies = isCountLimited ? Math.Min(existingCopies, (double)capacity / lightest) : existingCopies;
            return copies * MostError >= StepAbove(capacity, denominator) || MayBeRoundedPastLoad(capacity, denominator);
        });
    }

    /// <summary>How far the capacity is below the next multiple of 1 / denominator.</summary>
    private static double StepAbove(decimal capacity, BigInteger denominator)
    {
        (BigInteger units, BigInteger power) = AsFraction(capacity);
        BigInteger excess = ((units * denominator % power) + power) % power;
        return (double)(power - excess) / (double)(power * denominator);
    }

    /// <summary>Two different fractions are at least 1 over the product of their denominators apart.</summary>
    private static bool MayBeRoundedPastLoad(decimal capacity, BigInteger denominator) =>
        capacity.Scale >= MixedNumbers.Places && (double)denominator * LargestCapacityDenominator * MostError >= 1;

    /// <summary>The denominator of dividend / divisor in lowest terms.</summary>
    private static BigInteger Denominator(decimal dividend, long divisor)
    {
        (BigInteger units, BigInteger power) = AsFraction(dividend);
        BigInteger denominator = power * divisor;
        return denominator / BigInteger.GreatestCommonDivisor(units, denominator);
    }

    private static (BigInteger Units, BigInteger Power) AsFraction(decimal value)
    {
        var power = BigInteger.Pow(10, value.Scale);
        return (new BigInteger(value * (decimal)power), power);
    }

    private static BigInteger LeastCommonMultiple(BigInteger one, BigInteger other) =>
        one / BigInteger.GreatestCommonDivisor(one, other) * other;
}
