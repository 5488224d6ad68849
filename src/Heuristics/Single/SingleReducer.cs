namespace Satchel.Heuristics.Single;

/// <summary>
/// Fixing by reduced cost (Dembo and Hammer 1980). With weight priced at the break item's efficiency, the bound takes each item that
/// shows a surplus. Every copy by which a solution differs costs the size of that surplus, and the distance to the target pays for few.
/// </summary>
internal static class SingleReducer
{
    public static void Reduce(Rounding numbers, long capacity, long target, Fixings fixings)
    {
        Slope price = Slope.Flat;
        if (SingleForm.Of(numbers, capacity)?.Instance is SingleInstance instance)
        {
            using BreakSplit split = instance.Split();
            price = split.Slope;
        }

        Reduce(numbers, capacity, price, target, fixings);
    }

    /// <summary>Any price is valid; that of the LP fixes most.</summary>
    public static void Reduce(Rounding numbers, long capacity, Slope price, long target, Fixings fixings)
    {
        (long[] profits, long[] weights) = numbers;
        Int128 allowance = price.Surplus(-target, -capacity);
        for (int item = 0; item < profits.Length; item++)
            allowance += Int128.Max(0, price.Surplus(profits[item], weights[item])) * fixings.Most[item];
        for (int item = 0; item < profits.Length; item++)
        {
            Int128 surplus = price.Surplus(profits[item], weights[item]);
            if (surplus == 0)
                continue;
            long changes = (long)Int128.Clamp(allowance / Int128.Abs(surplus), 0, fixings.Most[item]);
            if (surplus > 0)
                fixings.Least[item] = fixings.Most[item] - changes;
            else
                fixings.Most[item] = changes;
        }
    }
}
