using static Satchel.Instances.CapacityRule;

namespace Satchel.Instances;

/// <summary>
/// The first four classes are those of Pisinger (1995), chapter 6, appendix B, bit for bit. The others follow the rules of
/// Pisinger (2005), which Wang, Zhang and Li (2022) list in their table 2.
/// </summary>
internal sealed class KpGenerator() : ProblemGenerator(
    "kp", ProblemKind.Kp, "0-1 knapsacks by Pisinger's rules (1995, chapter 6; 2005).", Class, Items, Range, Tightness, Series)
{
    private static readonly GeneratorParameter Class = Classes(
        "uncorrelated", "weak", "strong", "subset-sum",
        "strong-scaled", "inverse", "almost-strong", "similar-weights", "multiple-strong", "profit-ceiling", "circle");

    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 100);
    private static readonly GeneratorParameter Range = RangeFrom(1);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int count = arguments.Whole(Items);
        int range = arguments.Whole(Range);
        ItemTable items = arguments.Word(Class) switch
        {
            "similar-weights" => DrawItems(random, count, range, range + 100, _ => random.Between(1, 1000)),
            "inverse" => Swap(DrawItems(random, count, 1, range, Correlations.Any("strong-scaled", random, range))),
            string correlation => DrawItems(random, count, 1, range, Correlations.Any(correlation, random, range)),
        };
        return new(ProblemKind.Kp, items, [new(CapacityRule.Of(items, arguments, range, seed))]);
    }

    private static ItemTable Swap(ItemTable items) => new(items.Weights, items.Profits);
}
