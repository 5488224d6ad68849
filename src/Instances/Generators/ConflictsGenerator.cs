namespace Satchel.Instances;

/// <summary>
/// A knapsack in which random pairs of items exclude each other, after Bettinelli, Cacchiani and Malaguti (2017). Departure: the items are
/// those of the classic classes, and not of bin-packing sets.
/// </summary>
internal sealed class ConflictsGenerator() : ProblemGenerator(
    "kp-conflicts", ProblemKind.Kp, "A knapsack with pairs of items that exclude each other.",
    Class, Items, Density, Range, CapacityRule.Tightness)
{
    private static readonly GeneratorParameter Class = Classes("uncorrelated", "weak", "strong", "subset-sum");
    private static readonly GeneratorParameter Items = GeneratorParameter.Whole("n", "The number of items.", 100, 1, 3000);
    private static readonly GeneratorParameter Density = GeneratorParameter.Share("density", "The share of all pairs that conflict.", 0.1m);
    private static readonly GeneratorParameter Range = RangeFrom(1);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        const int Odds = 1_000_000;
        var random = new Lrand48(seed);
        int range = arguments.Whole(Range);
        ItemTable items = DrawItems(random, arguments.Word(Class), arguments.Whole(Items), 1, range, range / 10);
        decimal oddsOfConflict = Odds * arguments.Share(Density);
        List<Rule> rules = [];
        for (int item = 0; item < items.Count; item++)
        {
            for (int other = item + 1; other < items.Count; other++)
            {
                if (random.Between(1, Odds) <= oddsOfConflict)
                    rules.Add(Rule.Exclusive(item, other));
            }
        }

        return new(ProblemKind.Kp, items, [new(CapacityRule.Of(items, arguments, range, seed))]) { Rules = [.. rules] };
    }
}
