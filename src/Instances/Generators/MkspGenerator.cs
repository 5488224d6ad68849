namespace Satchel.Instances;

/// <summary>
/// The rules of the FK sets (Fukunaga 2011; Dell'Amico and others 2019). Weights lie in [10, range]. All capacities but the last lie
/// in [0.4, 0.6] of the total weight over the number of knapsacks, and the last brings their sum to half the total weight.
/// Capacities that would leave the last one negative are drawn again.
/// </summary>
internal sealed class MkspGenerator() : ProblemGenerator(
    "mksp", ProblemKind.Mksp, "Multiple knapsacks by the rules of the FK benchmark sets.", Class, Items, Knapsacks, Range)
{
    private static readonly GeneratorParameter Class = Classes("uncorrelated", "weak", "strong", "subset-sum");
    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 100);
    private static readonly GeneratorParameter Knapsacks = MkspCapacities.Count;
    private static readonly GeneratorParameter Range = RangeFrom(10);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int range = arguments.Whole(Range);
        int count = arguments.Whole(Knapsacks);
        ItemTable items = DrawItems(random, arguments.Word(Class), arguments.Whole(Items), 10, range, range / 10);
        long total = items.Weights.Down.Sum();
        long[] capacities;
        do
            capacities = MkspCapacities.Similar(random, total, count);
        while (capacities[^1] < 0);
        return MkspCapacities.Parts(items, capacities);
    }
}
