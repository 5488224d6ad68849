using Pair = Satchel.Instances.DkpGenerator.Pair;

namespace Satchel.Instances;

/// <summary>
/// Wilbaut and others (2022, section 4.1). The first two items of all groups weigh nearly the same, and the third saves less than a share
/// epsilon of the first one's weight, so that few groups can be fixed. The capacity is a share in [0.25, 0.75] of the third items' total
/// weight. Their random numbers are not published, so these are not their instances.
/// </summary>
internal sealed class DkpHardGenerator() : ProblemGenerator(
    "dkp-hard", ProblemKind.Dkp, "The hard discounted knapsacks of Wilbaut and others (2022).", Class, Groups, Epsilon)
{
    private const int Offset = 100;

    private static readonly GeneratorParameter Class = Classes("uncorrelated", "weak", "strong", "inverse");
    private static readonly GeneratorParameter Groups = Count("groups", "The number of groups of three items.", 100);
    private static readonly GeneratorParameter Epsilon =
        GeneratorParameter.Share("epsilon", "The limit of the discount, as a share of the first item's weight.", 0.01m);

    public override long CountItems(Arguments arguments) => 3L * arguments.Whole(Groups);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        var random = new Lrand48(seed);
        int groups = arguments.Whole(Groups);
        string correlation = arguments.Word(Class);
        decimal epsilon = arguments.Share(Epsilon);
        ColumnBuilder profits = new(3 * groups);
        ColumnBuilder weights = new(3 * groups);
        long total = 0;
        for (int group = 0; group < groups; group++)
        {
            (Pair profit, Pair weight) = DrawTwoItems(random, correlation);
            long both = weight.Low + weight.High;
            long least = weight.High + (long)((1 - epsilon) * weight.Low) + 1;
            long discounted = random.Between(Math.Min(least, both), both);
            DkpGenerator.AddGroup(profits, profit, profit.Low + profit.High);
            DkpGenerator.AddGroup(weights, weight, discounted);
            total += discounted;
        }

        decimal capacity = Math.Floor(random.Between(2500, 7500) / 10000m * total);
        return new(ProblemKind.Dkp, ItemTable.Of(profits, weights), [new(capacity)]);
    }

    private static (Pair Profit, Pair Weight) DrawTwoItems(Lrand48 random, string correlation)
    {
        Pair drawn = DkpGenerator.DrawPair(random, 4000, 4200);
        Pair raised = new(drawn.Low + Offset, drawn.High + Offset);
        return correlation switch
        {
            "uncorrelated" => (DkpGenerator.DrawPair(random, 3000, 3200), drawn),
            "weak" => (DrawNear(random, drawn), drawn),
            "strong" => (raised, drawn),
            "inverse" => (drawn, raised),
            _ => throw new ArgumentOutOfRangeException(nameof(correlation)),
        };
    }

    private static Pair DrawNear(Lrand48 random, Pair weight)
    {
        while (true)
        {
            long low = weight.Low + random.Between(-Offset, Offset - 1);
            long high = weight.High + random.Between(-Offset, Offset);
            if (low < high)
                return new(low, high);
        }
    }
}
