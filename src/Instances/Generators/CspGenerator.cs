namespace Satchel.Instances;

/// <summary>
/// Cutting stock: different sizes, whose demands are a random split of the number of pieces. Several sizes of stock fall in equal steps
/// from the capacity towards half of it, and each costs its length, give or take 5%.
/// </summary>
internal sealed class CspGenerator() : ProblemGenerator(
    "csp", ProblemKind.Bpp, "Cutting stock: sizes with demands, from one size of stock or several.",
    Items, Pieces, Stocks, Sizes.Capacity, Sizes.Lightest, Sizes.Heaviest)
{
    private static readonly GeneratorParameter Items = Count("n", "The number of different sizes.", 30);

    private static readonly GeneratorParameter Pieces =
        GeneratorParameter.Whole("pieces", "The demands of all sizes together.", 1000, 1, 1_000_000_000);

    private static readonly GeneratorParameter Stocks = GeneratorParameter.Whole("stocks", "The number of sizes of stock.", 1, 1, 100);
    private static readonly PieceSizes Sizes = new(capacity: 6000, lightest: 200, heaviest: 3000);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override void Check(Arguments arguments)
    {
        Sizes.Check(arguments, arguments.Whole(Items));
        if (arguments.Whole(Items) > arguments.Whole(Pieces))
            throw new InvalidInputException($"The parameter 'n' ({arguments.Whole(Items)}) exceeds 'pieces' ({arguments.Whole(Pieces)}).");
    }

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int count = arguments.Whole(Items);
        long pieces = arguments.Whole(Pieces);
        long capacity = arguments.Whole(Sizes.Capacity);
        int stocks = arguments.Whole(Stocks);
        long[] weights = Sizes.Distinct(random, arguments, count);
        long[] cuts = [pieces, .. PieceSizes.Sample(random, count - 1, 1, pieces - 1), 0];
        long[] demands = [.. cuts.Zip(cuts.Skip(1), (upper, lower) => upper - lower)];
        var parts = ProblemBuilder.BinPacking([ColumnBuilder.Of(weights)], [capacity], demands);
        return stocks == 1 ? parts : parts with { Knapsacks = [.. Enumerable.Range(0, stocks).Select(Stock)] };

        Knapsack Stock(int step)
        {
            long length = capacity - (capacity * step / (2 * stocks));
            return new(length) { Cost = length + random.Between(-length / 20, length / 20), Quantity = long.MaxValue };
        }
    }
}
