namespace Satchel.Modeling;

/// <summary>A seeded model whose optimum (null for none) and an optimal point are known without a solver.</summary>
internal sealed record Sample(Model Model, Variable[] Variables, decimal? Optimum, long[] Point)
{
    /// <summary>Four integers from -2 to 1, under a range and an inequality, in either sense and with a constant.</summary>
    public static Sample Small(int seed)
    {
        var random = new Random(seed);
        long[][] points = [.. Enumerable.Range(0, 256).Select(code => Draw(4, at => ((code >> (2 * at)) & 3) - 2))];
        long[] costs = Signed();
        long[] first = Signed();
        long[] second = Signed();
        long upper = Dot(first, points[random.Next(256)]) - random.Next(2);
        long lower = upper - (random.Next(2) * 20);
        long least = random.Next(-30, 30);
        var model = new Model();
        Variable[] x = [.. costs.Select(_ => model.AddInteger(-2, 1))];
        model.Add(Dot(first, x).Between(lower, upper));
        model.Add(Dot(second, x) >= least);
        int sign = seed % 2 == 0 ? 1 : -1;
        (sign > 0 ? model.Maximize : (Action<LinearExpression>)model.Minimize)(Dot(costs, x) + 7);
        long[]? best = points.Where(point => Dot(first, point) >= lower && Dot(first, point) <= upper && Dot(second, point) >= least)
            .MaxBy(point => sign * Dot(costs, point));
        return new(model, x, best is null ? null : Dot(costs, best) + 7, best ?? []);

        long[] Signed() => Draw(4, _ => random.Next(-30, 30));
    }

    /// <summary>A knapsack whose best-looking packing is one unit too heavy.</summary>
    public static Sample OneShort(int seed, long range, Func<int, long, long> profitOf, int count = 10)
    {
        var random = new Random(seed);
        long[] weights = Draw(count, _ => random.NextInt64(range / 2, range));
        long[] profits = Draw(count, item => profitOf(item, weights[item]));
        long capacity = weights.Take(count / 2).Sum() - 1;
        var model = new Model();
        Variable[] x = [.. weights.Select(_ => model.AddBinary())];
        model.Add(Dot(weights, x) <= capacity, "capacity");
        model.Maximize(Dot(profits, x));
        long[] best = Enumerable.Range(0, 1 << count).Select(code => Draw(count, at => (code >> at) & 1))
            .Where(point => Dot(weights, point) <= capacity).MaxBy(point => Dot(profits, point))!;
        return new(model, x, Dot(profits, best), best);
    }

    /// <summary>
    /// Market split (Cornuéjols and Dawande, 1999) around a planted point, in blocks of 8 rows and 60 variables. Filling every row is
    /// optimal. A search easily comes near to that, but cannot reach it. With <paramref name="mustFill"/> nothing less is feasible.
    /// </summary>
    public static Sample Hard(int blocks = 1, bool mustFill = false, long constant = 0)
    {
        var random = new Random(1);
        var model = new Model();
        Variable[] x = [.. Enumerable.Range(0, 60 * blocks).Select(_ => model.AddBinary())];
        long[] planted = Draw(x.Length, at => at == 0 ? 1 : random.Next(2));
        long[] profits = new long[x.Length];
        for (int row = 0; row < 8 * blocks; row++)
        {
            int first = row / 8 * 60;
            long[] weights = Draw(60, _ => random.Next(1, 100));
            LinearExpression load = Dot(weights, x[first..(first + 60)]);
            long full = Dot(weights, planted[first..(first + 60)]);
            model.Add(mustFill ? load == full : load <= full);
            for (int at = 0; at < weights.Length; at++)
                profits[first + at] += weights[at];
        }

        model.Maximize(Dot(profits, x) + constant);
        return new(model, x, Dot(profits, planted) + constant, planted);
    }

    /// <summary>Starts a hard model from the optimal point with its first values set to 0. Returns the worth of that start.</summary>
    public decimal StartWithout(int dropped)
    {
        decimal[] values = [.. Point.Select((value, at) => at < dropped ? 0m : value)];
        foreach ((Variable variable, decimal value) in Variables.Zip(values))
            Model.SetStart(variable, value);
        return ModelChecker.Worth(Model.ObjectiveAt(0), values);
    }

    private static long[] Draw(int count, Func<int, long> valueAt) => [.. Enumerable.Range(0, count).Select(valueAt)];

    private static long Dot(long[] left, long[] right) => left.Zip(right, (a, b) => a * b).Sum();

    private static LinearExpression Dot(long[] left, Variable[] right) => Enumerable.Range(0, left.Length).Sum(at => left[at] * right[at]);
}
