using static Satchel.Instances.CapacityRule;

namespace Satchel.Instances;

/// <summary>
/// Pisinger (1995), chapter 8, appendix A, bit for bit. Each item draws its weight, its quantity and then its profit.
/// The total weight counts every copy, and quantities are then cut to what fits.
/// </summary>
internal sealed class BkpGenerator() : ProblemGenerator(
    "bkp",
    ProblemKind.Bkp,
    "Bounded knapsacks by Pisinger's generator (1995, chapter 8).",
    [Class, Items, Range, Quantity, Tightness, Series])
{
    private static readonly GeneratorParameter Class = Classes("uncorrelated", "weak", "strong", "subset-sum");
    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 100);
    private static readonly GeneratorParameter Range = RangeFrom(1);
    private static readonly GeneratorParameter Quantity =
        GeneratorParameter.Whole("copies", "Each item has fewer copies than this, and at least half as many.", 10, 2, 1_000_000_000);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int count = arguments.Whole(Items);
        int range = arguments.Whole(Range);
        int half = arguments.Whole(Quantity) / 2;
        Func<long, long> profitOf = Correlations.Classic(arguments.Word(Class), random, 1, range, range / 10);
        ColumnBuilder profits = new(count);
        ColumnBuilder weights = new(count);
        long[] quantities = new long[count];
        Int128 total = 0;
        for (int item = 0; item < count; item++)
        {
            long weight = random.Between(1, range);
            quantities[item] = random.Between(half, (2 * half) - 1);
            weights.Add(weight);
            profits.Add(profitOf(weight));
            total += quantities[item] * weight;
        }

        var items = ItemTable.Of(profits, weights);
        decimal capacity = CapacityRule.Of(total, arguments, range, seed);
        return new(ProblemKind.Bkp, items, [new(capacity)]) { Quantities = Copies.ThatFit(items, quantities, capacity) };
    }
}
