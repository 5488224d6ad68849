namespace Satchel.Instances;

/// <summary>
/// The rules of Pisinger 1995, section 11.8: the four classic classes, in similar or dissimilar capacities. As there, a problem is drawn
/// again if an item fits nowhere or a knapsack holds nothing.
/// </summary>
internal sealed class MkspPisingerGenerator() : ProblemGenerator(
    "mksp-pisinger", ProblemKind.Mksp, "Multiple knapsacks by the rules of Pisinger's thesis.",
    Class, Items, MkspCapacities.Count, Capacities, Range)
{
    private static readonly GeneratorParameter Class = Classes("uncorrelated", "weak", "strong", "subset-sum");
    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 100);
    private static readonly GeneratorParameter Capacities =
        GeneratorParameter.Choice("capacities", "How the capacities compare.", "similar", "dissimilar");

    private static readonly GeneratorParameter Range = RangeFrom(1);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int range = arguments.Whole(Range);
        int n = arguments.Whole(Items);
        int count = arguments.Whole(MkspCapacities.Count);
        int attempts = Math.Clamp(10_000_000 / (n + count), 20, 10_000);
        for (int attempt = 0; attempt < attempts; attempt++)
        {
            ItemTable items = DrawItems(random, arguments.Word(Class), n, 1, range, range / 10);
            long[] weights = items.Weights.Down;
            long[] capacities = arguments.Word(Capacities) == "similar"
                ? MkspCapacities.Similar(random, weights.Sum(), count)
                : MkspCapacities.Dissimilar(random, weights.Sum(), count);
            if (weights.Max() <= capacities.Max() && weights.Min() <= capacities.Min())
                return MkspCapacities.Parts(items, capacities);
        }

        throw new InvalidInputException($"In {attempts} draws of {n} items for {count} knapsacks, there was always an item that fits " +
            "nowhere or a knapsack that holds nothing. Ask for more items or fewer knapsacks.");
    }
}
