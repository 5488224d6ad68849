using System.Numerics;

namespace Satchel.Instances;

/// <summary>
/// Pisinger (1995), section 10.5, after Martello and Toth (1990). P(3) and P(6) are the uniform class with a range of 10^3 and 10^6.
/// Each class has its own capacity, near half the total weight. AVIS and TODD depend on n alone.
/// </summary>
internal sealed class SspGenerator() : ProblemGenerator(
    "ssp", ProblemKind.Ssp, "Subset sums by the rules in Pisinger (1995, chapter 10).", Class, Items, Range)
{
    private static readonly GeneratorParameter Class =
        GeneratorParameter.Choice("class", "How weights and capacity are set.", "uniform", "even-odd", "avis", "todd");

    private static readonly GeneratorParameter Items = Count("n", "The number of items.", 50);
    private static readonly GeneratorParameter Range = RangeFrom(2);

    public override long CountItems(Arguments arguments) => arguments.Whole(Items);

    public override void Check(Arguments arguments)
    {
        string name = arguments.Word(Class);
        int most = name switch { "todd" => 50, "avis" => 1_600_000, _ => ProblemBuilder.MaxCount };
        if (arguments.Whole(Items) > most)
            throw new InvalidInputException($"The class {name} takes n up to {most}, which keeps its total weight within 2^62.");
    }

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int count = arguments.Whole(Items);
        int log = BitOperations.Log2((uint)count);
        long n = count;
        long range = arguments.Whole(Range);
        return arguments.Word(Class) switch
        {
            "uniform" => Build(_ => random.Between(1, range), n * range / 4),
            "even-odd" => Build(_ => 2 * random.Between(1, range / 2), (2 * (n * range / 8)) + 1),
            "avis" => Build(item => (n * (n + 1)) + item, (n * (n + 1) * ((n - 1) / 2)) + (n * (n - 1) / 2)),
            _ => Build(Todd, Enumerable.Range(1, count).Sum(Todd) / 2),
        };

        long Todd(int item) => (1L << (log + count + 1)) + (1L << (log + item)) + 1;

        ProblemBuilder Build(Func<int, long> weightOf, long capacity)
        {
            var weights = new ColumnBuilder(count);
            for (int item = 1; item <= count; item++)
                weights.Add(weightOf(item));
            return ProblemBuilder.SubsetSum(weights, capacity);
        }
    }
}
