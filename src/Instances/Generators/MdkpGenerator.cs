namespace Satchel.Instances;

/// <summary>
/// The rules of Chu and Beasley (1998), with several knapsacks as an option. Each usage lies in [1, range]. A correlated profit is the
/// item's mean usage, plus up to half the range. Each knapsack has an equal share of each resource's capacity.
/// </summary>
internal sealed class MdkpGenerator() : ProblemGenerator(
    "mdkp", ProblemKind.Mdkp, "Knapsacks with several resources, by the rules of Chu and Beasley (1998).",
    Class, Items, Resources, Knapsacks, Range, CapacityRule.Tightness)
{
    private static readonly GeneratorParameter Class = Classes("correlated", "uncorrelated");
    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 100);
    private static readonly GeneratorParameter Resources = GeneratorParameter.Whole("resources", "The number of resources.", 5, 2, 1000);
    private static readonly GeneratorParameter Knapsacks = GeneratorParameter.Whole("knapsacks", "The number of knapsacks.", 1, 1, 10_000);
    private static readonly GeneratorParameter Range = RangeFrom(1);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override void Check(Arguments arguments) => CheckProduct(arguments, Items, Resources, ProblemBuilder.MaxCount);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int count = arguments.Whole(Items);
        int range = arguments.Whole(Range);
        int knapsacks = arguments.Whole(Knapsacks);
        long[][] usages = [.. Enumerable.Range(0, arguments.Whole(Resources)).Select(_ => DrawUsages())];
        ColumnBuilder profits = new(count);
        ColumnBuilder weights = new(count);
        bool isCorrelated = arguments.Word(Class) == "correlated";
        for (int item = 0; item < count; item++)
        {
            long mean = usages.Sum(usage => usage[item]) / usages.Length;
            profits.Add(isCorrelated ? mean + random.Between(0, range / 2) : random.Between(1, range));
            weights.Add(usages[0][item]);
        }

        return new(ProblemKind.Mdkp, ItemTable.Of(profits, weights), [.. Shares(usages[0]).Select(share => new Knapsack(share))])
        {
            Resources = [.. usages.Skip(1).Select(ResourceOf)],
        };

        long[] DrawUsages() => [.. Enumerable.Range(0, count).Select(_ => random.Between(1, range))];

        IEnumerable<decimal> Shares(long[] usage) =>
            Enumerable.Repeat(Math.Floor(arguments.Share(CapacityRule.Tightness) * usage.Sum() / knapsacks), knapsacks);

        Resource ResourceOf(long[] usage, int index) => new($"resource {index + 2}", usage.Select(one => (decimal)one), Shares(usage));
    }
}
