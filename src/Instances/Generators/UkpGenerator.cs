using static Satchel.Instances.CapacityRule;

namespace Satchel.Instances;

/// <summary>
/// Pisinger (1995), chapter 9. The higher the smallest weight, the fewer items are dominated. Correlated profits lie within 100 of the
/// weight, or 100 above it. The chapter sets no capacity; ours is a share of the weight of one copy of each item.
/// </summary>
internal sealed class UkpGenerator() : ProblemGenerator(
    "ukp", ProblemKind.Ukp, "Unbounded knapsacks by Pisinger's rules (1995, chapter 9).", Class, Items, Least, Range, Tightness, Series)
{
    private static readonly GeneratorParameter Class = Classes("uncorrelated", "weak", "strong", "subset-sum");
    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 100);
    private static readonly GeneratorParameter Least =
        GeneratorParameter.Whole("lightest", "The smallest weight drawn.", 10, 1, 1_000_000_000);

    private static readonly GeneratorParameter Range = RangeFrom(1);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override void Check(Arguments arguments)
    {
        int least = arguments.Whole(Least);
        int range = arguments.Whole(Range);
        if (least > range)
            throw new InvalidInputException($"The parameter 'lightest' ({least}) exceeds 'range' ({range}).");
    }

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int range = arguments.Whole(Range);
        Func<long, long> profitOf = Correlations.Classic(arguments.Word(Class), random, 1, range, spread: 100, offset: 100);
        ItemTable items = DrawItems(random, arguments.Whole(Items), arguments.Whole(Least), range, profitOf);
        return new(ProblemKind.Ukp, items, [new(CapacityRule.Of(items, arguments, range, seed))]);
    }
}
