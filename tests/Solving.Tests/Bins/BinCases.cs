namespace Satchel.Tests;

/// <summary>Seeded problems of packing everything, a little beyond the <see cref="Referee"/>, with an oracle over sets of pieces.</summary>
internal static class BinCases
{
    /// <summary>Sizes near a third and a half of the bins are where sums and greedy packings fail.</summary>
    public static GeneralKnapsackProblem Of(int seed, int resources)
    {
        var random = new Random(seed);
        int room = new[] { 12, 30, 100, 1_000_003 }[random.Next(4)];
        (double least, double most) = new[] { (0.05, 0.7), (0.2, 0.55), (0.25, 0.4), (0.1, 0.35) }[random.Next(4)];
        List<long> quantities = [];
        for (int left = random.Next(6, 11); left > 0; left -= (int)quantities[^1])
            quantities.Add(Math.Min(left, random.Next(3) == 0 ? random.Next(1, 5) : 1));
        int kinds = random.Next(2) == 0 ? 1 : random.Next(2, 4);
        Knapsack[] knapsacks = [.. Enumerable.Range(0, kinds).Select(kind => new Knapsack(Room(kind))
        {
            Cost = kinds == 1 ? 1 : random.Next(kind == 0 ? 4 : 0, 12) * 0.7m,
            Quantity = kind == 0 && random.Next(4) > 0 ? long.MaxValue : random.Next(1, 5),
        })];
        IEnumerable<Resource> further = Enumerable.Range(1, resources - 1).Select(
            resource => new Resource($"r{resource}", quantities.Select(_ => Size()), Enumerable.Range(0, kinds).Select(Room)));
        return new(Goal.Minimize, quantities.Select(_ => new Item(0, Size())), knapsacks, quantities, further, packAll: true);

        decimal Size() => Math.Max(1, (int)(room * (least + (random.NextDouble() * (most - least)))));
        decimal Room(int kind) => kind == 0 ? room : (int)(room * (0.4 + random.NextDouble()));
    }

    /// <summary>The least cost, from the fewest bins of each kind for each set of pieces; null if the supply is too small.</summary>
    public static decimal? Optimum(GeneralKnapsackProblem problem)
    {
        int[] pieces = [.. problem.Quantities.SelectMany((quantity, item) => Enumerable.Repeat(item, (int)quantity))];
        double[] cheapest = [0, .. Enumerable.Repeat(double.PositiveInfinity, (1 << pieces.Length) - 1)];
        foreach ((int kind, Knapsack knapsack) in problem.Knapsacks.Index())
        {
            int[] bins = FewestBins(problem, pieces, kind);
            double tenths = (double)(10 * knapsack.Cost);
            for (int set = cheapest.Length - 1; set > 0; set--)
            {
                for (int part = set; part > 0; part = (part - 1) & set)
                {
                    if (bins[part] <= Math.Min(knapsack.Quantity.Value, pieces.Length))
                        cheapest[set] = Math.Min(cheapest[set], cheapest[set ^ part] + (bins[part] * tenths));
                }
            }
        }

        return double.IsFinite(cheapest[^1]) ? (decimal)cheapest[^1] / 10 : null;
    }

    private static int[] FewestBins(GeneralKnapsackProblem problem, int[] pieces, int kind)
    {
        bool[] fits = [.. Enumerable.Repeat(true, 1 << pieces.Length)];
        foreach (Resource resource in problem.AllResources())
        {
            long[] loads = new long[fits.Length];
            for (int set = 1; set < fits.Length; set++)
            {
                loads[set] = loads[set & (set - 1)] + (long)resource.Usage[pieces[int.TrailingZeroCount(set)]];
                fits[set] &= loads[set] <= resource.Capacities[kind];
            }
        }

        int[] bins = new int[fits.Length];
        for (int set = 1; set < fits.Length; set++)
        {
            bins[set] = 1000;
            for (int part = set; part > 0; part = (part - 1) & set)
                bins[set] = fits[part] ? Math.Min(bins[set], bins[set ^ part] + 1) : bins[set];
        }

        return bins;
    }
}
