using System.Numerics;

namespace Satchel;

/// <summary>How many copies of each item matter, where there may be many or no end of them.</summary>
internal static class Copies
{
    /// <summary>Refuses quantities that do not suit the items.</summary>
    public static long[] Checked(ItemTable items, long[] quantities)
    {
        if (quantities.Length != items.Count)
            throw new InvalidInputException($"There are {items.Count} items but {quantities.Length} quantities; each item needs one.");
        return Array.FindIndex(quantities, quantity => quantity < 0) is >= 0 and int item
            ? throw new InvalidInputException($"The quantity of {items.Describe(item)} is {quantities[item]}; it must be 0 or more.")
            : quantities;
    }

    /// <summary>The quantities, less the copies that cannot fit even when every item of negative weight makes room.</summary>
    public static long[] ThatFit(ItemTable items, long[]? quantities, decimal capacity)
    {
        Column weights = items.Weights;
        long[] stock = new long[items.Count];
        if (weights is { IsExact: true, Min: > 0 } && weights.ToLimit(capacity) is < Column.MaxTotal and long limit)
        {
            for (int item = 0; item < stock.Length; item++)
                stock[item] = Math.Min(quantities?[item] ?? long.MaxValue, Math.Max(0, limit) / weights.Down[item]);
            return stock;
        }

        for (int item = 0; item < stock.Length; item++)
        {
            if (quantities?[item] == long.MaxValue && items[item] is { Weight: < 0 } or { Weight: 0, Profit: not 0 })
                throw new InvalidInputException(
                    $"Nothing limits {items.Describe(item)}: it is unlimited and needs no room. Give it a quantity.");
        }

        BigInteger room = Digits(capacity);
        for (int item = 0; item < stock.Length; item++)
            room -= BigInteger.Min(0, Digits(weights[item])) * (quantities?[item] ?? 0);
        for (int item = 0; item < stock.Length; item++)
        {
            long quantity = quantities?[item] ?? long.MaxValue;
            stock[item] = weights[item] > 0 ? (long)BigInteger.Clamp(room / Digits(weights[item]), 0, quantity) : quantity;
        }

        return stock;
    }

    /// <summary>
    /// Quantities within which an unbounded knapsack problem has an optimum. With negative weights, capacity does not limit them; but
    /// an optimum lies within 2Δ + 1 copies of the LP's, for weights of up to Δ units (Eisenbrand and Weismantel 2018).
    /// </summary>
    public static long[] ThatSuffice(ItemTable items, decimal capacity)
    {
        if (items.Weights.Min > 0)
            return ThatFit(items, null, capacity);
        long[] quantities = [.. items.Select(item => item.Weight == 0 ? 0 : long.MaxValue)];
        if (items.All(item => item.Weight >= 0))
            return ThatFit(items, quantities, capacity);

        BigInteger unit =
            items.Aggregate(BigInteger.Zero, (divisor, item) => BigInteger.GreatestCommonDivisor(divisor, Digits(item.Weight)));
        BigInteger near = (2 * Digits(items.Max(item => Math.Abs(item.Weight))) / unit) + 2;
        return [.. items.Select(item =>
            item.Weight == 0 ? 0 : (long)BigInteger.Min(near + BigInteger.Abs(Digits(capacity) / Digits(item.Weight)), long.MaxValue))];
    }

    /// <summary>Whether there is a solution, and a way to add profit to it that needs no room.</summary>
    public static bool GainWithoutEnd(ItemTable items, decimal capacity)
    {
        if (items.Weights.Min > 0)
            return false;
        Item? cheapestRoom = null;
        foreach (Item item in items.Where(item => item.Weight < 0))
        {
            if (cheapestRoom is not { } best || Gains(item, best with { Profit = -best.Profit, Weight = -best.Weight }))
                cheapestRoom = item;
        }

        return (capacity >= 0 || cheapestRoom is not null)
            && items.Any(item => item.Profit > 0 && (item.Weight <= 0 || (cheapestRoom is { } room && Gains(room, item))));

        // Whether the profit is positive when copies of one make exactly the room that copies of the other take.
        static bool Gains(Item making, Item taking) =>
            (Digits(making.Profit) * Digits(taking.Weight)) - (Digits(taking.Profit) * Digits(making.Weight)) > 0;
    }

    /// <summary>How many copies of a positive size fit in the room, up to a quantity.</summary>
    public static long Within(decimal room, decimal size, long quantity) =>
        (long)BigInteger.Clamp(Digits(room) / Digits(size), 0, quantity);

    private static BigInteger Digits(decimal value) => Decimals.Units(value);
}
