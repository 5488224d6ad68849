namespace Satchel.Instances;

/// <summary>Bin packing with uniform weights. The defaults are those of the class u of Falkenauer (1996).</summary>
internal sealed class BppGenerator() : ProblemGenerator(
    "bpp", ProblemKind.Bpp, "Bin packing with uniform weights, as in the class u of Falkenauer (1996).",
    Weights, Items, Sizes.Capacity, Sizes.Lightest, Sizes.Heaviest)
{
    private static readonly GeneratorParameter Weights =
        GeneratorParameter.Choice("weights", "Whether two items may weigh the same.", "any", "distinct");

    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 120);
    private static readonly PieceSizes Sizes = new(capacity: 150, lightest: 20, heaviest: 100);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override void Check(Arguments arguments) => Sizes.Check(arguments, AreDistinct(arguments) ? arguments.Whole(Items) : 1);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int count = arguments.Whole(Items);
        ColumnBuilder weights = AreDistinct(arguments)
            ? ColumnBuilder.Of(random.Shuffled(Sizes.Distinct(random, arguments, count)))
            : Sizes.Uniform(random, arguments, count);
        return ProblemBuilder.BinPacking([weights], [arguments.Whole(Sizes.Capacity)]);
    }

    private static bool AreDistinct(Arguments arguments) => arguments.Word(Weights) == "distinct";
}
