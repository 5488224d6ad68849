namespace Satchel.Instances;

/// <summary>Vector packing: each usage is uniform, and independent of the item's others.</summary>
internal sealed class VbpGenerator() : ProblemGenerator(
    "vbp", ProblemKind.Bpp, "Vector packing: bins with several resources, and uniform usage of each.",
    Items, Resources, Sizes.Capacity, Sizes.Lightest, Sizes.Heaviest)
{
    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 60);
    private static readonly GeneratorParameter Resources = GeneratorParameter.Whole("resources", "The number of resources.", 3, 2, 1000);
    private static readonly PieceSizes Sizes = new(capacity: 1000, lightest: 100, heaviest: 400);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override void Check(Arguments arguments)
    {
        Sizes.Check(arguments);
        CheckProduct(arguments, Items, Resources, ProblemBuilder.MaxCount);
    }

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int resources = arguments.Whole(Resources);
        ColumnBuilder[] usage = [.. Enumerable.Range(0, resources).Select(_ => Sizes.Uniform(random, arguments, arguments.Whole(Items)))];
        return ProblemBuilder.BinPacking(usage, [.. Enumerable.Repeat<decimal>(arguments.Whole(Sizes.Capacity), resources)]);
    }
}
