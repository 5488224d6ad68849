namespace Satchel.Instances;

/// <summary>
/// The class t of Falkenauer (1996). Each bin is filled exactly by three items: one of 38% to 49% of it, one from a quarter of it to half
/// of what is left, and the rest. So the optimum is n / 3.
/// </summary>
internal sealed class TripletsGenerator() : ProblemGenerator(
    "bpp-triplets", ProblemKind.Bpp, "Bins that three items fill exactly, as in the class t of Falkenauer (1996).", Items, Capacity)
{
    private static readonly GeneratorParameter Items = Count("n", "The number of items, a multiple of 3.", 60);

    private static readonly GeneratorParameter Capacity =
        GeneratorParameter.Whole("capacity", "The capacity of a bin.", 1000, 100, 1_000_000_000);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override void Check(Arguments arguments)
    {
        if (arguments.Whole(Items) % 3 != 0)
            throw new InvalidInputException($"The parameter 'n' must be a multiple of 3, not {arguments.Whole(Items)}.");
    }

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        long capacity = arguments.Whole(Capacity);
        long[] weights = new long[arguments.Whole(Items)];
        for (int first = 0; first < weights.Length; first += 3)
        {
            weights[first] = random.Between(capacity * 38 / 100, capacity * 49 / 100);
            long left = capacity - weights[first];
            weights[first + 1] = random.Between(capacity / 4, left / 2);
            weights[first + 2] = left - weights[first + 1];
        }

        return ProblemBuilder.BinPacking([ColumnBuilder.Of(random.Shuffled(weights))], [capacity]);
    }
}
