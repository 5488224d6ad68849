namespace Satchel.Instances;

/// <summary>
/// Wang, Zhang and Li (2022), table 5: item i of 10,000 weighs i, and its profit is a function of i. Numbers 5, 7 and 16 are
/// misprinted there; these are the formulas that give the optima of their table 6. Departure: profits have nine decimal places.
/// </summary>
internal sealed class FormulaGenerator() : ProblemGenerator(
    "kp-formula", ProblemKind.Kp, "The 18 problems of 10,000 items in table 5 of Wang, Zhang and Li (2022).", Row)
{
    private const int Items = 10_000;
    private const decimal Unit = 1e-9m;

    private static readonly GeneratorParameter Row =
        GeneratorParameter.Whole("number", "The problem's number in the table. Only 18 depends on the seed.", 1, 1, 18);

    public override long CountItems(Arguments arguments) => Items;

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int number = arguments.Whole(Row);
        var items = ItemTable.Of(Enumerable.Range(1, Items).Select(weight => new Item(Profit(number, weight, random), weight)));
        return new(ProblemKind.Kp, items, [new((25 + number) * 1_000_000)]);
    }

    private static decimal Profit(int number, long i, Lrand48 random) => number switch
    {
        1 => Round(Math.Sqrt(i)),
        2 => Round(Math.Log(i)) + 1,
        3 => Tangent(i),
        4 => 100 + (1e-4m * i * i),
        5 => (0.01m * (i - 5600) * (i - 5600)) + 1,
        6 => i + Tangent(i),
        7 => Tangent(i) + (1e-4m * i * i),
        8 => 5000 + (1e-6m * i * i * i),
        9 => Tangent(i) + (1e-6m * i * i * i),
        10 => Round(Math.Atan(i / 100.0)) + 1,
        11 => 3 - Round(Math.Log(Math.Cos(i / 1e4))),
        12 => Round(Math.Atan(i * i / 1e4)) + 1,
        13 => Round(Math.Sin(Math.Exp(i / 1e4))) + (1e-4m * i * i),
        14 => Round(Math.Sin(Math.Exp(i / 1e4))) + (0.01m * i),
        15 => Round(1.0 / i),
        16 => Round(2 * Math.Cosh(i / 1e4) / Math.Sin(i / 1e4)),
        17 => i * i,
        18 => i + 2 + (random.Between(0, 3_000_000) * Unit),
        _ => throw new ArgumentOutOfRangeException(nameof(number)),
    };

    private static decimal Tangent(long i) => Round(Math.Tan(Math.PI * i / 30000));

    /// <summary>Only the irrational term passes through a double, so the last bits, in which platforms differ, are rounded away.</summary>
    private static decimal Round(double value) => (long)Math.Round(value * 1e9) * Unit;
}
