namespace Satchel.Instances;

/// <summary>The ways to divide half the total weight among several knapsacks.</summary>
internal static class MkspCapacities
{
    public static GeneratorParameter Count { get; } = GeneratorParameter.Whole("knapsacks", "The number of knapsacks.", 10, 1, 1_000_000);

    /// <summary>Each lies in [0.4, 0.6] of the total over the count, but the last takes the rest, which may be negative.</summary>
    public static long[] Similar(Lrand48 random, long total, int count) =>
        LastTakesRest(total, count, _ => random.Between(2 * total / (5 * count), 3 * total / (5 * count)));

    /// <summary>
    /// Each is uniform up to what is left of the half. Pisinger's (11.31) prints half of what is left of the whole, which would nearly
    /// always leave the last one negative.
    /// </summary>
    public static long[] Dissimilar(Lrand48 random, long total, int count) => LastTakesRest(total, count, left => random.Between(0, left));

    /// <summary>In proportion to uniform draws, rounded down.</summary>
    public static long[] RandomShares(Lrand48 random, long total, int count)
    {
        long[] shares = [.. Enumerable.Range(0, count).Select(_ => random.Next() + 1)];
        long whole = shares.Sum();
        return Array.ConvertAll(shares, share => (long)(Math.BigMul(total, share) / (2 * whole)));
    }

    public static ProblemBuilder Parts(ItemTable items, long[] capacities) =>
        new(ProblemKind.Mksp, items, Array.ConvertAll(capacities, capacity => new Knapsack(capacity)));

    private static long[] LastTakesRest(long total, int count, Func<long, long> drawFromLeft)
    {
        long[] capacities = new long[count];
        long left = total / 2;
        for (int knapsack = 0; knapsack < count - 1; knapsack++)
        {
            capacities[knapsack] = drawFromLeft(left);
            left -= capacities[knapsack];
        }

        capacities[^1] = left;
        return capacities;
    }
}
