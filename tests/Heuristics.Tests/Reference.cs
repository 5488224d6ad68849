namespace Satchel.Tests;

/// <summary>Optima by the plainest table, for problems of small positive whole numbers that are too large for brute force.</summary>
internal static class Reference
{
    public static long Optimum(Problem problem)
    {
        IEnumerable<(Item[] Items, bool Required)> groups = problem switch
        {
            MultipleChoiceKnapsackProblem choice => choice.Groups.Select(group => (group.Items.ToArray(), group.IsRequired)),
            DiscountedKnapsackProblem => problem.Items.Chunk(3).Select(triple => (triple, false)),
            BoundedKnapsackProblem bounded =>
                problem.Items.SelectMany((item, index) => Enumerable.Repeat((new[] { item }, false), (int)bounded.Quantities[index])),
            _ => problem.Items.Select(item => (new[] { item }, false)),
        };
        long[] row = new long[(int)problem.Knapsacks[0].Capacity + 1];
        foreach ((Item[] items, bool required) in groups)
        {
            long[] next = required ? [.. row.Select(_ => long.MinValue / 2)] : [.. row];
            foreach ((long profit, int weight) in items.Select(item => ((long)item.Profit, (int)item.Weight)))
            {
                for (int room = weight; room < row.Length; room++)
                    next[room] = Math.Max(next[room], (problem is UnboundedKnapsackProblem ? next : row)[room - weight] + profit);
            }

            row = next;
        }

        return row[^1];
    }

    /// <summary>Items of the classic hard classes, with weights up to the range.</summary>
    public static Item[] Items(Random random, int count, int range)
    {
        int shape = random.Next(10);
        int tenth = (range / 10) + 1;
        (int Profit, int Weight)[] spanners = [.. Enumerable.Range(0, 3)
            .Select(_ => (random.Next(1, tenth + 1), random.Next(1, tenth + 1)))];
        return [.. Enumerable.Range(0, count).Select(_ =>
        {
            int weight = random.Next(1, range + 1);
            int multiple = random.Next(1, 11);
            (int Profit, int Weight) spanner = spanners[random.Next(3)];
            return shape switch
            {
                0 => new Item(random.Next(1, range + 1), weight),
                1 => new Item(Math.Max(1, weight + random.Next(-tenth, tenth)), weight),
                2 => new Item(weight + tenth, weight),
                3 => new Item(weight, weight + tenth),
                4 => new Item(weight + tenth + random.Next(3), weight),
                5 => new Item(weight, weight),
                6 => new Item(3 * ((weight + 2) / 3), weight),
                7 => new Item(weight + (weight % 6 == 0 ? 3 * tenth : 2 * tenth), weight),
                8 => new Item(multiple * spanner.Profit, multiple * spanner.Weight),
                _ => new Item((int)(2 * Math.Sqrt((4.0 * range * range) - Math.Pow(weight - (2.0 * range), 2)) / 3), weight),
            };
        })];
    }
}
