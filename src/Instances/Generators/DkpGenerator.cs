namespace Satchel.Instances;

/// <summary>
/// In the style of He and others (2016). A group has two items, the second heavier and worth more, and a third that is worth both
/// and weighs more than either but less than both. The capacity is a share in [0.45, 0.75] of the third items' total weight.
/// Their random numbers are not published, so these are not their instances.
/// </summary>
internal sealed class DkpGenerator() : ProblemGenerator(
    "dkp", ProblemKind.Dkp, "Discounted knapsacks in the style of He and others (2016).", Class, Groups, Range)
{
    private static readonly GeneratorParameter Class = Classes("uncorrelated", "weak", "strong", "inverse");
    private static readonly GeneratorParameter Groups = Count("groups", "The number of groups of three items.", 100);
    private static readonly GeneratorParameter Range = RangeFrom(10);

    public override long CountItems(Arguments arguments) => 3L * arguments.Whole(Groups);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int groups = arguments.Whole(Groups);
        int range = arguments.Whole(Range);
        string correlation = arguments.Word(Class);
        ColumnBuilder profits = new(3 * groups);
        ColumnBuilder weights = new(3 * groups);
        long total = 0;
        for (int group = 0; group < groups; group++)
        {
            (Pair profit, Pair weight) = DrawTwoItems(random, correlation, range);
            long discounted = random.Between(weight.High + 1, weight.Low + weight.High - 1);
            AddGroup(profits, profit, profit.Low + profit.High);
            AddGroup(weights, weight, discounted);
            total += discounted;
        }

        decimal capacity = Math.Floor(random.Between(4500, 7500) / 10000m * total);
        return new(ProblemKind.Dkp, ItemTable.Of(profits, weights), [new(capacity)]);
    }

    private static (Pair Profit, Pair Weight) DrawTwoItems(Lrand48 random, string correlation, int range)
    {
        int offset = range / 10;
        Pair drawn = DrawPair(random, correlation == "weak" ? offset + 1 : 2, range);
        Pair raised = new(drawn.Low + offset, drawn.High + offset);
        return correlation switch
        {
            "uncorrelated" => (DrawPair(random, 1, range), drawn),
            "weak" => (DrawNear(random, drawn, offset), drawn),
            "strong" => (raised, drawn),
            "inverse" => (drawn, raised),
            _ => throw new ArgumentOutOfRangeException(nameof(correlation)),
        };
    }

    internal static Pair DrawPair(Lrand48 random, long least, long most)
    {
        long first = random.Between(least, most);
        long second = random.Between(least, most - 1);
        return second < first ? new(second, first) : new(first, second + 1);
    }

    private static Pair DrawNear(Lrand48 random, Pair weight, int spread)
    {
        long low = random.Between(weight.Low - spread, weight.Low + spread);
        return new(low, random.Between(Math.Max(low + 1, weight.High - spread), weight.High + spread));
    }

    internal static void AddGroup(ColumnBuilder column, Pair pair, long third)
    {
        column.Add(pair.Low);
        column.Add(pair.High);
        column.Add(third);
    }

    internal readonly record struct Pair(long Low, long High);
}
