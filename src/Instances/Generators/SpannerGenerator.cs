using static Satchel.Instances.CapacityRule;

namespace Satchel.Instances;

/// <summary>
/// Pisinger (2005), span(v, m). A few items are drawn by a class, and scaled by 2 / m, rounding up. Every item of the problem is
/// one of those times a number in [1, m].
/// </summary>
internal sealed class SpannerGenerator() : ProblemGenerator(
    "kp-spanner",
    ProblemKind.Kp,
    "0-1 knapsacks whose items are multiples of a few (Pisinger 2005).",
    [Class, Items, Range, Spanners, Multiplier, Tightness, Series])
{
    private static readonly GeneratorParameter Class = Classes("uncorrelated", "weak", "strong-scaled");
    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 100);
    private static readonly GeneratorParameter Range = RangeFrom(1);
    private static readonly GeneratorParameter Spanners = Count("spanners", "The number of items that the others are multiples of.", 2);
    private static readonly GeneratorParameter Multiplier =
        GeneratorParameter.Whole("multiplier", "The largest multiple.", 10, 1, 1_000_000);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int count = arguments.Whole(Items);
        int range = arguments.Whole(Range);
        int most = arguments.Whole(Multiplier);
        ItemTable spanners = DrawItems(random, arguments.Whole(Spanners), 1, range, Correlations.Any(arguments.Word(Class), random, range));
        ColumnBuilder profits = new(count);
        ColumnBuilder weights = new(count);
        for (int item = 0; item < count; item++)
        {
            long spanner = random.Between(0, spanners.Count - 1);
            long multiple = random.Between(1, most);
            profits.Add(multiple * Scaled(spanners.Profits.Down[spanner]));
            weights.Add(multiple * Scaled(spanners.Weights.Down[spanner]));
        }

        var items = ItemTable.Of(profits, weights);
        return new(ProblemKind.Kp, items, [new(CapacityRule.Of(items, arguments, range, seed))]);

        long Scaled(long value) => ((2 * value) + most - 1) / most;
    }
}
