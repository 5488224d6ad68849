namespace Satchel.Tests;

/// <summary>Small seeded problems of many shapes: correlated or not, tiny or huge numbers, decimals, zeros and negatives.</summary>
internal static class RandomProblems
{
    /// <summary>The kinds of least cost, which have generators, oracles and catalogue tests of their own.</summary>
    public static ProblemKind[] ExtendedKinds { get; } = [ProblemKind.Bpp, ProblemKind.Gap, ProblemKind.Minkp];

    public static Problem Of(ProblemKind kind, int seed, long largest = 1_000_000_000_000_000)
    {
        var random = new Random(seed);
        return kind switch
        {
            ProblemKind.Kp => Single(random, largest),
            ProblemKind.Bkp => Bounded(random, largest),
            ProblemKind.Ukp => Unbounded(random, largest),
            ProblemKind.Ssp => SubsetSum(random, largest),
            ProblemKind.Mckp => MultipleChoice(random, largest),
            ProblemKind.Dkp => Discounted(random, largest),
            ProblemKind.Mksp => Multiple(random, largest),
            ProblemKind.Mdkp => Multidimensional(random, largest),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
    }

    public static Item[] Items(Random random, int count, long largest)
    {
        long range = Math.Min(largest, random.GetItems<long>([4, 12, 60, 60, 1000, 1000, 1_000_000, long.MaxValue], 1)[0]);
        int correlation = random.Next(7);
        bool degenerate = random.Next(5) == 0;
        decimal unit = range <= 1000 && random.Next(8) == 0 ? 0.01m : 1;
        return [.. Enumerable.Range(0, count).Select(_ => Draw())];

        Item Draw()
        {
            long weight = random.NextInt64(1, range + 1);
            long profit = correlation switch
            {
                0 => weight,
                1 => weight + (range / 10) + 1,
                2 => Math.Max(1, weight + random.NextInt64(-range / 10, (range / 10) + 1)),
                3 => Math.Max(1, weight - (range / 10)),
                4 => 3 * ((weight + 2) / 3),
                _ => random.NextInt64(1, range + 1),
            };
            return new(Spoil(profit) * unit, Spoil(weight) * unit);
        }

        long Spoil(long value) => degenerate && random.Next(4) == 0 ? -random.Next(2) * value : value;
    }

    private static KnapsackProblem Single(Random random, long largest)
    {
        Item[] items = Items(random, random.Next(13), largest);
        return new(items, Capacity(random, items, 1));
    }

    private static BoundedKnapsackProblem Bounded(Random random, long largest)
    {
        Item[] items = Items(random, random.Next(7), largest);
        return new(items, items.Select(_ => random.NextInt64(6)).ToArray(), Capacity(random, items, 2.2));
    }

    /// <summary>Weights are positive and no item fits more than 12 times, so that brute force ends.</summary>
    private static UnboundedKnapsackProblem Unbounded(Random random, long largest)
    {
        Item[] items = [.. Items(random, random.Next(8), largest).Where(item => item.Weight > 0)];
        decimal capacity = Capacity(random, items, 1.5);
        return new(items.Where(item => 13 * item.Weight > capacity), capacity);
    }

    private static SubsetSumProblem SubsetSum(Random random, long largest)
    {
        KnapsackProblem problem = Single(random, largest);
        return new(problem.Items.Select(item => item.Weight), problem.Capacity);
    }

    private static MultipleKnapsackProblem Multiple(Random random, long largest)
    {
        Item[] items = Items(random, random.Next(9), largest);
        int count = random.Next(1, 4);
        decimal common = Capacity(random, items, 0.9 / count);
        bool equal = random.Next(4) == 0;
        return new(items, Enumerable.Range(0, count).Select(_ => equal ? common : Capacity(random, items, 0.9 / count)).ToArray());
    }

    private static GeneralKnapsackProblem Multidimensional(Random random, long largest)
    {
        KnapsackProblem plain = Single(random, largest);
        Item[][] others = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Items(random, plain.Items.Count, largest))];
        return plain.WithResources(
            others.Select((items, index) => new Resource($"r{index}", items.Select(item => item.Weight), Capacity(random, items, 1))));
    }

    private static DiscountedKnapsackProblem Discounted(Random random, long largest)
    {
        Item[] items = Items(random, 3 * random.Next(7), largest);
        for (int first = 0; first < items.Length && items.Length % 2 == 0; first += 3)
        {
            (Item a, Item b) = (items[first], items[first + 1]);
            items[first + 2] = new(a.Profit + b.Profit, Math.Max(a.Weight, b.Weight) + Math.Floor(Math.Min(a.Weight, b.Weight) / 2));
        }

        return new(items, Capacity(random, items, 0.45));
    }

    private static MultipleChoiceKnapsackProblem MultipleChoice(Random random, long largest)
    {
        int[] sizes = [.. Enumerable.Range(0, random.Next(7)).Select(_ => random.Next(1, 6))];
        Item[] items = Items(random, sizes.Sum(), largest);
        bool mixed = random.Next(3) == 0;
        ItemGroup[] groups = [.. sizes.Select((size, index) => items.Skip(sizes.Take(index).Sum()).Take(size))
            .Select(members => mixed && random.Next(2) == 0 ? ItemGroup.AtMostOne(members) : ItemGroup.ExactlyOne(members))];
        return new(groups, Capacity(random, items, 0.55));
    }

    private static decimal Capacity(Random random, Item[] items, double share) =>
        Math.Round(items.Sum(item => Math.Abs(item.Weight)) * (decimal)(share * ((random.NextDouble() * 1.07) - 0.02)),
            random.Next(6) == 0 ? 2 : 0);
}
