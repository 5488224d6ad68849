namespace Satchel.Instances;

/// <summary>
/// The rules of the SMALL set (Kataoka and Yamada 2014; Dell'Amico and others 2019), whose range is 1000. Weights lie in [1, range], and
/// the capacities are random shares of half their total.
/// </summary>
internal sealed class MkspSmallGenerator() : ProblemGenerator(
    "mksp-small", ProblemKind.Mksp, "Multiple knapsacks by the rules of the SMALL benchmark set.",
    Class, Items, MkspCapacities.Count, Range)
{
    private static readonly GeneratorParameter Class = Classes("uncorrelated", "weak", "strong");
    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 40);
    private static readonly GeneratorParameter Range = RangeFrom(5);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int range = arguments.Whole(Range);
        ItemTable items = DrawItems(random, arguments.Whole(Items), 1, range, arguments.Word(Class) == "weak"
            ? weight => (3 * weight / 5) + random.Between(1, 2L * range / 5)
            : Correlations.Classic(arguments.Word(Class), random, 1, range, spread: 0, offset: range / 5));
        int count = arguments.Whole(MkspCapacities.Count);
        return MkspCapacities.Parts(items, MkspCapacities.RandomShares(random, items.Weights.Down.Sum(), count));
    }
}
