namespace Satchel.Modeling;

/// <summary>All-integer models on which one unit is a tiny part of a sum.</summary>
internal static class IntegerCases
{
    /// <summary>A knapsack with two resources, whose profits of 10^3 to 10^13 are nearly in proportion to the weights.</summary>
    public static KnownCase NearTies(Random random)
    {
        int count = random.Next(8) == 0 ? random.Next(25, 45) : random.Next(8, 20);
        long rate = PowerOfTen(random.Next(3, 13)) + random.Next(10);
        return NearTies(random, count, rate);
    }

    /// <summary>The same, with that many items and about that much profit for a unit of weight.</summary>
    public static KnownCase NearTies(Random random, int count, long rate)
    {
        int[] weights = Draw(count, () => random.Next(1, 21));
        int[] volumes = Draw(count, () => random.Next(8));
        long[] profits = [.. weights.Select(weight => (rate * (weight + 1)) + random.Next(4))];
        int capacity = weights.Sum() / 2;
        int room = volumes.Sum() * random.Next(40, 70) / 100;

        var problem = new GeneralKnapsackProblem(
            profits.Zip(weights, (profit, weight) => new Item(profit, weight)),
            [new Knapsack(capacity)],
            resources: [new Resource("volume", volumes.Select(volume => (decimal)volume), room)]);
        long optimum = BestByTable(profits, weights, volumes, capacity, room);
        return new(Formulation.Of(problem).Model, optimum) { Problem = random.Next(2) == 0 ? problem : null };
    }

    /// <summary>Six small integers under rows whose coefficients lie within 3 of a multiple of 10^2 to 10^15.</summary>
    public static KnownCase LargeNumbers(Random random)
    {
        const int Count = 6;
        long unit = PowerOfTen(random.Next(2, 16));
        long[] lower = Draw(Count, () => (long)random.Next(-2, 2));
        long[] upper = [.. lower.Select(least => least + random.Next(1, 4))];
        var model = new Model();
        Variable[] variables = [.. lower.Zip(upper, (least, most) => model.AddInteger(least, most))];
        List<long[]> points = AllPoints(lower, upper);
        long[] planted = points[random.Next(points.Count)];

        for (int rows = random.Next(1, 5); rows > 0; rows--)
        {
            long[] coefficients = Draw(Count, NearMultiple);
            long side = Dot(coefficients, planted) + random.Next(-1, 3);
            bool isEquation = random.Next(6) == 0;
            LinearExpression sum = variables.Sum(variable => coefficients[variable.Index] * variable);
            model.Add(isEquation ? sum == side : sum <= side);
            points.RemoveAll(point => isEquation ? Dot(coefficients, point) != side : Dot(coefficients, point) > side);
        }

        long[] profits = random.Next(2) == 0 ? Draw(Count, NearMultiple) : Draw(Count, () => (long)random.Next(-30, 31));
        model.Maximize(variables.Sum(variable => profits[variable.Index] * variable));
        return new(model, points.Max(point => (decimal?)Dot(profits, point)));

        long NearMultiple() => (random.Next(-3, 4) * unit) + random.Next(-3, 4);
    }

    /// <summary>A knapsack or two of up to ten items, whose weights reach 10^4 to 10^15 and whose profits are near them or small.</summary>
    public static KnownCase HeavyItems(Random random)
    {
        int count = random.Next(5, 11);
        long range = PowerOfTen(random.Next(4, 16));
        var model = new Model();
        Variable[] taken = Draw(count, () => model.AddBinary());
        List<long[]> points = AllPoints(new long[count], Draw(count, () => 1L));
        long[] weights = [];
        for (int rows = random.Next(1, 3); rows > 0; rows--)
        {
            weights = Draw(count, () => random.NextInt64(1, range));
            long capacity = random.Next(2) == 0
                ? (long)(weights.Sum() * random.NextDouble())
                : Math.Max(0, Dot(weights, points[random.Next(points.Count)]) - random.Next(2));
            model.Add(taken.Sum(item => weights[item.Index] * item) <= capacity);
            points.RemoveAll(point => Dot(weights, point) > capacity);
        }

        bool areSmall = random.Next(3) == 0;
        long[] profits = [.. weights.Select(weight => areSmall ? random.Next(1, 100) : weight + random.NextInt64(range / 5))];
        model.Maximize(taken.Sum(item => profits[item.Index] * item));
        return new(model, points.Max(point => Dot(profits, point)));
    }

    public static long PowerOfTen(int exponent) => (long)Math.Pow(10, exponent);

    private static T[] Draw<T>(int count, Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    private static long Dot(long[] left, long[] right) => left.Zip(right, (a, b) => a * b).Sum();

    private static List<long[]> AllPoints(long[] lower, long[] upper)
    {
        List<long[]> points = [[]];
        foreach ((long least, long most) in lower.Zip(upper))
        {
            IEnumerable<long> values = Enumerable.Range(0, (int)(most - least) + 1).Select(step => least + step);
            points = [.. points.SelectMany(point => values.Select(value => (long[])[.. point, value]))];
        }

        return points;
    }

    /// <summary>Bellman's table over both resources.</summary>
    private static long BestByTable(long[] profits, int[] weights, int[] volumes, int capacity, int room)
    {
        long[,] best = new long[capacity + 1, room + 1];
        for (int item = 0; item < profits.Length; item++)
        {
            for (int weight = capacity; weight >= weights[item]; weight--)
            {
                for (int volume = room; volume >= volumes[item]; volume--)
                {
                    long withItem = best[weight - weights[item], volume - volumes[item]] + profits[item];
                    best[weight, volume] = Math.Max(best[weight, volume], withItem);
                }
            }
        }

        return best[capacity, room];
    }
}
