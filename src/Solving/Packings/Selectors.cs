using System.Numerics;
using static System.FormattableString;

namespace Satchel;

/// <summary>Applies the caller's selectors, with errors that say which object is at fault.</summary>
internal static class Selectors
{
    public static T[] Copy<T>(IEnumerable<T> objects, string owner)
    {
        T[] copy = [.. objects];
        int missing = Array.FindIndex(copy, one => one is null);
        return missing < 0 ? copy : throw new InvalidInputException($"The {owner} at position {missing} is null.");
    }

    public static decimal[] Numbers<T, TNumber>(T[] objects, Func<T, TNumber> selector, string what, string owner)
        where TNumber : INumberBase<TNumber>
    {
        decimal[] numbers = new decimal[objects.Length];
        for (int position = 0; position < objects.Length; position++)
        {
            TNumber number = selector(objects[position]);
            numbers[position] = ToDecimal(number) ?? throw new InvalidInputException(Invariant(
                $"The {what} of the {owner} at position {position} is {number}; it must be a finite number below 7.9e28 in size."));
        }

        return numbers;
    }

    public static long[] Counts<T, TNumber>(T[] objects, Func<T, TNumber> selector, string owner)
        where TNumber : INumberBase<TNumber> =>
    [
        .. Numbers(objects, selector, "quantity", owner).Select((count, position) =>
            decimal.IsInteger(count) && count is >= 0 and <= long.MaxValue ? (long)count : throw new InvalidInputException(Invariant(
                $"The quantity of the {owner} at position {position} is {count}; it must be a whole number from 0 to 2^63 - 1."))),
    ];

    /// <summary>For each knapsack, the number of each item there.</summary>
    public static decimal[][] Pairs<TItem, TKnapsack, TNumber>(
        TItem[] items, TKnapsack[] knapsacks, Func<TItem, TKnapsack, TNumber> selector, string what)
        where TNumber : INumberBase<TNumber> =>
        [.. knapsacks.Select((knapsack, at) => Numbers(items, item => selector(item, knapsack), $"{what} in knapsack {at}", "item"))];

    public static decimal Number<TNumber>(TNumber number, string what)
        where TNumber : INumberBase<TNumber> => ToDecimal(number)
        ?? throw new InvalidInputException(Invariant($"The {what} is {number}; it must be a finite number below 7.9e28 in size."));

    private static decimal? ToDecimal<TNumber>(TNumber number)
        where TNumber : INumberBase<TNumber>
    {
        try
        {
            // A direct conversion would round a whole double to 15 digits, and a float to 7.
            return number is double or float && TNumber.IsInteger(number)
                ? (decimal)Int128.CreateChecked(number)
                : decimal.CreateChecked(number);
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
