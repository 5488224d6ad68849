namespace Satchel.Instances;

/// <summary>
/// The generalised assignment problem, of the types C and D of Chu and Beasley (1997) and E of Laguna and others (1995). Each capacity is
/// 80% of an equal share of all weights in that knapsack. Departure: type E is drawn in whole numbers, the same on every platform.
/// </summary>
internal sealed class GapGenerator() : ProblemGenerator(
    "gap", ProblemKind.Gap, "The cheapest assignment, of the usual types C, D and E.", Class, Items, Knapsacks)
{
    private const int MostPairs = 10_000_000;

    private static readonly GeneratorParameter Class = GeneratorParameter.Choice("class", "How costs follow weights.", "c", "d", "e");
    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 100);
    private static readonly GeneratorParameter Knapsacks = GeneratorParameter.Whole("knapsacks", "The number of knapsacks.", 5, 2, 10_000);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override void Check(Arguments arguments) => CheckProduct(arguments, Items, Knapsacks, MostPairs);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        string type = arguments.Word(Class);
        int items = arguments.Whole(Items);
        int knapsacks = arguments.Whole(Knapsacks);
        decimal[] costs = new decimal[items * knapsacks];
        decimal[] weights = new decimal[costs.Length];
        for (int pair = 0; pair < costs.Length; pair++)
        {
            long weight = Weight(type, random);
            weights[pair] = weight;
            costs[pair] = Cost(type, weight, random);
        }

        return ProblemBuilder.Assignment(costs, weights, [.. weights.Chunk(items).Select(row => Math.Floor(0.8m * row.Sum() / knapsacks))]);
    }

    private static long Weight(string type, Lrand48 random) => type switch
    {
        "c" => random.Between(5, 25),
        "d" => random.Between(1, 100),
        _ => Geometric(random),
    };

    private static long Cost(string type, long weight, Lrand48 random) => type switch
    {
        "c" => random.Between(10, 50),
        "d" => 111 - weight + random.Between(-10, 10),
        _ => Math.Max(1, (1000 / weight) - random.Between(0, 10)),
    };

    /// <summary>1 - 10 ln u, rounded down, for a uniform u in (0, 1]. It passes each whole number with the odds e^-0.1.</summary>
    private static long Geometric(Lrand48 random)
    {
        long weight = 1;
        while (random.Between(1, 1_000_000) <= 904_837)
            weight++;
        return weight;
    }
}
